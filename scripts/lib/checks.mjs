// The linters and the quick tests, which `npm test` and `npm run test:quick` share.
import { join } from "node:path";
import { fail, root, run, runPackage } from "./run.mjs";
import { importCircles, rustFiles } from "./rust-imports.mjs";

export function lint() {
  run("cargo", ["fmt", "--all", "--check"]);
  runPackage("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
  runPackage("typescript/bin/tsc", []);
  const circles = importCircles(rustFiles(join(root, "src")));
  if (circles.length > 0) {
    const lines = circles.map((files) => `  ${[...files, files[0]].join(" → ")}`);
    fail(`Rust files import each other in a circle. Move what they share to a file of its own.\n${lines.join("\n")}`);
  }
  run("cargo", ["clippy", "--locked", "--workspace", "--all-features", "--all-targets", "--", "-D", "warnings"]);
}

export function testPageUnits() {
  runPackage("vitest/vitest.mjs", ["run", "tests/unit"]);
}
