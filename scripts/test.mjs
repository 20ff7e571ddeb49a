// `npm test`: installs what is missing, then runs every linter and test.
import { join } from "node:path";
import { lint, testPageUnits } from "./lib/checks.mjs";
import { installBrowsers, installPackages, installRust } from "./lib/install.mjs";
import { buildPkg, checkPkg } from "./lib/pkg.mjs";
import { root, run, runPackage } from "./lib/run.mjs";

checkPkg();
installPackages();
installRust();
installBrowsers();
if (!process.env.HOSELAB_CORPUS) console.log("HOSELAB_CORPUS is unset, so the tests on real maps are skipped.");

lint();
testPageUnits();
run("cargo", ["test", "--locked"]);

// The browser tests run against a wasm built here and now, not against the committed one.
const fresh = join(root, "target", "pkg");
await buildPkg(fresh, false);
runPackage("vite/bin/vite.js", ["build"], { HOSELAB_PKG: fresh });
runPackage("@playwright/test/cli.js", ["test"]);
runPackage("vitest/vitest.mjs", ["run", "tests/install"]);
