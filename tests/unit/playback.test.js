import { beforeEach, expect, test, vi } from "vitest";
import { loadState, openTab, wait } from "./load-state.js";

const MS_PER_STEP = 1000;

let state;
let reducesMotion;
beforeEach(async () => {
  openTab();
  state = await loadState();
  reducesMotion = false;
  vi.stubGlobal("matchMedia", () => ({ matches: reducesMotion }));
  vi.stubGlobal("requestAnimationFrame", (tick) => setTimeout(tick, 16));
  vi.stubGlobal("cancelAnimationFrame", (timer) => clearTimeout(timer));
  state.startMotionClock();
  state.startJobScheduler();
  state.startFetchingFrames();
  state.startFetchingCuts();
  state.startPlaybackTimer();
  await state.openExample();
  state.calls[0].resolve({ outcome: "tree" });
  await wait();
});

test("a result opens at its last step, and the frame follows a jump", async () => {
  expect(state.frame.value.step).toBe(10);
  expect(state.currentStep.value).toBe(10);
  for (const step of [1, 7, 3]) state.jump(step);
  await wait();
  expect(state.frame.value.step).toBe(3);
});

test("Play starts from the first step, follows the core's pace at the chosen speed, and stops at the last step", async () => {
  state.togglePlay();
  expect(state.currentStep.value).toBe(0);
  await wait(6.5 * MS_PER_STEP);
  expect(state.currentStep.value).toBe(6);
  await wait(3 * MS_PER_STEP);
  expect(state.currentStep.value).toBe(6);
  await wait(MS_PER_STEP);
  expect(state.currentStep.value).toBe(9);
  await wait(MS_PER_STEP);
  expect([state.currentStep.value, state.playing.value]).toEqual([10, false]);

  state.changeSpeed(1);
  state.togglePlay();
  await wait(2.2 * MS_PER_STEP);
  expect(state.currentStep.value).toBe(4);
});

test("a step forward moves from the frame before, and a jump, a step back or a hurried step does not", async () => {
  const motionAfter = async (action, pause = 1000) => {
    await wait(pause);
    action();
    await wait(50);
    return state.motion.value;
  };
  expect(await motionAfter(() => state.jump(3))).toBeUndefined();
  const moving = await motionAfter(() => state.stepBy(1));
  expect(moving.previous.step).toBe(3);
  expect(moving.progress).toBeGreaterThan(0);
  expect(await motionAfter(() => state.stepBy(1), 0)).toBeUndefined();
  expect(await motionAfter(() => state.stepBy(-1))).toBeUndefined();
  expect(await motionAfter(() => state.jump(5))).toBeUndefined();

  expect(await motionAfter(() => state.stepBy(1))).toBeDefined();
  await wait(1100);
  expect(state.motion.value).toBeUndefined();
  reducesMotion = true;
  expect(await motionAfter(() => state.stepBy(1))).toBeUndefined();
  expect(state.frame.value.step).toBe(7);
});

test("a virtual link is explained at its own step, and deselected by the next", async () => {
  state.jump(4);
  await wait();
  state.toggleVirtualLink([0, 2]);
  await wait();
  expect(state.virtualCut.value).toEqual({ step: 4, ends: [0, 2] });
  state.stepBy(1);
  expect(state.selectedVirtualLink.value).toBeUndefined();
  expect(state.virtualCut.value).toBeUndefined();
});

test("stepping pauses, and stays within the result", () => {
  state.stepBy(1);
  expect(state.currentStep.value).toBe(10);
  state.togglePlay();
  state.stepBy(-1);
  expect(state.currentStep.value).toBe(0);
  expect(state.playing.value).toBe(false);
});

test("at coarse detail a step goes to the nearest milestone in its direction", () => {
  state.chooseDetail("coarse");
  state.jump(5);
  state.stepBy(1);
  expect(state.currentStep.value).toBe(8);
  state.jump(5);
  state.stepBy(-1);
  expect(state.currentStep.value).toBe(4);
});

test("a step takes away the selected link's cut", async () => {
  state.toggleLink(1);
  await wait();
  expect(state.cut.value).toEqual({ link: 1 });
  state.stepBy(-1);
  expect(state.selectedLink.value).toBeUndefined();
  expect(state.cut.value).toBeUndefined();
});

test("a change of problem stops playback, and the outdated result is shown only for a moment", async () => {
  state.togglePlay();
  await state.setHose(0, "ingress", 1);
  expect(state.playing.value).toBe(false);
  expect(state.requestedStep.value).toBe(state.END);
  expect(state.finalResult.value).toBeUndefined();
  expect(state.shownResult.value).toBeDefined();
  await wait(1000);
  expect(state.shownResult.value).toBeUndefined();
});

test("Predict waits before a question's step, scores the answer, and then plays on", async () => {
  state.setPredicting(true);
  await wait(5 * MS_PER_STEP);
  expect(state.currentStep.value).toBe(1);
  expect(state.playing.value).toBe(false);
  await state.answer({ option: 1 });
  expect(state.currentStep.value).toBe(2);
  expect(state.score.value).toEqual({ right: 1, asked: 1 });
  state.closeQuestion();
  await wait(MS_PER_STEP / 2);
  expect(state.currentStep.value).toBe(3);
});

test("a limit keeps stepping, jumping, playing and Predict within its steps", async () => {
  state.limitSteps(() => [3, 7]);
  await wait();
  expect(state.frame.value.step).toBe(7);
  state.stepBy(1);
  expect(state.currentStep.value).toBe(7);
  state.jump(0);
  expect(state.currentStep.value).toBe(3);
  state.jump(state.END);
  state.togglePlay();
  expect(state.currentStep.value).toBe(3);
  await wait(20 * MS_PER_STEP);
  expect([state.currentStep.value, state.playing.value]).toEqual([7, false]);

  state.limitSteps(() => [0, 1]);
  state.jump(1);
  state.setPredicting(true);
  state.stepBy(1);
  await wait();
  expect(state.activeQuestion.value).toBeUndefined();
  state.limitSteps(undefined);
  expect(state.stepRange.value).toEqual([0, 10]);
});

test("a step that a link names is shown, even outside the limit", async () => {
  state.limitSteps(() => [3, 7]);
  state.requestStep(9);
  await wait();
  expect(state.frame.value.step).toBe(9);
});
