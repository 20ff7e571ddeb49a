// Editing the network and its endpoints. Each action resolves to whether it worked, and can be undone.
// The rules of an edit to the network, such as what happens to the endpoints and the metric, are in src/page/edit.rs.
import { type ReadonlySignal, signal } from "@preact/signals";
import type { Edit, EditCall, EditedDocument, EndpointDraw, EndpointRow } from "#core";
import { engine } from "../engine/client";
import { type LaidOutDocument, movedIn } from "../model/document";
import { type Point, withMoves } from "../model/layout";
import { changeDocument, changeRequest } from "./document";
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

/** `at` is where a new node goes. With `select`, the node or link that was edited is selected afterwards. */
export function editNetwork(
  edit: Edit,
  { at, select = true }: { at?: Point; select?: boolean } = {},
): Promise<boolean> {
  let edited: EditedDocument | undefined;
  const update = async (current: LaidOutDocument): Promise<LaidOutDocument> => {
    const { layout } = current;
    const call: EditCall = {
      edit,
      at: at && [...at],
      request: current.request,
      placement: current.placement,
      onMap: layout.onMap,
    };
    const drawn = withMoves(layout.points, movedIn(current));
    edited = await engine.withNetwork(current.network, (api) => api.edit(call, drawn));
    const next = { ...current, network: edited.network, request: edited.request, placement: edited.placement };
    if (!edited.allPinned) return next;
    const points = withMoves(new Float32Array(2 * next.network.ids.length), movedIn(next));
    return { ...next, layout: { ...layout, points } };
  };
  return changeDocument(update, () => {
    if (edited?.notice) showNotice(edited.notice);
    if (select) setSelection({ node: edited?.node, link: edited?.link });
  });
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
/** The hoses of removed endpoints, by network title and node id, so that one that is added again has the same hose. */
const removedHoses = new Map<string, EndpointRow>();

/** Makes a node an endpoint, or a router again. A new endpoint gets the hose of the last one in the list. */
export function toggleEndpoint(node: number): Promise<boolean> {
  return changeRequest(({ endpoints }, network) => {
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
  return changeRequest(
    ({ endpoints }) => ({
      endpoints: endpoints.map((row) => (row.node === node ? { ...row, [side]: mbps } : row)),
    }),
    gesture,
  );
}

/** Moves an endpoint to `index` in the list, whose order is the order in which HIST takes them. */
export function moveEndpoint(node: number, index: number): Promise<boolean> {
  return changeRequest(({ endpoints }) => {
    const others = endpoints.filter((row) => row.node !== node);
    return { endpoints: others.toSpliced(Math.max(0, index), 0, ...endpoints.filter((row) => row.node === node)) };
  });
}

export const clearEndpoints = (): Promise<boolean> => changeRequest(() => ({ endpoints: [] }));

/** Replaces the endpoints with random ones. `update` may change the share of the nodes, the ratio or the seed. */
export function drawEndpoints(update: (current: EndpointDraw) => Partial<EndpointDraw>): Promise<boolean> {
  return changeDocument(async (current) => {
    const draw = { ...current.draw, ...update(current.draw) };
    const endpoints = await engine.withNetwork(current.network, (api) => api.drawEndpoints(draw));
    return { ...current, draw, request: { ...current.request, endpoints } };
  });
}
