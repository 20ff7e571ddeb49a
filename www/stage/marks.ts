// What is drawn over the bare network.
import type { Cut, EndpointRow, Frame, LinkReport, Role } from "#core";

export interface Marks {
  endpoints: readonly EndpointRow[];
  frame: Frame | undefined;
  /** The result's links, in the order in which frames reserve them. */
  tree: readonly LinkReport[];
  selected: number | undefined;
  cut: Cut | undefined;
}

/** The links to draw, by role: the frame's, or the whole tree while a cut is shown. */
export function linkRoles({ frame, tree, cut }: Marks): Map<number, Role> {
  if (cut) return new Map(tree.map(({ link }) => [link, link === cut.link ? "active" : "tree"]));
  return new Map(frame?.links.map(({ link, role }) => [link, role]));
}

export const reservedLinks = ({ frame, tree, cut }: Marks): readonly LinkReport[] =>
  cut ? tree : tree.slice(0, frame?.reserved ?? 0);
