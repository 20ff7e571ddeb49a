// A drop-down list whose options are given as values with their texts.
import type { JSX } from "preact";

interface Props<T> {
  label: string;
  options: readonly (readonly [T, string])[];
  value: T;
  onChange(value: T): void;
}

export function Select<T extends string | number>({ label, options, value, onChange }: Props<T>): JSX.Element {
  const choose = ({ currentTarget }: { currentTarget: HTMLSelectElement }) => {
    const chosen = options[currentTarget.selectedIndex];
    if (chosen) onChange(chosen[0]);
  };
  return (
    <select aria-label={label} value={value} onChange={choose}>
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}
