// Predict: the player stops before a step, and asks the user what that step will show.
// The engine writes the questions and judges the answers. This file holds the open question and the score.
import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Answer, Question, Traffic, Verdict } from "#core";
import { engine } from "../engine/client";
import { showError, showNotice } from "./messages";
import { END, pause, playing, rangeIn, requestedStep, requestStep, setPlaying, stepIn } from "./playhead";
import { finalResult, type Result } from "./result";
import { deselectLink } from "./selection";
import { parseWholeNumber, urlField, urlFlag } from "./url-fields";

export interface ActiveQuestion {
  /** The result that the question is about. */
  result: Result;
  question: Question;
  /** The step at which the player waits: the one before the question, and after the answer the question's own. */
  waitingAt: number;
  /** Whether to play on when the question is closed. */
  wasPlaying: boolean;
  /** The links picked so far, where the answer is a set of links. */
  links: readonly number[];
  /** Where the answer is traffic: the flows so far, and the endpoint that was picked to send the next. */
  flows: readonly Traffic[];
  sender?: number | undefined;
  /** Set once the question is answered. */
  verdict?: Verdict;
}

const NO_SCORE = { right: 0, asked: 0 };

const isUnanswered = (): boolean => activeQuestion.value !== undefined && !activeQuestion.value.verdict;

const state = {
  predicting: urlFlag("predict"),
  score: signal(NO_SCORE),
  lastQuestion: signal<ActiveQuestion | undefined>(undefined),
  /** The step that an unanswered question is about. It is in the address, so that a share link asks it again. */
  questionStep: urlField<number | undefined>("ask", undefined, parseWholeNumber, isUnanswered),
};

/** Whether Predict is on. Opening a share link sets it. */
export const predicting: ReadonlySignal<boolean> = state.predicting;
export const score: ReadonlySignal<{ right: number; asked: number }> = state.score;

/** The question on screen. It disappears when the step or the result changes, or when Predict is switched off. */
export const activeQuestion: ReadonlySignal<ActiveQuestion | undefined> = computed(() => {
  const last = state.lastQuestion.value;
  if (!predicting.value || !last) return undefined;
  return last.result === finalResult.value && last.waitingAt === requestedStep.value ? last : undefined;
});

/** Asks the question that a share link names, as soon as the result is ready. */
export function startAskingSharedQuestion(): void {
  effect(() => {
    const step = state.questionStep.value;
    if (step === undefined || !finalResult.value || !predicting.peek()) return;
    const alreadyAsked = step === state.lastQuestion.peek()?.question.frame.step;
    if (!alreadyAsked) untracked(() => askAbout(step)).catch(showError);
  });
}

/** Pauses and shows the question about `step`. Resolves to false if the engine has none for that step. */
export async function askAbout(step: number): Promise<boolean> {
  const result = finalResult.peek();
  if (!result) return false;
  const waitingAt = requestedStep.peek();
  const question = await engine.withRun(result.run, (api) => api.question(step));
  if (!question) return false;
  batch(() => {
    state.lastQuestion.value = { result, question, waitingAt, wasPlaying: playing.value, links: [], flows: [] };
    state.questionStep.value = step;
    pause();
    deselectLink();
  });
  return true;
}

/** Adds a link to the answer, or takes it out. */
export function toggleAnswerLink(link: number): void {
  const active = activeQuestion.peek();
  if (!active) return;
  const links = active.links.includes(link) ? active.links.filter((other) => other !== link) : [...active.links, link];
  state.lastQuestion.value = { ...active, links };
}

const pairsOf = (flows: readonly Traffic[]): [number, number][] => flows.map(({ from, to }) => [from, to]);

/** Picks an endpoint to send, or if one is picked, to receive all that their two hoses still allow. */
export async function pickForTraffic(node: number): Promise<void> {
  const before = activeQuestion.peek();
  if (!before) return;
  const { sender, question, result } = before;
  state.lastQuestion.value = { ...before, sender: sender === undefined ? node : undefined };
  if (sender === undefined || sender === node) return;
  const pairs = [...pairsOf(before.flows), [sender, node] as [number, number]];
  const flows = (await engine.withRun(result.run, (api) => api.judge(question.frame.step, { pairs })))?.given.flows;
  const active = activeQuestion.peek();
  if (!flows || active?.question !== question) return;
  if (flows.length < pairs.length)
    showNotice("That sender has nothing left to send, or that receiver can take no more.");
  state.lastQuestion.value = { ...active, flows };
}

export function takeBackLastFlow(): void {
  const active = activeQuestion.peek();
  if (active) state.lastQuestion.value = { ...active, flows: active.flows.slice(0, -1), sender: undefined };
}

/** Answers with the links or the traffic picked so far. */
export function answerAsPicked(): Promise<void> {
  const { links = [], flows = [] } = activeQuestion.peek() ?? {};
  return answer({ links: [...links], pairs: pairsOf(flows) });
}

/** Has the answer judged, counts it, and shows the step that the question was about. */
export async function answer(given: Answer): Promise<void> {
  const active = activeQuestion.peek();
  if (!active || active.verdict) return;
  const { step } = active.question.frame;
  const verdict = await engine.withRun(active.result.run, (api) => api.judge(step, given));
  if (!verdict || activeQuestion.peek() !== active) return;
  batch(() => {
    state.score.value = { right: score.value.right + Number(verdict.right), asked: score.value.asked + 1 };
    state.lastQuestion.value = { ...active, waitingAt: step, verdict };
    requestStep(step);
  });
}

/** Closes the question, answered or not, and shows its step. */
export function closeQuestion(): void {
  const active = activeQuestion.peek();
  if (!active) return;
  batch(() => {
    state.lastQuestion.value = undefined;
    state.questionStep.value = undefined;
    requestStep(active.question.frame.step);
    setPlaying(active.wasPlaying);
  });
}

/** Switches Predict on or off, and resets the score. Switched on at the player's last step, it plays from its first. */
export function setPredicting(on: boolean): void {
  batch(() => {
    state.predicting.value = on;
    state.score.value = NO_SCORE;
    state.lastQuestion.value = undefined;
    state.questionStep.value = undefined;
    const outline = finalResult.value?.outline;
    if (on && (outline ? stepIn(outline) === rangeIn(outline)[1] : requestedStep.value === END)) {
      requestStep(outline ? rangeIn(outline)[0] : 0);
      setPlaying(true);
    }
  });
}
