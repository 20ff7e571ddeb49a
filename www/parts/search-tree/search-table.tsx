// The search tree as a table, with the pruning switch.
import type { JSX } from "preact";
import type { Frame } from "#core";
import type { Marks } from "../../stage/marks";
import { numberOf, type Progress, progressOf } from "../../stage/search-tree/progress";
import { countText, headingText, originText, outcomeText } from "../../stage/search-tree/words";
import { jump } from "../../state/playback";
import { number } from "../../ui/format";
import { usePage } from "../../ui/pager";
import { useFocusHandover } from "./keep-focus";
import { SearchPruning } from "./pruning-switch";
import { frameWithSearch, isAskedAbout, namerOf } from "./shown";

function Trees({ progress, name }: { progress: Progress; name(endpoint: number): string }): JSX.Element {
  const { search, shown, present, arrival } = progress;
  const { rows, pager } = usePage(shown);
  return (
    <div class="links search-rows">
      <table aria-label="Trees tried">
        <caption>
          {headingText(name(search.newcomer))}: {countText(progress)}
          {search.omitted > 0 && `, ${number(search.omitted)} not listed`}
        </caption>
        <thead>
          <tr>
            <th>Tree</th>
            <th>Made</th>
            <th>Cost</th>
            <th>Diameter</th>
            <th>Outcome</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((node) => {
            const isKnown = node !== present || arrival === "priced";
            return (
              <tr key={node.step} aria-current={node === present ? "step" : undefined}>
                <th scope="row">
                  <button
                    type="button"
                    title="Go to its step"
                    data-testid="search-node"
                    data-cost={isKnown ? node.cost : undefined}
                    onClick={() => jump(node.step)}
                  >
                    Tree {number(numberOf(search, node.step))}
                  </button>
                </th>
                <td>{isKnown ? originText(progress, node, name) : "?"}</td>
                <td>{isKnown ? number(node.cost) : "?"}</td>
                <td>{isKnown ? node.diameter : "?"}</td>
                <td>{isKnown && outcomeText(progress, node)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {pager}
    </div>
  );
}

function Search({ marks, frame }: { marks: Marks; frame: Frame }): JSX.Element {
  const search = frame.searchTree;
  const progress = search && progressOf(search, frame.step, isAskedAbout(frame) ? "awaited" : "priced");
  return (
    <div ref={useFocusHandover<HTMLDivElement>()} class="search-table">
      {progress && progress.soFar > 0 && <Trees progress={progress} name={namerOf(marks)} />}
      <SearchPruning newcomer={frame.joined - 1} />
    </div>
  );
}

export function SearchTable({ marks }: { marks: Marks }): JSX.Element | null {
  const frame = frameWithSearch(marks);
  return frame ? <Search marks={marks} frame={frame} /> : null;
}
