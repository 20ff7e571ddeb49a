// `npm test`: installs what is missing, then runs every linter and test.
import { join } from "node:path";
import { installBrowsers, installPackages, installRust } from "./lib/install.mjs";
import { buildPkg, checkPkg } from "./lib/pkg.mjs";
import { root, run, runPackage } from "./lib/run.mjs";

checkPkg();
installPackages();
installRust();
installBrowsers();
if (!process.env.HOSELAB_CORPUS) console.log("HOSELAB_CORPUS is unset, so the tests on real maps are skipped.");

run("cargo", ["fmt", "--all", "--check"]);
runPackage("@biomejs/biome/bin/biome", ["ci", "--error-on-warnings"]);
runPackage("typescript/bin/tsc", []);
run("cargo", ["clippy", "--locked", "--workspace", "--all-features", "--all-targets", "--", "-D", "warnings"]);
run("cargo", ["test", "--locked"]);
runPackage("vitest/vitest.mjs", ["run", "tests/unit"]);

// The browser tests run against a wasm built here and now, not against the committed one.
const fresh = join(root, "target", "pkg");
buildPkg(fresh, false);
runPackage("vite/bin/vite.js", ["build"], { HOSELAB_PKG: fresh });
runPackage("@playwright/test/cli.js", ["test"]);
runPackage("vitest/vitest.mjs", ["run", "tests/install"]);
