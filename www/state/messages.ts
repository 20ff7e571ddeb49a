// What the page has to say: a refusal, or a passing notice.
import { signal } from "@preact/signals";
import { Stopped } from "../engine/lane";

export const refusal = signal<string | undefined>(undefined);
export const notice = signal<string | undefined>(undefined);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function refuse(error: unknown): void {
  if (!(error instanceof Stopped)) refusal.value = messageOf(error);
}

let timer: ReturnType<typeof setTimeout> | undefined;

export function announce(text: string): void {
  notice.value = text;
  clearTimeout(timer);
  timer = setTimeout(() => (notice.value = undefined), 3000 + 40 * text.length);
}

/** A notice lies over the picture, so it gives way as soon as the reader turns to something else. */
export function keepNoticesBrief(): void {
  for (const type of ["pointerdown", "keydown"])
    addEventListener(type, () => (notice.value = undefined), { capture: true });
}
