// `npm start [-- --port N]`: builds the page and serves it on this machine alone.
import "./build.mjs";
import { runPackage } from "./lib/run.mjs";

runPackage("vite/bin/vite.js", ["preview", ...process.argv.slice(2)]);
