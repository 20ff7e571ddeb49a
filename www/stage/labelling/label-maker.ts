// Each kind of label: how it may be written, where it may go, and how much it matters.
import type { EndpointRow, LinkReport } from "#core";
import type { Point } from "../../model/layout";
import { capacityOf, fullnessOf, milliseconds, percentFull } from "../../model/limits";
import { labelOf } from "../../model/network";
import { brief, number } from "../../ui/format";
import type { City } from "../cities";
import type { Amount, Form, Labels } from "../labels";
import type { LimitMarks } from "../marks";
import { between, direction, distance } from "../shapes";
import type { Label } from "./arrangement";
import type { Diagram } from "./diagram";
import { ranked, spotsAlong, spotsAround } from "./spots";

/** What leaving each out costs: endpoints come before reservations, and those before other routers. */
const WORTH = { endpoint: 10_000, inSchematic: 400, hose: 95, reservation: 60, treeRouter: 28, router: 9, note: 25 };
/** What it costs to lie on a link of the tree. Numbers there would be read as that link's. */
const ON_LINE = { name: 75, numbers: 100 };
/** In pixels: how much of a link stays in sight at each end of its tag. */
const SEEN = { network: 13, schematic: 3 };
/** The longest leader lines, in pixels. */
export const REACH = { endpoint: 200, city: 70, reservation: 38, treeRouter: 12 };

export const nodeKey = (node: number): string => `node ${node}`;
export const linkKey = (link: number): string => `link ${link}`;
export const noteKey = (link: number): string => `note ${link}`;

export class LabelMaker {
  /** `namedInside` are the nodes whose names are written in their marks. */
  constructor(
    private readonly diagram: Diagram,
    private readonly labels: Labels,
    private readonly namedInside: ReadonlySet<number>,
  ) {}

  private atNode(
    node: number,
    radius: number,
    forms: [cost: number, form: Form][],
    worth: number,
    reach: number,
  ): Label {
    const anchor = this.diagram.at(node);
    const away = this.diagram.away(node);
    const spots = ranked(
      ...forms.map(([cost, form]): Parameters<typeof ranked>[0] => [
        cost,
        spotsAround(form, anchor, radius, away, reach),
      ]),
    );
    return { key: nodeKey(node), anchor, spots, worth, onLine: ON_LINE.name };
  }

  endpoint(row: EndpointRow, withHose: boolean, reach: number): Label {
    const { labels, diagram } = this;
    const name = labels.nameRow(labelOf(diagram.network, row.node), true);
    const nameAndHose = [name, ...labels.hoseRows(row, false)];
    const forms: [number, Form][] = [];
    if (this.namedInside.has(row.node)) forms.push([0, labels.stacked(labels.hoseRows(row, true))]);
    else if (!withHose) forms.push([0, labels.stacked([name])]);
    else
      forms.push(
        [0, labels.stacked(nameAndHose)],
        [8, labels.inLine(nameAndHose)],
        [diagram.isSchematic ? WORTH.inSchematic : WORTH.hose, labels.stacked([name])],
      );
    return this.atNode(row.node, diagram.endpoint, forms, WORTH.endpoint, reach);
  }

  router(node: number, standing: "other" | "tree" | "inHand" | "selected"): Label {
    const { labels, diagram } = this;
    const name = labels.nameRow(labelOf(diagram.network, node), standing === "selected");
    const form = labels.stacked([name], standing === "other" ? 4 : 2);
    const forms: [number, Form][] = this.namedInside.has(node) ? [] : [[0, form]];
    if (standing === "other") return this.atNode(node, diagram.router - 2, forms, WORTH.router, 0);
    if (standing === "tree") return this.atNode(node, diagram.router, forms, WORTH.treeRouter, REACH.treeRouter);
    return this.atNode(node, diagram.router, forms, WORTH.endpoint, REACH.endpoint);
  }

  /** Numbers in a tag. Two go side by side, or one above the other, which fits on a shorter link. */
  numbers(link: number, amounts: Amount[], border: string, reach: number): Label {
    const ends = this.diagram.ends(link);
    const { isSchematic } = this.diagram;
    const spotsFor = (rows: Amount[][]) =>
      spotsAlong(this.labels.tagged(rows, border), ends, isSchematic ? SEEN.schematic : SEEN.network, reach);
    const stacked = amounts.length > 1 ? spotsFor(amounts.map((amount) => [amount])) : [];
    const ownLink = this.diagram.standIn(link);
    return {
      key: linkKey(ownLink),
      anchor: between(...ends, 0.5),
      spots: ranked([0, spotsFor([amounts])], [3, stacked]),
      worth: isSchematic ? WORTH.inSchematic : WORTH.reservation,
      onLine: ON_LINE.numbers,
      ownLink,
    };
  }

  /** How full a link is, in place of its numbers. Undefined if its capacity is unknown. */
  fullness(reserved: LinkReport, reach: number): Label | undefined {
    const { network, view, isSchematic } = this.diagram;
    const full = fullnessOf(network, reserved);
    if (full === undefined) return undefined;
    const isOver = full > 1;
    const ends = this.diagram.ends(reserved.link);
    const spotsFor = (text: string) => {
      const form = this.labels.gauge(text, isOver ? view.palette.leaves : view.palette.tree, full);
      return spotsAlong(form, ends, isSchematic ? SEEN.schematic : SEEN.network, isOver ? REACH.city : reach);
    };
    const inFull = `${percentFull(full)} of ${brief(capacityOf(network, reserved.link) ?? 0)}`;
    const ownLink = this.diagram.standIn(reserved.link);
    return {
      key: linkKey(ownLink),
      anchor: between(...ends, 0.5),
      spots: ranked([0, spotsFor(inFull)], [isOver ? 30 : 6, spotsFor(percentFull(full))]),
      worth: isOver || isSchematic ? WORTH.inSchematic : WORTH.reservation + 60 * full,
      onLine: ON_LINE.numbers,
      ownLink,
    };
  }

  /** It lies on its link, so that it cannot be taken for that of another. */
  capacity(link: number, mbps: number): Label {
    const ends = this.diagram.ends(link);
    const form = this.labels.stacked([this.labels.nameRow(brief(mbps), false)]);
    const spots = ranked([0, spotsAlong(form, ends, SEEN.schematic, 0)]);
    return { key: `capacity ${link}`, anchor: between(...ends, 0.5), spots, worth: WORTH.note, onLine: ON_LINE.name };
  }

  /** The delay of the slowest path, beside its longest link in view. */
  delay({ links, delay, limit, isTooSlow }: NonNullable<LimitMarks["slowest"]>): Label | undefined {
    const { palette } = this.diagram.view;
    const stretches = links.filter((link) => this.diagram.shows(link)).map((link) => this.diagram.ends(link));
    const [ends] = stretches.toSorted((a, b) => distance(...b) - distance(...a));
    if (!ends) return undefined;
    const text = isTooSlow ? `${milliseconds(delay)} > ${number(limit)}` : milliseconds(delay);
    const form = this.labels.gauge(text, isTooSlow ? palette.leaves : palette.side, isTooSlow ? 2 : 1);
    const [dx, dy] = direction(...ends);
    const beside = (part: number) => spotsAround(form, between(...ends, part), 9, [dy, -dx], REACH.city);
    const spots = ranked([0, beside(0.5)], [2, beside(0.25)], [2, beside(0.75)]);
    return { key: "delay", anchor: between(...ends, 0.5), spots, worth: WORTH.endpoint, onLine: ON_LINE.numbers };
  }

  /** What a link reserves, with an arrow for each direction. The one that points to the left comes first. */
  amountsOf({ link, forward, backward }: LinkReport): Amount[] {
    const [from, to] = this.diagram.ends(link);
    const amounts = [
      { value: forward, towards: direction(from, to) },
      { value: backward, towards: direction(to, from) },
    ];
    return from[0] > to[0] ? amounts : amounts.reverse();
  }

  note(link: number, text: string): Label {
    const ends = this.diagram.ends(link);
    const [dx, dy] = direction(...ends);
    const form = this.labels.stacked([this.labels.nameRow(text, false)]);
    const beside = (part: number, gap: number) =>
      spotsAround(form, between(...ends, part), gap, [dy, -dx], 0).slice(0, 8);
    const spots = ranked([0, beside(0.5, 1)], [3, beside(0.25, 1)], [3, beside(0.75, 1)], [6, beside(0.5, 7)]);
    return { key: noteKey(link), anchor: between(...ends, 0.5), spots, worth: WORTH.note, onLine: ON_LINE.name };
  }

  city({ name, centre, radius }: City): Label {
    const { width, height, palette } = this.diagram.view;
    const form = this.labels.stacked([{ ...this.labels.nameRow(name, false), fill: palette.ink }], 2);
    const outward: Point = direction([width / 2, height / 2], centre);
    const spots = spotsAround(form, centre, radius, outward, REACH.city);
    return { key: `city ${name}`, anchor: centre, spots, worth: WORTH.endpoint, onLine: 4 };
  }
}
