/* tslint:disable */
/* eslint-disable */
/**
 * A [`Reservation`] in Mbps and the metric's own unit, with its price and cost.
 */
export interface LinkReport {
    link: LinkId;
    price: number;
    /**
     * Mbps from the link's first end to its second.
     */
    forward: number;
    backward: number;
    /**
     * The Mbps, both ways together, that are there only for failures.
     */
    spare: number;
    cost: number;
}

/**
 * A cost, as (step, value) in rising order of step.
 */
export interface Series {
    name: string;
    kind: SeriesKind;
    unit: string;
    points: [number, number][];
}

/**
 * A document without its network.
 */
export interface DeckScenario {
    /**
     * The network's place among those of the deck.
     */
    network: number;
    request: SolveRequest;
    draw: EndpointDraw;
    placement: Placement;
}

/**
 * A flow from one endpoint to another.
 */
export interface CrossingFlow {
    from: NodeId;
    to: NodeId;
    mbps: number;
    /**
     * The part of it that crosses the link.
     */
    share: number;
}

/**
 * A line of pseudocode.
 */
export interface Line {
    /**
     * A heading is at depth 0.
     */
    depth: number;
    text: string;
}

/**
 * A link over which a shortest-path search reaches a node.
 */
export interface Reach {
    link: LinkId;
    from: NodeId;
    to: NodeId;
    /**
     * Of `to` from the search's source, in the metric's unit.
     */
    distance: number;
    /**
     * Links of one wave are drawn growing together, and the waves in turn from 1.
     */
    wave: number;
}

/**
 * A link's position in its network's list.
 */
export type LinkId = number;

/**
 * A network in an archive.
 */
export interface Member {
    path: string;
    formatTitle: string;
}

/**
 * A network, column by column, for drawing and for lists.
 */
export interface NetworkView {
    /**
     * What an engine needs to load this network. The page does not look inside.
     */
    packed: string;
    title: string;
    origin: string;
    recipe: Waxman | undefined;
    ids: string[];
    labels: string[];
    /**
     * How many links are on. In the columns below, those that are switched off follow them.
     */
    linksOn: number;
    /**
     * Each link's two nodes in turn.
     */
    ends: NodeId[];
    /**
     * For each attribute, each link's value, or NaN.
     */
    attributes: Record<Attribute, number[]>;
    /**
     * In ms, from the length of each link that has no latency of its own. NaN for the others.
     */
    estimatedLatencies: number[];
    /**
     * Whether the prices are the latencies. An edit of either then sets both.
     */
    weightIsLatency: boolean;
    /**
     * Whether the nodes have longitudes and latitudes of their own.
     */
    onGlobe: boolean;
    componentSizes: number[];
    metrics: Metric[];
    notes: string[];
    warnings: string[];
}

/**
 * A node that was dragged, and where to in the layout's coordinates.
 */
export interface Moved {
    node: NodeId;
    x: number;
    y: number;
}

/**
 * A node's position in its network's list.
 */
export type NodeId = number;

/**
 * A number that a link may have.
 */
export type Attribute = "price" | "latency" | "capacity";

/**
 * A number worth watching, such as the cost of the tree at hand.
 */
export interface Figure {
    label: string;
    value: string;
    tone: Tone;
}

/**
 * A point at which an algorithm declined a round. It has no row there, since the mean of the other
 * rounds could not be compared with the other algorithms' means.
 */
export interface SweepGap {
    point: number;
    algorithm: Algorithm;
    /**
     * What the algorithm said in the first round that it declined.
     */
    reason: string;
}

/**
 * A recipe for a connected random network on 3,000 by 2,400 km.
 */
export interface Waxman {
    /**
     * How many nodes. Their ids count from 0.
     */
    nodes: number;
    /**
     * The same seed gives the same network.
     */
    seed: number;
    /**
     * Links at a node, on average. Without one, the paper's dense settings apply.
     */
    meanDegree: number | undefined;
}

/**
 * A recipe for random endpoints, as in the paper's experiments.
 *
 * Changing only the ratio keeps the nodes and their egress. Asking for more endpoints keeps the
 * earlier ones, in their order.
 */
export interface EndpointDraw {
    /**
     * The part of the largest component's nodes that become endpoints, from 0 to 1.
     */
    share: number;
    /**
     * Ingress over egress. Without one, each endpoint draws its own from 1 to 256.
     */
    ratio: number | undefined;
    /**
     * The same seed gives the same endpoints.
     */
    seed: number;
}

/**
 * A run's result in real units.
 */
export interface Measures {
    /**
     * That of the plan, unless it breaks a limit.
     */
    status: Status;
    cost: number;
    lowerBound: number | undefined;
    /**
     * How far the cost lies above the lower bound, as a part of it.
     */
    gap: number | undefined;
    links: number;
    /**
     * The most links between two endpoints.
     */
    longestHops: number;
    /**
     * The highest latency between two endpoints in ms, if that of every link of the tree is known.
     */
    longestLatency: number | undefined;
    /**
     * The nodes along the path that has that latency.
     */
    slowestPath: NodeId[];
    /**
     * The largest part of its capacity that a link reserves, if any has a capacity: 1 is full.
     */
    fullest: number | undefined;
    breaches: Breaches;
    /**
     * Which limits the plan breaks, or why there is no plan.
     */
    reason: string | undefined;
    /**
     * If the plan is protected, the figures above are of the worst single failure.
     */
    protection: ProtectionMeasures | undefined;
    seconds: number;
    /**
     * How the run fell short of its end, if it did.
     */
    shortfall: string | undefined;
}

/**
 * A run's result.
 */
export interface Report {
    /**
     * What an engine needs to play the run. The page does not look inside.
     */
    outcome: string;
    measures: Measures;
    unit: string;
    /**
     * In the order in which the player fills them in.
     */
    links: LinkReport[];
    /**
     * The most that any link can reserve, both ways together.
     */
    cap: number;
    virtualCost: number | undefined;
    treesExamined: number | undefined;
    warnings: string[];
    /**
     * What the limits had to assume. These are not among the `warnings`.
     */
    limitWarnings: string[];
}

/**
 * A step that playback shows, and for how long at the default speed.
 */
export interface Stop {
    step: number;
    seconds: number;
}

/**
 * A tree, or in a long search a run of trees of one cost.
 */
export interface SearchNode {
    step: number;
    /**
     * How many trees straight after it cost the same, and are not listed.
     */
    ties: number;
    /**
     * The step of the tree that it was made from.
     */
    parent: number | undefined;
    /**
     * The link that left its parent, and the one that entered.
     */
    swap: [[number, number], [number, number]] | undefined;
    cost: number;
    diameter: number;
    fate: Fate;
    /**
     * Of a pruned tree in a short search: how many trees below it were never examined.
     */
    skipped: number | undefined;
    /**
     * In a short search: its links, in rising order.
     */
    links: [number, number][];
}

/**
 * A way to choose the tree.
 */
export type Algorithm = "hist" | "primal-dual" | "bfs" | "steiner" | "exhaustive" | "optimal" | "shortest-paths" | "given";

/**
 * A word or a number that is written beside a node.
 */
export interface Note {
    node: NodeId;
    text: string;
    tone: Tone;
}

/**
 * All that the result depends on, besides the network.
 */
export interface SolveRequest {
    endpoints: EndpointRow[];
    metric: Metric;
    settings: Settings;
    limits?: Limits;
    /**
     * The user's own tree, which the algorithm `given` prices.
     */
    givenTree?: GivenTree;
}

/**
 * An answer as the picture draws it.
 */
export interface DrawnAnswer {
    /**
     * What it comes to, such as "cost 56".
     */
    caption: string;
    links: LinkId[];
    virtualLinks: [number, number][];
    flows: Traffic[];
}

/**
 * An edit, and the parts of the document that depend on the network.
 */
export interface EditCall {
    edit: Edit;
    /**
     * Where in the picture a new node goes.
     */
    at: [number, number] | undefined;
    request: SolveRequest;
    placement: Placement;
    /**
     * Whether the picture is a map.
     */
    onMap: boolean;
}

/**
 * An endpoint, in Mbps.
 */
export interface EndpointRow {
    node: NodeId;
    ingress: number;
    egress: number;
}

/**
 * Bandwidth that is reserved in one direction along a path.
 */
export interface Pipe {
    path: NodeId[];
    mbps: number;
}

/**
 * Everything that a share link restores, but for the step.
 */
export interface Document {
    network: NetworkView;
    request: SolveRequest;
    /**
     * The settings for drawing endpoints again.
     */
    draw: EndpointDraw;
    placement: Placement;
    /**
     * From a scenario file: the view fields that it was saved with.
     */
    savedView: string | undefined;
}

/**
 * How a plan breaks the limits that were asked for.
 */
export interface Breaches {
    /**
     * The links that reserve more than their capacity, in rising order.
     */
    overloaded: LinkId[];
    /**
     * Whether the slowest path is above the delay limit.
     */
    isTooSlow: boolean;
}

/**
 * How a table was read.
 */
export interface Reading {
    shape: TableShape;
    sheet: string | undefined;
    /**
     * All of a workbook's sheets.
     */
    sheets: string[];
    separator: Separator | undefined;
    /**
     * The line of the header.
     */
    header: number | undefined;
    /**
     * The line of the first row of data.
     */
    start: number | undefined;
    /**
     * How many rows of data there are.
     */
    rows: number;
    /**
     * In a matrix or an adjacency list, the last stands for all further ones.
     */
    columns: Column[];
    /**
     * The roles that a column of this shape can have.
     */
    roles: ColumnRole[];
    /**
     * The first rows of the file, and of its data.
     */
    sample: SampleRow[];
    /**
     * Why another reading may be the right one. These are among the warnings too.
     */
    doubts: string[];
}

/**
 * How an attribute is named, measured and merged. The page gets the first three fields.
 */
export interface AttributeDescription {
    /**
     * For programs, share links and scenario files, so it may never change.
     */
    name: Attribute;
    title: string;
    /**
     * Empty for a plain number.
     */
    unit: string;
}

/**
 * How near a search is to a proof. Costs are in real units.
 */
export interface Gap {
    /**
     * No tree costs less.
     */
    lowerBound: number;
    /**
     * No tree of the case at hand costs less, where that is more than `lower_bound`.
     */
    caseBound: number | undefined;
    /**
     * The cost of the best tree so far.
     */
    best: number | undefined;
    /**
     * The cost of the first tree, which is the most that any step needs to show.
     */
    scale: number;
}

/**
 * How the command line and the page present an algorithm.
 */
export interface About {
    /**
     * Its name in flags, JSON and links: that of its variant, in kebab case.
     */
    name: Algorithm;
    title: string;
    /**
     * Its idea, in one sentence.
     */
    summary: string;
    /**
     * What must be said wherever it is named.
     */
    caveat: string | undefined;
    /**
     * Whether it stops at the time limit. If not, it always finishes.
     */
    hasTimeLimit: boolean;
    /**
     * Whether it reads [`Options::pruning`].
     */
    hasPruning: boolean;
}

/**
 * How the nodes are placed.
 */
export interface Placement {
    /**
     * Whether the force layout is chosen over the network's own places.
     */
    byForce: boolean;
    /**
     * The nodes moved in the network's own layout, then those moved in the force layout.
     */
    moved: [Moved[], Moved[]];
}

/**
 * How to read a table. Whatever is not set is worked out from the file.
 *
 * ```
 * use hoselab::ColumnRole::{Ignore, Price, Source, Target};
 * use hoselab::{Scenario, TableOptions};
 *
 * let options = TableOptions::default().columns([Ignore, Source, Target, Price]);
 * let scenario = Scenario::read_table("", b"1 10 20 2.5\n2 20 30 4", &options)?;
 * assert_eq!(scenario.links().collect::<Vec<_>>(), [["10", "20"], ["20", "30"]]);
 * # Ok::<(), hoselab::Error>(())
 * ```
 */
export interface TableOptions {
    shape?: TableShape | undefined;
    sheet?: string | undefined;
    separator?: Separator | undefined;
    header?: number | undefined;
    start?: number | undefined;
    columns?: ColumnRole[] | undefined;
}

/**
 * It has a document or an error.
 */
export interface NetworkFile {
    document: Document | undefined;
    error: string | undefined;
    reading: Reading | undefined;
}

/**
 * Links and scenario files hold this, so it is a released format.
 */
export interface GivenTree {
    /**
     * The name of its file, or empty.
     */
    name?: string;
    /**
     * Each link's two ends. Ids, unlike numbers, outlast an edit of the network.
     */
    links: [string, string][];
}

/**
 * Links that are switched off are numbered after the others.
 */
export type Edit = { kind: "addNode"; position: [number, number] | undefined } | { kind: "renameNode"; node: NodeId; label: string } | { kind: "deleteNode"; node: NodeId } | { kind: "addLink"; ends: [NodeId, NodeId] } | { kind: "deleteLink"; link: LinkId } | { kind: "setAttribute"; link: LinkId; attribute: Attribute; value: number | undefined } | { kind: "setCapacities"; capacities: [LinkId, number][] } | { kind: "switchLink"; link: LinkId; on: boolean } | { kind: "placeNodes" };

/**
 * Only the part that the question wants is read.
 */
export interface Answer {
    mbps?: number;
    /**
     * A place among the question's options.
     */
    option?: number;
    links?: LinkId[];
    /**
     * In turn, each sender sends its receiver all that their hoses still allow.
     */
    pairs?: [NodeId, NodeId][];
}

/**
 * Reservations that need not form a tree, and their cost.
 */
export interface Provision {
    cost: number;
    links: LinkReport[];
}

/**
 * The first scenario is the one on screen, and it is on the first network.
 */
export interface Deck {
    scenarios: DeckScenario[];
    slides: Slide[];
}

/**
 * The kind of answer that a question takes.
 */
export type Wanted = { kind: "bandwidth" } | { kind: "virtualLink"; options: [number, number][] } | { kind: "tree"; options: [number, number][][] } | { kind: "links" } | { kind: "traffic" };

/**
 * The part that a node or a link plays in a step.
 */
export type Role = "candidate" | "tree" | "free" | "enters" | "couldEnter" | "leaves" | "active" | "done" | "best" | "ball" | "dismissed" | "open" | "core" | "unprotected";

/**
 * The path between two endpoints that has the most latency.
 */
export interface SlowestPath {
    /**
     * In ns.
     */
    delay: number;
    /**
     * From one endpoint to the other.
     */
    nodes: NodeId[];
}

/**
 * The setting along the x axis.
 */
export type Variable = "nodes" | "endpoints" | "ratio" | "density";

/**
 * The setting that varies is taken from `values`, and its own field is ignored.
 */
export interface Sweep {
    vary: Variable;
    values: number[];
    /**
     * Whether the values apply to the first given network, and not to generated ones.
     */
    onGiven: boolean;
    nodes: number;
    /**
     * Without one, the paper's dense settings.
     */
    meanDegree: number | undefined;
    /**
     * The part of the nodes that are endpoints.
     */
    share: number;
    /**
     * Without one, each endpoint draws its own.
     */
    ratio: number | undefined;
    metric: Metric;
    algorithms: Algorithm[];
    rounds: number;
    seed: number;
    /**
     * Seconds for each algorithm on each instance.
     */
    timeLimit: number;
}

/**
 * Those parts after the edit.
 */
export interface EditedDocument {
    network: NetworkView;
    request: SolveRequest;
    placement: Placement;
    /**
     * Whether `placement` now gives every node its place. If not, the layout stays as it was.
     */
    allPinned: boolean;
    /**
     * The node or link that the edit was about.
     */
    node: NodeId | undefined;
    link: LinkId | undefined;
    /**
     * What else has changed, which the user did not ask for.
     */
    notice: string | undefined;
}

/**
 * Traffic within the hoses that fills one direction of a link.
 */
export interface WorstTraffic {
    /**
     * Those that put the most on the link come first.
     */
    flows: CrossingFlow[];
    /**
     * The picture of it, with the link that has to fail for it, if one has to.
     */
    frame: Frame;
}

/**
 * What a column of a table holds.
 */
export type ColumnRole = "source" | "target" | "price" | "latency" | "capacity" | "off" | "node" | "ingress" | "egress" | "bandwidth" | "ignore";

/**
 * What a role means in this trace.
 */
export interface Key {
    role: Role;
    name: string;
}

/**
 * What divides a line of text into cells.
 */
export type Separator = "blanks" | "gaps" | "tab" | "comma" | "semicolon" | "bar" | "mixed" | "brackets" | "colon";

/**
 * What is known of a plan. The algorithm states it; it is never inferred from a bound or a clock.
 */
export type Status = "optimal" | "feasible" | "violated" | "infeasible" | "unknown";

/**
 * What one Mbps costs on a link.
 */
export type Metric = "hops" | "weight" | "distance";

/**
 * What one algorithm made of an instance.
 */
export type Entry = { solved: Sample } | { declined: string };

/**
 * What the rows of a table are.
 */
export type TableShape = "links" | "matrix" | "adjacency" | "endpoints" | "demands" | "demand-matrix";

/**
 * What the search does after it has priced a tree.
 */
export type Fate = "followed" | "pruned" | "noSwapsLeft";

/**
 * What the user asks of a plan. Links and scenario files hold this, so it is a released format.
 */
export interface Limits {
    /**
     * Whether no reservation may be above its link's capacity.
     */
    capacities?: boolean;
    /**
     * The most latency, in ms, on the way from one endpoint to another.
     */
    maxDelay?: number;
}

/**
 * Which algorithm runs, and how.
 */
export interface Settings {
    algorithm: Algorithm;
    /**
     * Whether HIST skips the children of a tree whose diameter did not fall.
     */
    pruning: boolean;
    /**
     * Seconds, after which a search gives the best that it has. HIST and `steiner` always finish.
     */
    timeLimit: number;
    /**
     * Whether the plan must outlast the failure of any one link.
     */
    protect?: boolean;
}

/**
 * Which of a row's estimates a table shows.
 */
export type Quantity = "cost" | "overOptimum" | "seconds";

/**
 * With an error it has no endpoints.
 */
export interface EndpointsFile {
    endpoints: EndpointRow[];
    warnings: string[];
    error: string | undefined;
    reading: Reading | undefined;
}

export interface Attempt {
    /**
     * The links of one cycle, if there is any. Traffic then has no one route, so nothing is priced.
     */
    cycle: LinkId[];
    /**
     * The endpoints outside the component that has the most of them.
     */
    missing: NodeId[];
    /**
     * What that component reserves for its own endpoints.
     */
    links: LinkReport[];
    cost: number;
    unit: string;
    /**
     * The two sides of the link that costs the most.
     */
    costliest: Cut | undefined;
    exchange: Exchange | undefined;
    /**
     * Joining more endpoints to that component cannot mend these.
     */
    breaches: Breaches;
}

export interface Catalogue {
    algorithms: About[];
    /**
     * How a tree from elsewhere is presented among them.
     */
    given: About;
    attributes: AttributeDescription[];
    deck: DeckLimits;
}

export interface Claim {
    /**
     * What the paper says, in our words.
     */
    says: string;
    verdict: ClaimVerdict;
    /**
     * The run's figures, and the rule by which they were judged.
     */
    evidence: string;
}

export interface Column {
    /**
     * Empty unless the file names it.
     */
    name: string;
    role: ColumnRole;
}

export interface ComparedTree {
    algorithm: Algorithm;
    measures: Measures | undefined;
    /**
     * Why there are no measures.
     */
    refusal: string | undefined;
}

export interface Comparison {
    /**
     * The network's title.
     */
    network: string;
    endpoints: number;
    /**
     * The unit of the costs.
     */
    unit: string;
    trees: ComparedTree[];
    sourceTrees: number | undefined;
    providerPipes: number | undefined;
}

export interface Curve {
    /**
     * From the fastest tree to the cheapest.
     */
    points: CurvePoint[];
    /**
     * No tree has a lower delay, in ms, whatever the capacities.
     */
    leastDelay: number;
    /**
     * Whether every limit was tried. If not, there may be more points.
     */
    isComplete: boolean;
    /**
     * Whether every search ended with a proof.
     */
    isProved: boolean;
}

export interface CurvePoint {
    /**
     * In ms.
     */
    delay: number;
    cost: number;
    /**
     * A delay limit under which `optimal` gives this tree, or one at least as cheap. `None` stands for no limit.
     */
    limit: number | undefined;
}

export interface Cut {
    /**
     * `None` for a virtual link.
     */
    link: LinkId | undefined;
    ends: [NodeId, NodeId];
    /**
     * The side of the first end, then that of the second.
     */
    sides: [Side, Side];
}

export interface DeckLimits {
    slides: number;
    /**
     * In a caption, a question or an answer.
     */
    characters: number;
}

export interface Estimate {
    mean: number;
    /**
     * Half the interval's width: `t * s / sqrt(rounds)`. One round gives none.
     */
    ci95: number | undefined;
    samples: number[];
}

export interface Exchange {
    /**
     * The costliest link that an exchange does away with.
     */
    link: LinkId;
    /**
     * That link, and any that are of no use without it.
     */
    leaving: LinkId[];
    entering: LinkId[];
    saving: number;
}

export interface Frame {
    step: number;
    /**
     * The lines of pseudocode that are lit.
     */
    lines: number[];
    narration: string;
    figures: Figure[];
    /**
     * Whether the endpoints are lifted off the network, as they are in HIST's step one.
     */
    virtualInFront: boolean;
    /**
     * How many endpoints the virtual topology has. With none it is not drawn.
     */
    joined: number;
    virtualLinks: VirtualMark[];
    /**
     * In a swap: the endpoints that the leaving link cuts off from the newcomer.
     */
    cutOff: number[];
    /**
     * The endpoints along the virtual tree's diameter.
     */
    longestPath: number[];
    searchTree: SearchTree | undefined;
    links: LinkMark[];
    nodes: NodeMark[];
    regions: Region[];
    /**
     * The most important come first, since a crowded picture has no room for all.
     */
    notes: Note[];
    gap: Gap | undefined;
    /**
     * A path that this step traces, node by node.
     */
    path: NodeId[];
    /**
     * A shortest-path search that spreads during this step.
     */
    spread: Reach[];
    /**
     * The link that is being reserved, with its two sides.
     */
    cut: Cut | undefined;
    /**
     * How many of the result's links show their reservation.
     */
    reserved: number;
    /**
     * What the links need in this step, in place of all that a protected result reserves.
     */
    loads: LinkReport[] | undefined;
    /**
     * The link that is down.
     */
    failed: LinkId | undefined;
    /**
     * Traffic that runs in this step, link by link.
     */
    traffic: Traffic[];
}

export interface LinkMark {
    link: LinkId;
    role: Role;
}

export interface NodeMark {
    node: NodeId;
    role: Role;
}

export interface NpmCall {
    /**
     * A network of nodes and links as JSON, in place of a file.
     */
    network: string | undefined;
    fileName: string;
    member: string | undefined;
    table: TableOptions;
    endpointsTable: TableOptions;
    /**
     * (node id, ingress, egress)
     */
    endpoints: [string, number, number][] | undefined;
    /**
     * The links of a tree to price, each by the ids of its ends.
     */
    tree: [string, string][] | undefined;
    algorithm: Algorithm | undefined;
    metric: Metric | undefined;
    timeLimit: number | undefined;
    capacities: boolean | undefined;
    maxDelay: number | undefined;
    protect: boolean | undefined;
}

export interface OpenedDeck {
    networks: NetworkView[];
    deck: Deck;
}

export interface Outline {
    steps: number;
    phases: Phase[];
    /**
     * The steps to stop at when less detail is wanted, in rising order.
     */
    milestones: number[];
    /**
     * The steps that playback shows, in rising order.
     */
    stops: Stop[];
    pseudocode: Line[];
    series: Series[];
    legend: Key[];
    /**
     * The links that fail in turn, each with its step.
     */
    failures: [LinkId, number][];
}

export interface Phase {
    title: string;
    start: number;
}

export interface Point {
    x: number;
    /**
     * The given network that it runs on, by its place in their list.
     */
    given: number | undefined;
    /**
     * The name of a given network that stands beside the generated ones. `x` is then its size.
     */
    label: string | undefined;
}

export interface ProtectionMeasures {
    /**
     * What the intact network needs.
     */
    workingCost: number;
    /**
     * What the failures add.
     */
    spareCost: number;
    /**
     * The links whose loss parts two endpoints.
     */
    unprotected: LinkId[];
}

export interface Question {
    /**
     * The picture to ask it over, without the answer. Its narration is the question.
     */
    frame: Frame;
    wanted: Wanted;
}

export interface ReadTree {
    tree: GivenTree;
    warnings: string[];
}

export interface Region {
    /**
     * The endpoint that it grows from.
     */
    centre: NodeId;
    /**
     * The links that it has grown along. Their ends are its other nodes.
     */
    links: LinkId[];
    /**
     * Whether it has stopped growing.
     */
    frozen: boolean;
}

export interface Row {
    point: number;
    algorithm: Algorithm;
    cost: Estimate;
    /**
     * Each round's cost over that round's optimum.
     */
    overOptimum: Estimate;
    seconds: Estimate;
    /**
     * In how many rounds this algorithm was cut short.
     */
    cutShort: number;
    /**
     * In how many rounds the optimum is not proved.
     */
    unproved: number;
}

export interface Sample {
    cost: number;
    seconds: number;
    /**
     * Whether the algorithm ran to its end. For `optimal`, whether the cost is proved.
     */
    finished: boolean;
}

export interface SampleRow {
    line: number;
    kind: RowKind;
    cells: string[];
}

export interface SearchTree {
    /**
     * The endpoint that joins, by its place in the given order.
     */
    newcomer: number;
    /**
     * The step of the depth-first tree. The others follow, one a step.
     */
    firstStep: number;
    /**
     * How many trees the whole search examines.
     */
    examined: number;
    /**
     * How many it would examine without pruning. `None` if that is too many for an `f64`.
     */
    spanningTrees: number | undefined;
    /**
     * In the order examined. A short search is listed whole, the trees after the frame's step
     * included, so that the drawing can keep room for them. A long one is listed up to that step.
     */
    nodes: SearchNode[];
    /**
     * How many of the trees so far are not listed, since the list would be too long.
     */
    omitted: number;
    /**
     * The step of the tree on screen, and of the cheapest so far. `None` before the first tree.
     */
    present: number | undefined;
    best: number | undefined;
}

export interface Sender {
    node: NodeId;
    /**
     * One to each other endpoint.
     */
    pipes: Pipe[];
    /**
     * Its source tree, as a pipe over each link.
     */
    tree: Pipe[];
}

export interface Side {
    nodes: NodeId[];
    /**
     * The sums of its endpoints' hoses, in Mbps.
     */
    ingress: number;
    egress: number;
    /**
     * The traffic from this side that fills the link, endpoint to endpoint, if it was asked for.
     */
    flows: Traffic[];
    /**
     * The same traffic, link by link.
     */
    hops: Traffic[];
}

export interface Slide {
    /**
     * The scenario's place among those of the deck.
     */
    scenario?: number;
    /**
     * View fields, such as `step=12&link=3`.
     */
    view?: string;
    /**
     * The last step that it plays, if it plays any.
     */
    until?: number;
    caption?: string;
    question?: string;
    answer?: string;
}

export interface Traffic {
    from: NodeId;
    to: NodeId;
    mbps: number;
}

export interface Trial {
    point: number;
    round: number;
    /**
     * One for each of the sweep's algorithms.
     */
    entries: Entry[];
    /**
     * What `optimal` found, whether or not it is among them.
     */
    optimum: Sample;
}

export interface Unshared {
    /**
     * Each ordered pair reserves the lesser of the sender's egress and the receiver's ingress,
     * along a shortest path.
     */
    providerPipes: Provision;
    /**
     * Each sender has a shortest-path tree, whose links reserve the lesser of its egress and the
     * ingress of the endpoints beyond them.
     */
    sourceTrees: Provision;
    /**
     * Each endpoint's part of both, in the given order. Empty if there are many endpoints.
     */
    senders: Sender[];
}

export interface Verdict {
    right: boolean;
    explanation: string;
    given: DrawnAnswer;
    /**
     * What the step shows. Where there are ties, another answer may be right too.
     */
    expected: DrawnAnswer;
}

export interface VirtualMark {
    /**
     * Endpoints, numbered in their given order.
     */
    ends: [number, number];
    role: Role;
    /**
     * What it reserves, both ways together, in Mbps.
     */
    load: number | undefined;
    /**
     * In a swap: what it reserved in the parent tree, if it was in that tree.
     */
    parentLoad: number | undefined;
}

export type ClaimVerdict = "confirmed" | "not-confirmed" | "not-tested";

export type PaperFigure = "fig7" | "fig8" | "fig9" | "fig10" | "fig11" | "fig12";

export type RowKind = "header" | "data" | "node" | "counts" | "skipped";

export type SeriesKind = "tried" | "best" | "bound" | "reserved";

export type Tone = "plain" | "new" | "best" | "pruned";


/**
 * A loaded network.
 */
export class Engine {
    free(): void;
    [Symbol.dispose](): void;
    assess(request: SolveRequest, links: Uint32Array | number[]): Attempt;
    check(request: SolveRequest): void;
    curve(request: SolveRequest, listener: (done: number, soFar: Curve) => void): Curve;
    drawEndpoints(draw: EndpointDraw): EndpointRow[];
    edit(call: EditCall, drawn: Float32Array | number[]): EditedDocument;
    endpointsFile(request: SolveRequest): string;
    layout(by_force: boolean): Points;
    constructor(packed: string);
    play(request: SolveRequest, outcome: string, in_progress: boolean): Player;
    /**
     * Gives a failure as a value, beside the table's reading.
     */
    readEndpoints(name: string, bytes: Uint8Array | number[], options: TableOptions): EndpointsFile;
    readTree(request: SolveRequest, name: string, bytes: Uint8Array | number[]): ReadTree;
    scenarioFile(request: SolveRequest, draw: EndpointDraw, placement: Placement, view: string): string;
    share(request: SolveRequest, draw: EndpointDraw, placement: Placement): string;
    solve(request: SolveRequest, listener: (done: number, soFar: Report | undefined) => void): Report;
    unshared(request: SolveRequest): Unshared | undefined;
}

/**
 * A sweep, and any of its trials that are to be summed up.
 */
export class Experiment {
    free(): void;
    [Symbol.dispose](): void;
    claim(figure: PaperFigure): Claim;
    csv(): string;
    gaps(): SweepGap[];
    latex(quantity: Quantity): string;
    constructor(sweep: Sweep, given: string[], trials: Trial[]);
    open(point: number, round: number, algorithm: Algorithm): Document;
    points(): Point[];
    rows(): Row[];
    trial(point: number, round: number): Trial;
}

/**
 * A finished run.
 */
export class Player {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    cut(link: number): Cut | undefined;
    frame(step: number): Frame;
    graphmlFile(title: string, drawn: Float32Array | number[]): string;
    judge(step: number, answer: Answer): Verdict | undefined;
    outline(): Outline;
    question(step: number): Question | undefined;
    reservationsFile(): string;
    virtualCut(step: number, earlier: number, later: number): Cut | undefined;
    worstTraffic(link: number, backward: boolean): WorstTraffic;
}

/**
 * A layout, with its points as one typed array.
 */
export class Points {
    private constructor();
    free(): void;
    [Symbol.dispose](): void;
    hasPlaces: boolean;
    onMap: boolean;
    get values(): Float32Array;
    set values(value: Float32Array | number[]);
}

export function catalogue(): Catalogue;

export function comparisonCsv(comparison: Comparison): string;

export function comparisonLatex(comparison: Comparison): string;

export function holdsEndpoints(bytes: Uint8Array | number[]): boolean;

/**
 * Empty unless the file is an archive.
 */
export function listArchive(name: string, bytes: Uint8Array | number[]): Member[];

export function openBlank(draw: EndpointDraw): Document;

export function openDeck(text: string): OpenedDeck | undefined;

export function openExample(): Document;

export function openFile(name: string, bytes: Uint8Array | number[], draw: EndpointDraw, member?: string | null): Document;

export function openGenerated(recipe: Waxman, draw: EndpointDraw): Document;

export function openLink(text: string): Document;

export function paperSweep(figure: PaperFigure): Sweep;

export function parseAttribute(attribute: Attribute, text: string): number | undefined;

export function parseBandwidth(text: string): number;

export function parseNumber(text: string): number;

/**
 * As `openFile`, but it gives a failure as a value, beside the table's reading.
 */
export function readFile(name: string, bytes: Uint8Array | number[], draw: EndpointDraw, member: string | null | undefined, options: TableOptions): NetworkFile;

export function shareDeck(networks: string[], deck: Deck): string;

export function solveForNpm(call: NpmCall, bytes: Uint8Array | number[], table?: Uint8Array | number[] | null, tree?: Uint8Array | number[] | null): string;

export function start(): void;

export type InitInput = RequestInfo | URL | Response | BufferSource | WebAssembly.Module;

export interface InitOutput {
    readonly memory: WebAssembly.Memory;
    readonly __wbg_engine_free: (a: number, b: number) => void;
    readonly __wbg_experiment_free: (a: number, b: number) => void;
    readonly __wbg_get_points_hasPlaces: (a: number) => number;
    readonly __wbg_get_points_onMap: (a: number) => number;
    readonly __wbg_get_points_values: (a: number) => [number, number];
    readonly __wbg_player_free: (a: number, b: number) => void;
    readonly __wbg_points_free: (a: number, b: number) => void;
    readonly __wbg_set_points_hasPlaces: (a: number, b: number) => void;
    readonly __wbg_set_points_onMap: (a: number, b: number) => void;
    readonly __wbg_set_points_values: (a: number, b: number, c: number) => void;
    readonly catalogue: () => [number, number, number];
    readonly comparisonCsv: (a: any) => [number, number, number, number];
    readonly comparisonLatex: (a: any) => [number, number, number, number];
    readonly engine_assess: (a: number, b: any, c: number, d: number) => [number, number, number];
    readonly engine_check: (a: number, b: any) => [number, number];
    readonly engine_curve: (a: number, b: any, c: any) => [number, number, number];
    readonly engine_drawEndpoints: (a: number, b: any) => [number, number, number, number];
    readonly engine_edit: (a: number, b: any, c: number, d: number) => [number, number, number];
    readonly engine_endpointsFile: (a: number, b: any) => [number, number, number, number];
    readonly engine_layout: (a: number, b: number) => number;
    readonly engine_new: (a: number, b: number) => [number, number, number];
    readonly engine_play: (a: number, b: any, c: number, d: number, e: number) => [number, number, number];
    readonly engine_readEndpoints: (a: number, b: number, c: number, d: number, e: number, f: any) => [number, number, number];
    readonly engine_readTree: (a: number, b: any, c: number, d: number, e: number, f: number) => [number, number, number];
    readonly engine_scenarioFile: (a: number, b: any, c: any, d: any, e: number, f: number) => [number, number, number, number];
    readonly engine_share: (a: number, b: any, c: any, d: any) => [number, number, number, number];
    readonly engine_solve: (a: number, b: any, c: any) => [number, number, number];
    readonly engine_unshared: (a: number, b: any) => [number, number, number];
    readonly experiment_claim: (a: number, b: any) => [number, number, number];
    readonly experiment_csv: (a: number) => [number, number];
    readonly experiment_gaps: (a: number) => [number, number, number, number];
    readonly experiment_latex: (a: number, b: any) => [number, number, number, number];
    readonly experiment_new: (a: any, b: number, c: number, d: number, e: number) => [number, number, number];
    readonly experiment_open: (a: number, b: number, c: number, d: any) => [number, number, number];
    readonly experiment_points: (a: number) => [number, number, number, number];
    readonly experiment_rows: (a: number) => [number, number, number, number];
    readonly experiment_trial: (a: number, b: number, c: number) => [number, number, number];
    readonly holdsEndpoints: (a: number, b: number) => number;
    readonly listArchive: (a: number, b: number, c: number, d: number) => [number, number, number, number];
    readonly openBlank: (a: any) => [number, number, number];
    readonly openDeck: (a: number, b: number) => [number, number, number];
    readonly openExample: () => [number, number, number];
    readonly openFile: (a: number, b: number, c: number, d: number, e: any, f: number, g: number) => [number, number, number];
    readonly openGenerated: (a: any, b: any) => [number, number, number];
    readonly openLink: (a: number, b: number) => [number, number, number];
    readonly paperSweep: (a: any) => [number, number, number];
    readonly parseAttribute: (a: any, b: number, c: number) => [number, number, number, number];
    readonly parseBandwidth: (a: number, b: number) => [number, number, number];
    readonly parseNumber: (a: number, b: number) => [number, number, number];
    readonly player_cut: (a: number, b: number) => [number, number, number];
    readonly player_frame: (a: number, b: number) => [number, number, number];
    readonly player_graphmlFile: (a: number, b: number, c: number, d: number, e: number) => [number, number];
    readonly player_judge: (a: number, b: number, c: any) => [number, number, number];
    readonly player_outline: (a: number) => [number, number, number];
    readonly player_question: (a: number, b: number) => [number, number, number];
    readonly player_reservationsFile: (a: number) => [number, number];
    readonly player_virtualCut: (a: number, b: number, c: number, d: number) => [number, number, number];
    readonly player_worstTraffic: (a: number, b: number, c: number) => [number, number, number];
    readonly readFile: (a: number, b: number, c: number, d: number, e: any, f: number, g: number, h: any) => [number, number, number];
    readonly shareDeck: (a: number, b: number, c: any) => [number, number, number, number];
    readonly solveForNpm: (a: any, b: number, c: number, d: number, e: number, f: number, g: number) => [number, number, number, number];
    readonly start: () => void;
    readonly __wbindgen_malloc: (a: number, b: number) => number;
    readonly __wbindgen_realloc: (a: number, b: number, c: number, d: number) => number;
    readonly __wbindgen_free: (a: number, b: number, c: number) => void;
    readonly __wbindgen_exn_store: (a: number) => void;
    readonly __externref_table_alloc: () => number;
    readonly __wbindgen_externrefs: WebAssembly.Table;
    readonly __externref_table_dealloc: (a: number) => void;
    readonly __externref_drop_slice: (a: number, b: number) => void;
    readonly __wbindgen_start: () => void;
}

export type SyncInitInput = BufferSource | WebAssembly.Module;

/**
 * Instantiates the given `module`, which can either be bytes or
 * a precompiled `WebAssembly.Module`.
 *
 * @param {{ module: SyncInitInput }} module - Passing `SyncInitInput` directly is deprecated.
 *
 * @returns {InitOutput}
 */
export function initSync(module: { module: SyncInitInput } | SyncInitInput): InitOutput;

/**
 * If `module_or_path` is {RequestInfo} or {URL}, makes a request and
 * for everything else, calls `WebAssembly.instantiate` directly.
 *
 * @param {{ module_or_path: InitInput | Promise<InitInput> }} module_or_path - Passing `InitInput` directly is deprecated.
 *
 * @returns {Promise<InitOutput>}
 */
export default function __wbg_init (module_or_path: { module_or_path: InitInput | Promise<InitInput> } | InitInput | Promise<InitInput>): Promise<InitOutput>;
