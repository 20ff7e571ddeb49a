// `npm start [-- --port N]`: builds the page and serves it on this machine alone.
import "./build.mjs";
import "../lib/serve.js";
