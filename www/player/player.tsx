import type { JSX } from "preact";
import { Button, IconButton } from "../controls/button";
import { number } from "../format";
import { detail, jump, lastStep, position, stepBy, togglePlay } from "../state/player";
import { predicting, togglePredicting } from "../state/predict";
import { shown } from "../state/result";
import { chosenDetail, END, playing, SPEEDS, speed } from "../state/view";
import { problem } from "../state/work";
import { Scrubber } from "./scrubber";

export function Player(): JSX.Element {
  const disabled = !shown.value || shown.value.run.goingOn;
  const [fine, coarse] =
    problem.value.settings.algorithm === "hist" ? ["Every tree", "One step an endpoint"] : ["Every step", "Main steps"];
  return (
    <section class="player" aria-label="Player">
      <div class="transport">
        <IconButton icon="first" label="To the start (Home)" disabled={disabled} onClick={() => jump(0)} />
        <IconButton
          icon="back"
          label="Step back (←)"
          data-testid="step-back"
          disabled={disabled}
          onClick={() => stepBy(-1)}
        />
        <Button
          class="button primary play"
          icon={playing.value ? "pause" : "play"}
          data-testid="play"
          disabled={disabled}
          onClick={togglePlay}
        >
          {playing.value ? "Pause" : "Play"}
        </Button>
        <IconButton
          icon="forward"
          label="Step forward (→)"
          data-testid="step-forward"
          disabled={disabled}
          onClick={() => stepBy(1)}
        />
        <IconButton icon="last" label="To the end (End)" disabled={disabled} onClick={() => jump(END)} />
      </div>
      <Scrubber />
      <div class="pace">
        <span class="counter">
          {number(position.value)} / {number(lastStep.value)}
        </span>
        <Button aria-pressed={predicting.value} title="Stop and ask what comes next" onClick={togglePredicting}>
          Predict
        </Button>
        <select
          aria-label="Detail"
          value={detail.value}
          onChange={(event) => (chosenDetail.value = event.currentTarget.value === "fine" ? "fine" : "coarse")}
        >
          <option value="fine">{fine}</option>
          <option value="coarse">{coarse}</option>
        </select>
        <select
          aria-label="Speed"
          value={speed.value}
          onChange={(event) => (speed.value = Number(event.currentTarget.value))}
        >
          {SPEEDS.map((times) => (
            <option key={times} value={times}>
              {times}×
            </option>
          ))}
        </select>
      </div>
    </section>
  );
}
