// A table's first rows, with each column's role above it.
import type { JSX } from "preact";
import type { ColumnRole, Reading, RowKind } from "#core";
import { changeRole, type Review } from "../../../state/reading";
import { count } from "../../../ui/format";
import { Select } from "./select";

const ROLES: Record<ColumnRole, string> = {
  source: "From",
  target: "To",
  price: "Price",
  latency: "Latency",
  capacity: "Capacity",
  off: "Off",
  node: "Node",
  ingress: "Ingress",
  egress: "Egress",
  bandwidth: "Bandwidth",
  ignore: "Ignore",
};

const KINDS: Record<RowKind, string> = {
  header: "header",
  data: "",
  node: "node",
  counts: "counts",
  skipped: "left out",
};

/** In a matrix or an adjacency list, the last role goes on to the right edge. */
const hasOpenEnd = ({ shape }: Reading) => shape === "matrix" || shape === "demand-matrix" || shape === "adjacency";

function RoleCell({ reading, column, span }: { reading: Reading; column: number; span: number }): JSX.Element {
  const { name, role } = reading.columns[column] ?? { name: "", role: "ignore" };
  // Only the first column of a matrix can hold the names.
  const roles = reading.roles.filter((other) => other !== "node" || column === 0 || !hasOpenEnd(reading));
  return (
    <th scope="col" colSpan={span}>
      {roles.length === 0 ? (
        ["Node", "Neighbours"][column]
      ) : (
        <Select
          label={`Column ${column + 1}${name && `, ${name}`}`}
          options={roles.map((other) => [other, ROLES[other]])}
          value={role}
          onChange={(role) => changeRole(column, role)}
        />
      )}
      {reading.header === undefined && name && <div>{name}</div>}
    </th>
  );
}

export function SampleTable({ reading, error }: Review): JSX.Element {
  const { columns, sample, rows } = reading;
  const width = Math.max(columns.length, ...sample.map((row) => row.cells.length));
  const failedLine = Number(/\bline (\d+):/i.exec(error ?? "")?.[1]);
  const more = rows - sample.filter((row) => row.kind === "data").length;
  const spanOf = (column: number) => (hasOpenEnd(reading) && column === columns.length - 1 ? width - column : 1);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="sample" aria-label="The first rows" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th scope="col">Line</th>
            {columns.map((_, column) => (
              <RoleCell key={column} reading={reading} column={column} span={spanOf(column)} />
            ))}
          </tr>
        </thead>
        <tbody>
          {sample.map(({ line, kind, cells }, at) => (
            <tr key={at} data-kind={kind} class={line === failedLine ? "failed" : undefined}>
              <th scope="row">
                {line} <small>{line === failedLine ? "fault" : KINDS[kind]}</small>
              </th>
              {Array.from({ length: width }, (_, column) => (
                <td key={column} class={columns[column]?.role === "ignore" ? "ignored" : undefined}>
                  {cells[column]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {more > 0 && <p class="quiet">and {count(more, "more row")}</p>}
    </section>
  );
}
