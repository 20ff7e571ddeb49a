// Traffic from endpoint to endpoint, as arrows that arch over the network.
import type { Traffic } from "#core";
import type { Point } from "../../model/layout";
import { brief } from "../../ui/format";
import type { Places } from "../annotation";
import type { Labels } from "../labels";
import { between, curve, direction, distance, round, type Shape } from "../shapes";
import { type Arc, pointOn } from "../virtual/ring";
import { ALONG, arrowhead, hollow, toTheRight, writeTag } from "./strokes";

/** Arrows between the same two endpoints are told apart by bowing to opposite sides. */
export interface FlowStyle {
  colour: string;
  bow: 1 | -1;
  isHollow?: boolean;
}

function arcOf({ at, endpoint, view }: Places, flow: Traffic, bow: number): Arc {
  const from = at(flow.from);
  const to = at(flow.to);
  const height = Math.min(0.3 * distance(from, to), 110 * view.boost) + 14 * view.boost;
  const via = toTheRight(between(from, to, 0.5), direction(from, to), bow * height);
  const clearOf = (end: Point, gap: number) => between(end, via, Math.min(0.5, gap / distance(end, via)));
  return [clearOf(from, 1.4 * endpoint), via, clearOf(to, 1.5 * endpoint + 13 * view.boost)];
}

export function flowShapes(places: Places, flows: readonly Traffic[], { colour, bow, isHollow }: FlowStyle): Shape[] {
  const { view } = places;
  const size = 14 * view.boost;
  return flows.flatMap((flow) => {
    const [from, via, to] = arcOf(places, flow, bow);
    const heading = direction(via, to);
    const tip: Point = [to[0] + 0.9 * size * heading[0], to[1] + 0.9 * size * heading[1]];
    const d = curve(from, via, to);
    const shaft = isHollow ? hollow(d, colour, view) : [{ d, stroke: colour, width: round(4 * view.boost) }];
    return [...shaft, { d: arrowhead(tip, heading, size), fill: colour }];
  });
}

export function writeFlows(labels: Labels, places: Places, flows: readonly Traffic[], style: FlowStyle): void {
  for (const flow of flows) {
    const spots = ALONG.map((part) => pointOn(arcOf(places, flow, style.bow), part));
    writeTag(labels, places, brief(flow.mbps), style.colour, spots);
  }
}
