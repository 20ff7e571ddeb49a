// Every reservation, as a sortable table.
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { linkName } from "../../model/network";
import { network, request } from "../../state/document";
import { shownResult } from "../../state/result";
import { selectedLink, toggleLink } from "../../state/selection";
import { brief, number } from "../../ui/format";
import { usePage } from "../../ui/pager";

const COLUMNS = [
  { key: "name", text: "Link", hint: "Link" },
  { key: "forward", text: "→", hint: "Mbps from the first node to the second" },
  { key: "backward", text: "←", hint: "Mbps from the second node to the first" },
  { key: "price", text: "Price", hint: "Price" },
  { key: "cost", text: "Cost", hint: "Cost" },
] as const;

const collator = new Intl.Collator("en", { numeric: true });

export function LinksTable(): JSX.Element {
  const [{ key, rising }, setOrder] = useState<{ key: (typeof COLUMNS)[number]["key"]; rising: boolean }>({
    key: "cost",
    rising: false,
  });
  const links = shownResult.value?.report.links;
  const sorted = useMemo(() => {
    const named = (links ?? []).map((row) => ({ ...row, name: linkName(network.value, row.link) }));
    return named.sort(
      (a, b) =>
        (rising ? 1 : -1) * (key === "name" ? collator.compare(a.name, b.name) : a[key] - b[key]) || a.link - b.link,
    );
  }, [links, key, rising]);
  const { rows, pager } = usePage(sorted);
  // Even splitting gives long fractions, which would leave no room for the names. A link's card has them in full.
  const write = request.value.settings.algorithm === "shortest-paths" ? brief : number;
  const columns = COLUMNS.filter((column) => column.key !== "price" || request.value.metric !== "hops");
  return (
    <>
      <div class="scrolls links">
        <table aria-label="Reservations, in Mbps">
          <thead>
            <tr>
              {columns.map((column) => (
                <th key={column.key} aria-sort={column.key === key ? (rising ? "ascending" : "descending") : undefined}>
                  <button
                    type="button"
                    title={column.hint}
                    aria-label={column.hint}
                    onClick={() =>
                      setOrder({ key: column.key, rising: column.key === key ? !rising : column.key === "name" })
                    }
                  >
                    {column.text}
                  </button>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              // The button is for the keyboard, and its click arrives here too.
              <tr key={row.link} onClick={() => toggleLink(row.link)}>
                <th scope="row">
                  <button type="button" aria-pressed={row.link === selectedLink.value}>
                    {row.name}
                  </button>
                </th>
                {columns.map(({ key }) => key !== "name" && <td key={key}>{write(row[key])}</td>)}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {pager}
    </>
  );
}
