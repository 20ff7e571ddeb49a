// Long tables show a page at a time, so that a thousand endpoints cost no more than fifty.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { IconButton } from "./button";
import { number } from "./format";

const ROWS = 50;

export function usePage<T>(all: readonly T[]): { rows: T[]; first: number; pager: JSX.Element | false } {
  const [wanted, setPage] = useState(0);
  const last = Math.max(0, Math.ceil(all.length / ROWS) - 1);
  const page = Math.min(wanted, last);
  const rows = all.slice(page * ROWS, (page + 1) * ROWS);
  const pager = last > 0 && (
    <div class="pager">
      <IconButton icon="back" label="Earlier rows" disabled={page === 0} onClick={() => setPage(page - 1)} />
      {number(page * ROWS + 1)}–{number(page * ROWS + rows.length)} of {number(all.length)}
      <IconButton icon="forward" label="Later rows" disabled={page === last} onClick={() => setPage(page + 1)} />
    </div>
  );
  return { rows, first: page * ROWS, pager };
}
