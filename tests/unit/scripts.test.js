// What the scripts need in order to work on any system.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { npmCommand } from "../../scripts/lib/run.mjs";
import { sourceFiles } from "../../scripts/lib/sources.mjs";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "My Courses & more ")));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("npm gets a path with spaces as one argument, without a shell", () => {
  const printed = execFileSync(...npmCommand(["prefix", `--prefix=${folder}`]), { encoding: "utf8" });
  expect(printed.trim()).toBe(folder);
});

test("what a file manager or an editor leaves behind is no source", () => {
  mkdirSync(join(folder, "model"));
  const sources = ["lib.rs", "model/mod.rs", "model/towns.txt"];
  const strays = [".DS_Store", "model/.DS_Store", "model/._mod.rs", "model/Thumbs.db", "desktop.ini", "lib.rs~"];
  for (const path of [...strays, ...sources]) writeFileSync(join(folder, path), "");
  expect(sourceFiles(folder)).toEqual(sources);
});
