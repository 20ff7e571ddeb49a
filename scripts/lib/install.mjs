// Installs what a fresh machine lacks.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ask, fail, npmCommand, onPath, root, run, runPackage } from "./run.mjs";

/** Installs the npm packages, unless those of the present lock file are there. */
export function installPackages() {
  const stamp = join(root, "node_modules", ".hoselab-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  // These override the settings that a surrounding `npm install --global` passes down.
  const local = ["--global=false", `--prefix=${root}`];
  run(...npmCommand(["ci", ...local, "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]));
  writeFileSync(stamp, lock);
}

/**
 * Installs the Debian packages that are missing. Unless run as root, prints the command and stops.
 * @param {string[]} packages
 */
export function installSystemPackages(...packages) {
  const missing = packages.filter((name) => !ask("dpkg", ["--status", name])?.includes("ok installed"));
  if (missing.length === 0) return;
  const install = ["install", "-y", "--no-install-recommends", ...missing];
  if (process.getuid?.() !== 0) {
    fail(
      `Some system packages are missing. Run this, then try again:\n\n  sudo apt-get update && sudo apt-get ${install.join(" ")}`,
    );
  }
  run("apt-get", ["update"]);
  run("apt-get", install, { DEBIAN_FRONTEND: "noninteractive" });
}

/** Checks that cargo is there, and installs rustfmt and clippy if they are missing. */
export function installRust() {
  if (!ask("cargo", ["--version"])) fail("Rust is missing. Install it from https://rustup.rs, then try again.");
  if (!ask("cargo", ["fmt", "--version"]) || !ask("cargo", ["clippy", "--version"])) {
    run("rustup", ["component", "add", "rustfmt", "clippy"]);
  }
}

/** @returns {string | undefined} the Chromium named by HOSELAB_CHROMIUM, or else the one on PATH */
function findChromium() {
  return process.env.HOSELAB_CHROMIUM ?? onPath("chromium", "chromium-browser", "google-chrome");
}

/** @returns {{ executablePath: string | undefined, args: string[] }} Playwright's options for a Chromium without background requests */
export function chromiumOptions() {
  const args = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"];
  return { executablePath: findChromium(), args };
}

/** @returns {string | undefined} the Firefox named by HOSELAB_FIREFOX, or else the one on PATH */
export function findFirefox() {
  return process.env.HOSELAB_FIREFOX ?? onPath("firefox-esr", "firefox");
}

/** Installs missing browsers: Chromium and Firefox on Debian, and Playwright's own Chromium elsewhere. */
export function installBrowsers() {
  if (existsSync("/etc/debian_version") && !readFileSync("/etc/os-release", "utf8").includes("ubuntu")) {
    installSystemPackages(
      ...(findChromium() ? [] : ["chromium", "fonts-dejavu-core"]),
      ...(findFirefox() ? [] : ["firefox-esr"]),
    );
  } else if (!findChromium()) {
    runPackage("@playwright/test/cli.js", ["install", "chromium"]);
  }
}
