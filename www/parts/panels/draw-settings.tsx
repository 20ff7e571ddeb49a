// The settings from which random endpoints are drawn. A change to any of them draws again.
import type { JSX } from "preact";
import type { EndpointDraw } from "#core";
import { drawFlags, FIRST_DRAW, PAPER_WORKLOAD } from "../../model/draw";
import { currentDocument } from "../../state/document";
import { drawEndpoints } from "../../state/editing";
import { Button, IconButton } from "../../ui/button";
import { Field, SEEDS } from "../controls/number-field";

const set = (part: Partial<EndpointDraw>) => drawEndpoints(() => part);
const drawOthers = () => drawEndpoints(({ seed }) => ({ seed: (seed + 1) >>> 0 }));

export function DrawSettings(): JSX.Element {
  const { draw } = currentDocument.value;
  const { share, ratio, seed } = draw;
  return (
    <>
      <h3>Draw at random</h3>
      <div class="row">
        <Button class="button small" onClick={() => set({ ratio: FIRST_DRAW.ratio })}>
          {FIRST_DRAW.ratio} to 1
        </Button>
        <Button
          class="button small"
          title="A tenth of the nodes, each receiving 1 to 256 times what it sends"
          onClick={() => set(PAPER_WORKLOAD)}
        >
          The paper’s workload
        </Button>
      </div>
      <div class="fields">
        <Field
          label="Share of the nodes, in percent"
          caption="Share, %"
          value={Number((share * 100).toPrecision(10))}
          onCommit={(percent) => set({ share: percent / 100 })}
        />
        <Field
          label="Ratio of ingress to egress"
          caption="In ÷ out"
          value={ratio}
          onCommit={(ratio) => set({ ratio })}
          empty={{ text: "1–256", onCommit: () => set({ ratio: undefined }) }}
        />
        <Field label="Endpoint seed" caption="Seed" value={seed} whole={SEEDS} onCommit={(seed) => set({ seed })} />
        <IconButton icon="shuffle" label="Draw other endpoints" onClick={drawOthers} />
      </div>
      <p class="quiet">
        This draw on the command line:{" "}
        <code class="command" data-testid="draw-flags">
          {drawFlags(draw)}
        </code>
      </p>
    </>
  );
}
