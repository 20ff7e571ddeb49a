// The pictures that several lessons draw in place of the algorithm's own.
import type { Key, Report } from "#core";
import { exploreTool } from "../../parts/stage/explore-tool";
import type { Annotation } from "../../stage/annotation";
import { alternative } from "../../stage/annotations/alternatives";
import { type Marks, stillFrame } from "../../stage/marks";
import type { Tool } from "../../stage/network-picture";
import { network, request } from "../../state/document";
import { number } from "../../ui/format";
import { atCeiling, type LessonNumbers } from "./numbers";

export const CEILING_KEYS: Key[] = [{ role: "core", name: "at the ceiling" }];

/** The finished tree of `report`, with its links at the ceiling picked out. */
export function withCeiling(report: Report, result: Marks): Marks {
  const full = atCeiling(report);
  const links = report.links.map((row) => ({ link: row.link, role: full.includes(row) ? "core" : "tree" }) as const);
  return { ...result, tree: report.links, frame: stillFrame({ links, reserved: links.length }) };
}

/** Where the tree of `other` leaves that of `shown`. Nothing if they cost the same. */
export function whereItDiffers(name: string, other: Report, shown: Report): Annotation | undefined {
  if (other.measures.cost === shown.measures.cost) return undefined;
  return alternative(network.value, {
    links: other.links.map(({ link }) => link).filter((link) => !shown.links.some((row) => row.link === link)),
    name: `where ${name} goes instead`,
    tag: `${name}: ${number(other.measures.cost)}`,
    colour: ({ enters, leaves }) => (other.measures.cost < shown.measures.cost ? enters : leaves),
  });
}

/** The report of the algorithm that the reader has chosen with `TreeBars`. */
export function chosenReport(numbers: LessonNumbers): Report {
  const { algorithm } = request.value.settings;
  return algorithm === "bfs" || algorithm === "steiner" || algorithm === "optimal" ? numbers[algorithm] : numbers.hist;
}

/** The chosen tree with its links at the ceiling, and the optimum beside it if that is cheaper. */
export function besideOptimum(numbers: LessonNumbers, result: Marks): Marks {
  const shown = chosenReport(numbers);
  return { ...withCeiling(shown, result), annotation: whereItDiffers("the optimum", numbers.optimal, shown) };
}

/** For a picture whose links are not the result's: a click selects a node, and never a link. */
export const nodeTool: Tool = {
  ...exploreTool,
  describe: (target) => ("node" in target ? exploreTool.describe(target) : [exploreTool.describe(target)[0], ""]),
  click: (target, at) => exploreTool.click(target && "node" in target ? target : undefined, at),
};
