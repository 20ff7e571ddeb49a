// A number that people type. The core reads it, so it may be written as in a file: "1,5 Gbps".
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Attribute } from "#core";
import { engine } from "../../engine/client";
import { messageOf, showError } from "../../state/messages";
import { number } from "../../ui/format";

interface Props {
  /** Names the field, to screen readers and in messages. */
  label: string;
  value: number | undefined;
  /** Resolves to whether the value was taken. */
  onCommit(value: number): Promise<boolean>;
  bandwidth?: boolean;
  /** The link attribute that it sets, whose units may then be typed. */
  attribute?: Attribute;
  /** Only whole numbers in this range are taken. */
  whole?: readonly [number, number];
  /** What an empty field means, and what to do about it. */
  empty?: { text: string; onCommit(): Promise<boolean> };
}

export const SEEDS = [0, 2 ** 32 - 1] as const;

export function NumberField({ label, value, onCommit, bandwidth, attribute, whole, empty }: Props): JSX.Element {
  // Refused text stays in the field, to be corrected.
  const [draft, setDraft] = useState<{ text: string; refused?: boolean } | undefined>(undefined);
  useEffect(() => setDraft(undefined), [value]);

  const take = async (text: string): Promise<boolean> => {
    if (empty && !text.trim()) return empty.onCommit();
    const read = await engine.call((api): Promise<number | undefined> => {
      if (attribute) return api.parseAttribute(attribute, text);
      return bandwidth ? api.parseBandwidth(text) : api.parseNumber(text);
    });
    if (read === undefined) return empty?.onCommit() ?? false;
    if (whole && !(Number.isInteger(read) && read >= whole[0] && read <= whole[1])) {
      throw new Error(`Use a whole number from ${number(whole[0])} to ${number(whole[1])}.`);
    }
    return onCommit(read);
  };
  const commit = async (text: string) => {
    const taken = await take(text).catch((error: unknown) => showError(`${label}: ${messageOf(error)}`));
    setDraft((now) => (now && now.text !== text ? now : taken ? undefined : { text, refused: true }));
  };
  return (
    <input
      class="number"
      inputMode="decimal"
      autocomplete="off"
      aria-label={label}
      aria-invalid={draft?.refused}
      placeholder={empty?.text}
      value={draft?.text ?? value ?? ""}
      onInput={(event) => setDraft({ text: event.currentTarget.value })}
      onChange={(event) => commit(event.currentTarget.value)}
      onKeyDown={(event) => event.key === "Escape" && setDraft(undefined)}
    />
  );
}

/** A number field with a caption above it. */
export function Field({ caption, ...props }: Props & { caption?: string }): JSX.Element {
  return (
    <div class="field">
      <span aria-hidden="true">{caption ?? props.label}</span>
      <NumberField {...props} />
    </div>
  );
}
