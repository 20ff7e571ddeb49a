// Installs the project in each way that the README gives, outside the checkout, and solves the paper's example.
// The git installs take the last commit.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { build, preview } from "vite";
import { afterAll, expect, test } from "vitest";
import { chromiumOptions } from "../../scripts/lib/install.mjs";
import { npmCommand } from "../../scripts/lib/run.mjs";

const root = resolve(".");
const onWindows = process.platform === "win32";
// With a space, as in many people's home folders.
const outside = realpathSync.native(mkdtempSync(join(tmpdir(), "hoselab tests-")));
// Windows keeps a program's folder locked for a moment after it ends.
afterAll(() => rmSync(outside, { recursive: true, force: true, maxRetries: 10 }));

const [network, endpoints] = ["example.txt", "example-endpoints.csv"].map((name) => join(root, "tests/fixtures", name));
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|cache))|NODE_ENV|VITEST)/i.test(name)),
);
const run = (cwd, program, args, env = {}) =>
  execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe", env: { ...inherited, ...env } });

/** Puts programs that fail in the place of Rust's, which the npm package must not need. */
function withoutRust() {
  // Windows starts no script by its bare name, so there Rust's folders are left out instead.
  if (onWindows) {
    const others = process.env.PATH.split(delimiter).filter((folder) => !existsSync(join(folder, "cargo.exe")));
    return { PATH: others.join(delimiter) };
  }
  const folder = join(outside, "no-rust");
  mkdirSync(folder, { recursive: true });
  for (const name of ["cargo", "rustc", "rustup"])
    writeFileSync(join(folder, name), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
  return { PATH: folder + delimiter + process.env.PATH };
}

function npmProject(name, source) {
  const folder = join(outside, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{"type": "module", "private": true}');
  run(folder, ...npmCommand(["install", "--no-audit", "--no-fund", source]), withoutRust());
  const call = `await solve(${JSON.stringify(readFileSync(network, "utf8"))}, { endpoints: ${JSON.stringify(readFileSync(endpoints, "utf8"))} })`;
  writeFileSync(join(folder, "main.js"), `import { solve } from "hoselab";\nconsole.log((${call}).cost);\n`);
  return folder;
}

async function expectServedPage(folder) {
  const command = join(folder, "node_modules/.bin/hoselab");
  expect(existsSync(onWindows ? `${command}.cmd` : command)).toBe(true);
  // A batch file needs a shell, and ending that would leave the server running.
  const server = onWindows
    ? spawn(process.execPath, [join(folder, "node_modules/hoselab/lib/serve.js"), "--port", "0"])
    : spawn(command, ["--port", "0"]);
  try {
    const [address] = String(await once(server.stdout, "data")).match(/http:\/\/127\.0\.0\.1:\d+\//);
    expect(
      await inBrowser(address, (page) =>
        page.locator("[data-testid=total-cost][data-value]").getAttribute("data-value"),
      ),
    ).toBe("68");
    expect((await fetch(`${address}package.json`)).status).toBe(404);
  } finally {
    server.kill();
  }
}

async function inBrowser(address, read) {
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage();
    const [value] = await Promise.all([read(page), page.goto(address)]);
    return value;
  } finally {
    await browser.close();
  }
}

test("the packed npm package serves the page, and solves from Node, TypeScript and a bundle", async () => {
  run(root, ...npmCommand(["pack", "--pack-destination", outside]), withoutRust());
  const folder = npmProject(
    "packed",
    join(
      outside,
      readdirSync(outside).find((name) => name.endsWith(".tgz")),
    ),
  );
  expect(run(folder, "node", ["main.js"])).toBe("68\n");
  await expectServedPage(folder);

  cpSync(join(root, "tests/install/typed.ts"), join(folder, "typed.ts"));
  run(folder, "node", [join(root, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "typed.ts"]);
  expect(run(folder, "node", ["typed.js"]).split("\n")).toEqual([
    "true 6",
    "endpoints, line 2: The bandwidth -1 is negative. Use 0 or more.",
    "optimal 15",
    'links[0]: "price" must be a finite number.',
    "given 27",
    expect.stringContaining("tree: The links form a cycle"),
    "optimal 1.5",
    "infeasible No tree fits: the fastest takes 1.5 ms, and the limit is 1 ms.",
    "shortest-paths 3 9",
    "",
  ]);

  writeFileSync(join(folder, "index.html"), '<script type="module" src="./main.js"></script>');
  const config = { root: folder, configFile: false, logLevel: "silent", preview: { host: "127.0.0.1", port: 0 } };
  await build(config);
  const server = await preview(config);
  const printed = (page) =>
    page.waitForEvent("console", (message) => message.type() === "log").then((message) => message.text());
  expect(await inBrowser(server.resolvedUrls.local[0], printed).finally(() => server.close())).toBe("68");
});

test("a git URL gives the same npm package", async () => {
  const folder = npmProject("from-git", `git+${pathToFileURL(root)}`);
  expect(run(folder, "node", ["main.js"])).toBe("68\n");
  await expectServedPage(folder);
});

function unpackedCrate() {
  const folder = join(outside, "crate");
  run(root, "cargo", ["package", "--locked", "--allow-dirty", "--no-verify", "--target-dir", folder]);
  const crate = readdirSync(join(folder, "package")).find((name) => name.endsWith(".crate"));
  run(folder, "tar", ["-xzf", `package/${crate}`]);
  return join(folder, crate.replace(/\.crate$/, ""));
}

test.for([
  ["the path", () => ["--path", root]],
  ["a git URL", () => ["--git", pathToFileURL(root).href, "hoselab"]],
  ["the packaged crate", () => ["--path", unpackedCrate()]],
])("cargo installs the command from %s", ([name, source]) => {
  const folder = join(outside, name);
  // One folder of unoptimised dependencies serves all three.
  const quick = { CARGO_TARGET_DIR: join(root, "target/install"), CARGO_PROFILE_DEV_OPT_LEVEL: "0" };
  run(outside, "cargo", ["install", "--locked", "--debug", "--root", folder, ...source()], quick);
  expect(
    JSON.parse(run(outside, join(folder, "bin/hoselab"), ["solve", network, "--endpoints", endpoints, "--json"])).cost,
  ).toBe(68);
});
