// Predict: each kind of question is answered on the picture, and a wrong answer is drawn beside the right one.
import { expect, test } from "./support.js";

/** The paper's example, with the question about `step` open. */
const asked = (visit, baseURL, step) => visit(`${baseURL}/#view=explore&predict=1&step=${step - 1}&ask=${step}`);

/** Clicks a virtual link, which bends a quarter of the way to the middle of the ring. */
async function clickVirtual(app, from, to) {
  const [a, b, one, three] = await Promise.all([from, to, "1", "3"].map((name) => app.at(name)));
  const [x, y] = ["x", "y"].map((axis) => (0.875 * (a[axis] + b[axis])) / 2 + (0.125 * (one[axis] + three[axis])) / 2);
  await app.page.mouse.click(x, y);
}

test("the link that enters is clicked, and a dearer one or a cycle is drawn beside it", async ({ visit, baseURL }) => {
  const app = await asked(visit, baseURL, 15);
  await expect(app.narration).toHaveText(/^1–4 leaves.*cheapest tree/);
  await clickVirtual(app, "3", "4");
  await expect(app.narration).toHaveText("Not quite. With 3–4 the tree costs 54, and with 2–4 only 41.");
  await expect(app.picture.getByText("✗ yours: cost 54")).toBeVisible();
  await expect(app.picture.getByText("✓ cost 41")).toBeVisible();

  await app.page.goto(`${baseURL}/#view=explore&predict=1&step=11&ask=12`);
  await expect(app.narration).toContainText("2–3 leaves");
  await app.button("2 – 4").press("Enter");
  await expect(app.picture.getByText("✗ yours: a cycle")).toBeVisible();
  await expect(app.page.getByText("0 of 2 right")).toBeVisible();
});

test("the tree that is kept is chosen from pictures without costs", async ({ visit, baseURL }) => {
  const app = await asked(visit, baseURL, 17);
  const trees = app.page.getByRole("region", { name: "Trees to choose from" });
  await expect(trees.getByRole("button")).toHaveCount(4);
  await expect(app.page.getByTestId("stage")).not.toContainText("cost");
  await trees.getByRole("button", { name: "1 – 2, 1 – 4, 2 – 3" }).click();
  await expect(app.narration).toHaveText("Not quite. That tree costs 54. HIST keeps the cheapest, which costs 41.");
  await expect(trees.getByRole("button", { name: "✓ kept: cost 41: 1 – 2, 2 – 3, 2 – 4" })).toBeVisible();
  await expect(app.picture.getByText("✗ yours: cost 54")).toBeVisible();
});

test("either of two tied paths is right, and a longer one is drawn with its weight", async ({ visit, baseURL }) => {
  for (const [links, verdict, tag] of [
    [["1B", "2B"], "Right. No path weighs less than 2. Yours ties with another", "✓ yours: weight 2"],
    [["1A", "AB", "2B"], "Not quite.", "✗ yours: weight 3"],
  ]) {
    const app = await asked(visit, baseURL, 19);
    await expect(app.narration).toContainText("Which path does the virtual link 2–1 become?");
    for (const link of links) await app.click(...link);
    await app.button(`Check ${links.length} links`).click();
    await expect(app.narration).toContainText(verdict);
    await expect(app.picture.getByText(tag)).toBeVisible();
    await expect(app.picture.getByText("✓ weight 2")).toBeVisible();
  }
});

test("a link is filled by choosing senders and receivers, by pointer or by keyboard", async ({ visit, baseURL }) => {
  const app = await asked(visit, baseURL, 25);
  const { page } = app;
  await expect(app.narration).toContainText("Which traffic fills 4–A from 4 towards A?");
  await app.unfold("Reservations");
  await expect(page.getByRole("table", { name: "Reservations" })).toHaveCount(0);
  // Endpoint 1 can receive only 3 of the 4 that endpoint 4 sends.
  await app.click("4");
  await app.click("1");
  await app.button("Check 1 flow").click();
  await expect(app.narration).toContainText("Not quite. Your traffic puts only 3 Mbps on it.");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText(/traffic that fills it.*your answer/);
  await expect(page.getByRole("table", { name: "Reservations" })).toBeVisible();

  await app.button("Continue").click();
  await page.getByTestId("step-forward").click();
  await expect(app.narration).toContainText("Which traffic fills 3–A from A towards 3?");
  await page.keyboard.press("t");
  for (const [flows, sender] of ["4", "2"].entries()) {
    for (const name of [sender, "3"]) await app.button(name).press("Enter");
    await expect(page.getByRole("row", { name: "Your traffic" })).toHaveCount(flows + 1);
  }
  await app.button("Check 2 flows").press("Enter");
  await expect(app.narration).toContainText("Right. The link is full.");
  await expect(page.getByRole("row", { name: "Your answer" })).toContainText("4 sends 4 to 3, 2 sends 1 to 3");
});

test("Predict stops playback at a swap, its link asks again, and it goes on after the answer", async ({
  app,
  page,
  visit,
}) => {
  await app.unfold("Options");
  await app.field("Speed").selectOption("16");
  await app.button("Predict").click();
  await expect(app.narration).toContainText("1–2 leaves");
  const other = await visit(await app.link());
  await expect(other.narration).toContainText("1–2 leaves");
  await page.locator(".answers button").first().click();
  await expect(app.narration).toContainText("Right.");
  await app.button("Continue").click();
  await expect(app.narration).toContainText("1–3 leaves");
});
