// Without the header, this is the way back from a round of an experiment.
import type { JSX } from "preact";
import { switchTo } from "../../state/navigation";
import { Button } from "../../ui/button";

export function BackToPlot(): JSX.Element {
  return (
    <Button class="button small plain" onClick={() => switchTo("experiments")}>
      Back to the plot
    </Button>
  );
}
