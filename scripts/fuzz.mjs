// `npm run fuzz -- TARGET [SECONDS]`: runs one of the targets in fuzz/ under cargo-fuzz, starting from the fixtures.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inflateSync } from "node:zlib";
import { ask, fail, root, run } from "./lib/run.mjs";
import { sourceFiles } from "./lib/sources.mjs";

const TARGETS = ["network", "endpoints", "link"];
const [target = "", seconds = "60"] = process.argv.slice(2);
if (!TARGETS.includes(target)) fail(`Usage: npm run fuzz -- ${TARGETS.join("|")} [SECONDS]`);
if (!ask("cargo", ["fuzz", "--version"])) fail("cargo-fuzz is missing. Run: cargo install cargo-fuzz");

const fixtures = join(root, "tests", "fixtures");
const corpus = join(root, "fuzz", "corpus", target);

/** Puts the JSON of each released link into the corpus. */
function seedWithLinks() {
  const texts = sourceFiles(fixtures).map((path) => readFileSync(join(fixtures, path), "utf8"));
  const payloads = texts.flatMap((text) => text.match(/(?<=[#&]s=1\.)[\w-]+/g) ?? []);
  for (const [place, payload] of payloads.entries())
    writeFileSync(join(corpus, `released-${place}`), inflateSync(Buffer.from(payload, "base64url")));
}

mkdirSync(corpus, { recursive: true });
if (target === "link") seedWithLinks();
const folders = target === "link" ? [corpus] : [corpus, fixtures];
const limits = [`-max_total_time=${seconds}`, "-max_len=4096", "-timeout=20", "-rss_limit_mb=2048"];
// The crate has no unsafe code for a sanitizer to watch, and without one the stable compiler will do.
const build = ["--sanitizer", "none", "--debug-assertions", "--codegen-units", "16"];
run("cargo", ["fuzz", "run", ...build, target, ...folders, "--", ...limits, "-dict=fuzz/words.dict"]);
