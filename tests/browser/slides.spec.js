// Making, sharing, presenting and printing slides, as a lecturer would.
import { mkdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { corpus, expect, fixture, test } from "./support.js";

const slides = ({ page }) => page.getByTestId("slide");
const expectStep = (app, step) => expect(app.slider).toHaveAttribute("aria-valuenow", String(step));
const expectSlide = ({ page }, text) => expect(page.getByTestId("slide-number")).toHaveText(text);

async function press({ page }, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function keep(app, caption) {
  const before = await slides(app).count();
  await press(app, "s");
  await expect(slides(app)).toHaveCount(before + 1);
  await app.type("Caption", caption);
}

/** Presses Handout, and gives the PDF that the browser then prints, with the text of each page. */
async function handout({ page, button }) {
  await page.evaluate(() => {
    window.print = () => document.body.setAttribute("data-printed", "");
    addEventListener("beforeprint", () => {
      window.printed = [...document.querySelectorAll(".handout section")].map((section) => section.textContent);
    });
  });
  await button("Handout").click();
  await expect(page.locator("body")).toHaveAttribute("data-printed");
  const pdf = (await page.pdf()).toString("latin1");
  expect(pdf).not.toContain("/Subtype /Image");
  const pages = await page.evaluate(() => window.printed);
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(pages.length);
  return pages;
}

test("five slides on a Rocketfuel map open from their link, are presented by keyboard, and print", async ({
  app,
  visit,
}) => {
  await app.upload(corpus("data/rocketfuel-pop/7018_7018/edges"));
  await app.expectNodes(115);
  const hist = await app.settled();
  const withoutSlides = await app.link();
  await keep(app, "The problem");
  await press(app, "Home");
  await keep(app, "The first endpoints");
  await app.button("Play steps").click();
  await app.type("Last step", "3");
  await expectStep(app, 3);
  await app.page.getByTestId("step-back").click();
  await app.button("End here").click();
  await expect(app.field("Last step")).toHaveValue("2");
  await app.page.getByTestId("algorithm-optimal").click();
  await expect(app.cost).not.toHaveAttribute("data-value", String(hist));
  const optimal = await app.settled();
  await keep(app, "The optimum");
  await app.button("Ask").click();
  await app.type("Question", "Which link differs?");
  await app.type("Answer, shown on a click", "Several do.");
  await app.page.getByTestId("layout-tree").click();
  await keep(app, "The tree alone");
  await app.button("Compare").click();
  await keep(app, "All of them");

  const link = await app.link();
  expect(link.length).toBeLessThan(1.3 * withoutSlides.length);
  const other = await visit(link, { viewport: { width: 1024, height: 768 } });
  await expect(slides(other)).toHaveCount(5);
  await press(other, "f");
  await expectSlide(other, "1 / 5");
  await other.expectCost(hist);
  await press(other, "PageDown");
  await expectStep(other, 0);
  await press(other, "PageDown");
  await expectStep(other, 2);
  await expect(other.page.getByTestId("play")).toHaveText("Play");
  await press(other, "PageDown");
  await other.expectCost(optimal);
  await expect(other.page.getByText("Several do.")).toBeHidden();
  await press(other, "PageDown");
  await expect(other.page.getByText("Several do.")).toBeVisible();
  await press(other, "ArrowDown");
  await expect(other.page).toHaveURL(/#slide=4&layout=tree/);
  await press(other, "PageDown");
  await expect(other.page.getByRole("region", { name: "Comparison" })).toBeVisible();
  await press(other, "PageUp");
  await expect(other.page.getByTestId("slide-caption")).toHaveText("The tree alone");
  await other.expectCost(optimal);
  await press(other, "ArrowRight");
  await expect(other.page.getByRole("region", { name: "Comparison" })).toBeVisible();
  await press(other, "ArrowLeft");
  await expectSlide(other, "4 / 5");
  await press(other, "Escape");

  const pages = await handout(other);
  expect(pages).toEqual(
    [/^The problem.*Gardena/, /^The first.*steps 0 to 2/, /Several do/, /^The tree/, /only in Optimal/].map((text) =>
      expect.stringMatching(text),
    ),
  );
});

/** Where the router A is, from the middle of the picture, as a part of the distance from A to endpoint 2. */
async function placeOfA(app) {
  const [a, two, box] = [await app.at("A"), await app.at("2"), await app.picture.boundingBox()];
  return (a.y - box.y - box.height / 2) / (two.y - a.y);
}

test("a slide stays live, and comes back with its hoses, selection and camera on another screen", async ({
  app,
  visit,
}) => {
  await app.click("3");
  await press(app, "+", "Shift+ArrowUp", "Shift+ArrowUp");
  await expect.poll(() => placeOfA(app)).toBeGreaterThan(-0.7);
  const prepared = await placeOfA(app);
  await keep(app, "Close up");
  await press(app, "0", "Escape");
  await keep(app, "Whole");
  await slides(app).first().click();

  const other = await visit(await app.link(), { viewport: { width: 1920, height: 1080 } });
  const expectCloseUp = async () => {
    await other.expectCost(68);
    await expect(other.field("Out, Mbps")).toHaveValue("8");
    await expect.poll(() => placeOfA(other)).toBeCloseTo(prepared, 1);
  };
  await expectCloseUp();
  await other.button("Present").click();
  await expectCloseUp();
  await other.type("Out, Mbps", "10");
  await other.expectCost(70);
  await press(other, "PageDown");
  await other.expectCost(68);
  await expect(other.page.getByTestId("cost-change")).toHaveCount(0);
  await expect.poll(() => placeOfA(other)).toBeLessThan(-0.7);
  await press(other, "PageUp");
  await expectCloseUp();
});

test("slides are moved, changed and deleted, and undo takes each back", async ({ app, page }) => {
  const expectOrder = (text) =>
    expect(slides(app).locator(".name")).toHaveText([...text].map((c, i) => `${i + 1} ${c}`));
  await app.more("Keep as a slide (S)");
  await app.type("Caption", "a");
  for (const caption of "bc") await keep(app, caption);
  await app.button("Move the slide earlier").click();
  await expectOrder("acb");
  await slides(app).first().dragTo(slides(app).last());
  await expectOrder("cba");
  await slides(app).first().press("Shift+ArrowRight");
  await expectOrder("bca");
  await press(app, "Delete");
  await expectOrder("ba");
  for (const order of ["bca", "cba", "acb", "abc"]) {
    await press(app, "Control+z");
    await expectOrder(order);
  }

  await app.hose("Egress of 3", "10");
  await app.button("Update").click();
  await slides(app).first().click();
  await app.expectCost(68);
  await slides(app).last().click();
  await app.expectCost(70);
  await app.link();
  await page.reload();
  await expectOrder("abc");
  await app.button("Delete all").click();
  await expect(page).not.toHaveURL(/slide=/);
  await app.button("Undo").click();
  await expectOrder("abc");
});

test("a caption stays text in a link, a saved page and an embed, and limits are told", async ({ app, page, visit }, {
  outputDir,
}) => {
  const caption = `</script><img src=x onerror="throw 1"> & 'é' #s=1 🌳`;
  await keep(app, caption);
  await app.field("Caption").fill("x".repeat(501));
  await expect(app.alert).toContainText("501 characters, and the limit is 500");
  await press(app, "Escape", "Home");
  await keep(app, "Second");
  await app.button("Ask").click();
  await app.button("Let Predict ask").click();
  await expect(page.locator(".narration")).toHaveAttribute("data-tone", "asking");
  const link = await app.link();

  for (const length of [link.length - 9, link.indexOf("s=1.") + 40, link.indexOf("&")]) {
    const cut = await visit(link.slice(0, length));
    await expect(cut.alert).toContainText("cut off");
    await cut.page.close();
  }

  await app.button("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save as a page").click()]);
  mkdirSync(outputDir, { recursive: true });
  await download.saveAs(`${outputDir}/deck.html`);
  const saved = await visit(pathToFileURL(`${outputDir}/deck.html`).href, { offline: true });
  await slides(saved).first().click();
  await expect(saved.field("Caption")).toHaveValue(caption);

  await app.button("Share").click();
  await page.getByText("Embed in a course page").click();
  const body = await app.field("Embed code").inputValue();
  await page.route("**/course", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("/course");
  const frame = page.frameLocator("iframe");
  await expect(frame.getByTestId("slide-caption")).toHaveText(caption);
  await frame.getByRole("button", { name: "Next slide" }).click();
  await expect(frame.locator(".narration")).toHaveAttribute("data-tone", "asking");
  await expect(frame.getByTestId("slide")).toHaveCount(0);
});

test("the class shows what its captions say, and every slide prints with its picture", async ({ app, page }) => {
  await app.more("Slides for a 30-minute class");
  const pages = await handout(app);
  expect(pages).toHaveLength(await slides(app).count());
  expect(pages.join()).not.toContain("not ready");
  for (const claim of [
    /Cut a link.*min\(40, 50\) = 40/,
    /Your turn.*1–A/,
    /diameter falls.*its own swaps are pruned/,
    /cheapest tree examined.*costs 41 and is kept/,
    /Step two.*weights fall to 0/,
    /Which way.*Which path/,
    /Free is a bet.*HIST 220 Mbps.*Optimal 180 Mbps/,
    /short paths win.*BFS 1,000.*Steiner 1,500/,
    /shortest tree wins.*BFS 3,800.*Steiner 2,700/,
  ])
    expect(pages).toContainEqual(expect.stringMatching(claim));

  await slides(app).filter({ hasText: "Your turn" }).click();
  await app.button("Present").click();
  await expect(page.locator(".narration")).toHaveAttribute("data-tone", "asking");
  await press(app, "PageDown");
  await expect(app.narration).toContainText("1–A reserves");
  await press(app, "PageDown");
  await expect(page.getByTestId("slide-caption")).toContainText("step one");
  await press(app, "PageUp");
  await expect(page.locator(".narration")).toHaveAttribute("data-tone", "asking");
});

test("the released deck opens whole, and its strip and its bar pass axe", async ({ visit, baseURL }) => {
  const deck = JSON.parse(readFileSync(fixture("v1/deck.json"), "utf8"));
  const app = await visit(`${baseURL}/${deck.link}`, { viewport: { width: 390, height: 800 }, colorScheme: "dark" });
  const { page } = app;
  const expectAccessible = async () => {
    const axe = new AxeBuilder({ page }).withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"]);
    expect((await axe.analyze()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  };
  await expect(slides(app)).toHaveCount(deck.slides.length);
  for (const [at, { fields, cost, step, shows = [] }] of deck.slides.entries()) {
    await slides(app).nth(at).click();
    for (const [name, value] of Object.entries(fields)) await expect(app.field(name)).toHaveValue(value);
    if (cost !== undefined) await app.expectCost(cost);
    if (step !== undefined) await expectStep(app, step);
    for (const text of shows) await expect(page.locator("main")).toContainText(text);
  }
  await slides(app).nth(2).click();
  await expectAccessible();
  await app.button("Present").click();
  await expectAccessible();
});
