// `npm run test:quick`: the linters and the tests that need neither a wasm build nor a browser.
import { lint, testPageUnits } from "./lib/checks.mjs";
import { installPackages, installRust } from "./lib/install.mjs";
import { run } from "./lib/run.mjs";

installPackages();
installRust();
lint();
testPageUnits();
run("cargo", ["test", "--locked", "--lib"]);
console.log("Left to `npm test`: the command line, the wasm, the browsers and the installs.");
