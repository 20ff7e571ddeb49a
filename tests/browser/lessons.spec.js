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

test("a clicker goes through a lesson's steps, and then turns the page", async ({ visit, baseURL }) => {
  const { page, narration } = await visit(`${baseURL}/#lesson=4.1`);
  for (const words of ["Back in the real network", "becomes", "weights fall to 0"]) {
    await expect(narration).toContainText(words);
    await page.keyboard.press("PageDown");
  }
  await expect(lesson(page).getByRole("heading")).toHaveText("Why used links are free");
});
