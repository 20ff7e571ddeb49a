// The page's messages: an error, which stays until it is dismissed, and a notice, which goes by itself.
import { type ReadonlySignal, signal } from "@preact/signals";
import { CancelledError } from "../engine/client";

/** A notice stays for this long, and for a little longer with each character. */
const NOTICE_MS = 3000;
const NOTICE_MS_PER_CHARACTER = 40;

const state = {
  error: signal<string | undefined>(undefined),
  notice: signal<string | undefined>(undefined),
};

export const errorMessage: ReadonlySignal<string | undefined> = state.error;
export const notice: ReadonlySignal<string | undefined> = state.notice;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Takes an Error or a text. A cancelled call to the engine is no fault, and shows nothing. */
export function showError(error: unknown): void {
  if (!(error instanceof CancelledError)) state.error.value = messageOf(error);
}

export function dismissError(): void {
  state.error.value = undefined;
}

let noticeTimer: ReturnType<typeof setTimeout> | undefined;

export function showNotice(text: string): void {
  state.notice.value = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(dismissNotice, NOTICE_MS + NOTICE_MS_PER_CHARACTER * text.length);
}

function dismissNotice(): void {
  state.notice.value = undefined;
}

/** A notice may cover a control, so any click or key dismisses it. */
export function startDismissingNotices(): void {
  addEventListener("pointerdown", dismissNotice, { capture: true });
  addEventListener("keydown", dismissNotice, { capture: true });
}
