// The worksheet for the problem on screen: two pages of questions, and then the same two with worked answers.
import { computed } from "@preact/signals";
import { zoomIdentity } from "d3-zoom";
import type { JSX } from "preact";
import type { Cut, Key, Side } from "#core";
import { hasLimits } from "../../model/limits";
import { labelOf, linkName } from "../../model/network";
import { drawingOf } from "../../parts/figure/drawing";
import { PrintedDrawing } from "../../parts/figure/printed-drawing";
import { fittedLayout } from "../../parts/stage/framing";
import { type Marks, stillFrame, wholeTree } from "../../stage/marks";
import { currentDocument, network, request } from "../../state/document";
import { points } from "../../state/positions";
import { count, number } from "../../ui/format";
import { printPages } from "../../ui/printing";
import { type Exercises, exercisesOn, type PricedTree } from "./exercises";
import { numberOf, shortLink } from "./levels";
import { level, seed } from "./state";

/** More do not fit on paper. */
const MOST_ENDPOINTS = 12;
const MOST_NODES = 60;
const MOST_LINKS_ASKED = 5;

const WIDTH = 820;
/** Of a picture to read, and of one to draw on. */
const HEIGHT = { small: 460, large: 640 };
const KEYS: Key[] = [{ role: "tree", name: "the tree" }];

export const fitsWorksheet = computed(() => {
  const endpoints = request.value.endpoints.length;
  // Its questions know nothing of limits.
  if (hasLimits(request.value)) return false;
  return endpoints >= 3 && endpoints <= MOST_ENDPOINTS && network.value.ids.length <= MOST_NODES;
});

interface Props {
  exercises: Exercises;
  /** Whether the answers are filled in. */
  worked: boolean;
}

const nameOf = (node: number): string => labelOf(network.value, node);

function Picture({ marks, height = HEIGHT.small }: { marks: Marks; height?: number }): JSX.Element {
  const drawing = drawingOf({
    network: network.value,
    layout: fittedLayout.value,
    points: points.value,
    marks: { ...marks, priced: request.value.metric === "weight" },
    keys: KEYS,
    frame: { size: [WIDTH, height], covered: [], ringHeight: height },
    transform: zoomIdentity,
    ringTransform: zoomIdentity,
    presenting: false,
    isAsking: false,
  });
  return <PrintedDrawing drawing={drawing} />;
}

const endpointsOn = ({ nodes }: Side): string =>
  request.value.endpoints.flatMap(({ node }) => (nodes.includes(node) ? [nameOf(node)] : [])).join(", ");

const reserved = (from: Side, to: Side): number => Math.min(from.egress, to.ingress);
const smaller = (from: Side, to: Side): string => `min(${number(from.egress)}, ${number(to.ingress)})`;

function Hoses(): JSX.Element {
  return (
    <ul class="hoses">
      {request.value.endpoints.map(({ node, ingress, egress }) => (
        <li key={node}>
          <b>{nameOf(node)}</b>: in {number(ingress)}, out {number(egress)}
        </li>
      ))}
    </ul>
  );
}

/** X is the side with fewer nodes, which is the quicker to write down. */
const sidesOf = ({ sides: [a, b] }: Cut): [Side, Side] => (b.nodes.length < a.nodes.length ? [b, a] : [a, b]);

function Reservations({ tree: { links, report }, worked }: { tree: PricedTree; worked: boolean }): JSX.Element {
  const rest = links.slice(MOST_LINKS_ASKED);
  const answer = (text: string) => <td class="answer">{worked && text}</td>;
  return (
    <table class="reservations">
      <tr>
        <th>Link</th>
        <th>Endpoints on one side, X</th>
        <th>min(out X, in Y)</th>
        <th>min(out Y, in X)</th>
        <th>Cost</th>
      </tr>
      {links.slice(0, MOST_LINKS_ASKED).map(({ link, cut, price, cost }) => {
        const [x, y] = sidesOf(cut);
        return (
          <tr key={link}>
            <td>
              {linkName(network.value, link)}
              {price !== 1 && `, price ${number(price)}`}
            </td>
            {answer(endpointsOn(x))}
            {answer(`${smaller(x, y)} = ${number(reserved(x, y))}`)}
            {answer(`${smaller(y, x)} = ${number(reserved(y, x))}`)}
            {answer(number(cost))}
          </tr>
        );
      })}
      {rest.length > 0 && (
        <tr>
          <td colSpan={4}>The other {rest.length > 1 ? `${rest.length} links` : "link"}</td>
          <td>{number(rest.reduce((sum, { cost }) => sum + cost, 0))}</td>
        </tr>
      )}
      <tr>
        <th colSpan={4}>The tree, in {report.unit}</th>
        {answer(number(report.measures.cost))}
      </tr>
    </table>
  );
}

function FillALink({ cut, worked }: { cut: Cut; worked: boolean }): JSX.Element {
  const [from, to] = cut.sides;
  const flows = from.flows.map((flow) => `${nameOf(flow.from)} sends ${number(flow.mbps)} to ${nameOf(flow.to)}`);
  const limit = from.egress <= to.ingress ? "the senders can send" : "the receivers can take";
  return (
    <>
      <h3>2. Fill a link</h3>
      <p>
        Give traffic that the hoses allow, and that fills the link from {nameOf(cut.ends[0])} to {nameOf(cut.ends[1])}.
      </p>
      <p class="answer room">
        {worked && `For example: ${flows.join("; ")}. That is ${number(reserved(from, to))} Mbps, all that ${limit}.`}
      </p>
    </>
  );
}

function PricingPage({ exercises: { given }, worked }: Props): JSX.Element {
  const tree = wholeTree(request.value.endpoints, given.report.links);
  const unpriced = { ...tree, tree: [], frame: stillFrame({ links: tree.frame?.links ?? [] }) };
  const [costliest] = given.links;
  return (
    <>
      <p>Each endpoint may receive (in) and send (out) at most this many Mbps, whoever is at the other end.</p>
      <Hoses />
      <h3>1. Price this tree</h3>
      <p>Cut a link, and the endpoints fall into two sides, X and Y. It reserves what could cross it each way.</p>
      <Picture marks={worked ? tree : unpriced} />
      <Reservations tree={given} worked={worked} />
      {costliest && <FillALink cut={costliest.cut} worked={worked} />}
    </>
  );
}

function VirtualTrees({ exercises: { three, virtualTrees }, worked }: Props): JSX.Element {
  const least = Math.min(...virtualTrees.map(({ cost }) => cost));
  const kept = virtualTrees.find(({ cost }) => cost === least);
  const [first, second, third] = three.map(({ node }) => nameOf(node));
  return (
    <>
      <h3>3. Begin as HIST does</h3>
      <p>
        Forget the network, and all endpoints but {first}, {second} and {third}. Price these trees of virtual links.
        HIST keeps the first of the cheapest: which?
      </p>
      <table>
        {virtualTrees.map((tree) => (
          <tr>
            {tree.cuts.map(({ ends, sides: [x, y] }) => (
              <td class="virtual-link">
                {ends.map(nameOf).join(" – ")}:{" "}
                <span class="answer sum">
                  {worked && `${smaller(x, y)} + ${smaller(y, x)} = ${number(reserved(x, y) + reserved(y, x))}`}
                </span>
              </td>
            ))}
            <td>
              Cost: <span class="answer">{worked && `${number(tree.cost)}${tree === kept ? ", kept" : ""}`}</span>
            </td>
          </tr>
        ))}
      </table>
    </>
  );
}

function verdict({ given, hist, best }: Exercises): string {
  const { cost, status } = best.report.measures;
  const saving = given.report.measures.cost - cost;
  const name = status === "optimal" ? "The cheapest tree" : "The best tree found";
  const against = saving > 0 ? `${number(saving)} less than` : "the same as";
  return `${name} has ${count(best.links.length, "link")} and costs ${number(cost)}, ${against} the first. Others may tie with it. HIST’s costs ${number(hist.measures.cost)}.`;
}

function SearchingPage({ exercises, worked }: Props): JSX.Element {
  const { best } = exercises;
  return (
    <>
      <VirtualTrees exercises={exercises} worked={worked} />
      <h3>4. Find the cheapest tree</h3>
      <p>Can you do better than the tree of question 1? Draw the cheapest that you can find, and price it.</p>
      <Picture
        marks={wholeTree(request.value.endpoints, worked ? best.report.links : [])}
        height={worked ? HEIGHT.small : HEIGHT.large}
      />
      {worked && <p class="answer">{verdict(exercises)}</p>}
      {worked && <Reservations tree={best} worked />}
    </>
  );
}

function Worksheet({ exercises }: { exercises: Exercises }): JSX.Element {
  const shown = level.value;
  const { title, origin } = network.value;
  const problem = shown ? `Level ${numberOf(shown)}, seed ${seed.value}` : title;
  const source = shown ? `Try it in HoseLab: add ${shortLink(shown, seed.value ?? 0)} to its address.` : "HoseLab.";
  return (
    <div class="worksheet">
      {[false, true].flatMap((worked) =>
        [PricingPage, SearchingPage].map((Page, page) => (
          <section data-worked={worked || undefined}>
            <header>
              <h2>
                {worked ? "Worked answers" : "Trees in the hose model"} · {problem}
              </h2>
              {!worked && <span class="name">Name</span>}
            </header>
            <Page exercises={exercises} worked={worked} />
            <footer>
              <span>
                {source} {!network.value.recipe && `Network: ${origin}.`}
              </span>
              <span>{page + 1} / 2</span>
            </footer>
          </section>
        )),
      )}
    </div>
  );
}

/** Opens the browser's print dialog, unless the problem has changed by the time that it is worked out. */
export async function printWorksheet(): Promise<void> {
  const asked = currentDocument.peek();
  const exercises = await exercisesOn(asked);
  if (asked.request === request.peek()) printPages(<Worksheet exercises={exercises} />);
}
