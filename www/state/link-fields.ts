// Signals that a share link carries as plain fields. They stay outside its compressed part, so that a
// step costs no compression and a link can be edited by hand.
import { type Signal, signal } from "@preact/signals";

const fields = new Map<string, { write(): string | undefined; read(text: string | null): void }>();

/** A signal that starts as `usual`, and is in the link as `name` whenever it is anything else and `applies`. */
export function linked<T>(
  name: string,
  usual: T,
  parse: (text: string) => T | undefined,
  applies = () => true,
): Signal<T> {
  const value = signal(usual);
  fields.set(name, {
    write: () => (value.value === usual || !applies() ? undefined : String(value.value === true ? 1 : value.value)),
    read: (text) => (value.value = (text === null ? undefined : parse(text)) ?? usual),
  });
  return value;
}

export const flag = (name: string, applies?: () => boolean): Signal<boolean> =>
  linked(name, false, (text) => text === "1", applies);

export const whole = (text: string): number | undefined => (/^\d{1,15}$/.test(text) ? Number(text) : undefined);

export const oneOf =
  <T>(values: readonly T[]) =>
  (text: string): T | undefined =>
    values.find((value) => String(value) === text);

export function writeFields(): string[] {
  return [...fields].flatMap(([name, { write }]) => {
    const text = write();
    return text === undefined ? [] : `${name}=${encodeURIComponent(text).replaceAll("%2C", ",")}`;
  });
}

export function readFields(given: URLSearchParams): void {
  for (const [name, { read }] of fields) read(given.get(name));
}
