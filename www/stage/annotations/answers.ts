// Answers to Predict's questions, on the picture: traffic while it is being chosen, and a wrong answer beside the right one.
import type { DrawnAnswer, EndpointRow, NetworkView, Traffic, Verdict } from "#core";
import type { Point } from "../../model/layout";
import { labelOf, linkName } from "../../model/network";
import { number } from "../../ui/format";
import type { Annotation, Places } from "../annotation";
import type { Palette } from "../palette";
import { circle, curve, direction, line, type Shape } from "../shapes";
import { type Arc, pointOn } from "../virtual/ring";
import { type FlowStyle, flowShapes, writeFlows } from "./flows";
import { ALONG, endsOnScreen, hollow, hollowSwatch, lineSwatch, spotsOnLinks, toTheRight, writeTag } from "./strokes";

const rightStyle = (palette: Palette): FlowStyle => ({ colour: palette.enters, bow: -1 });
const wrongStyle = (palette: Palette): FlowStyle => ({ colour: palette.leaves, bow: 1, isHollow: true });

const flowText = (network: NetworkView, { from, to, mbps }: Traffic): string =>
  `${labelOf(network, from)} sends ${number(mbps)} to ${labelOf(network, to)}`;

/** The flows chosen so far, and the endpoint that is to send the next. */
export function trafficDraft(network: NetworkView, flows: readonly Traffic[], sender: number | undefined): Annotation {
  const style = ({ ink }: Palette): FlowStyle => ({ colour: ink, bow: -1 });
  const ringRound = ({ at, endpoint, view }: Places, node: number): Shape => ({
    d: circle(at(node), 1.5 * endpoint + 4 * view.boost),
    stroke: view.palette.ink,
    width: 3,
  });
  return {
    shapes: (places) => [
      ...flowShapes(places, flows, style(places.view.palette)),
      ...(sender === undefined ? [] : [ringRound(places, sender)]),
    ],
    write: (places, labels) => writeFlows(labels, places, flows, style(places.view.palette)),
    legend: (palette) => (flows.length ? [["your traffic (Mbps)", lineSwatch(palette.ink)]] : []),
    rows: flows.map((flow) => ({ name: "Your traffic", state: flowText(network, flow), amount: number(flow.mbps) })),
  };
}

/** A virtual link's curve, moved aside if the right answer has that link too. */
function arcOf(places: Places, ends: [number, number], isBeside: boolean): Arc {
  const [from, via, to] = places.arc(ends);
  const moved = (point: Point) => toTheRight(point, direction(from, to), isBeside ? 10 * places.view.boost : 0);
  return [moved(from), moved(via), moved(to)];
}

const hasVirtualLink = ({ virtualLinks }: DrawnAnswer, ends: [number, number]): boolean =>
  virtualLinks.some((other) => String(other) === String(ends));

/** Places for an answer's caption, where it differs from the `other` answer if it does. */
function captionSpots(places: Places, answer: DrawnAnswer, other: DrawnAnswer): Point[] {
  const ownLinks = answer.links.filter((link) => !other.links.includes(link));
  const ownVirtual = answer.virtualLinks.filter((ends) => !hasVirtualLink(other, ends));
  const arcs = (ownVirtual.length ? ownVirtual : answer.virtualLinks).map((ends) => places.arc(ends));
  return [
    ...spotsOnLinks(places, ownLinks.length ? ownLinks : answer.links),
    ...ALONG.flatMap((part) => arcs.map((arc) => pointOn(arc, part))),
  ];
}

/**
 * The step's own picture shows the right link, tree or path, so only another answer has to be drawn. Traffic is in
 * no step's picture, so a right answer is drawn as it was given.
 */
export function verdictAnnotation(
  network: NetworkView,
  endpoints: readonly EndpointRow[],
  { right, given, expected }: Verdict,
): Annotation {
  const rightFlows = right ? given.flows : expected.flows;
  const wrongFlows = right ? [] : given.flows;
  const isOther =
    given.links.some((link) => !expected.links.includes(link)) ||
    given.virtualLinks.some((ends) => !hasVirtualLink(expected, ends));
  const showsGiven = !right || isOther;
  const colourOf = (palette: Palette) => (right ? palette.enters : palette.leaves);
  const inWords = ({ links, virtualLinks, flows }: DrawnAnswer) =>
    [
      ...links.map((link) => linkName(network, link)),
      ...virtualLinks.map((ends) => ends.map((end) => labelOf(network, endpoints[end]?.node ?? 0)).join(" – ")),
      ...flows.map((flow) => flowText(network, flow)),
    ].join(", ");
  return {
    shapes(places) {
      const { palette } = places.view;
      const lines = [
        ...given.links.map((link) => line(...endsOnScreen(places, link, expected.links.includes(link)))),
        ...given.virtualLinks.map((ends) => curve(...arcOf(places, ends, hasVirtualLink(expected, ends)))),
      ];
      return [
        ...hollow(showsGiven ? lines.join("") : "", colourOf(palette), places.view),
        ...flowShapes(places, wrongFlows, wrongStyle(palette)),
        ...flowShapes(places, rightFlows, rightStyle(palette)),
      ];
    },
    write(places, labels) {
      const { palette } = places.view;
      const caption = (text: string, colour: string, spots: Point[]) =>
        spots.length && writeTag(labels, places, text, colour, spots);
      caption(`✓ ${expected.caption}`, palette.enters, captionSpots(places, expected, given));
      if (showsGiven)
        caption(
          `${right ? "✓" : "✗"} yours: ${given.caption}`,
          colourOf(palette),
          captionSpots(places, given, expected),
        );
      writeFlows(labels, places, rightFlows, rightStyle(palette));
      writeFlows(labels, places, wrongFlows, wrongStyle(palette));
    },
    legend(palette) {
      const entries: ReturnType<Annotation["legend"]> = [];
      if (rightFlows.length) entries.push(["traffic that fills it", lineSwatch(palette.enters)]);
      if (showsGiven) entries.push(["your answer", hollowSwatch(colourOf(palette), palette)]);
      return entries;
    },
    rows: [
      { name: "Your answer", state: inWords(given), amount: given.caption },
      { name: "The right answer", state: inWords(expected), amount: expected.caption },
    ],
  };
}
