// Editing the network and its endpoints. Each action resolves to whether it worked, and can be undone.
// The engine changes the network itself. This file brings the endpoints, the metric and the layout into line with it.
import { type ReadonlySignal, signal } from "@preact/signals";
import type { Edit, EditedView, EndpointDraw, EndpointRow, Moved } from "#core";
import { engine } from "../engine/client";
import { type LaidOutDocument, movedIn, movedTo, withMoved } from "../model/document";
import { type Point, withMoves } from "../model/layout";
import { changeDocument, changeProblem } from "./document";
import { showNotice } from "./messages";
import { openBlank } from "./open";
import { selectedLink, selectedNode, setSelection } from "./selection";

const editMode = signal(false);
/** Whether a click on the picture edits the network. */
export const editing: ReadonlySignal<boolean> = editMode;

export function setEditing(on: boolean): void {
  editMode.value = on;
}

/** Opens an empty network, ready to be edited. */
export async function startBlank(): Promise<void> {
  if (await openBlank()) setEditing(true);
}

/** The edits that can cut endpoints off from each other, and how the message then begins. */
const REMOVAL_FAILURES: Partial<Record<Edit["kind"], string>> = {
  deleteNode: "The node was not deleted",
  deleteLink: "The link was not deleted",
  switchLink: "The link stays on",
};

/** The document with the edited network. `nodes` has each old node's new number, and `at` is a new node's position. */
function withEditedNetwork(
  current: LaidOutDocument,
  edit: Edit,
  { network, nodes, node }: EditedView,
  at: Point | undefined,
): LaidOutDocument {
  const renumbered = <T extends { node: number }>(rows: readonly T[]): T[] =>
    rows.map((row) => ({ ...row, node: nodes[row.node] ?? -1 })).filter((row) => row.node >= 0);
  const wanted = edit.kind === "setWeight" ? "weight" : current.problem.metric;
  const metric = network.metrics.includes(wanted) ? wanted : "hops";
  const others = metric === "weight" && !current.network.metrics.includes(metric) ? ", and all the others weigh 1" : "";
  if (metric !== current.problem.metric) showNotice(`Links are now priced by ${metric}${others}.`);
  const problem = { ...current.problem, metric, endpoints: renumbered(current.problem.endpoints) };
  const [own, force] = current.placement.moved;
  const next: LaidOutDocument = {
    ...current,
    network,
    problem,
    placement: { ...current.placement, moved: [renumbered(own), renumbered(force)] },
  };
  if (edit.kind === "setWeight" || (edit.kind === "renameNode" && !current.layout.onMap)) return next;

  // One link more or less can change a whole layout, so every node is pinned where it is.
  const drawn = withMoves(current.layout.points, movedIn(current));
  const pinned: Moved[] = renumbered(nodes.map((_, old) => movedTo(old, drawn[2 * old] ?? 0, drawn[2 * old + 1] ?? 0)));
  if (at && node !== undefined) pinned.push(movedTo(node, ...at));
  return {
    ...withMoved(next, pinned),
    layout: { ...current.layout, points: withMoves(new Float32Array(2 * network.ids.length), pinned) },
  };
}

/** Throws if the edit removed the only path between some endpoints. */
async function checkStillConnected(edit: Edit, { network, problem }: LaidOutDocument): Promise<void> {
  const failure = REMOVAL_FAILURES[edit.kind];
  if (!failure || (edit.kind === "switchLink" && edit.on)) return;
  try {
    await engine.withNetwork(network, (api) => api.check(problem));
  } catch {
    throw new Error(
      `${failure}, since no other path joins the endpoints on its two sides. Add another path, or remove those endpoints, first.`,
    );
  }
}

/** `at` is where a new node goes. With `select`, the node or link that was edited is selected afterwards. */
export function editNetwork(
  edit: Edit,
  { at, select = true }: { at?: Point; select?: boolean } = {},
): Promise<boolean> {
  let edited: EditedView | undefined;
  return changeDocument(
    async (current) => {
      // A node that is added on a map gets the longitude and latitude of that spot.
      const addsOnMap = edit.kind === "addNode" && at && current.layout.onMap && current.network.onGlobe;
      const request = addsOnMap ? { ...edit, position: await engine.call((api) => api.unproject(...at)) } : edit;
      edited = await engine.withNetwork(current.network, (api) => api.edit(request));
      const next = withEditedNetwork(current, edit, edited, at);
      await checkStillConnected(edit, next);
      return next;
    },
    () => {
      if (select) setSelection({ node: edited?.node, link: edited?.link });
    },
  );
}

export const addNode = (at: Point, select: boolean): Promise<boolean> =>
  editNetwork({ kind: "addNode", position: undefined }, { at, select });

export function deleteSelected(): void {
  const node = selectedNode.value;
  const link = selectedLink.value;
  if (node !== undefined) editNetwork({ kind: "deleteNode", node });
  else if (link !== undefined) editNetwork({ kind: "deleteLink", link });
}

const DEFAULT_HOSE = { ingress: 10, egress: 10 };
/** The hoses of removed endpoints, by network title and node id, so that a second click brings the same hose back. */
const removedHoses = new Map<string, EndpointRow>();

/** Makes a node an endpoint, or a router again. A new endpoint gets the hose of the last one in the list. */
export function toggleEndpoint(node: number): Promise<boolean> {
  return changeProblem(({ endpoints }, network) => {
    const key = `${network.title}\n${network.ids[node]}`;
    const existing = endpoints.find((row) => row.node === node);
    if (existing) {
      removedHoses.set(key, existing);
      return { endpoints: endpoints.filter((row) => row !== existing) };
    }
    const hose = removedHoses.get(key) ?? endpoints.at(-1) ?? DEFAULT_HOSE;
    return { endpoints: [...endpoints, { ...hose, node }] };
  });
}

/** Changes in a row with the same `gesture` name are undone together. */
export function setHose(node: number, side: "ingress" | "egress", mbps: number, gesture?: string): Promise<boolean> {
  return changeProblem(
    ({ endpoints }) => ({
      endpoints: endpoints.map((row) => (row.node === node ? { ...row, [side]: mbps } : row)),
    }),
    gesture,
  );
}

/** Moves an endpoint to `index` in the list, whose order is the order in which HIST takes them. */
export function moveEndpoint(node: number, index: number): Promise<boolean> {
  return changeProblem(({ endpoints }) => {
    const others = endpoints.filter((row) => row.node !== node);
    return { endpoints: others.toSpliced(Math.max(0, index), 0, ...endpoints.filter((row) => row.node === node)) };
  });
}

export const clearEndpoints = (): Promise<boolean> => changeProblem(() => ({ endpoints: [] }));

/** Replaces the endpoints with random ones. `update` may change the share of the nodes, the ratio or the seed. */
export function drawEndpoints(update: (current: EndpointDraw) => Partial<EndpointDraw>): Promise<boolean> {
  return changeDocument(async (current) => {
    const draw = { ...current.draw, ...update(current.draw) };
    const endpoints = await engine.withNetwork(current.network, (api) => api.drawEndpoints(draw));
    return { ...current, draw, problem: { ...current.problem, endpoints } };
  });
}
