// What a worksheet asks about a problem, with all that its worked answers need. The engine computes every number.
import { proxy } from "comlink";
import type { Algorithm, Cut, Document, EndpointRow, LinkReport, Report } from "#core";
import { EngineClient, type Run } from "../../engine/client";

export interface PricedTree {
  report: Report;
  /** The costliest first. */
  links: (LinkReport & { cut: Cut })[];
}

export interface VirtualTree {
  cuts: Cut[];
  cost: number;
}

export interface Exercises {
  /** The tree to price: the dearest of the heuristics' trees, so that there is most often a cheaper one to find. */
  given: PricedTree;
  /** Three of the endpoints, and the trees that HIST examines when the third of them joins. */
  three: EndpointRow[];
  virtualTrees: VirtualTree[];
  hist: Report;
  best: PricedTree;
}

const client = new EngineClient();

interface Solved {
  report: Report;
  run: Run;
}

async function solve({ network, request: problem }: Document, algorithm: Algorithm): Promise<Solved> {
  const request = { ...problem, settings: { ...problem.settings, algorithm, pruning: true } };
  const ignoreProgress = proxy(() => {});
  const report = await client.withNetwork(network, (api) => api.solve(request, ignoreProgress));
  return { report, run: { network, request, outcome: report.outcome, inProgress: false } };
}

async function priced({ report, run }: Solved): Promise<PricedTree> {
  const links: PricedTree["links"] = [];
  for (const row of report.links.toSorted((a, b) => b.cost - a.cost)) {
    const cut = await client.withRun(run, (api) => api.cut(row.link));
    if (cut) links.push({ ...row, cut });
  }
  return { report, links };
}

async function treesOfThree({ run }: Solved): Promise<VirtualTree[]> {
  // HIST's milestones are the start, and then the last step of each endpoint in turn.
  const { milestones } = await client.withRun(run, (api) => api.outline());
  const { searchTree } = await client.withRun(run, (api) => api.frame(milestones[3] ?? 0));
  const trees: VirtualTree[] = [];
  for (const { step, links, cost } of searchTree?.nodes ?? []) {
    const cuts = await Promise.all(links.map((ends) => client.withRun(run, (api) => api.virtualCut(step, ends))));
    trees.push({ cuts: cuts.filter((cut) => cut !== undefined), cost });
  }
  return trees;
}

/** The smallest hose, the largest and a middle one, in their order. Over three that are alike, all trees tie. */
function threeUnlike(endpoints: readonly EndpointRow[]): EndpointRow[] {
  const bySize = endpoints.toSorted((a, b) => a.ingress + a.egress - b.ingress - b.egress);
  const three = [bySize[0], bySize[bySize.length >> 1], bySize.at(-1)];
  return endpoints.filter((row) => three.includes(row));
}

/** `document` has at least three endpoints. */
export async function exercisesOn(document: Document): Promise<Exercises> {
  const hist = await solve(document, "hist");
  const others = [await solve(document, "steiner"), await solve(document, "bfs")];
  const dearest = others.reduce((a, b) => (b.report.measures.cost > a.report.measures.cost ? b : a), hist);
  const three = threeUnlike(document.request.endpoints);
  return {
    three,
    given: await priced(dearest),
    virtualTrees: await treesOfThree(
      await solve({ ...document, request: { ...document.request, endpoints: three } }, "hist"),
    ),
    hist: hist.report,
    best: await priced(await solve(document, "optimal")),
  };
}
