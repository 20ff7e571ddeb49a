// A host's own content security policy may forbid what the page needs. Then the notice in index.html, which also
// shows where no script runs at all, stays or comes back, and says what was blocked.

/** The smallest module: the magic number and the version. */
const EMPTY_WASM = new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0]);

const notice = document.getElementById("not-started");

function showNotice(cause: string): void {
  notice?.querySelector("[data-cause]")?.replaceChildren(cause);
  if (notice) document.body.replaceChildren(notice);
}

const blocked = (what: string): string => `The site that serves it has a content security policy that blocks ${what}.`;

/** Why the page cannot work here, if that shows at once. */
function obstacle(): string | undefined {
  if (typeof WebAssembly === "undefined") return "This browser has WebAssembly switched off.";
  try {
    new WebAssembly.Module(EMPTY_WASM);
  } catch {
    return blocked("WebAssembly");
  }
  return document.styleSheets.length === 0 ? blocked("its styles") : undefined;
}

/** Calls `start` unless the host rules the page out. A worker is found to be blocked only when the first one starts. */
export function startIfAllowed(start: () => void): void {
  const cause = obstacle();
  if (cause) {
    showNotice(cause);
    return;
  }
  addEventListener("securitypolicyviolation", ({ effectiveDirective, blockedURI, disposition }) => {
    const isWorker = effectiveDirective === "worker-src" && blockedURI.startsWith("blob");
    if (isWorker && disposition === "enforce") showNotice(blocked("its worker"));
  });
  start();
}
