import { expect, test } from "vitest";
import { importCircles } from "../../scripts/lib/rust-imports.mjs";

const folder = "mod a;\nmod b;\npub use a::A;\npub use b::B;";

test("a circle is found through re-exports, nested lists and paths written out", () => {
  const files = {
    "m/mod.rs": folder,
    "m/a.rs": "use crate::{m::{B}};\npub struct A(B);",
    "m/b.rs": "pub struct B(Box<super::A>);",
  };
  expect(importCircles(files)).toEqual([["m/a.rs", "m/b.rs"]]);
});

test("a folder's own file is on a circle if it calls a child that uses its types", () => {
  const files = { "m/mod.rs": "mod a;\npub struct M;\nfn f() { a::g() }", "m/a.rs": "use super::M;" };
  expect(importCircles(files)).toEqual([["m/mod.rs", "m/a.rs"]]);
});

test("re-exports, comments, strings and tests make no circle", () => {
  const files = {
    "m/mod.rs": folder,
    "m/a.rs": "use super::B;\npub struct A(B);",
    "m/b.rs":
      '/// See [`super::A`].\npub const B: &str = "super::A";\n#[cfg(test)]\nmod tests {\n use super::super::A;\n}',
  };
  expect(importCircles(files)).toEqual([]);
});
