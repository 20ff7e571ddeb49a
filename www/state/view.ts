// What is being looked at, as opposed to what is being solved.
import { computed, signal } from "@preact/signals";
import type { NetworkView } from "#core";

/** Stands for the last step, whichever that is. */
export const END = Number.MAX_SAFE_INTEGER;
export const SPEEDS = [0.5, 1, 2, 4, 16, 64, 256];
const DETAILS = ["fine", "coarse"] as const;
export type Detail = (typeof DETAILS)[number];

/** The step that is wanted. The frame follows it. */
export const step = signal(END);
export const playing = signal(false);
export const speed = signal(1);
export const chosenDetail = signal<Detail | undefined>(undefined);
export const selectedLink = signal<number | undefined>(undefined);

/** The view's part of a share link. It stays outside the compressed part, so a step costs no compression. */
export const viewFields = computed(() => {
  const fields = {
    step: step.value === END ? undefined : step.value,
    detail: chosenDetail.value,
    speed: speed.value === 1 ? undefined : speed.value,
    link: selectedLink.value,
  };
  return Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
});

const whole = (text: string | null): number | undefined => (text && /^\d{1,15}$/.test(text) ? Number(text) : undefined);

export function applyViewFields(fields: URLSearchParams, network: NetworkView): void {
  const link = whole(fields.get("link"));
  step.value = whole(fields.get("step")) ?? END;
  chosenDetail.value = DETAILS.find((detail) => detail === fields.get("detail"));
  speed.value = SPEEDS.find((speed) => speed === Number(fields.get("speed"))) ?? 1;
  selectedLink.value = link !== undefined && 2 * link < network.ends.length ? link : undefined;
}
