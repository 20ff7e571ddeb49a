// Lesson 8: capacities and a delay limit, on a real backbone.
import type { JSX } from "preact";
import type { Measures } from "#core";
import { hasPlan, milliseconds, percentFull } from "../../../model/limits";
import { CostDelayCurve } from "../../../parts/planning/curve";
import { shownResult } from "../../../state/result";
import { ABILENE } from "../diagrams";
import type { Lesson } from "../lesson";
import { Against, HoseSlider, N, Now, Try } from "../widgets";

const Fullest = ({ of }: { of: Measures }): JSX.Element => <b class="figure">{percentFull(of.fullest ?? 0)}</b>;

function TreeOnMap(): JSX.Element | null {
  const measures = shownResult.value?.report.measures;
  if (!measures || !hasPlan(measures)) return <Now>{measures?.reason}</Now>;
  return (
    <Now>
      This tree costs <N of={measures.cost} />, and its slowest path takes{" "}
      <b class="figure">{milliseconds(measures.longestLatency ?? 0)}</b>.
    </Now>
  );
}

// Each page has a diagram of its own, so that it starts from the same hoses whatever was tried before it.
export const BUILDABLE: Lesson = {
  title: "A tree that could be built",
  about: "Real links have a capacity, and light takes time.",
  pages: [
    {
      title: "Does it fit?",
      diagram: { ...ABILENE },
      limits: { capacities: true },
      Text: ({ hist }) => (
        <>
          <p>
            So far every link had room for anything. This is Abilene, once the backbone of US universities. Each of its
            links had a <dfn>capacity</dfn> of about 10 Gbps each way.
          </p>
          <p>
            A link must have room for its reservation in the busier direction. HIST knows nothing of that, so its tree
            can only be checked afterwards.
          </p>
          <Now>
            HIST’s fullest link is <Fullest of={hist.measures} /> full, so its tree{" "}
            {hist.measures.status === "violated" ? "could not be built" : "fits"}.
          </Now>
          <HoseSlider place={0} side="egress" most={8000} />
          <Try>
            Lower the slider until the orange link turns blue. All that the west may send to the east crosses that link.
          </Try>
        </>
      ),
    },
    {
      title: "Go round the bottleneck",
      diagram: { ...ABILENE },
      algorithm: "optimal",
      limits: { capacities: true },
      Text: ({ hist, optimal }) => (
        <>
          <p>
            What a link reserves depends on the endpoints on its two sides. Another tree parts them in other places, so
            it can fit without any hose being cut.
          </p>
          {hasPlan(optimal.measures) ? (
            <Now>
              The cheapest tree that fits costs <N of={optimal.measures.cost} />,{" "}
              <Against cost={optimal.measures.cost} other={hist.measures.cost} /> HIST’s. Its fullest link is{" "}
              <Fullest of={optimal.measures} /> full.
            </Now>
          ) : (
            <Now>{optimal.measures.reason} The picture has the tree that comes nearest.</Now>
          )}
          <HoseSlider place={4} side="egress" most={9000} />
          <Try>Raise the slider. The links fill up, until no tree fits and an orange one would have to be widened.</Try>
        </>
      ),
    },
    {
      title: "Cheap or quick",
      diagram: { ...ABILENE },
      algorithm: "optimal",
      limits: { maxDelay: 30 },
      Text: () => (
        <>
          <p>
            Light in glass takes 1 ms for 200 km. In a tree, two endpoints have only one path, and a cheap tree can send
            them far out of their way. The <dfn>longest delay</dfn> is that of the slowest such path.
          </p>
          <p>Each dot is the cheapest tree within some delay. No tree lies below the line.</p>
          <CostDelayCurve />
          <TreeOnMap />
          <Try>Slide to the fastest tree. The slowest path straightens out, and the cost rises.</Try>
        </>
      ),
    },
  ],
};
