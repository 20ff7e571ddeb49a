import { expect, test } from "vitest";
import { documentCalled, encode } from "./fake-engine.js";
import { loadState, openTab, wait } from "./load-state.js";

const SHARED = encode(documentCalled("Shared"));
const EXAMPLE = encode(documentCalled("Example"));

async function loadPage(fragment, storage) {
  const tab = openTab(fragment, storage);
  const state = await loadState();
  await state.startAddressSync(() => undefined);
  await wait();
  return { tab, state };
}

test("an address without a fragment opens the example, and becomes its share link", async () => {
  const { tab } = await loadPage();
  expect(location.hash).toBe(`#s=${EXAMPLE}`);
  expect(document.title).toBe("Example · HoseLab");
  expect(tab.entries).toHaveLength(1);
});

test("a link sets the document and the fields, and is written back in order without the bad ones", async () => {
  const { state } = await loadPage(`#link=1&speed=7&step=3&view=compare&s=${SHARED}`);
  expect(state.network.value.title).toBe("Shared");
  expect(state.requestedStep.value).toBe(3);
  expect(state.speed.value).toBe(1);
  expect(location.hash).toBe(`#view=compare&step=3&link=1&s=${SHARED}`);
});

test("a damaged link shows its error over the example, and stays in the address until something changes", async () => {
  const { state } = await loadPage("#s=damaged");
  await wait(1000);
  expect(state.errorMessage.value).toBe("This link is damaged.");
  expect(location.hash).toBe("#s=damaged");
  state.jump(2);
  await wait(1000);
  expect(location.hash).toBe(`#step=2&s=${EXAMPLE}`);
});

test("a step is written within a second and adds no entry, and a view adds one", async () => {
  const { tab, state } = await loadPage();
  for (const step of [1, 2, 3]) state.jump(step);
  await wait(1000);
  expect(location.hash).toContain("step=3");
  expect(tab.entries).toHaveLength(1);
  await state.switchTo("compare");
  await wait();
  expect(tab.entries).toHaveLength(2);
});

test("Back returns to the view before, and keeps the changes made since", async () => {
  const { tab, state } = await loadPage();
  await state.switchTo("compare");
  await wait();
  await state.setHose(0, "ingress", 1);
  await wait();
  await tab.back();
  expect(state.mode.value).toBe("explore");
  expect(state.request.value.endpoints[0].ingress).toBe(1);
});

test("a link entered over open work replaces it, and undo brings the work back", async () => {
  const { tab, state } = await loadPage();
  await tab.enter(`#s=${SHARED}`);
  expect(state.network.value.title).toBe("Shared");
  await state.undo();
  expect(state.network.value.title).toBe("Example");
});

test("a reload keeps the undo history, and another link in the same tab does not get it", async () => {
  const { tab, state } = await loadPage();
  await state.setHose(0, "ingress", 1);
  await wait();
  const { state: reloaded } = await loadPage(location.hash, tab.storage);
  const storage = new Map(tab.storage);
  await reloaded.undo();
  await wait();
  expect(reloaded.request.value.endpoints[0].ingress).toBe(10);
  const { state: other } = await loadPage(`#s=${SHARED}`, storage);
  expect(await other.undo()).toBe(false);
});

test("a document too long for the address is kept in the tab, and outlasts a reload", async () => {
  const { tab, state } = await loadPage();
  await state.changeDocument(() => documentCalled("x".repeat(400_000)));
  await wait();
  expect(location.hash).toBe("#s=tab");
  const { state: reloaded } = await loadPage("#s=tab", tab.storage);
  expect(reloaded.network.value.title).toHaveLength(400_000);
});
