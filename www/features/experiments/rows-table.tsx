// The plot as a table. Each round is a button that opens its instance.
import type { JSX } from "preact";
import { ALGORITHMS } from "../../model/catalogue";
import { Button } from "../../ui/button";
import { usePage } from "../../ui/pager";
import { isUnsure, type Plotted } from "./chart";
import { VARIABLES } from "./figures";
import { estimateText, pointName, WRITE } from "./plot";
import { openInstance } from "./state";

const MOST_ROUNDS_SHOWN = 30;

export function RowsTable({ plotted }: { plotted: Plotted }): JSX.Element {
  const { rows, pager } = usePage(plotted.rows);
  const { measure, sweep } = plotted;
  return (
    <details class="rounds">
      <summary>Every point and round</summary>
      <table>
        <thead>
          <tr>
            <th>{VARIABLES[sweep.vary].name}</th>
            <th>Algorithm</th>
            <th>Mean ± 95%</th>
            <th>Rounds: open one in the player</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={`${row.point} ${row.algorithm}`}>
              <td>{pointName(plotted, row)}</td>
              <td>{ALGORITHMS[row.algorithm].title}</td>
              <td>
                {estimateText(row[measure], measure)}
                {isUnsure(row, measure) &&
                  (row.cutShort && row.algorithm !== "optimal" ? " (cut short)" : " (not proved)")}
              </td>
              <td>
                {row[measure].samples.slice(0, MOST_ROUNDS_SHOWN).map((sample, round) => (
                  <Button
                    key={round}
                    class="button small plain"
                    title={`Open round ${round + 1}`}
                    onClick={() => openInstance(row, round)}
                  >
                    {WRITE[measure](sample)}
                  </Button>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {pager}
    </details>
  );
}
