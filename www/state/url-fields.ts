// Signals that the page's address carries as plain `name=value` fields, such as `#view=compare&step=3`.
// They stay outside the compressed scenario, so that a step costs no compression and a link can be edited by hand.
import { type Signal, signal } from "@preact/signals";

interface UrlField {
  /** The signal's value as text, or undefined if the address leaves it out. */
  write(): string | undefined;
  /** Sets the signal from the address. The text is null if the address does not have the field. */
  read(text: string | null): void;
}

/** These come first in an address, whichever module loads first. Other fields follow as they were declared. */
const LEADING_FIELDS = [
  "view",
  "lesson",
  "tree",
  "step",
  "speed",
  "detail",
  "link",
  "traffic",
  "embed",
  "table",
  "predict",
  "ask",
];

const fields = new Map<string, UrlField>();

/**
 * Declares a signal that is in the address as `name`, whenever it differs from `defaultValue` and `applies` is true.
 * Opening a link sets it. A missing field, or text that `parse` does not accept, gives the default.
 */
export function urlField<T>(
  name: string,
  defaultValue: T,
  parse: (text: string) => T | undefined,
  applies = () => true,
): Signal<T> {
  const field = signal(defaultValue);
  fields.set(name, {
    write() {
      if (field.value === defaultValue || !applies()) return undefined;
      return field.value === true ? "1" : String(field.value);
    },
    read(text) {
      const parsed = text === null ? undefined : parse(text);
      field.value = parsed ?? defaultValue;
    },
  });
  return field;
}

/** A field that is either absent or `name=1`. */
export const urlFlag = (name: string, applies?: () => boolean): Signal<boolean> =>
  urlField(name, false, (text) => text === "1", applies);

export const parseWholeNumber = (text: string): number | undefined =>
  /^\d{1,15}$/.test(text) ? Number(text) : undefined;

/** A parser that accepts only `values`. */
export const oneOf =
  <T>(values: readonly T[]) =>
  (text: string): T | undefined =>
    values.find((value) => String(value) === text);

/** Each field that belongs in the address, as `name=value`. */
export function writeFields(): string[] {
  const names = new Set([...LEADING_FIELDS, ...fields.keys()]);
  return [...names].flatMap((name) => {
    const text = fields.get(name)?.write();
    return text === undefined ? [] : `${name}=${encodeURIComponent(text).replaceAll("%2C", ",")}`;
  });
}

/** Sets every field from an address. Those that it does not have return to their defaults. */
export function readFields(given: URLSearchParams): void {
  for (const [name, { read }] of fields) read(given.get(name));
}
