// An experiment's title, its method in words, and its plot as a figure for a paper or a slide.
import type { Sweep } from "#core";
import { ALGORITHMS } from "../../model/catalogue";
import type { Drawing } from "../../stage/image-files";
import { LIGHT } from "../../stage/palette";
import { rounded } from "../../stage/shapes";
import { number } from "../../ui/format";
import { chart } from "./chart";
import { FIGURES, VARIABLES } from "./figures";
import type { Runner } from "./runner";
import { figure, runner, shownMeasure } from "./state";

const WIDTH = 860;
const HEIGHT = 480;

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

export function titleOf({ sweep }: Runner): string {
  return figure.value
    ? `${FIGURES[figure.value].name}: ${FIGURES[figure.value].title}`
    : `Sweep by ${VARIABLES[sweep.vary].name.toLowerCase()}`;
}

export function descriptionOf({ sweep, given }: Runner): string {
  const caveats = sweep.algorithms.flatMap((name) => ALGORITHMS[name].caveat ?? []);
  return `${method(sweep, given[0]?.title)} ${caveats.join(" ")}`;
}

export function plotDrawing(of: Runner): Drawing {
  const plotted = { sweep: of.sweep, points: of.points, rows: of.rows.value, measure: shownMeasure() };
  const paper = { d: rounded({ left: 0, top: 0, right: WIDTH, bottom: HEIGHT }, 0), fill: LIGHT.paper };
  const shapes = [paper, ...chart(plotted, [WIDTH, HEIGHT], LIGHT).shapes];
  return { title: titleOf(of), description: descriptionOf(of), width: WIDTH, height: HEIGHT, shapes };
}

/** Undefined until the experiment on screen has finished. */
export function finishedPlot(): Drawing | undefined {
  return runner.value?.status.value === "finished" ? plotDrawing(runner.value) : undefined;
}
