// The pictures that several lessons draw in place of the algorithm's own.
import type { Key, Report } from "#core";
import { type Marks, stillFrame } from "../../stage/marks";
import { atCeiling } from "./numbers";

export const CEILING_KEYS: Key[] = [{ role: "core", name: "at the ceiling" }];

/** The finished tree of `report`, with its links at the ceiling picked out. */
export function withCeiling(report: Report, result: Marks): Marks {
  const full = atCeiling(report);
  const links = report.links.map((row) => ({ link: row.link, role: full.includes(row) ? "core" : "tree" }) as const);
  return { ...result, tree: report.links, frame: stillFrame({ links, reserved: links.length }) };
}
