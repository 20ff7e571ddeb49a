// The current slide's caption, the steps that it plays and the question that it asks.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { engine } from "../../engine/client";
import { NumberField } from "../../parts/controls/number-field";
import { dismissError, showError } from "../../state/messages";
import { currentStep, jump } from "../../state/playback";
import { finalResult, type Result } from "../../state/result";
import {
  currentSlide,
  deleteSlide,
  type Moment,
  moveSlide,
  place,
  removeQuestion,
  type Slide,
  type SlideTexts,
  setMoment,
  setSlideText,
  slides,
} from "../../state/slides";
import { Button, IconButton } from "../../ui/button";
import { isAsPrepared, numberField, showsSlidesDocument, stepOf, viewNameOf, withFields } from "./moment";
import { showSlide, updateSlide } from "./state";

/** How far past a slide's step a question of Predict is looked for. */
const MOST_STEPS_SEARCHED = 200;

function TextField({ slide, name, label }: { slide: Slide; name: keyof SlideTexts; label: string }): JSX.Element {
  // Refused text stays in the field, to be shortened.
  const [refused, setRefused] = useState<string | undefined>(undefined);
  useEffect(() => setRefused(undefined), [slide[name]]);
  const take = (text: string) => {
    const refusal = setSlideText(name, text);
    if (refusal) showError(refusal);
    else if (refused !== undefined) dismissError();
    setRefused(refusal === undefined ? undefined : text);
  };
  // Leaving the field gives the keys back to the page.
  const leave = (event: KeyboardEvent & { currentTarget: HTMLElement }) => {
    if (event.key !== "Escape" && (event.key !== "Enter" || event.shiftKey || event.isComposing)) return;
    event.preventDefault();
    event.currentTarget.blur();
  };
  return (
    <textarea
      class={name}
      rows={name === "caption" ? 2 : 1}
      aria-label={label}
      aria-invalid={refused !== undefined}
      placeholder={label}
      value={refused ?? slide[name]}
      onInput={(event) => take(event.currentTarget.value)}
      onKeyDown={leave}
    />
  );
}

/** From the slide's step to the end of its phase. A slide of the finished tree plays the whole run. */
function firstRange(moment: Moment, { outline }: Result): Moment {
  const last = outline.steps - 1;
  const step = stepOf(moment);
  const nextPhase = outline.phases.find(({ start }) => start > step + 1);
  const [from, until] = step < last ? [step, nextPhase ? nextPhase.start - 1 : last] : [0, last];
  // A selected link would show its cut in place of the steps.
  return { ...withFields(moment, { step: from, link: undefined, virtual: undefined }), until };
}

/** Changes what the current slide shows, and shows it. */
function prepare(moment: Moment): void {
  setMoment(moment);
  showSlide(place.peek());
}

function StepFields({ moment, until, last }: { moment: Moment; until: number; last: number }): JSX.Element {
  const from = stepOf(moment);
  const set = async (changed: Moment, step: number) => {
    setMoment(changed);
    jump(step);
    return true;
  };
  return (
    <div class="row steps">
      <NumberField
        label="First step"
        value={from}
        whole={[0, until - 1]}
        onCommit={(step) => set(withFields(moment, { step }), step)}
      />
      to
      <NumberField
        label="Last step"
        value={until}
        whole={[from + 1, last]}
        onCommit={(step) => set({ ...moment, until: step }, step)}
      />
      <Button
        class="button small"
        title="Go to a later step with the player, and end the slide there"
        disabled={currentStep.value <= from || currentStep.value === until}
        onClick={() => set({ ...moment, until: currentStep.value }, currentStep.value)}
      >
        End here
      </Button>
    </div>
  );
}

/** Moves the slide on to the next step that Predict asks about. */
async function askPredictsQuestion(moment: Moment, { run, outline }: Result): Promise<void> {
  const from = stepOf(moment) < outline.steps - 1 ? stepOf(moment) : 0;
  for (let step = from + 1; step < Math.min(outline.steps, from + MOST_STEPS_SEARCHED); step++) {
    if (!(await engine.withRun(run, (api) => api.question(step)))) continue;
    if (currentSlide.peek()?.moment === moment)
      prepare(withFields(moment, { step: step - 1, predict: 1, ask: step, link: undefined, virtual: undefined }));
    return;
  }
  showError("Predict has no question about the next steps. Write your own, or update the slide at another step.");
}

function Editor({ slide }: { slide: Slide }): JSX.Element {
  const { moment } = slide;
  const at = place.value;
  const [wantsQuestion, setWantsQuestion] = useState(false);
  const usesPredict = numberField(moment, "ask") !== undefined;
  const asks = wantsQuestion || usesPredict || slide.question !== "" || slide.answer !== "";
  // Steps are those of the slide's own result, so that must be on screen.
  const hasSteps = viewNameOf(moment) === "explore";
  const result = hasSteps && showsSlidesDocument.value ? finalResult.value : undefined;

  const toggleSteps = () => {
    if (moment.until !== undefined) setMoment({ ...moment, until: undefined });
    else if (result) prepare(firstRange(moment, result));
  };
  const toggleQuestion = () => {
    setWantsQuestion(!asks);
    if (usesPredict) {
      removeQuestion(withFields(moment, { predict: undefined, ask: undefined }));
      showSlide(at);
    } else if (slide.question || slide.answer) removeQuestion(moment);
  };
  return (
    <div class="slide-editor">
      <TextField slide={slide} name="caption" label="Caption" />
      <div class="row wraps">
        {hasSteps && (
          <Button
            class="button small"
            aria-pressed={moment.until !== undefined}
            disabled={moment.until === undefined && (!result || result.outline.steps < 2)}
            onClick={toggleSteps}
          >
            Play steps
          </Button>
        )}
        {result && moment.until !== undefined && (
          <StepFields moment={moment} until={moment.until} last={result.outline.steps - 1} />
        )}
        <Button class="button small" aria-pressed={asks} onClick={toggleQuestion}>
          Ask
        </Button>
        <Button
          class="button small update"
          data-changed={isAsPrepared.value ? undefined : ""}
          title="Give this slide what is on screen now"
          onClick={updateSlide}
        >
          Update
        </Button>
        <span class="quiet">Move</span>
        <IconButton
          icon="back"
          label="Move the slide earlier"
          disabled={at === 0}
          onClick={() => moveSlide(at, at - 1)}
        />
        <IconButton
          icon="forward"
          label="Move the slide later"
          disabled={at === slides.value.length - 1}
          onClick={() => moveSlide(at, at + 1)}
        />
        <Button class="button small" aria-label="Delete the slide" onClick={() => deleteSlide(at)}>
          Delete
        </Button>
      </div>
      {asks &&
        (usesPredict && !slide.question && !slide.answer ? (
          <p class="quiet">It asks Predict’s question about the next step, and judges the answer.</p>
        ) : (
          <div class="row asking" onInput={() => setWantsQuestion(true)}>
            <TextField slide={slide} name="question" label="Question" />
            <TextField slide={slide} name="answer" label="Answer, shown on a click" />
            {result && !slide.question && (
              <Button
                class="button small plain"
                title="Ask what the algorithm does next, and judge the answer"
                onClick={() => askPredictsQuestion(moment, result).catch(showError)}
              >
                Let Predict ask
              </Button>
            )}
          </div>
        ))}
    </div>
  );
}

export function SlideEditor(): JSX.Element | null {
  const slide = currentSlide.value;
  return slide ? <Editor key={slide.id} slide={slide} /> : null;
}
