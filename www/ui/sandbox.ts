// Whether the page is in a sandbox, as in many course systems' frames. There a browser may drop a download in silence.
export function isSandboxed(): boolean {
  // A page opened from a file has no origin either.
  if (origin === "null") return location.protocol !== "file:" || top !== self;
  if (top === self) return false;
  try {
    // Every sandbox forbids this, whichever tokens it has.
    document.domain = location.hostname;
    return false;
  } catch {
    return true;
  }
}
