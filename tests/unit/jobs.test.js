import { beforeEach, expect, test } from "vitest";
import { loadState, openTab, wait } from "./load-state.js";

let state;
beforeEach(async () => {
  openTab();
  state = await loadState();
  state.startJobScheduler();
  await state.openExample();
});

const startedNames = () =>
  state.calls.map(({ name, request }) => (name === "solve" ? request.settings.algorithm : name));

async function finishLast(value = {}) {
  state.calls.at(-1).resolve(value);
  await wait();
}

test("the chosen algorithm runs first, and the others one at a time with primal-dual last", async () => {
  state.setMode("compare");
  const order = ["hist", "optimal", "bfs", "steiner", "exhaustive", "shortest-paths", "unshared", "primal-dual"];
  for (let count = 1; count <= order.length; count++) {
    expect(startedNames()).toEqual(order.slice(0, count));
    await finishLast();
  }
});

test("a newly chosen algorithm does not wait for the optimum, and an earlier one is not run again", async () => {
  await finishLast({ cost: 68 });
  await state.changeSettings({ algorithm: "bfs" });
  await state.changeSettings({ algorithm: "hist" });
  expect(startedNames()).toEqual(["hist", "optimal", "bfs"]);
  expect(state.chosenJob.value.state.value.value).toEqual({ cost: 68 });
});

test.each([
  ["the network", () => state.openExample()],
  ["a hose", () => state.setHose(0, "ingress", 1)],
  ["the order of the endpoints", () => state.moveEndpoint(2, 0)],
  ["the metric", () => state.changeRequest(() => ({ metric: "weight" }))],
  ["the pruning", () => state.changeSettings({ pruning: false })],
  ["a field of the problem that the jobs do not know", () => state.changeRequest(() => ({ unknown: 1 }))],
  ["a setting that the jobs do not know", () => state.changeSettings({ unknown: 1 })],
])("a change of %s runs the algorithm again, on the new request", async (_, change) => {
  await change();
  expect(state.calls).toHaveLength(2);
  expect(state.calls[1].request).toEqual(state.request.value);
  expect(state.calls[1].network).toBe(state.network.value);
});

test("a setting runs again only the algorithms that use it", async () => {
  const hist = state.jobFor("hist");
  const optimal = state.jobFor("optimal");
  await state.changeSettings({ pruning: false });
  expect(state.jobFor("optimal")).toBe(optimal);
  await state.changeSettings({ pruning: true, timeLimit: 3 });
  expect(state.jobFor("hist")).toBe(hist);
  expect(state.jobFor("optimal")).not.toBe(optimal);
});

test("the worker of an outdated job is terminated, and its late report is ignored", async () => {
  const outdated = state.chosenJob.value;
  await state.setHose(0, "ingress", 1);
  state.calls[0].report(0.5, { cost: 1 });
  await wait(1000);
  expect(state.calls.map(({ client }) => client.stopped)).toEqual([true, false]);
  expect(outdated.state.value).toEqual({ status: "waiting", done: 0 });
});

test("a stopped job ends with the best that it reported", () => {
  state.calls[0].report(0.5, { cost: 70 });
  state.chosenJob.value.stop();
  expect(state.chosenJob.value.state.value).toMatchObject({ status: "ended", value: { cost: 70 }, error: undefined });
});

test("a job that fails gives its reason, and the next one runs", async () => {
  state.calls[0].reject(new Error("There are too many trees."));
  await wait();
  expect(state.solveError.value).toBe("There are too many trees.");
  expect(startedNames()).toEqual(["hist", "optimal"]);
});

test("nothing runs without endpoints", async () => {
  await state.clearEndpoints();
  await wait(1000);
  expect(state.calls).toHaveLength(1);
  expect(state.calls[0].client.stopped).toBe(true);
});
