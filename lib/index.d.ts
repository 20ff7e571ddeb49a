/** How the tree is chosen. `primal-dual` follows Swamy and Kumar (2004), as a stand-in for the HIST paper's. */
export type Algorithm = "hist" | "primal-dual" | "bfs" | "steiner" | "exhaustive" | "optimal";

/** What one Mbps costs on a link: 1, the link's own price (a file's weight), or its length in km. */
export type Metric = "hops" | "weight" | "distance";

/** A router or a point of presence. */
export interface NetworkNode {
  id: string;
  /** What messages call the node, in place of its id. */
  label?: string | undefined;
  /** `[longitude, latitude]` in degrees. Locations give the metric `distance`. */
  location?: readonly [number, number] | undefined;
}

/** An undirected link between the nodes with two ids. */
export interface NetworkLink {
  source: string;
  target: string;
  /** What one Mbps costs under the metric `weight`. */
  price?: number | undefined;
  /** The delay one way, in ms. It counts only under `maxDelay`. */
  latency?: number | undefined;
  /** Mbps in each direction. It counts only under `capacities`. */
  capacity?: number | undefined;
}

/** A network that a program has put together. A string stands for the node with that id. */
export interface Network {
  nodes: readonly (string | NetworkNode)[];
  links: readonly NetworkLink[];
}

/** A VPN site, and the most that it may receive and send, in Mbps. */
export interface Endpoint {
  /** The node's id. */
  node: string;
  ingress: number;
  egress: number;
}

/** What a column of a table holds. `bandwidth` is a demand, or an endpoint's ingress and egress alike. */
export type ColumnRole =
  | "source"
  | "target"
  | "price"
  | "latency"
  | "capacity"
  | "off"
  | "node"
  | "ingress"
  | "egress"
  | "bandwidth"
  | "ignore";

/** How to read a table. Whatever is left out is worked out from the file. */
export interface TableOptions {
  /** What the rows are. The first three give a network, and the others endpoints. */
  shape?: "links" | "matrix" | "adjacency" | "endpoints" | "demands" | "demand-matrix" | undefined;
  /** A workbook's sheet, by its name or by its number from 1. */
  sheet?: string | number | undefined;
  separator?: "blanks" | "gaps" | "tab" | "comma" | "semicolon" | "bar" | "mixed" | "brackets" | "colon" | undefined;
  /** The line of the header, from 1, or 0 for none. */
  header?: number | undefined;
  /** The line on which the data starts. */
  start?: number | undefined;
  /** Each column's role, from the left. Further columns are ignored, but in a matrix the last role goes on. */
  columns?: readonly ColumnRole[] | undefined;
}

/** Each defaults to what a scenario file says, and then as on the command line. */
export interface Options {
  /** A list, in the order in which HIST takes them, or an endpoints file. Without any, random ones are drawn. */
  endpoints?: readonly Endpoint[] | string | Uint8Array | undefined;
  algorithm?: Algorithm | undefined;
  metric?: Metric | undefined;
  /** Seconds, after which a search gives its best tree. */
  timeLimit?: number | undefined;
  /** Used in messages, and to tell what the numbers in a Rocketfuel file mean. */
  fileName?: string | undefined;
  /** The network to take from an archive. */
  member?: string | undefined;
  /** How to read the network's file, if it is a table. */
  table?: TableOptions | undefined;
  /** How to read the endpoints' file. */
  endpointsTable?: TableOptions | undefined;
}

/** `optimal` searches within these. Any other plan is checked against them. */
export interface Limits {
  /** Whether no link may reserve more than its capacity. A link without one is unlimited. */
  capacities?: boolean | undefined;
  /** The most latency between two endpoints, in ms. */
  maxDelay?: number | undefined;
}

export interface Protect {
  /** Whether the plan must outlast the failure of any one link. */
  protect?: boolean | undefined;
}

type NoLimits = { [Name in keyof (Limits & Protect)]?: undefined };

export interface ReservedLink {
  source: string;
  target: string;
  price: number;
  /** Mbps from `source` to `target`. */
  forward: number;
  backward: number;
}

/** `optimal` where it is proved that no tree is cheaper, and else `feasible`. Later versions may add others. */
export type Status = "optimal" | "feasible";

/** The same fields as `hoselab solve --json` prints. */
export interface Solution {
  algorithm: Algorithm;
  metric: Metric;
  status: Status;
  /** The sum of `price * (forward + backward)` over the links. */
  cost: number;
  lower_bound: number | null;
  proved_optimal: boolean;
  links: ReservedLink[];
  seconds: number;
  warnings: string[];
  /** These three are given by `hist` alone. */
  virtual_links?: [string, string][];
  virtual_cost?: number;
  trees_examined?: number[];
}

/** What a result has besides, where limits were asked for. */
export interface LimitCheck {
  /** Which limits the plan breaks, or why there is no plan. */
  reason: string | null;
  /** The links that reserve more than their capacity. */
  overloaded: [string, string][];
  /** The largest part of its capacity that a link reserves: 1 is full. */
  fullest_link: number | null;
  longest_path_ms: number | null;
  /** The ids of the nodes along the path with the most latency. */
  slowest_path: string[];
}

/** What a result has besides, with `protect`. Its `links` and `cost` then cover every single failure. */
export interface Protection {
  /** The working tree. Shortest paths have none. */
  tree: [string, string][];
  /** For each link of that tree that can be protected, the whole tree that takes over. */
  backups: { failed: [string, string]; tree: [string, string][] }[];
  /** The links in use whose loss parts two endpoints. */
  unprotected: [string, string][];
  working_cost: number;
  spare_cost: number;
}

/**
 * A result under limits. A plan that breaks one is `violated`. Where it is proved that no tree fits (`infeasible`) or
 * none was found (`unknown`), there is no cost and there are no links.
 */
export type Limited<Plan = Solution> = Omit<Plan, "status" | "cost"> &
  Partial<LimitCheck & Protection> &
  ({ status: Status | "violated"; cost: number } | { status: "infeasible" | "unknown"; cost: null });

/** A tree that was found elsewhere: its links by the ids of their ends, or the text or bytes of a list of links. */
export type Tree = readonly ({ source: string; target: string } | readonly [string, string])[] | string | Uint8Array;

/** What a given tree reserves and costs. */
export interface PricedTree extends Omit<Solution, "algorithm"> {
  algorithm: "given";
}

/**
 * Checks and prices `options.tree`, and runs no algorithm. A cycle, a missing endpoint or an unknown link rejects
 * with an Error that names its nodes.
 */
export function solve(
  input: Network | string | Uint8Array,
  options: Omit<Options, "algorithm"> & NoLimits & { tree: Tree },
): Promise<PricedTree>;

/** As above, and checks the tree against limits or gives it backups. */
export function solve(
  input: Network | string | Uint8Array,
  options: Omit<Options, "algorithm"> & Limits & Protect & { tree: Tree },
): Promise<Limited<PricedTree>>;

/**
 * Solves a network of nodes and links, or the text or bytes of any file that HoseLab reads. It computes on the
 * calling thread, so give a large problem to a worker. Bad input rejects with an Error that names the cause, and
 * the line, node or link.
 */
export function solve(input: Network | string | Uint8Array, options?: Options & NoLimits): Promise<Solution>;

/** As above, within limits or with backups. That no plan keeps them is a result, and no error. */
export function solve(input: Network | string | Uint8Array, options: Options & Limits & Protect): Promise<Limited>;

/** As above, where the algorithm may be `shortest-paths`. Its links need not form a tree. */
export function solve(
  input: Network | string | Uint8Array,
  options: Omit<Options, "algorithm"> & Limits & Protect & { algorithm: Algorithm | "shortest-paths" },
): Promise<Limited<Omit<Solution, "algorithm"> & { algorithm: Algorithm | "shortest-paths" }>>;
