// Predict: the player stops before a step and asks what it will show. The engine asks and judges.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Answer, Question, Verdict } from "#core";
import { engine } from "../engine/lane";
import { flag, linked, whole } from "./link-fields";
import { refuse } from "./messages";
import { type Result, result } from "./result";
import { END, playing, selectedLink, step } from "./view";

export interface Asking {
  result: Result;
  question: Question;
  /** The step that was on screen when it was asked, or when it was answered. */
  at: number;
  /** Whether the player was playing. */
  resume: boolean;
  links: readonly number[];
  verdict?: Verdict;
}

export const predicting = flag("predict");
export const score = signal({ right: 0, asked: 0 });
const latest = signal<Asking | undefined>(undefined);

/** A question lapses when the player or the problem moves on without it. */
export const asking = computed(() => {
  const now = latest.value;
  return predicting.value && now && now.result === result.value && now.at === step.value ? now : undefined;
});

/** The step that an open question is about, so that a link can ask it again. */
const linkedQuestion = linked<number | undefined>(
  "ask",
  undefined,
  whole,
  () => asking.value !== undefined && !asking.value.verdict,
);

export function keepLinkedQuestion(): void {
  effect(() => {
    const next = linkedQuestion.value;
    if (next === undefined || !result.value || !predicting.peek() || next === latest.peek()?.question.frame.step)
      return;
    untracked(() => ask(next)).catch(refuse);
  });
}

/** Resolves to whether there is a question before the step `next`, which then holds the player. */
export async function ask(next: number): Promise<boolean> {
  const [of, at] = [result.peek(), step.peek()];
  const question = of && (await engine.playing(of.run, (api) => api.question(next)));
  if (!of || !question) return false;
  batch(() => {
    latest.value = { result: of, question, at, resume: playing.value, links: [] };
    [playing.value, selectedLink.value, linkedQuestion.value] = [false, undefined, next];
  });
  return true;
}

export function toggleAnswerLink(link: number): void {
  const now = asking.peek();
  if (now)
    latest.value = {
      ...now,
      links: now.links.includes(link) ? now.links.filter((other) => other !== link) : [...now.links, link],
    };
}

export async function answer(given: Answer): Promise<void> {
  const now = asking.peek();
  if (!now) return;
  const at = now.question.frame.step;
  const verdict = await engine.playing(now.result.run, (api) => api.judge(at, given));
  if (!verdict || asking.peek() !== now) return;
  batch(() => {
    score.value = { right: score.value.right + Number(verdict.right), asked: score.value.asked + 1 };
    [latest.value, step.value] = [{ ...now, at, verdict }, at];
  });
}

/** Leaves the question, answered or not, and shows its step. */
export function moveOn(): void {
  const now = asking.peek();
  if (!now) return;
  batch(
    () =>
      ([latest.value, linkedQuestion.value, step.value, playing.value] = [
        undefined,
        undefined,
        now.question.frame.step,
        now.resume,
      ]),
  );
}

export function togglePredicting(): void {
  batch(() => {
    [predicting.value, latest.value, score.value] = [!predicting.value, undefined, { right: 0, asked: 0 }];
    linkedQuestion.value = undefined;
    if (predicting.value && step.value === END) [step.value, playing.value] = [0, true];
  });
}
