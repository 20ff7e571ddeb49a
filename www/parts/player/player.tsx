// The player: its buttons, the scrubber, and the choice of detail and speed.
import type { JSX } from "preact";
import { request } from "../../state/document";
import { currentStep, detail, jump, lastStep, stepBy, togglePlay } from "../../state/playback";
import { chooseDetail, END, playing, SPEEDS, setSpeed, speed } from "../../state/playhead";
import { predicting, setPredicting } from "../../state/predict";
import { shownResult } from "../../state/result";
import { Button, IconButton } from "../../ui/button";
import { number } from "../../ui/format";
import { Scrubber } from "./scrubber";

export function Player(): JSX.Element {
  const disabled = !shownResult.value || shownResult.value.run.inProgress;
  const [fine, coarse] =
    request.value.settings.algorithm === "hist" ? ["Every tree", "One step an endpoint"] : ["Every step", "Main steps"];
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
          {number(currentStep.value)} / {number(lastStep.value)}
        </span>
        <Button
          aria-pressed={predicting.value}
          title="Stop and ask what comes next"
          onClick={() => setPredicting(!predicting.value)}
        >
          Predict
        </Button>
        <select
          aria-label="Detail"
          value={detail.value}
          onChange={(event) => chooseDetail(event.currentTarget.value === "fine" ? "fine" : "coarse")}
        >
          <option value="fine">{fine}</option>
          <option value="coarse">{coarse}</option>
        </select>
        <select
          aria-label="Speed"
          value={speed.value}
          onChange={(event) => setSpeed(Number(event.currentTarget.value))}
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
