// The user's own work, the lessons and the challenge must never end up in each other's place.
import { test as base, expect } from "./support.js";

/** The page starts with work of the user's own: the example, changed to cost 70. */
const test = base.extend({
  app: async ({ app }, use) => {
    await app.hose("Egress of 3", "10");
    await app.expectCost(70);
    await use(app);
  },
});

const heading = (page) => page.getByRole("region", { name: "Lesson" }).getByRole("heading");
const expectPicture = (app, title) => expect(app.picture).toHaveAccessibleName(title);
const expectTree = (app, links) => expect(app.page).toHaveURL(new RegExp(`view=challenge&(.*&)?tree=${links}&`));

async function startLesson(app, title) {
  await app.button("Learn").click();
  await app.page.getByRole("button", { name: title }).click();
  await expect(app.page).toHaveURL(/lesson=\d\.1/);
}

async function expectOwnWork(app) {
  await app.button("Explore").click();
  await app.expectCost(70);
  await app.button("Undo").click();
  await app.expectCost(68);
  await expect(app.button("Undo")).toBeDisabled();
}

test("Learn reopens a lesson on its own diagram, and undo stays within a page", async ({ app }) => {
  await startLesson(app, "How good is it?");
  await app.button("Explore").click();
  await app.expectCost(70);
  await app.button("Learn").click();
  await expectPicture(app, /A wheel/);
  await app.button("Next").click();
  await expect(heading(app.page)).toHaveText("Lopsided hoses want few links");
  await expect(app.button("Undo")).toBeDisabled();
  await expectOwnWork(app);
});

test("Back returns through lesson pages, and a reload there loses nothing", async ({ app, page }) => {
  await startLesson(app, "Pipes and hoses");
  await app.button("Next").click();
  await expect(page).toHaveURL(/lesson=1\.2/);
  await page.goBack();
  await expect(heading(page)).toHaveText("Say less");
  await app.link();
  await page.reload();
  await expect(heading(page)).toHaveText("Say less");
  await expectOwnWork(app);
});

for (const [hash, title] of [
  ["lesson=2.1", /Five offices/],
  ["seed=7", /seed 7/],
]) {
  test(`the address #${hash} leaves the user's work waiting`, async ({ app, page }) => {
    await app.link();
    await page.evaluate((hash) => (location.hash = hash), hash);
    await expectPicture(app, title);
    await expectOwnWork(app);
  });
}

test("Back changes the view and keeps later edits, but returns from a pasted link", async ({
  app,
  page,
  visit,
  baseURL,
}) => {
  await app.button("Compare").click();
  await expect(page).toHaveURL(/view=compare/);
  await app.hose("Egress of 3", "11");
  await expect(page.getByRole("row", { name: /^HIST/ })).toContainText("71");
  await page.goBack();
  await app.expectCost(71);
  await app.link();

  const other = await visit(baseURL);
  await page.evaluate((hash) => (location.hash = hash), new URL(await other.link()).hash);
  await app.expectCost(68);
  await app.link();
  await page.goBack();
  await app.expectCost(71);
});

test("a lesson's diagram can be taken to Explore, and undo brings the work before it back", async ({ app, page }) => {
  await startLesson(app, "Pipes and hoses");
  await page.getByText("Change the diagram").click();
  await app.button("Take it to Explore").click();
  await expect(app.summary).toContainText("Five offices");
  await app.button("Undo").click();
  await app.expectCost(70);
});

test("a challenge's tree can be undone, and waits on its own network through a lesson and a reload", async ({
  app,
  page,
}) => {
  await app.button("Learn").click();
  await app.button("Start a challenge").click();
  await expect(app.button("Undo")).toBeDisabled();
  await page.keyboard.press("t");
  const links = page.getByRole("button", { name: " – " });
  for (const i of [0, 1, 2]) await links.nth(i).click();
  await expectTree(app, "0,1,2");
  await app.button("Undo").click();
  await expectTree(app, "0,1");
  for (const losing of ["Start again", "Another problem"]) {
    await app.button(losing).click();
    await expect(page).not.toHaveURL(/tree=/);
    await app.button("Undo").click();
    await expectTree(app, "0,1");
  }

  await startLesson(app, "Pipes and hoses");
  await app.link();
  await page.reload();
  await app.button("All lessons").click();
  await app.button("Continue my tree").click();
  await expectTree(app, "0,1");
  await expect(app.field("Challenge seed")).toHaveValue("1");
  await expectOwnWork(app);
});

test("a link entered while the address is being written is not lost", async ({ app, page }) => {
  await app.link();
  await page.evaluate(() => {
    document.querySelector("nav button:nth-child(2)").click();
    location.hash = "lesson=2.1";
  });
  await expect(heading(page)).toBeVisible();
  await expectOwnWork(app);
});
