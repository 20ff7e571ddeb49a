import { pathToFileURL } from "node:url";
import { expect, test } from "./support.js";

const lesson = (page) => page.getByRole("region", { name: "Lesson" });

test("every page of every lesson has computed text and a link, and the user's work comes back", async ({
  app,
  page,
}) => {
  await app.type("Egress of 3", "10");
  await app.expectCost(70);
  await app.button("Learn").click();
  await page.getByRole("button", { name: "Pipes and hoses" }).click();
  const titles = [];
  for (let last = false; !last; ) {
    const heading = lesson(page).getByRole("heading");
    await expect(heading).not.toHaveText(titles.at(-1) ?? "");
    titles.push(await heading.innerText());
    await expect(lesson(page).locator(".text .figure, .text b").first()).toHaveText(/\d/);
    await expect(lesson(page)).not.toContainText(/…|NaN|undefined/);
    await expect(page).toHaveURL(/lesson=\d\.\d/);
    const next = page.getByRole("button", { name: /^(Next|Next lesson|Finish)$/ });
    last = (await next.innerText()) === "Finish";
    await next.click();
  }
  expect(titles).toHaveLength(18);
  await expect(page.getByRole("heading", { name: "Practise" })).toBeVisible();
  await app.button("Explore").click();
  await app.expectCost(70);
});

test("the lessons' claims hold on their diagrams", async ({ visit, baseURL }) => {
  const { page } = await visit(baseURL);
  for (const [name, claim] of [
    ["1.4", /less than the pipes/],
    ["3.4", /costs 48, 29.7% more than the 37/],
    ["4.3", /more than the cheapest tree/],
    ["5.1", /BFS costs the same as the optimum/],
    ["5.2", /Steiner costs the same as the optimum, and BFS costs [\d.]+% more/],
    ["5.3", /costs 1,500, 50% more than the optimum of 1,000/],
  ]) {
    await page.goto(`${baseURL}/#lesson=${name}`);
    await expect(lesson(page)).toContainText(claim);
  }
});

test("a lesson follows its slider, and its link carries the change", async ({ visit, baseURL }) => {
  const app = await visit(`${baseURL}/#lesson=2.2`);
  await expect(lesson(app.page)).toContainText("min(out X 40, in Y 50) = 40");
  await app.page.getByRole("slider", { name: "1 may send" }).fill("90");
  await expect(lesson(app.page)).toContainText("min(out X 100, in Y 50) = 50");
  const other = await visit(await app.link());
  await expect(lesson(other.page)).toContainText("min(out X 100, in Y 50) = 50");
});

async function predictFrom(app, step) {
  await app.page.evaluate((step) => (location.hash = `predict=1&step=${step}&${location.hash.match(/s=1\..*/)}`), step);
  await expect(app.slider).toHaveAttribute("aria-valuenow", String(step));
  await app.settled();
  await app.page.getByTestId("step-forward").click();
}

test("Predict takes a right answer, and explains a wrong one", async ({ app }) => {
  await app.link();
  await predictFrom(app, 24);
  await expect(app.narration).toHaveText("How much must 4–A reserve from 4 towards A?");
  await app.page.getByText("Reservations", { exact: true }).click();
  const table = app.page.getByRole("table", { name: "Reservations" });
  await expect(table).toHaveCount(0);
  await app.type("Your answer, in Mbps", "9");
  await expect(table).toBeVisible();
  await expect(app.narration).toContainText("Not quite. That is the other direction. The side of 4 can send 4");
  await app.button("Continue").click();
  await app.page.getByTestId("step-forward").click();
  await app.type("Your answer, in Mbps", "5");
  await expect(app.narration).toContainText("Right.");
  await expect(app.page.getByText("1 of 2 right")).toBeVisible();
});

test("Predict takes either of two tied paths", async ({ app }) => {
  await app.link();
  await predictFrom(app, 18);
  await expect(app.narration).toContainText("Which path does the virtual link 1–2 become?");
  await app.click("1", "B");
  await app.click("2", "B");
  await app.button("Check 2 links").click();
  await expect(app.narration).toContainText("Right. No path weighs less than 2. Yours ties with another");
});

test("Predict stops playback at a swap, and goes on after the answer", async ({ app, page }) => {
  await app.field("Speed").selectOption("16");
  await app.button("Predict").click();
  await expect(app.narration).toContainText("1–2 leaves and 2–3 enters");
  await page.locator(".answers button").first().click();
  await expect(app.narration).toContainText(/^(Right|Not quite)/);
  await app.button("Continue").click();
  await expect(app.narration).toContainText("1–3 leaves and 2–3 enters");
});

test("a challenge points out cycles and missing endpoints, and its link carries the tree", async ({
  app,
  page,
  visit,
}) => {
  await app.button("Learn").click();
  await app.button("On the open network").click();
  await app.click("1", "A");
  await app.click("2", "A");
  await expect(app.narration).toHaveText("Not joined yet: 3, 4.");
  await app.click("1", "B");
  await app.click("2", "B");
  await expect(app.narration).toContainText("4 dotted links form a cycle");
  // The rest by keyboard, through the table.
  await page.keyboard.press("t");
  for (const name of ["1 – B", "3 – B", "4 – B"]) await app.button(name).press("Enter");
  await expect(page.getByTestId("attempt-cost")).toHaveAttribute("data-value", "82");

  const other = await visit(await app.link());
  await other.button("Compare my tree").click();
  await expect(other.narration).toHaveText("20.6% above the optimum. HIST is cheaper.");
  await expect(other.page.getByText("The optimum: 68 Mbps")).toBeVisible();
});

test("a seed gives everyone the same challenge", async ({ app, page, visit, baseURL }) => {
  await app.button("Learn").click();
  await app.button("Start a challenge").click();
  await expect(app.field("Challenge seed")).toHaveValue("1");
  await app.type("Challenge seed", "4711");
  await expect(app.picture).toHaveAccessibleName(/4711/);
  const other = await visit(`${baseURL}/#seed=4711`, { viewport: page.viewportSize() });
  await expect(other.field("Challenge seed")).toHaveValue("4711");
  expect((await other.link()).match(/s=1\..*/)[0]).toBe((await app.link()).match(/s=1\..*/)[0]);
});

test("Present puts the panels away, a clicker steps, and ? lists the keys", async ({ app, page }) => {
  await app.button("Present (F)").click();
  await expect(app.summary).toHaveCount(0);
  await page.keyboard.press("PageUp");
  await expect(app.narration).toContainText("reserves");
  await page.keyboard.press("PageDown");
  await expect(app.narration).toContainText("for 68 Mbps");
  await page.keyboard.press("PageDown");
  await expect(app.narration).toContainText("To join 4 endpoints");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Keys" })).toContainText("Page Down");
  await app.button("Close").click();
  await app.button("Stop presenting").click();
  await expect(app.summary).toBeVisible();
});

test("a clicker goes through a lesson's steps, and then turns the page", async ({ visit, baseURL }) => {
  const { page, narration } = await visit(`${baseURL}/#lesson=4.1`);
  for (const words of ["Back in the real network", "becomes", "weights fall to 0"]) {
    await expect(narration).toContainText(words);
    await page.keyboard.press("PageDown");
  }
  await expect(lesson(page).getByRole("heading")).toHaveText("Why used links are free");
});

test("an embed shows the picture and the player, and leaves scrolling to the page around it", async ({ app, page }) => {
  await app.button("Share").click();
  await page.getByText("Embed in a course page").click();
  const code = await app.field("Embed code").inputValue();
  await page.route("**/course", (route) =>
    route.fulfill({ contentType: "text/html", body: `${code}<div style="height: 4000px"></div>` }),
  );
  await page.goto("/course");
  const frame = page.frameLocator("iframe");
  await expect(frame.getByTestId("total-cost")).toHaveAttribute("data-value", "68");
  await expect(frame.getByTestId("network-summary")).toHaveCount(0);
  await frame.getByTestId("step-back").click();
  await expect(frame.getByTestId("narration")).toContainText("reserves");
  await frame.locator(".picture").hover();
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(100);
});

test("a saved page opens from a file, offline, at its scenario and step", async ({ app, page, visit }, {
  outputDir,
}) => {
  await app.type("Egress of 3", "10");
  await app.expectCost(70);
  await page.getByTestId("step-back").click();
  await app.button("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save as a page").click()]);
  await download.saveAs(`${outputDir}/saved.html`);
  const saved = await visit(pathToFileURL(`${outputDir}/saved.html`).href, { offline: true });
  await saved.expectCost(70);
  await expect(saved.narration).toContainText("reserves");
});

test("on a phone, taps choose endpoints and links", async ({ visit, baseURL }) => {
  const app = await visit(baseURL, { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });
  await app.expectCost(68);
  const four = await app.at("4");
  await app.page.touchscreen.tap(four.x, four.y);
  await app.expectCost(48);
  const [one, hub] = [await app.at("1"), await app.at("A")];
  await app.page.touchscreen.tap((one.x + hub.x) / 2, (one.y + hub.y) / 2);
  await expect(app.page.getByRole("region", { name: "Selected link" })).toContainText("1 – A");
});

test("a link shared during a question asks it again", async ({ app, visit }) => {
  await app.link();
  await predictFrom(app, 24);
  await expect(app.narration).toContainText("How much must 4–A");
  const other = await visit(await app.link());
  await expect(other.narration).toContainText("How much must 4–A");
});
