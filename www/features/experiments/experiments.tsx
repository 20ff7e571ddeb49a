// The Experiments view.
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Sweep } from "#core";
import { engine } from "../../engine/client";
import { ALGORITHMS } from "../../model/catalogue";
import { ROCKETFUEL_SITE } from "../../model/gallery";
import { svgOf } from "../../stage/image-files";
import { LIGHT } from "../../stage/palette";
import { rounded } from "../../stage/shapes";
import { showError } from "../../state/messages";
import { Button } from "../../ui/button";
import { Choice } from "../../ui/choice";
import { download } from "../../ui/download";
import { FileButton } from "../../ui/file-button";
import { count, number } from "../../ui/format";
import { chart, type Plotted } from "./chart";
import { FIGURE_NAMES, FIGURES, VARIABLES } from "./figures";
import { Plot } from "./plot";
import { RowsTable } from "./rows-table";
import type { Runner } from "./runner";
import {
  chooseMeasure,
  figure,
  run,
  runFigure,
  runner,
  runOwn,
  setMaps,
  shownMeasure,
  startFollowingAddress,
} from "./state";
import { SweepForm } from "./sweep-form";

const MEASURES = [
  { value: "cost", text: "Cost" },
  { value: "overOptimum", text: "Over the optimum" },
  { value: "seconds", text: "Time" },
] as const;

function method(
  { vary, onGiven, nodes, meanDegree, share, ratio, rounds, seed }: Sweep,
  network: string | undefined,
): string {
  const density =
    vary === "density" ? "" : meanDegree ? ` of mean degree ${number(meanDegree)}` : " at the paper’s density";
  const parts = [
    onGiven ? network : `Waxman networks${vary === "nodes" ? "" : ` with ${number(nodes)} nodes`}${density}`,
    vary !== "endpoints" && `${number(share * 100)}% endpoints`,
    vary !== "ratio" && (ratio ? `ingress ${number(ratio)} times egress` : "ratios drawn from 1 to 256"),
  ];
  return `${parts.filter(Boolean).join(", ")}. ${rounds > 1 ? `Means of ${number(rounds)} rounds with 95% intervals` : "One round"}, seed ${seed}.`;
}

function savePlot(plotted: Plotted, title: string, description: string): void {
  const width = 860;
  const height = 480;
  const paper = { d: rounded({ left: 0, top: 0, right: width, bottom: height }, 0), fill: LIGHT.paper };
  download(
    title,
    ".svg",
    svgOf({ title, description, width, height, shapes: [paper, ...chart(plotted, [width, height], LIGHT).shapes] }),
    "image/svg+xml",
  );
}

function Maps({ runner }: { runner: Runner }): JSX.Element {
  return (
    <div class="row maps">
      <p class="quiet">
        The paper adds Sprint and AT&amp;T, which we may not ship: they are <code>1239:1239/edges</code> and{" "}
        <code>7018:7018/edges</code> in <code>policy-dist.tar.gz</code> from{" "}
        <a href={ROCKETFUEL_SITE} target="_blank" rel="noreferrer">
          Rocketfuel
        </a>
        .
      </p>
      <FileButton class="button small" multiple onFiles={(files) => setMaps(files).catch(showError)}>
        Add maps
      </FileButton>
      {runner.given.length > 0 && (
        <Button class="button small" onClick={() => setMaps([])}>
          Remove them
        </Button>
      )}
    </div>
  );
}

function Experiment({ runner }: { runner: Runner }): JSX.Element {
  const { sweep, points, given, total } = runner;
  const rows = runner.rows.value;
  const shown = shownMeasure();
  const status = runner.status.value;
  const done = runner.trials.value.length;
  const plotted = useMemo(() => ({ sweep, points, rows, measure: shown }), [sweep, points, rows, shown]);
  const title = figure.value
    ? `${FIGURES[figure.value].name}: ${FIGURES[figure.value].title}`
    : `Sweep by ${VARIABLES[sweep.vary].name.toLowerCase()}`;
  const description = `${method(sweep, given[0]?.title)} ${sweep.algorithms.flatMap((name) => ALGORITHMS[name].caveat ?? []).join(" ")}`;
  const saveRows = async () =>
    download(
      title,
      ".csv",
      await engine.call((api) => api.csv(...runner.request, [...runner.trials.value])),
      "text/csv",
    );
  return (
    <>
      <div class="row spread">
        <h2>{title}</h2>
        <Choice label="What is plotted" options={MEASURES} value={shown} onChange={chooseMeasure} />
      </div>
      <Plot plotted={plotted} />
      <div class="row">
        <span role="status" data-testid="experiment-status">
          {status === "running"
            ? "Running"
            : status === "finished"
              ? `Finished: ${count(total, "instance")}`
              : `Stopped after ${number(done)} of ${count(total, "instance")}`}
        </span>
        {status === "running" && <progress aria-label="Instances solved" value={done} max={total} />}
        <Button class="button small" onClick={() => (status === "running" ? runner.stop() : run(sweep, given))}>
          {status === "running" ? "Stop" : "Run again"}
        </Button>
        <Button
          class="button small"
          icon="download"
          disabled={!rows.length}
          onClick={() => saveRows().catch(showError)}
        >
          Rows (CSV)
        </Button>
        <Button
          class="button small"
          icon="download"
          disabled={!rows.length}
          onClick={() => savePlot(plotted, title, description)}
        >
          Plot (SVG)
        </Button>
      </div>
      {runner.error.value && (
        <p class="fault" role="alert">
          {runner.error.value}
        </p>
      )}
      <p class="quiet">{description}</p>
      {sweep.vary === "nodes" && figure.value !== "fig7" && <Maps runner={runner} />}
      <RowsTable plotted={plotted} />
    </>
  );
}

export function Experiments(): JSX.Element {
  useEffect(startFollowingAddress, []);
  const current = runner.value;
  return (
    <main class="view wide experiments">
      <div class="column settings">
        <section class="panel presets" aria-label="Experiments">
          <h2>The paper’s figures</h2>
          {FIGURE_NAMES.map((name) => (
            <Button
              key={name}
              aria-pressed={current !== undefined && figure.value === name}
              onClick={() => runFigure(name).catch(showError)}
            >
              <b>{FIGURES[name].name}</b> {FIGURES[name].title}
            </Button>
          ))}
          <Button aria-pressed={current !== undefined && !figure.value} onClick={() => runOwn().catch(showError)}>
            Your own sweep
          </Button>
        </section>
        {current && <SweepForm runner={current} />}
      </div>
      <div class="centre">
        {current ? (
          <Experiment runner={current} />
        ) : (
          <div class="invitation">
            <h2>Rerun the paper’s evaluation</h2>
            <p>
              Choose a figure. It runs here, on your own cores, with every algorithm on the same random instances and
              the proved optimum beside them. Click any point to watch that instance.
            </p>
            <Button class="button primary" icon="play" onClick={() => runFigure("fig12").catch(showError)}>
              Run Fig. 12
            </Button>
          </div>
        )}
      </div>
    </main>
  );
}
