import { zoomIdentity } from "d3-zoom";
import { expect, test } from "vitest";
import { parseShot, shotOf, transformOf, writeShot } from "../../www/features/slides/shot.ts";
import { documentCalled, encode } from "./fake-engine.js";
import { loadState, openTab, wait } from "./load-state.js";

async function loadPage(fragment, storage) {
  const tab = openTab(fragment, storage);
  const state = await loadState();
  await state.startAddressSync(() => undefined);
  await wait();
  const keep = (step) => state.addSlide({ document: state.currentDocument.value, view: `step=${step}` });
  const steps = () => state.slides.value.map(({ moment }) => Number(moment.view.slice("step=".length)));
  const go = (direction) => {
    state.undoOrRedo(direction);
    return wait();
  };
  return { tab, state, keep, steps, go };
}

test("a slide goes after the current one, which stays current through moves and deletions", async () => {
  const { state, keep, steps } = await loadPage();
  for (const step of [1, 2, 3]) keep(step);
  state.setPlace(0);
  keep(4);
  expect(steps()).toEqual([1, 4, 2, 3]);
  state.moveSlide(3, 0);
  state.deleteSlide(1);
  expect(steps()).toEqual([3, 4, 2]);
  expect(state.currentSlide.value.moment.view).toBe("step=4");
});

test("undo and redo take changes to the slides and to the document in the order in which they were made", async () => {
  const { state, keep, steps, go } = await loadPage();
  const now = () => [steps().join(), state.request.value.endpoints[0].ingress, state.slides.value[0]?.caption];
  const states = [now()];
  for (const change of [
    () => keep(1),
    () => state.setHose(0, "ingress", 1),
    () => ["a", "ab", "abc"].map((text) => state.setSlideText("caption", text)),
    () => keep(2),
    () => state.setHose(0, "ingress", 2),
    () => state.deleteAllSlides(),
  ]) {
    await change();
    states.push(now());
  }
  for (const earlier of states.slice(0, -1).reverse()) {
    await go("undo");
    expect(now()).toEqual(earlier);
  }
  for (const later of states.slice(1)) {
    await go("redo");
    expect(now()).toEqual(later);
  }
});

test("a slide or a character too many is refused, and the deck stays as it was", async () => {
  const { state, keep } = await loadPage();
  for (let step = 0; step <= 100; step++) keep(step);
  expect(state.slides.value).toHaveLength(100);
  expect(state.errorMessage.value).toContain("100 slides");
  expect(state.setSlideText("caption", "🌳".repeat(500))).toBeUndefined();
  expect(state.setSlideText("caption", "x".repeat(501))).toContain("501 characters, and the limit is 500");
  expect(state.currentSlide.value.caption).toBe("🌳".repeat(500));
});

test("the address holds the slides, with each network and each scenario once", async () => {
  const { state, keep } = await loadPage();
  keep(1);
  keep(2);
  await state.setHose(0, "ingress", 1);
  keep(3);
  await state.changeDocument(() => documentCalled("Other"));
  state.setPlace(1);
  await wait(1000);
  const { networks, deck } = JSON.parse(Buffer.from(location.hash.split("s=")[1], "base64url"));
  expect([networks.length, deck.scenarios.length]).toEqual([2, 3]);

  const other = await loadPage(location.hash);
  expect([other.steps(), other.state.place.value]).toEqual([[1, 2, 3], 1]);
  expect(other.state.network.value.title).toBe("Other");
});

test("only a link with slides replaces the deck, and undo brings it back", async () => {
  const first = await loadPage();
  first.keep(9);
  await wait(1000);
  const withSlides = location.hash;

  const { tab, keep, steps, go } = await loadPage();
  keep(1);
  await wait(1000);
  await tab.enter(`#s=${encode(documentCalled("Shared"))}`);
  expect(steps()).toEqual([1]);
  await tab.enter(withSlides);
  expect(steps()).toEqual([9]);
  await go("undo");
  expect(steps()).toEqual([1]);
});

test("Back to a lesson keeps the slides that were made since", async () => {
  const { tab, state, keep, steps } = await loadPage();
  keep(1);
  state.setMode("learn");
  state.setLessonPage("1.1");
  await wait(1000);
  state.setMode("explore");
  await wait(1000);
  keep(2);
  await wait(1000);
  await tab.back();
  expect([state.mode.value, steps()]).toEqual(["learn", [1, 2]]);
});

test("a camera has the same point in its middle on another screen", () => {
  const bounds = { left: 0, top: 0, right: 400, bottom: 100 };
  const [wide, tall] = [
    { bounds, size: [1200, 500], presenting: false },
    { bounds, size: [400, 700], presenting: true },
  ];
  const shot = parseShot(writeShot(shotOf("network", zoomIdentity.translate(-2000, -900).scale(4), wide)));
  const there = shotOf("network", transformOf(shot, tall), tall);
  expect(there.zoom).toBe(4);
  for (const axis of [0, 1]) expect(there.middle[axis]).toBeCloseTo(shot.middle[axis]);
  expect(transformOf(shot, wide).x).toBeCloseTo(-2000, 2);
  for (const text of ["network,1,2", "moon,1,2,3", "ring,NaN,0,1", "tree,0,0,-1"])
    expect(parseShot(text)).toBeUndefined();
});
