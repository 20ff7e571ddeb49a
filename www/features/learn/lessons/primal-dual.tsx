// Lesson 6: the primal-dual method.
import type { JSX } from "preact";
import type { Role } from "#core";
import { labelOf } from "../../../model/network";
import { rentOrBuy } from "../../../stage/annotations/rent-or-buy";
import { wholeTree } from "../../../stage/marks";
import { network } from "../../../state/document";
import { frame, shownResult } from "../../../state/result";
import { CostBars } from "../../../ui/cost-bars";
import { THREE_TOWNS } from "../diagrams";
import { type Lesson, startOf } from "../lesson";
import { atCeiling } from "../numbers";
import { nodeTool } from "../pictures";
import { Against, HoseSlider, N, Now, RatioSlider, Try } from "../widgets";

const namesOf = (role: Role): string =>
  frame.value?.nodes.flatMap((mark) => (mark.role === role ? [labelOf(network.value, mark.node)] : [])).join(", ") ??
  "";

function Balls(): JSX.Element {
  const balls = frame.value?.regions ?? [];
  const frozen = balls.filter((ball) => ball.frozen).length;
  return (
    <Now>
      Balls growing: <N of={balls.length - frozen} />. Frozen: <N of={frozen} />. Open: <b>{namesOf("open")}</b>.
    </Now>
  );
}

function Hubs(): JSX.Element {
  return (
    <Now>
      Kept: <b>{namesOf("open")}</b>.
      {namesOf("leaves") && (
        <>
          {" "}
          Dropped: <b>{namesOf("leaves")}</b>.
        </>
      )}
    </Now>
  );
}

export const PRIMAL_DUAL: Lesson = {
  title: "The primal-dual method",
  about: "Rent or buy: balls grow until enough hoses meet.",
  pages: [
    {
      title: "Rent or buy",
      diagram: THREE_TOWNS,
      ratio: 2,
      algorithm: "primal-dual",
      picture: ({ endpoints, optimal }, { selectedNode }) => ({
        ...wholeTree(endpoints, []),
        selectedNode,
        annotation: rentOrBuy(network.value, optimal.links, atCeiling(optimal), optimal.cap),
      }),
      tool: nodeTool,
      Text: ({ optimal }) => (
        <>
          <p>
            Add up a link’s two directions. Near the edge of the tree that is the <em>in</em> plus the <em>out</em> of
            each endpoint behind it, as if each paid <b>rent</b> for its own way to the middle.
          </p>
          <p>
            But no link passes the ceiling, <i>M</i> = <N of={optimal.cap} />. Once the rents come to that, the link is{" "}
            <b>bought</b>, and anyone else rides free. The bought links are the <dfn>core</dfn>: here{" "}
            <N of={atCeiling(optimal).length} /> of <N of={optimal.links.length} />.
          </p>
          <p>So the task is to find where enough hoses meet.</p>
          <RatioSlider />
          <Try>Raise the ratio. The rents go up and the ceiling does not, so the core spreads outward.</Try>
        </>
      ),
    },
    {
      title: "Balls grow",
      diagram: THREE_TOWNS,
      ratio: 2,
      algorithm: "primal-dual",
      steps: (outline) => [1, startOf(outline, 1) - 1],
      Text: ({ hist }) => (
        <>
          <p>
            One node, the root, is open from the start. A <dfn>ball</dfn> grows round every endpoint, all at one speed:
            it is how far that endpoint is ready to rent.
          </p>
          <p>
            A ball freezes when it reaches an <dfn>open node</dfn>. And a node opens when the balls that reach it carry{" "}
            <i>M</i> = <N of={hist.cap} /> between them, since from there on it is cheaper to buy.
          </p>
          <Balls />
          <HoseSlider place={0} side="ingress" most={20} />
          <Try>
            Step until D opens, and add up the hoses that reach it. Then let 1 receive 10: its own router, A, opens too.
          </Try>
        </>
      ),
    },
    {
      title: "Join the open nodes",
      diagram: THREE_TOWNS,
      ratio: 2,
      algorithm: "primal-dual",
      steps: (outline) => [startOf(outline, 1), startOf(outline, 2) - 1],
      Text: () => (
        <>
          <p>
            A ball may help to open several nodes, but its endpoint can pay for only one. So a node is dropped if it
            shares a ball with one that opened before it.
          </p>
          <p>
            The nodes that are kept are joined by a Steiner tree, which is bought. Every endpoint then rents a shortest
            path to it.
          </p>
          <Hubs />
          <Try>Find the crossed node. Then step twice: first the kept nodes are joined, and then the endpoints.</Try>
        </>
      ),
    },
    {
      title: "Try every root",
      diagram: THREE_TOWNS,
      ratio: 2,
      algorithm: "primal-dual",
      steps: (outline) => [startOf(outline, 2), startOf(outline, 3) - 1],
      Text: ({ hist, optimal }) => {
        const cost = shownResult.value?.report.measures.cost ?? 0;
        const rows = [
          { name: "Primal-dual", cost },
          { name: "HIST", cost: hist.measures.cost },
          { name: "Optimal", cost: optimal.measures.cost },
        ];
        return (
          <>
            <p>
              Nothing says which node should be the root, so the method is run from all{" "}
              <N of={network.value.ids.length} />. That makes it slower than HIST. But it sees the hoses and the network
              together, which HIST never does.
            </p>
            <p>
              Its best tree costs <N of={cost} />, <Against cost={cost} other={hist.measures.cost} /> HIST’s.
            </p>
            <CostBars rows={rows} />
            <Try>Play through the roots. Each builds its own tree, and the cheapest is kept.</Try>
            <p class="quiet">
              This primal-dual method is after Swamy and Kumar. It stands in for the one that HIST’s authors compared
              with.
            </p>
          </>
        );
      },
    },
  ],
};
