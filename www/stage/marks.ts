// What is drawn over the bare network.
import type { Cut, EndpointRow, Frame, LinkReport, Role, Traffic } from "#core";
import type { Annotation } from "./annotation";

/** How the result stands to the limits that were asked for. */
export interface LimitMarks {
  /** Whether capacities are kept. Each link then shows how full it is. */
  capacities: boolean;
  /** Each overloaded link, with its capacity in Mbps. */
  overloaded: ReadonlyMap<number, number>;
  /** Under a delay limit: the path that has the most latency. */
  slowest: { links: number[]; delay: number; limit: number; isTooSlow: boolean } | undefined;
}

export interface Marks {
  endpoints: readonly EndpointRow[];
  frame: Frame | undefined;
  /** The result's links, in the order in which frames reserve them. */
  tree: readonly LinkReport[];
  /** The links of a tree that is shown beside this one, on the same scale of widths. */
  comparedWith?: readonly LinkReport[];
  /** Whether the rest of the network is left out. */
  treeAlone?: boolean;
  selected?: number | undefined;
  selectedNode?: number | undefined;
  /** The links that the last change affected. */
  changed?: readonly number[] | undefined;
  /** Whether the links are priced by their weights. */
  priced?: boolean;
  /** Whether any link is switched off. */
  someOff?: boolean;
  limits?: LimitMarks | undefined;
  annotation?: Annotation | undefined;
  /** Whether to draw a pipe between every two endpoints. */
  pipes?: boolean;
  /** The sides of the selected link, which are shown on the finished tree in place of the step. */
  cut?: Cut | undefined;
  /** The sides of the selected virtual link. */
  virtualCut?: Cut | undefined;
  /** Traffic on the tree, link by link. */
  traffic?: readonly Traffic[] | undefined;
}

/** A picture that is no step of a trace. */
export const stillFrame = (parts: Partial<Frame>): Frame => ({
  step: 0,
  lines: [],
  narration: "",
  figures: [],
  virtualInFront: false,
  joined: 0,
  virtualLinks: [],
  cutOff: [],
  longestPath: [],
  searchTree: undefined,
  links: [],
  nodes: [],
  regions: [],
  notes: [],
  gap: undefined,
  path: [],
  spread: [],
  cut: undefined,
  reserved: 0,
  loads: undefined,
  failed: undefined,
  traffic: [],
  ...parts,
});

export function wholeTree(endpoints: readonly EndpointRow[], tree: readonly LinkReport[]): Marks {
  return {
    endpoints,
    tree,
    frame: stillFrame({ links: tree.map(({ link }) => ({ link, role: "tree" })), reserved: tree.length }),
  };
}

/** These lie under a link's own line, so a link can have one of them and another role. */
export const isUnderlay = (role: Role): boolean => role === "best" || role === "ball" || role === "unprotected";

const rolesOf = new WeakMap<Marks, Map<number, Role>>();

/** The links to draw as lines, by role: the frame's, or the whole tree while a cut is shown. */
export function linkRoles(marks: Marks): ReadonlyMap<number, Role> {
  const known = rolesOf.get(marks);
  if (known) return known;
  const { frame, tree, cut } = marks;
  const roles = new Map<number, Role>();
  if (cut) for (const { link } of tree) roles.set(link, link === cut.link ? "active" : "tree");
  else for (const { link, role } of frame?.links ?? []) if (!isUnderlay(role)) roles.set(link, role);
  rolesOf.set(marks, roles);
  return roles;
}

/** The cut whose two sides are tinted on the network: the selected link's, or that of the link being reserved. */
export const shownCut = ({ cut, frame }: Marks): Cut | undefined => cut ?? frame?.cut;

/** What the widest link stands for, in Mbps both ways together. */
export const largestReservation = ({ tree, comparedWith = [] }: Marks): number =>
  [...tree, ...comparedWith].reduce((most, { forward, backward }) => Math.max(most, forward + backward), 0) || 1;

export const reservedLinks = ({ frame, tree, cut }: Marks): readonly LinkReport[] =>
  cut ? tree : (frame?.loads ?? tree).slice(0, frame?.reserved ?? 0);

/** The traffic that runs in the picture: that through the selected link's cut, or the step's. */
export const shownTraffic = ({ traffic, frame }: Marks): readonly Traffic[] | undefined =>
  traffic ?? (frame?.traffic.length ? frame.traffic : undefined);
