// Taking a moment from the screen, and putting one back. docs/links.md lists the fields of its view.
import { batch, computed } from "@preact/signals";
import type { Document } from "#core";
import { engine } from "../../engine/client";
import { movedIn } from "../../model/document";
import type { Layout } from "../../model/layout";
import { forgetLastResult } from "../../state/difference";
import { changeDocument, currentDocument, pendingChanges } from "../../state/document";
import { setEditing } from "../../state/editing";
import { stopMotion } from "../../state/motion";
import { END, pause } from "../../state/playhead";
import { setPredicting } from "../../state/predict";
import { selectedLink, selectedNode, selectedVirtualLink, setSelection } from "../../state/selection";
import { currentSlide, type Moment } from "../../state/slides";
import { parseWholeNumber, readFields, writeFields } from "../../state/url-fields";
import { embedded, mode } from "../../state/view";
import { currentShot, holdShot } from "./camera";
import { parseShot, writeShot } from "./shot";

export const fieldsOf = ({ view }: Moment): URLSearchParams => new URLSearchParams(view);

export const numberField = (moment: Moment, name: string): number | undefined =>
  parseWholeNumber(fieldsOf(moment).get(name) ?? "");

export const stepOf = (moment: Moment): number => numberField(moment, "step") ?? END;

export const viewNameOf = (moment: Moment): string => fieldsOf(moment).get("view") ?? "explore";

/** The two views that show the user's own work. */
export const isOwnView = (name: string): boolean => name === "explore" || name === "compare";

/** A copy of `moment` with these fields set, or with those that are undefined taken out. */
export function withFields(moment: Moment, fields: Record<string, number | undefined>): Moment {
  const kept = moment.view.split("&").filter((field) => field && !Object.hasOwn(fields, field.split("=")[0] ?? ""));
  const added = Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
  return { ...moment, view: [...kept, ...added].join("&") };
}

/** The selected node and virtual link, unless the document has no such thing. */
export function selectionOf(moment: Moment): { node?: number; virtualLink?: [number, number] } {
  const { network, request } = moment.document;
  const node = numberField(moment, "node");
  const [a, b] = fieldsOf(moment).get("virtual")?.split(",").map(parseWholeNumber) ?? [];
  const isVirtualLink = a !== undefined && b !== undefined && Math.max(a, b) < request.endpoints.length;
  return {
    node: node !== undefined && node < network.ids.length ? node : undefined,
    virtualLink: isVirtualLink ? [a, b] : undefined,
  };
}

function fieldsOnScreen(): string[] {
  const fields = writeFields().filter((field) => field !== "embed=1");
  if (selectedNode.value !== undefined) fields.push(`node=${selectedNode.value}`);
  if (selectedVirtualLink.value) fields.push(`virtual=${selectedVirtualLink.value}`);
  return fields;
}

export function momentOnScreen(): Moment {
  const document = currentDocument.peek();
  layoutsOf(document).set(placementKey(document), document.layout);
  const shot = currentShot();
  return { document, view: [...fieldsOnScreen(), ...(shot ? [`camera=${writeShot(shot)}`] : [])].join("&") };
}

const isSame = (a: object, b: object): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

export function isOnScreen({ network, request, placement }: Document): boolean {
  const shown = currentDocument.value;
  return (
    shown.network.packed === network.packed && isSame(shown.request, request) && isSame(shown.placement, placement)
  );
}

export const showsSlidesDocument = computed(() => {
  const slide = currentSlide.value;
  return slide !== undefined && isOnScreen(slide.moment.document);
});

/** Whether the screen shows the current slide as it was prepared, but for the camera and the player's pace. */
export const isAsPrepared = computed(() => {
  const compared = (fields: string[]) => fields.filter((field) => /^(?!camera=|ask=|detail=|speed=)./.test(field));
  const prepared = currentSlide.value?.moment.view.split("&") ?? [];
  return showsSlidesDocument.value && isSame(compared(prepared).sort(), compared(fieldsOnScreen()).sort());
});

/** A large network takes seconds to lay out, so the layouts of the slides' networks are kept. */
const layouts = new WeakMap<object, Map<string, Layout>>();

const placementKey = ({ placement }: Document): string => JSON.stringify(placement);

function layoutsOf({ network }: Document): Map<string, Layout> {
  const known = layouts.get(network) ?? new Map<string, Layout>();
  layouts.set(network, known);
  return known;
}

export async function layoutOf(document: Document, client = engine): Promise<Layout> {
  const layout =
    layoutsOf(document).get(placementKey(document)) ??
    (await client.withNetwork(document.network, (api) => api.layout(document.placement.byForce, movedIn(document))));
  layoutsOf(document).set(placementKey(document), layout);
  return layout;
}

/** Restores the parts of a moment that a share link's own fields do not have. */
export function restoreCameraAndSelection(moment: Moment): void {
  setSelection({ link: selectedLink.peek(), ...selectionOf(moment) });
  holdShot(parseShot(fieldsOf(moment).get("camera")));
}

export function restoreView(moment: Moment): void {
  const fields = fieldsOf(moment);
  fields.set("embed", embedded.peek() ? "1" : "");
  pause();
  stopMotion();
  setEditing(false);
  forgetLastResult();
  readFields(fields);
  restoreCameraAndSelection(moment);
}

/** Resolves to whether it worked. One undo returns to the work that was on screen before a run of slides. */
export async function showMoment(moment: Moment): Promise<boolean> {
  const { document } = moment;
  // This closes any open question, so that the slide's own is asked afresh.
  setPredicting(false);
  const keepsWorkspace = isOwnView(mode.peek()) && isOwnView(viewNameOf(moment));
  if (keepsWorkspace && !pendingChanges.peek() && isOnScreen(document)) {
    batch(() => restoreView(moment));
    return true;
  }
  const update = async () => ({ ...document, layout: await layoutOf(document) });
  return changeDocument(update, () => restoreView(moment), "slide");
}
