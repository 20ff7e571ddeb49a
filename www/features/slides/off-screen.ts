// Draws a slide of Explore or Compare without showing it, with a worker of its own.
import { proxy } from "comlink";
import { zoomIdentity } from "d3-zoom";
import type { Algorithm, Cut, Document, Key, Report } from "#core";
import { EngineClient } from "../../engine/client";
import { ALGORITHMS } from "../../model/catalogue";
import { movedIn } from "../../model/document";
import { withMoves } from "../../model/layout";
import { costInWords } from "../../model/limits";
import { linkCount } from "../../model/network";
import { isBareTree } from "../../model/plan";
import { differences, type NamedTree } from "../../parts/figure/differences";
import { drawingOf } from "../../parts/figure/drawing";
import { fittedTo } from "../../parts/stage/framing";
import type { PictureFrame } from "../../parts/stage/picture-frames";
import type { Drawing } from "../../stage/image-files";
import { limitMarks } from "../../stage/limits";
import { type Marks, wholeTree } from "../../stage/marks";
import { messageOf } from "../../state/messages";
import { finalResult } from "../../state/result";
import type { Moment } from "../../state/slides";
import { number } from "../../ui/format";
import { fieldsOf, isOnScreen, layoutOf, numberField, selectionOf, stepOf, viewNameOf } from "./moment";
import { parseShot, transformOf } from "./shot";

export interface SlidePicture {
  drawing: Drawing;
  /** What the page says beside the picture. */
  notes: string[];
}

interface Content {
  marks: Marks;
  keys: readonly Key[];
  notes: string[];
  isAsking?: boolean;
}

/** With the legend or the search tree under it, the picture has the proportions of a page. */
const WIDTH = 1000;
const HEIGHT = 540;
const RING_HEIGHT = 370;

function frameFor({ frame, cut }: Marks): PictureFrame {
  const belowRing = { left: 0, top: RING_HEIGHT, right: WIDTH, bottom: HEIGHT };
  return { size: [WIDTH, HEIGHT], covered: frame?.virtualInFront && !cut ? [belowRing] : [], ringHeight: RING_HEIGHT };
}

const client = new EngineClient();
/** By network, and then by request. */
const reports = new WeakMap<object, Map<string, Promise<Report>>>();

/** Solves each problem once. The result on screen is taken as it is. */
function reportOf(document: Document, algorithm: Algorithm): Promise<Report> {
  const { network } = document;
  const request = { ...document.request, settings: { ...document.request.settings, algorithm } };
  const known = reports.get(network) ?? new Map<string, Promise<Report>>();
  reports.set(network, known);
  const shown = isOnScreen({ ...document, request }) ? finalResult.peek()?.report : undefined;
  const ignoreProgress = proxy(() => {});
  const solve = async () => shown ?? client.withNetwork(network, (api) => api.solve(request, ignoreProgress));
  const report = known.get(JSON.stringify(request)) ?? solve();
  known.set(JSON.stringify(request), report);
  return report;
}

function describeCut({ sides: [x, y] }: Cut): string {
  const reserved = (sent: number, received: number) =>
    `min(${number(sent)}, ${number(received)}) = ${number(Math.min(sent, received))} Mbps`;
  return `The link reserves ${reserved(x.egress, y.ingress)} from side X to side Y, and ${reserved(y.egress, x.ingress)} back.`;
}

/** A slide that plays steps is drawn at the last of them, and one with a question of Predict before its answer. */
async function explored(moment: Moment): Promise<Content> {
  const { network, request } = moment.document;
  const report = await reportOf(moment.document, request.settings.algorithm);
  const run = { network, request, outcome: report.outcome, inProgress: false };
  const asked = numberField(moment, "ask");
  const question = asked === undefined ? undefined : await client.withRun(run, (api) => api.question(asked));
  const { legend } = await client.withRun(run, (api) => api.outline());

  const link = moment.until === undefined ? numberField(moment, "link") : undefined;
  const selected = link !== undefined && link < linkCount(network) ? link : undefined;
  const side = numberField(moment, "traffic");
  const isExplained = side !== undefined && !isBareTree(request) && report.links.some(({ link }) => link === selected);
  const worst = isExplained
    ? await client.withRun(run, (api) => api.worstTraffic(selected ?? 0, side === 1))
    : undefined;
  const frame =
    (question ?? worst)?.frame ?? (await client.withRun(run, (api) => api.frame(moment.until ?? stepOf(moment))));
  const cut = selected === undefined ? undefined : await client.withRun(run, (api) => api.cut(selected));
  const { node, virtualLink } = selectionOf(moment);
  const virtualCut = virtualLink && (await client.withRun(run, (api) => api.virtualCut(frame.step, virtualLink)));
  const marks: Marks = {
    endpoints: request.endpoints,
    frame,
    tree: report.links,
    selected,
    selectedNode: node,
    priced: request.metric === "weight",
    someOff: linkCount(network) > network.linksOn,
    limits: limitMarks(network, request, report),
    cut,
    virtualCut,
    traffic: cut?.sides[side ?? -1]?.hops,
    treeAlone:
      fieldsOf(moment).get("layout") === "tree" && isBareTree(request) && (cut !== undefined || frame.reserved > 0),
  };
  const shownCut = cut ?? virtualCut;
  const notes = [shownCut ? describeCut(shownCut) : frame.narration];
  if (!question && !notes[0]?.includes(costInWords(report)))
    notes.push(`(${ALGORITHMS[request.settings.algorithm].title}: ${costInWords(report)})`);
  return { marks, keys: legend, notes, isAsking: question !== undefined };
}

async function compared(moment: Moment): Promise<Content> {
  const tree = async (side: string, usual: Algorithm): Promise<NamedTree> => {
    const { name, title } =
      Object.values(ALGORITHMS).find(({ name }) => name === fieldsOf(moment).get(side)) ?? ALGORITHMS[usual];
    const report = await reportOf(moment.document, name);
    return { title, links: report.links, cost: costInWords(report) };
  };
  const { endpoints, givenTree } = moment.document.request;
  return {
    ...differences(endpoints, await tree("left", givenTree ? "given" : "hist"), await tree("right", "optimal")),
    notes: [],
  };
}

/** Where there is no tree, the network with its endpoints. */
function contentOf(moment: Moment): Promise<Content> {
  const { endpoints } = moment.document.request;
  const bare = (error: unknown): Content => ({
    marks: wholeTree(endpoints, []),
    keys: [],
    notes: endpoints.length ? [messageOf(error)] : [],
  });
  return (viewNameOf(moment) === "compare" ? compared(moment) : explored(moment)).catch(bare);
}

export async function drawOffScreen(moment: Moment): Promise<SlidePicture> {
  const { document } = moment;
  const { marks, keys, notes, isAsking = false } = await contentOf(moment);
  const whole = await layoutOf(document, client);
  const points = withMoves(whole.points, movedIn(document));
  const layout = fittedTo(whole, points, document.network, marks);
  const shot = parseShot(fieldsOf(moment).get("camera"));
  const transformOn = (picture: string) =>
    shot?.picture === picture
      ? transformOf(shot, { bounds: layout.bounds, size: [WIDTH, HEIGHT], presenting: false })
      : zoomIdentity;
  const drawing = drawingOf({
    network: document.network,
    layout,
    points,
    marks,
    keys,
    frame: frameFor(marks),
    transform: transformOn(marks.treeAlone ? "tree" : "network"),
    ringTransform: transformOn("ring"),
    presenting: false,
    isAsking,
  });
  return { drawing, notes };
}
