// Changes to the network itself. The engine makes them; this carries the rest of the document across.
import { signal } from "@preact/signals";
import type { Edit, EditedView, Moved } from "#core";
import { engine } from "../engine/lane";
import { withMoves } from "../stage/layout";
import type { Point } from "../stage/shapes";
import { announce } from "../state/messages";
import { openBlank } from "../state/open";
import { placed } from "../state/positions";
import { selectedLink, selectedNode } from "../state/view";
import { change, movedIn, type Work, withMoved } from "../state/work";

export const editing = signal(false);

const REMOVALS: Partial<Record<Edit["kind"], string>> = {
  deleteNode: "The node was not deleted",
  deleteLink: "The link was not deleted",
  switchLink: "The link stays on",
};

function carriedOver(now: Work, edit: Edit, { network, nodes, node }: EditedView, at: Point | undefined): Work {
  const renumbered = <T extends { node: number }>(rows: readonly T[]): T[] =>
    rows.map((row) => ({ ...row, node: nodes[row.node] ?? -1 })).filter((row) => row.node >= 0);
  const wanted = edit.kind === "setWeight" ? "weight" : now.problem.metric;
  const metric = network.metrics.includes(wanted) ? wanted : "hops";
  const others = metric === "weight" && !now.network.metrics.includes(metric) ? ", and all the others weigh 1" : "";
  if (metric !== now.problem.metric) announce(`Links are now priced by ${metric}${others}.`);
  const problem = { ...now.problem, metric, endpoints: renumbered(now.problem.endpoints) };
  const [own, force] = now.placement.moved;
  const next: Work = {
    ...now,
    network,
    problem,
    placement: { ...now.placement, moved: [renumbered(own), renumbered(force)] },
  };
  if (edit.kind === "setWeight" || (edit.kind === "renameNode" && !now.layout.onMap)) return next;

  // One link more or less can change a whole layout, so every node is pinned where it is.
  const shown = withMoves(now.layout.points, movedIn(now));
  const pinned: Moved[] = renumbered(nodes.map((_, old) => placed(old, shown[2 * old] ?? 0, shown[2 * old + 1] ?? 0)));
  if (at && node !== undefined) pinned.push(placed(node, ...at));
  return {
    ...withMoved(next, pinned),
    layout: { ...now.layout, points: withMoves(new Float32Array(2 * network.ids.length), pinned) },
  };
}

/** `at` is where a new node goes. With `select`, what the edit was about is selected afterwards. */
export function edit(edit: Edit, { at, select = true }: { at?: Point; select?: boolean } = {}): Promise<boolean> {
  let made: EditedView | undefined;
  return change(
    async (now) => {
      const onGlobe = at && now.layout.onMap && now.network.onGlobe;
      const whole =
        onGlobe && edit.kind === "addNode"
          ? { ...edit, position: await engine.call((api) => api.unproject(...at)) }
          : edit;
      made = await engine.on(now.network, (api) => api.edit(whole));
      const next = carriedOver(now, edit, made, at);
      const removal = REMOVALS[edit.kind];
      if (!removal || (edit.kind === "switchLink" && edit.on)) return next;
      return engine
        .on(next.network, (api) => api.check(next.problem))
        .then(
          () => next,
          () => {
            throw new Error(
              `${removal}, since no other path joins the endpoints on its two sides. Add another path, or remove those endpoints, first.`,
            );
          },
        );
    },
    () => {
      if (select) [selectedNode.value, selectedLink.value] = [made?.node, made?.link];
    },
  );
}

export const addNode = (at: Point, select: boolean): Promise<boolean> =>
  edit({ kind: "addNode", position: undefined }, { at, select });

export function deleteSelected(): void {
  const [node, link] = [selectedNode.value, selectedLink.value];
  if (node !== undefined) edit({ kind: "deleteNode", node });
  else if (link !== undefined) edit({ kind: "deleteLink", link });
}

export async function startBlank(): Promise<void> {
  if (await openBlank()) editing.value = true;
}
