// The progress of a long job.
import type { JSX } from "preact";
import type { Job } from "../../engine/job";
import { Button } from "../../ui/button";

/** A bar and a Stop button, from a job's first report until its end. A quick job never shows them. */
export function JobProgress<T>({ job }: { job: Job<T> }): JSX.Element | null {
  const { status, done } = job.state.value;
  if (status !== "running" || done === 0) return null;
  return (
    <div class="row">
      <progress aria-label="Solving" value={done} />
      <Button class="button small" onClick={() => job.stop()}>
        Stop
      </Button>
    </div>
  );
}
