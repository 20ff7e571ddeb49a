// A small bar chart of costs.
import type { JSX } from "preact";
import { number } from "./format";

export interface CostRow {
  name: string;
  cost: number | undefined;
  /** Makes the name a button, for the tree that is to be shown. */
  choice?: { chosen: boolean; choose(): void };
}

/** A few costs as bars from zero, with the least in bold. */
export function CostBars({ rows }: { rows: readonly CostRow[] }): JSX.Element {
  const costs = rows.flatMap(({ cost }) => cost ?? []);
  const least = Math.min(...costs);
  const most = Math.max(...costs) || 1;
  return (
    <table class="cost-bars" aria-label="Costs">
      <tbody>
        {rows.map(({ name, cost, choice }) => (
          <tr key={name} data-least={cost === least ? "" : undefined}>
            <th scope="row">
              {choice ? (
                <button type="button" class="button small" aria-pressed={choice.chosen} onClick={choice.choose}>
                  {name}
                </button>
              ) : (
                name
              )}
            </th>
            <td>
              <div style={{ width: `${(100 * (cost ?? 0)) / most}%` }} />
            </td>
            <td>{cost === undefined ? "…" : number(cost)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
