import { expect, test } from "./support.js";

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

test("a link shared during a question asks it again", async ({ app, visit }) => {
  await app.link();
  await predictFrom(app, 24);
  await expect(app.narration).toContainText("How much must 4–A");
  const other = await visit(await app.link());
  await expect(other.narration).toContainText("How much must 4–A");
});
