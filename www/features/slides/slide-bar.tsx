// What an audience sees of a slide, above the view: its caption, its question, and the buttons that a clicker presses.
import type { JSX } from "preact";
import { currentSlide, place, slides } from "../../state/slides";
import { Button, IconButton } from "../../ui/button";
import { clickBack, clickForward, nextAction, showsAnswer } from "./state";

const ACTIONS = {
  skip: "Show the answer",
  continue: "Go on",
  play: "Play the steps",
  finish: "To the last step",
  answer: "Show the answer",
  slide: "Next slide",
  none: "Next slide",
};

export function SlideBar(): JSX.Element | null {
  const slide = currentSlide.value;
  if (!slide) return null;
  const { caption, question, answer } = slide;
  const isLong = caption.length + question.length + answer.length > 280;
  return (
    <section class="slide-bar" aria-label="Slide" data-long={isLong ? "" : undefined}>
      <div class="texts" aria-live="polite">
        <p class="slide-caption" data-testid="slide-caption">
          {caption}
        </p>
        {question && <p class="question">{question}</p>}
        {/* The hidden answer keeps its room, so that the picture holds still when it appears. */}
        {answer && (
          <p class="answer" style={{ visibility: showsAnswer.value ? undefined : "hidden" }}>
            {answer}
          </p>
        )}
      </div>
      <div class="row">
        <IconButton icon="back" label="Previous slide" onClick={clickBack} />
        <span data-testid="slide-number">
          {place.value + 1} / {slides.value.length}
        </span>
        <Button class="button small" aria-disabled={nextAction.value === "none"} onClick={clickForward}>
          {ACTIONS[nextAction.value]}
        </Button>
      </div>
    </section>
  );
}
