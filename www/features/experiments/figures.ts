// How the page names the paper's figures. Their settings come from the core.
import type { PaperFigure, Variable } from "#core";

export const MEASURES = ["cost", "overOptimum", "seconds"] as const;
export type Measure = (typeof MEASURES)[number];

export const FIGURES: Record<PaperFigure, { name: string; title: string; measure: Measure }> = {
  fig7: { name: "Fig. 7", title: "Cost on small networks", measure: "cost" },
  fig8: { name: "Fig. 8", title: "Cost on large networks", measure: "cost" },
  fig9: { name: "Fig. 9", title: "Time on large networks", measure: "seconds" },
  fig10: { name: "Fig. 10", title: "Cost by endpoints", measure: "cost" },
  fig11: { name: "Fig. 11", title: "Time by endpoints", measure: "seconds" },
  fig12: { name: "Fig. 12", title: "Cost by ratio", measure: "cost" },
};

export const FIGURE_NAMES = Object.keys(FIGURES) as PaperFigure[];

export const VARIABLES: Record<Variable, { name: string; axis: string; values: number[] }> = {
  nodes: { name: "Nodes", axis: "Nodes", values: [20, 40, 60, 80, 100] },
  endpoints: { name: "Endpoints", axis: "Endpoints", values: [2, 3, 4, 5, 6] },
  ratio: { name: "Ratio", axis: "Ingress ÷ egress", values: [1, 2, 4, 8, 16, 32, 64] },
  density: { name: "Density", axis: "Mean degree", values: [2, 3, 4, 6, 8, 12] },
};
