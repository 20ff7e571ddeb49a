import { Reader } from "./reader.js";
import { expect, test } from "./support.js";
import { TRY_IT } from "./try-it.js";

const lesson = (page) => page.getByRole("region", { name: "Lesson" });
const lessonOf = (pageName) => pageName.split(".")[0];
const LESSONS = [...new Set(Object.keys(TRY_IT).map(lessonOf))];

test("Next leads through every page, each with a Try it that is tested, and the user's work comes back", async ({
  app,
  page,
}) => {
  await app.hose("Egress of 3", "10");
  await app.expectCost(70);
  await app.button("Learn").click();
  await page.getByRole("button", { name: "Pipes and hoses" }).click();
  for (const name of Object.keys(TRY_IT)) {
    await expect(page).toHaveURL(new RegExp(`lesson=${name}&`));
    await expect(lesson(page).locator(".try")).toContainText("Try it.");
    await expect(lesson(page)).not.toContainText(/…|NaN|undefined/);
    await page.getByRole("button", { name: /^(Next|Next lesson|Finish)$/ }).click();
  }
  await expect(page.getByRole("heading", { name: "Practise" })).toBeVisible();
  await page.reload();
  await expect(page.getByText("✓ Done")).toHaveCount(LESSONS.length);
  await app.button("Forget it").click();
  await expect(page.getByText("✓ Done")).toHaveCount(0);
  await app.button("Explore").click();
  await app.expectCost(70);
});

for (const number of LESSONS) {
  test(`in lesson ${number}, the picture does what each Try it says`, async ({ visit, baseURL }) => {
    const pages = Object.entries(TRY_IT).filter(([name]) => lessonOf(name) === number);
    const app = await visit(`${baseURL}/#lesson=${number}`, { reducedMotion: "reduce" });
    for (const [index, [name, tryIt]] of pages.entries()) {
      await test.step(name, async () => {
        if (index) await app.page.goto(`${baseURL}/#lesson=${name}`);
        await expect(lesson(app.page).locator("[aria-current=step]")).toHaveText(String(index + 1));
        await expect(lesson(app.page).locator(".try")).toContainText("Try it.");
        await tryIt(new Reader(app));
      });
    }
  });
}

test("a term shows its definition on hover, focus and tap, in a lesson and outside", async ({
  app,
  page,
  visit,
  baseURL,
}) => {
  const definition = page.getByRole("tooltip");
  await page.keyboard.press("Home");
  await app.narration.getByText("virtual tree").hover();
  await expect(definition).toContainText("A tree of virtual links");
  await page.keyboard.press("Escape");
  await expect(definition).toBeHidden();
  await page.keyboard.press("Tab");
  const term = page.getByRole("list", { name: "Legend" }).getByText("router");
  await term.focus();
  await expect(term).toHaveAccessibleDescription(/only passes traffic on/);

  const phone = await visit(`${baseURL}/#lesson=3.3`, { hasTouch: true, viewport: { width: 390, height: 844 } });
  await lesson(phone.page).getByText("diameter", { exact: true }).tap();
  await expect(phone.page.getByRole("tooltip")).toContainText("longest path");
  await expect(phone.page.getByRole("tooltip")).toBeInViewport({ ratio: 1 });
});

test("a lesson follows its slider, and its link carries the change", async ({ visit, baseURL }) => {
  const app = await visit(`${baseURL}/#lesson=2.2`);
  await expect(lesson(app.page)).toContainText("min(out X 40, in Y 50) = 40");
  await app.page.getByRole("slider", { name: "1 may send" }).fill("90");
  await expect(lesson(app.page)).toContainText("min(out X 100, in Y 50) = 50");
  const other = await visit(await app.link());
  await expect(lesson(other.page)).toContainText("min(out X 100, in Y 50) = 50");
});

test("a clicker goes through a lesson's steps, and then turns the page", async ({ visit, baseURL }) => {
  const { page, narration } = await visit(`${baseURL}/#lesson=4.1`);
  for (const words of ["Back in the real network", "becomes", "weights fall to 0"]) {
    await expect(narration).toContainText(words);
    await page.keyboard.press("PageDown");
  }
  await expect(lesson(page).getByRole("heading")).toHaveText("Why used links are free");
});
