// Lesson 3: HIST's first step, the virtual tree, taught on the search tree.
import type { JSX } from "preact";
import type { Outline, SearchNode, SearchTree } from "#core";
import { switchedOn, switchPruning } from "../../../parts/search-tree/pruning";
import { namerOf } from "../../../parts/search-tree/shown";
import { numberOf } from "../../../stage/search-tree/progress";
import { changeRequest, request } from "../../../state/document";
import { jump } from "../../../state/playback";
import type { StepRange } from "../../../state/playhead";
import { frame } from "../../../state/result";
import { Button } from "../../../ui/button";
import { CostBars } from "../../../ui/cost-bars";
import { count, number } from "../../../ui/format";
import { PRUNING_LOSES, PRUNING_SAVES } from "../diagrams";
import type { Lesson } from "../lesson";
import { Against, HoseSlider, N, Now, PredictButton, Try } from "../widgets";

/** HIST's milestones are the start, and then the last step of each endpoint in turn. */
const after = ({ milestones }: Outline, endpoints: number): number => milestones[Math.max(0, endpoints)] ?? 0;

/** From the last endpoint's depth-first tree, which comes after it has joined and G′ has appeared, to the tree kept. */
const lastSearch = (outline: Outline, endpoints: number): StepRange => [
  after(outline, endpoints - 1) + 3,
  after(outline, endpoints),
];

const nameOf = (endpoint: number): string => namerOf(request.value)(endpoint);
const treeAt = (search: SearchTree, step: number | undefined): SearchNode | undefined =>
  search.nodes.find((node) => node.step === step);

/** The trees from the depth-first tree down to this one. */
function lineTo(search: SearchTree, node: SearchNode | undefined): SearchNode[] {
  return node ? [...lineTo(search, treeAt(search, node.parent)), node] : [];
}

/** The endpoint with the most links. */
function hubOf({ links }: SearchNode): number {
  const ends = links.flat();
  const degree = (end: number) => ends.filter((other) => other === end).length;
  return ends.reduce((hub, end) => (degree(end) > degree(hub) ? end : hub), 0);
}

function VirtualCost(): JSX.Element {
  const loads = frame.value?.virtualLinks.flatMap(({ load }) => load ?? []) ?? [];
  return (
    <Now>
      {loads.length > 0 && (
        <>
          The tree in the ring joins <N of={loads.length + 1} /> endpoints. Its virtual cost is{" "}
          {loads.length > 1 && `${loads.map(number).join(" + ")} = `}
          <N of={loads.reduce((sum, load) => sum + load)} />.
        </>
      )}
    </Now>
  );
}

function PresentTree(): JSX.Element | null {
  const search = frame.value?.searchTree;
  const node = search && treeAt(search, search.present);
  if (!search || !node) return null;
  const parent = treeAt(search, node.parent);
  const [leaves, enters] = node.swap?.map((ends) => ends.map(nameOf).join("–")) ?? [];
  if (frame.value?.step !== node.step)
    return (
      <Now>
        Tree <N of={numberOf(search, node.step)} /> is kept. It costs <N of={node.cost} />, and its hub is endpoint{" "}
        <b>{nameOf(hubOf(node))}</b>.
      </Now>
    );
  return (
    <Now>
      {parent ? (
        <>
          Tree <N of={numberOf(search, node.step)} /> is its parent without {leaves} and with {enters}. The cost goes
          from <N of={parent.cost} /> to <N of={node.cost} />.
        </>
      ) : (
        <>
          The depth-first tree costs <N of={node.cost} />.
        </>
      )}
    </Now>
  );
}

function Skipped(): JSX.Element | null {
  const shown = frame.value;
  const search = shown?.searchTree;
  if (!search) return null;
  const tried = search.nodes.filter(({ step }) => step <= shown.step);
  const skipped = tried.flatMap((node) => node.skipped ?? []);
  return (
    <Now>
      <N of={tried.length} /> of the <N of={search.spanningTrees} /> trees of G′ have been tried, and{" "}
      {skipped.length > 1 && `${skipped.join("\u00a0+\u00a0")}\u00a0=\u00a0`}
      <N of={skipped.reduce((sum, trees) => sum + trees, 0)} /> skipped.
    </Now>
  );
}

function WayToBest(): JSX.Element | null {
  const search = frame.value?.searchTree;
  const line = search ? lineTo(search, treeAt(search, search.best)) : [];
  if (!line.length) return null;
  if (line.length === 1) return <Now>The top tree is already the best.</Now>;
  return (
    <Now>
      The best tree is <N of={line.length - 1} /> {line.length === 2 ? "swap" : "swaps"} from the top. On the way the
      cost goes <b class="figure">{line.map(({ cost }) => number(cost)).join(" → ")}</b>, and the diameter{" "}
      <b class="figure">{line.map(({ diameter }) => diameter).join(" → ")}</b>.
    </Now>
  );
}

/** A figure for the run with pruning and the run without. Each name shows that search. */
function PruningBars({ pruned, unpruned }: { pruned: number | undefined; unpruned: number | undefined }): JSX.Element {
  const choice = (pruning: boolean) => ({
    chosen: switchedOn.value === pruning,
    choose: () => switchPruning(pruning, request.value.endpoints.length - 1),
  });
  const rows = [
    { name: "With pruning", cost: pruned, choice: choice(true) },
    { name: "Without", cost: unpruned, choice: choice(false) },
  ];
  return <CostBars rows={rows} />;
}

/** The cheapest tree of each diameter. Each name shows that tree. */
function DiameterBars(): JSX.Element {
  const search = frame.value?.searchTree;
  const byCost = search?.nodes.toSorted((a, b) => a.cost - b.cost) ?? [];
  const cheapest = byCost.filter((node) => node === byCost.find(({ diameter }) => diameter === node.diameter));
  const rows = cheapest
    .toSorted((a, b) => a.diameter - b.diameter)
    .map(({ diameter, cost, step }) => ({
      name: `Diameter ${diameter}`,
      cost,
      choice: { chosen: step === search?.present, choose: () => jump(step) },
    }));
  return <CostBars rows={rows} />;
}

/** The links of the depth-first tree in the order found, and which of them the present tree may still swap. */
function SwapsLeft(): JSX.Element | null {
  const search = frame.value?.searchTree;
  const node = search && treeAt(search, search.present);
  if (!search || !node) return null;
  const nameOfLeaving = ({ swap }: SearchNode) => swap?.[0].map(nameOf).join("–");
  // The top tree's children take its links out from the last to the first.
  const children = search.nodes.filter(({ parent }) => parent === search.firstStep);
  const links = [...new Set(children.map(nameOfLeaving))].reverse();
  const left = node.swap ? links.indexOf(nameOfLeaving(node)) : links.length;
  const stateOf = (place: number) => (place < left ? "may leave" : place === left ? "has left" : "fixed");
  return (
    <>
      <ol class="link-order" aria-label="Links of the depth-first tree">
        {links.map((link, place) => (
          <li key={link} data-state={stateOf(place)}>
            <b>{link}</b> {stateOf(place)}
          </li>
        ))}
      </ol>
      <Now>
        Tree <N of={numberOf(search, node.step)} />{" "}
        {node.fate !== "noSwapsLeft"
          ? `may swap ${count(left, "link")}.`
          : left
            ? `has no swaps left: no other link could take the place of ${links[0]}.`
            : "has no swaps left: it has lost the first link."}
      </Now>
    </>
  );
}

const putLargestFirst = (): Promise<boolean> =>
  changeRequest(({ endpoints }) => ({
    endpoints: endpoints.toSorted((a, b) => b.ingress + b.egress - a.ingress - a.egress),
  }));

export const VIRTUAL_TREE: Lesson = {
  title: "HIST’s virtual tree",
  about: "Step one: the search tree, its swaps, and what pruning saves and loses.",
  pages: [
    {
      title: "Forget the network",
      steps: (outline, endpoints) => [0, after(outline, Math.min(3, endpoints))],
      Text: ({ endpoints }) => (
        <>
          <p>
            A network has far too many trees to try. HIST begins by pretending that its <N of={endpoints.length} />{" "}
            endpoints can be linked directly. They lift off the network into a ring, and are joined by violet{" "}
            <dfn>virtual links</dfn>.
          </p>
          <p>
            Endpoints join one at a time. Each newcomer is offered a link to everyone before it, and HIST looks for the
            cheapest tree in that small graph, G′.
          </p>
          <VirtualCost />
          <Try>
            Play until the third endpoint has joined. Then click a virtual link: its number comes from cutting the tree,
            as in the last lesson.
          </Try>
        </>
      ),
    },
    {
      title: "One swap at a time",
      steps: lastSearch,
      Text: () => (
        <>
          <p>
            Under the ring grows the <dfn>search tree</dfn>. Each card is a tree that HIST tries, and the top one is a
            depth-first tree of G′.
          </p>
          <p>
            Every other is one <dfn>swap</dfn> from its parent: a link leaves, and one of the newcomer’s enters. The
            cheapest is kept. A large hose tends to end up in the middle, since any link that led to it would be dear.
          </p>
          <PresentTree />
          <HoseSlider place={2} side="egress" most={40} />
          <PredictButton />
          <Try>Step through the swaps. Then raise the slider, and watch endpoint 3 become the hub.</Try>
        </>
      ),
    },
    {
      title: "What pruning saves",
      diagram: PRUNING_SAVES,
      steps: lastSearch,
      opensAtEnd: true,
      Text: ({ hist, unpruned }) => (
        <>
          <p>
            HIST swaps on from a tree only if its <dfn>diameter</dfn>, the number of links on its longest path, is below
            its parent’s, since short trees tend to be cheap. Otherwise all the trees under it are <dfn>pruned</dfn>:
            the grey triangles.
          </p>
          <Skipped />
          <p>
            Without pruning, the count more than doubles with each endpoint. These are the trees tried in the whole run:
          </p>
          <PruningBars pruned={hist.treesExamined} unpruned={unpruned?.treesExamined} />
          <Try>
            Click a card above a triangle, and count the links on the dotted path in the ring. Then choose “Without”,
            and see each triangle unfold into the trees that it hid.
          </Try>
        </>
      ),
    },
    {
      title: "What pruning loses",
      diagram: PRUNING_LOSES,
      steps: lastSearch,
      opensAtEnd: true,
      Text: ({ hist, unpruned }) => (
        <>
          <p>
            Moving the hub takes several swaps, and the first does not make the tree any shorter. Pruning cuts that road
            off, so an early hub can keep its place when a better one arrives. Each later search then starts from a
            worse tree.
          </p>
          {unpruned && (
            <p>
              With pruning the virtual tree costs <N of={hist.virtualCost} />,{" "}
              <Against cost={hist.virtualCost ?? 0} other={unpruned.virtualCost ?? 0} /> the{" "}
              <N of={unpruned.virtualCost} /> found without it.
            </p>
          )}
          <PruningBars pruned={hist.virtualCost} unpruned={unpruned?.virtualCost} />
          <WayToBest />
          <div class="row">
            <Button onClick={putLargestFirst}>Let the largest hoses join first</Button>
          </div>
          <Try>
            Choose “Without”: the way to the best tree starts with a swap that makes the tree longer. Then let the
            largest hoses join first, and pruning loses nothing.
          </Try>
        </>
      ),
    },
    {
      title: "Why the diameter?",
      diagram: PRUNING_SAVES,
      unpruned: true,
      steps: lastSearch,
      opensAtEnd: true,
      Text: () => (
        <>
          <p>
            A hose adds to every link on its way to the middle of the tree. In a long tree, that way is long. In a star,
            with diameter 2, it is one link, so the cheapest virtual tree of all is a star round the largest hose.
          </p>
          <p>
            So a falling diameter is a sign that the swaps are heading the right way. It is only a sign, since it
            ignores the hoses. Here is the cheapest tree of each diameter in this search:
          </p>
          <DiameterBars />
          <VirtualCost />
          <Try>
            Choose each diameter in turn. The dotted path grows, its middle links carry more, and the cost rises.
          </Try>
        </>
      ),
    },
    {
      title: "Where swaps run out",
      unpruned: true,
      steps: lastSearch,
      Text: () => (
        <>
          <p>
            Two swaps make the same tree in either order. To try it only once, HIST lines up the links of the
            depth-first tree as they were found. After one has left, only those before it may leave.
          </p>
          <SwapsLeft />
          <p>
            Unlike pruning, this skips no tree. But a swap that shortens a tree nearly always leaves no more to make.
            That is why a pruned search is so shallow.
          </p>
          <Try>Step through the trees. The deeper a card, the fewer links may leave, until it has no swaps left.</Try>
        </>
      ),
    },
  ],
};
