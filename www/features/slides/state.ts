// Keeping slides, and going through them.
import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { changeDocument, hasDocument, pendingChanges } from "../../state/document";
import { showNotice } from "../../state/messages";
import { currentStep, jump, stepRange, togglePlay } from "../../state/playback";
import { limitSteps, playing, requestedStep } from "../../state/playhead";
import { activeQuestion, closeQuestion } from "../../state/predict";
import { presenting, togglePresenting } from "../../state/presenting";
import { finalResult } from "../../state/result";
import {
  addSlide,
  currentSlide,
  hasSlides,
  linkedSlide,
  place,
  replaceSlides,
  type Slide,
  setMoment,
  setPlace,
  slides,
} from "../../state/slides";
import { embedded, mode } from "../../state/view";
import { startHoldingShots } from "./camera";
import {
  isAsPrepared,
  isOnScreen,
  momentOnScreen,
  restoreCameraAndSelection,
  restoreView,
  showMoment,
  showsSlidesDocument,
  stepOf,
  viewNameOf,
} from "./moment";

const revealed = signal(false);
/** Whether the answer to the current slide's question is shown. */
export const showsAnswer: ReadonlySignal<boolean> = revealed;

/** Waits for the changes that are under way, so that a quick key acts on their outcome. */
async function changesShown(): Promise<void> {
  if (pendingChanges.peek()) await changeDocument(() => undefined);
}

export async function keepSlide(): Promise<void> {
  await changesShown();
  if (embedded.peek() || !hasDocument.peek()) return;
  if (!addSlide(momentOnScreen())) return;
  const advice = slides.peek().length === 1 ? " Change the picture, and press S for the next." : "";
  showNotice(`Kept as slide ${place.peek() + 1}.${advice}`);
}

/** Gives the current slide what is on screen. It keeps its texts, and its last step if that still lies ahead. */
export async function updateSlide(): Promise<void> {
  await changesShown();
  const moment = momentOnScreen();
  const until = currentSlide.peek()?.moment.until ?? 0;
  setMoment({ ...moment, until: until > stepOf(moment) && mode.peek() === "explore" ? until : undefined });
  showNotice(`Slide ${place.peek() + 1} now has what is on screen.`);
}

export async function showSlide(at: number): Promise<boolean> {
  const slide = slides.peek()[at];
  if (!slide) return false;
  setPlace(at);
  revealed.value = false;
  return showMoment(slide.moment);
}

/** Opens slides in place of any others, and shows the first. */
export function openDeck(make: () => Promise<Slide[]>): Promise<boolean> {
  let made: Slide[] = [];
  const update = async () => {
    made = await make();
    return made[0]?.moment.document;
  };
  return changeDocument(update, () => {
    replaceSlides(made, 0);
    if (made[0]) restoreView(made[0].moment);
  });
}

/** The step that the slide on screen plays up to. A lesson's page plays the steps that it is about. */
const lastStepOfSlide = computed(() => {
  const moment = currentSlide.value?.moment;
  if (!moment || !showsSlidesDocument.value || viewNameOf(moment) !== mode.value) return undefined;
  if (mode.value === "learn") return finalResult.value && stepRange.value[1];
  return finalResult.value ? Math.min(moment.until ?? 0, stepRange.value[1]) : moment.until;
});

/** What the clicker's next press does. */
export const nextAction = computed(() => {
  if (activeQuestion.value) return activeQuestion.value.verdict ? "continue" : "skip";
  if (requestedStep.value < (lastStepOfSlide.value ?? 0)) return playing.value ? "finish" : "play";
  if (currentSlide.value?.answer && !revealed.value) return "answer";
  return place.value + 1 < slides.value.length ? "slide" : "none";
});

export async function clickForward(): Promise<void> {
  await changesShown();
  const action = nextAction.peek();
  if (action === "skip" || action === "continue") closeQuestion();
  else if (action === "play" && finalResult.peek()) togglePlay();
  else if (action === "play" || action === "finish") jump(lastStepOfSlide.peek() ?? currentStep.peek());
  else if (action === "answer") revealed.value = true;
  else if (action === "slide") await showSlide(place.peek() + 1);
  else showNotice("That was the last slide.");
}

/** From the first slide, it starts that one again. */
export const clickBack = (): Promise<boolean> => showSlide(Math.max(0, place.peek() - 1));

const isAtLastSlide = (): boolean => place.peek() === slides.peek().length - 1;

/** Starts or stops presenting what is on screen. On the last slide, it starts from the first. */
export function togglePresentingSlides(): void {
  if (!presenting.peek() && hasSlides.peek() && isAsPrepared.peek() && isAtLastSlide()) showSlide(0);
  togglePresenting();
}

/** Presents from the slide on screen, or from the first if that is the last one or there is none. */
export function presentSlides(): void {
  showSlide(isAsPrepared.peek() && !isAtLastSlide() ? place.peek() : 0);
  togglePresenting();
}

/** An effect: keeps the player to the slide's steps. While the deck is being made, that holds only as they play. */
function limitToSlide(): (() => void) | undefined {
  const moment = currentSlide.value?.moment;
  if (moment?.until === undefined || mode.value !== "explore" || !showsSlidesDocument.value) return undefined;
  const range = [stepOf(moment), moment.until] as const;
  const playsThem = playing.value && requestedStep.peek() >= range[0] && requestedStep.peek() < range[1];
  if (!playsThem && !presenting.value && !embedded.value) return undefined;
  limitSteps(() => range);
  return () => limitSteps(undefined);
}

export function startShowingSlides(): void {
  startHoldingShots();
  effect(limitToSlide);
  linkedSlide.subscribe((slide) => {
    if (!slide) return;
    revealed.value = false;
    const { moment } = slide;
    const isShown = isOnScreen(moment.document) && stepOf(moment) === requestedStep.value;
    if (isShown && viewNameOf(moment) === mode.value) restoreCameraAndSelection(moment);
  });
}
