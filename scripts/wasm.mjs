// `npm run wasm [-- --quick]`: rebuilds pkg/ from the Rust sources.
import { join } from "node:path";
import { installPackages, installRust } from "./lib/install.mjs";
import { buildPkg } from "./lib/pkg.mjs";
import { root } from "./lib/run.mjs";

installPackages();
installRust();
await buildPkg(join(root, "pkg"), process.argv.includes("--quick"));
