// The player: its buttons, the scrubber, and one click away Predict, the detail and the speed.
import type { JSX } from "preact";
import { request } from "../../state/document";
import { isPanelOpen, togglePanel } from "../../state/panels";
import { currentStep, detail, stepBy, stepRange, togglePlay } from "../../state/playback";
import { chooseDetail, playing, SPEEDS, setSpeed, speed } from "../../state/playhead";
import { predicting, setPredicting } from "../../state/predict";
import { shownResult } from "../../state/result";
import { Button, IconButton } from "../../ui/button";
import { number } from "../../ui/format";
import { Scrubber } from "./scrubber";

function Pace(): JSX.Element {
  const [fine, coarse] =
    request.value.settings.algorithm === "hist" ? ["Every tree", "One step an endpoint"] : ["Every step", "Main steps"];
  return (
    <div class="pace">
      <span class="counter">
        {number(currentStep.value)} / {number(stepRange.value[1])}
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
      <select aria-label="Speed" value={speed.value} onChange={(event) => setSpeed(Number(event.currentTarget.value))}>
        {SPEEDS.map((times) => (
          <option key={times} value={times}>
            {times}×
          </option>
        ))}
      </select>
    </div>
  );
}

/** While the options are folded, it says which of them are not as usual. */
function OptionsButton(): JSX.Element {
  const open = isPanelOpen("pace");
  const unusual = [predicting.value && "Predict", speed.value !== 1 && `${speed.value}×`].filter(Boolean);
  return (
    <Button
      class="button options"
      icon="sliders"
      title="Predict, detail and speed"
      aria-expanded={open}
      onClick={() => togglePanel("pace")}
    >
      <span>Options</span>
      {!open && unusual.length > 0 && <b>{unusual.join(", ")}</b>}
    </Button>
  );
}

export function Player(): JSX.Element {
  const disabled = !shownResult.value || shownResult.value.run.inProgress;
  return (
    <section class="player" aria-label="Player">
      <div class="transport">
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
      </div>
      <Scrubber />
      <OptionsButton />
      {isPanelOpen("pace") && <Pace />}
    </section>
  );
}
