// The choices that hold for a whole table: its sheet, shape, separator, header and first row of data.
import type { JSX } from "preact";
import type { Separator, TableShape } from "#core";
import { changeReading, kindOf, type Review } from "../../../state/reading";
import { Select } from "./select";

const SHAPES: Record<TableShape, string> = {
  links: "A link on each row",
  matrix: "Adjacency matrix",
  adjacency: "Adjacency lists",
  endpoints: "An endpoint on each row",
  demands: "A demand on each row",
  "demand-matrix": "Traffic matrix",
};

const SEPARATORS: Record<Separator, string> = {
  blanks: "Spaces",
  gaps: "Wide gaps",
  tab: "Tabs",
  comma: "Commas",
  semicolon: "Semicolons",
  bar: "Bars |",
  mixed: "Mixed: a,b 5",
  brackets: "Brackets: (a, b)",
  colon: "Lists: a: b, c",
};

const entries = <T extends string>(record: Record<T, string>) => Object.entries(record) as [T, string][];

function Choice<T extends string | number>(props: Parameters<typeof Select<T>>[0]): JSX.Element {
  return (
    <div class="field">
      <span aria-hidden="true">{props.label}</span>
      <Select {...props} />
    </div>
  );
}

export function ReadingFields({ files, kind, reading }: Review): JSX.Element {
  const { sheet, sheets, shape, separator, header = 0, start = 0, sample } = reading;
  // Beside another file, this one has its part to play.
  const shapes = entries(SHAPES).filter(
    ([other]) => !(files.network && files.endpoints) || kindOf(other) === kind || other === shape,
  );
  const lines = [...new Set(sample.map((row) => row.line))].map((line): [number, string] => [line, `Line ${line}`]);
  const starts = lines.filter(([line]) => line > header);
  return (
    <div class="reading-fields">
      {sheet !== undefined && sheets.length > 1 && (
        <Choice
          label="Sheet"
          options={sheets.map((name) => [name, name])}
          value={sheet}
          onChange={(sheet) => changeReading({ sheet })}
        />
      )}
      <Choice label="Shape" options={shapes} value={shape} onChange={(shape) => changeReading({ shape })} />
      {separator && (
        <Choice
          label="Separator"
          options={entries(SEPARATORS)}
          value={separator}
          onChange={(separator) => changeReading({ separator })}
        />
      )}
      <Choice
        label="Header"
        options={[[0, "None"], ...lines]}
        value={header}
        onChange={(header) => changeReading({ header })}
      />
      {starts.length > 0 && (
        <Choice label="Data from" options={starts} value={start} onChange={(start) => changeReading({ start })} />
      )}
    </div>
  );
}
