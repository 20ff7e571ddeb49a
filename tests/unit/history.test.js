import { beforeEach, expect, test } from "vitest";
import { documentCalled } from "./fake-engine.js";
import { loadState, openTab } from "./load-state.js";

let state;
beforeEach(async () => {
  openTab();
  state = await loadState();
  await state.openExample();
});

const ingress = () => state.request.value.endpoints[0].ingress;
const title = () => state.network.value.title;
const setIngress = (mbps, gesture) => state.setHose(0, "ingress", mbps, gesture);
const openLesson = () =>
  state.changeDocument(
    () => documentCalled("Lesson"),
    () => {
      state.setMode("learn");
      state.setLessonPage("1.1");
    },
  );

test("undo and redo go through the changes in order, and stop at the first document", async () => {
  await Promise.all([setIngress(1), setIngress(2)]);
  await state.undo();
  expect(ingress()).toBe(1);
  await state.undo();
  expect(ingress()).toBe(10);
  expect(await state.undo()).toBe(false);
  await state.redo();
  await state.redo();
  expect(ingress()).toBe(2);
});

test("a new change drops what could be redone", async () => {
  await setIngress(1);
  await state.undo();
  await setIngress(2);
  expect(await state.redo()).toBe(false);
  expect(ingress()).toBe(2);
});

test("a rejected change shows its error, and leaves the document and the history alone", async () => {
  expect(await setIngress(-1)).toBe(false);
  expect(state.errorMessage.value).toBe("A hose is negative.");
  expect(ingress()).toBe(10);
  expect(state.undoHistory.value.stacks.undo).toEqual([]);
  expect(state.pendingChanges.value).toBe(0);
});

test("the moves of one gesture are undone together", async () => {
  await setIngress(1);
  for (const mbps of [2, 3, 4]) await setIngress(mbps, "slider");
  await state.undo();
  expect(ingress()).toBe(1);
});

test("the last hundred changes can be undone", async () => {
  for (let mbps = 1; mbps <= 105; mbps++) await setIngress(mbps);
  while (await state.undo());
  expect(ingress()).toBe(5);
});

test("a lesson has a history of its own, and the user's work comes back with its history", async () => {
  await setIngress(1);
  await openLesson();
  expect(await state.undo()).toBe(false);
  expect(title()).toBe("Lesson");
  await state.switchTo("explore");
  expect(title()).toBe("Example");
  expect(ingress()).toBe(1);
  await state.undo();
  expect(ingress()).toBe(10);
});

test("after a lesson's diagram is taken to Explore, undo brings back the user's own network", async () => {
  await openLesson();
  await state.takeToExplore();
  expect(state.mode.value).toBe("explore");
  expect(title()).toBe("Lesson");
  await state.undo();
  expect(title()).toBe("Example");
});

test("the challenge's tree is kept while the challenge is suspended, and can be undone", async () => {
  const openChallenge = () => state.setMode("challenge");
  for (const tree of ["0", "0,1"]) await state.changeDocument((current) => ({ ...current, tree }), openChallenge);
  await state.switchTo("explore");
  expect(state.suspendedChallengeTree()).toBe("0,1");
  await state.resumeWorkspace("challenge", openChallenge);
  await state.undo();
  expect(state.challengeTree.value).toBe("0");
});

test("the selection outlasts a change of hose, and not a change of network", async () => {
  state.toggleLink(1);
  await setIngress(1);
  expect(state.selectedLink.value).toBe(1);
  await state.openExample();
  expect(state.selectedLink.value).toBeUndefined();
});
