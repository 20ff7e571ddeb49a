// The table in which hoses are edited and endpoints are reordered.
import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { labelOf } from "../../model/network";
import { network, request } from "../../state/document";
import { moveEndpoint, setHose, toggleEndpoint } from "../../state/editing";
import { IconButton } from "../../ui/button";
import { clamp } from "../../ui/format";
import { usePage } from "../../ui/pager";
import { NumberField } from "../controls/number-field";

export function EndpointsTable(): JSX.Element {
  const { endpoints } = request.value;
  const { rows, first, pager } = usePage(endpoints);
  const body = useRef<HTMLTableSectionElement>(null);
  const [dragged, setDragged] = useState<{ from: number; to: number } | undefined>(undefined);

  /** A grip moves its row when it is dragged, or by the arrow keys. */
  const grip = (node: number, place: number) => ({
    onPointerDown(event: PointerEvent & { currentTarget: HTMLElement }) {
      event.currentTarget.setPointerCapture(event.pointerId);
      setDragged({ from: place, to: place });
    },
    onPointerMove({ clientY }: PointerEvent) {
      const box = body.current?.getBoundingClientRect();
      if (!dragged || !box) return;
      const row = clamp(Math.floor(((clientY - box.top) / box.height) * rows.length), 0, rows.length - 1);
      setDragged({ ...dragged, to: first + row });
    },
    onPointerUp() {
      if (dragged && dragged.to !== place) moveEndpoint(node, dragged.to);
    },
    onLostPointerCapture: () => setDragged(undefined),
    onKeyDown(event: KeyboardEvent & { currentTarget: HTMLElement }) {
      const to = { ArrowUp: place - 1, ArrowDown: place + 1, Home: 0 }[event.key];
      const handle = event.currentTarget;
      if (to === undefined) return;
      event.preventDefault();
      moveEndpoint(node, to).then(() => requestAnimationFrame(() => handle.focus()));
    },
  });
  const landing = (place: number) => {
    if (dragged?.to !== place || dragged.from === place) return undefined;
    return dragged.from < place ? "below" : "above";
  };

  return (
    <>
      <div class="scrolls endpoints">
        <table aria-label="Endpoints, in the order in which HIST takes them">
          <thead>
            <tr>
              <th colSpan={2}>Node</th>
              <th title="Ingress: the most it may receive, in Mbps">In</th>
              <th title="Egress: the most it may send, in Mbps">Out</th>
              <th class="unit">Mbps</th>
            </tr>
          </thead>
          <tbody ref={body}>
            {rows.map(({ node, ingress, egress }, i) => {
              const name = labelOf(network.value, node);
              return (
                <tr
                  key={node}
                  data-landing={landing(first + i)}
                  data-dragged={dragged?.from === first + i ? "" : undefined}
                >
                  <td>
                    <IconButton
                      class="icon-button grip"
                      icon="grip"
                      label={`Reorder ${name}: drag, or press ↑ or ↓`}
                      {...grip(node, first + i)}
                    />
                  </td>
                  <th scope="row" title={name}>
                    {name}
                  </th>
                  <td>
                    <NumberField
                      label={`Ingress of ${name}`}
                      value={ingress}
                      bandwidth
                      onCommit={(mbps) => setHose(node, "ingress", mbps)}
                    />
                  </td>
                  <td>
                    <NumberField
                      label={`Egress of ${name}`}
                      value={egress}
                      bandwidth
                      onCommit={(mbps) => setHose(node, "egress", mbps)}
                    />
                  </td>
                  <td>
                    <IconButton icon="close" label={`Remove ${name}`} onClick={() => toggleEndpoint(node)} />
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {pager}
    </>
  );
}
