// A choice of one among a few options.
import type { JSX } from "preact";
import { useId } from "preact/hooks";

interface Props<T> {
  label: string;
  options: readonly { value: T; text: string; hint?: string; testId?: string }[];
  value: T;
  onChange(value: NoInfer<T>): void;
}

/** Radio buttons that look like a row of tabs. */
export function Choice<T extends string>({ label, options, value, onChange }: Props<T>): JSX.Element {
  const name = useId();
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value} title={option.hint} data-testid={option.testId}>
          <input type="radio" name={name} checked={option.value === value} onChange={() => onChange(option.value)} />
          {option.text}
        </label>
      ))}
    </div>
  );
}
