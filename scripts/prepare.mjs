// npm runs this before it packs the project or installs it from git, and after a plain `npm install`.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { installPackages } from "./lib/install.mjs";
import { root, runPackage } from "./lib/run.mjs";

// npm may be in the middle of an install of its own, which a second one must not disturb.
if (!existsSync(join(root, "node_modules", "vite"))) installPackages();
runPackage("vite/bin/vite.js", ["build", "--logLevel", "warn"]);
