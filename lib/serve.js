#!/usr/bin/env node
// The `hoselab` command of the npm package: serves the page, on the loopback address only.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { parseArgs } from "node:util";

const USAGE = "Usage: hoselab [--port N]\n\nServes the HoseLab page on 127.0.0.1. Port 0 takes any free one.";
const USUAL_PORT = 4173;

/** @returns {number | undefined} the port that was asked for */
function chosenPort() {
  try {
    const { port, help } = parseArgs({
      options: { port: { type: "string", short: "p" }, help: { type: "boolean", short: "h" } },
    }).values;
    if (help) {
      console.log(USAGE);
      process.exit(0);
    }
    if (port === undefined) return undefined;
    if (/^\d+$/.test(port) && Number(port) < 65536) return Number(port);
    throw new Error(`The port ${JSON.stringify(port)} is not a number from 0 to 65535.`);
  } catch (error) {
    console.error(`${error instanceof Error ? error.message : error}\n\n${USAGE}`);
    process.exit(2);
  }
}

const port = chosenPort();
const page = readFileSync(new URL("../dist/index.html", import.meta.url));

const server = createServer((request, response) => {
  const found = /^\/(index\.html)?(\?|$)/.test(request.url ?? "");
  response.writeHead(found ? 200 : 404, { "content-type": "text/html; charset=utf-8", "cache-control": "no-cache" });
  response.end(found ? page : "Not found");
});
server.on("listening", () => {
  const address = server.address();
  const actualPort = typeof address === "object" ? address?.port : address;
  console.log(`HoseLab is at http://127.0.0.1:${actualPort}/ (Ctrl+C stops it)`);
});
server.once("error", (error) => {
  if (port === undefined) {
    // The usual port is taken, and any free one will do.
    server.listen(0, "127.0.0.1");
    return;
  }
  console.error(`Cannot serve on port ${port}: ${error.message}. Choose another with --port.`);
  process.exit(1);
});
server.listen(port ?? USUAL_PORT, "127.0.0.1");
