// `npm run build`: writes dist/index.html.
import { installPackages } from "./lib/install.mjs";
import { runPackage } from "./lib/run.mjs";

installPackages();
runPackage("vite/bin/vite.js", ["build"]);
