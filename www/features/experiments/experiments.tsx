// The Experiments view.
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { engine } from "../../engine/client";
import { ROCKETFUEL_SITE } from "../../model/gallery";
import { svgOf } from "../../stage/image-files";
import { showError } from "../../state/messages";
import { Button } from "../../ui/button";
import { Choice } from "../../ui/choice";
import { download } from "../../ui/download";
import { FileButton } from "../../ui/file-button";
import { count, number } from "../../ui/format";
import { FIGURE_NAMES, FIGURES } from "./figures";
import { ClaimCard, Gaps } from "./findings";
import { Plot } from "./plot";
import { descriptionOf, plotDrawing, titleOf } from "./plot-drawing";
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
  const title = titleOf(runner);
  const save = (ending: string, type: string, write: () => Promise<string> | string) => () =>
    Promise.resolve(write()).then((text) => download(title, ending, text, type), showError);
  const trials = [...runner.trials.value];
  const files = {
    "Rows (CSV)": save(".csv", "text/csv", () => engine.call((api) => api.csv(...runner.request, trials))),
    "Table (LaTeX)": save(".tex", "application/x-tex", () =>
      engine.call((api) => api.latex(...runner.request, trials, shown)),
    ),
    "Plot (SVG)": save(".svg", "image/svg+xml", () => svgOf(plotDrawing(runner))),
  };
  return (
    <>
      <div class="row spread">
        <h2>{title}</h2>
        <Choice label="What is plotted" options={MEASURES} value={shown} onChange={chooseMeasure} />
      </div>
      <div class="findings">
        <Plot plotted={plotted} />
        {figure.value && <ClaimCard runner={runner} figure={figure.value} />}
      </div>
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
        {Object.entries(files).map(([name, onClick]) => (
          <Button key={name} class="button small" icon="download" disabled={!rows.length} onClick={onClick}>
            {name}
          </Button>
        ))}
      </div>
      {runner.error.value && (
        <p class="fault" role="alert">
          {runner.error.value}
        </p>
      )}
      <Gaps runner={runner} />
      <p class="quiet">{descriptionOf(runner)}</p>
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
