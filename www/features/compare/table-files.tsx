// The buttons that save the table of Compare for a paper.
import type { JSX } from "preact";
import type { Comparison } from "#core";
import { engine } from "../../engine/client";
import { network, request } from "../../state/document";
import { treeNames } from "../../state/given-tree";
import { jobFor, unsharedJob } from "../../state/jobs";
import { showError } from "../../state/messages";
import { Button } from "../../ui/button";
import { download } from "../../ui/download";

function comparison(): Comparison {
  const results = treeNames.value.map((algorithm) => ({ algorithm, ...jobFor(algorithm).state.value }));
  const unshared = unsharedJob.value.state.value.value;
  return {
    network: network.value.title,
    endpoints: request.value.endpoints.length,
    unit: results.find(({ value }) => value)?.value?.unit ?? "",
    trees: results.map(({ algorithm, value, error }) => ({ algorithm, measures: value?.measures, refusal: error })),
    sourceTrees: unshared?.sourceTrees.cost,
    providerPipes: unshared?.providerPipes.cost,
  };
}

function save(write: "comparisonCsv" | "comparisonLatex", ending: string, type: string): void {
  const table = comparison();
  engine.call((api) => api[write](table)).then((text) => download(table.network, ending, text, type), showError);
}

export function TableFiles(): JSX.Element {
  return (
    <div class="row table-files">
      <Button class="button small" icon="download" onClick={() => save("comparisonCsv", "-comparison.csv", "text/csv")}>
        Table (CSV)
      </Button>
      <Button
        class="button small"
        icon="download"
        onClick={() => save("comparisonLatex", "-comparison.tex", "application/x-tex")}
      >
        Table (LaTeX)
      </Button>
    </div>
  );
}
