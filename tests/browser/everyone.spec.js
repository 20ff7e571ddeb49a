// Every view, light and dark and at three widths: no WCAG 2.2 AA violation, and nothing cut off.
import AxeBuilder from "@axe-core/playwright";
import { expect, fixture, test, textFile } from "./support.js";

const press =
  (...names) =>
  async (app) => {
    for (const name of names) await app.button(name).click();
  };

const inNetworkPanel =
  (...names) =>
  async (app) => {
    await app.unfold("Network");
    await press(...names)(app);
  };

async function showBound(app) {
  await app.page.getByTestId("algorithm-optimal").click();
  await expect(app.page.getByTestId("optimality")).toHaveText("Proved optimal");
  await app.slider.press("End");
  for (let step = 0; step < 5; step++) await app.slider.press("ArrowLeft");
}

async function showOverload(app) {
  await app.unfold("Reservations");
  await app.field("Keep within capacities").click();
  await app.type("Capacity of every link", "14");
}

async function showFailure(app) {
  await app.unfold("Reservations");
  await app.page.getByTestId("protect").click();
}

/** An address, what to do there, and a text that shows it is ready. */
const VIEWS = [
  ["", press(), "Optimal: no tree is cheaper"],
  ["#view=explore&step=14", press(), "Swap"],
  ["#view=explore&link=0&traffic=0", press(), "The hoses allow"],
  ["#view=explore&table=1&step=14", press(), "Virtual link"],
  ["#view=explore&predict=1&step=24", press("Step forward (→)"), "Which traffic fills"],
  ["", (app) => app.unfold("Endpoints", "Options"), "Draw at random"],
  ["", showBound, "no gap: proved"],
  ["", (app) => app.unfold("Reservations"), "2 – A"],
  ["#view=explore&link=1&traffic=0", showFailure, "No other traffic puts more"],
  ["", inNetworkPanel("Generate", "Edit", "Add a node"), "Click another node"],
  ["", (app) => app.upload(textFile("empty.txt", "")), "empty.txt"],
  ["", press("Share"), "Nothing is uploaded"],
  ["", press("Export"), "for a paper"],
  ["", inNetworkPanel("Gallery"), "Topology Zoo"],
  ["", (app) => app.upload(fixture("maps.tar.gz")), "networks in maps"],
  ["", inNetworkPanel("Paste"), "The simplest network"],
  ["", press("More", "Keys and credits (?)"), "Play or pause"],
  ["", press("More", "Present (F)"), "Final cost"],
  ["#view=explore&embed=1", press(), "Open in HoseLab"],
  ["#view=compare", press(), "146"],
  ["#view=learn", press(), "Practise"],
  ["#lesson=1.4", press(), "One tree"],
  ["#lesson=2.3", press(), "sends"],
  ["#lesson=3.6", press(), "may swap 3 links"],
  ["#lesson=5.3", press(), "1,500"],
  ["#lesson=8.3", press(), "This tree costs"],
  ["", showOverload, "overloads 1 link: 2"],
  ["#view=experiments", press(), "Rerun the paper"],
  ["#figure=fig7", (app) => app.page.getByText("Every point and round").click(), "Finished"],
  ["#level=1&seed=1&tree=3,5,6,8,9", press("Hint", "Another hint"), "That saves 9"],
  ["#view=challenge&tree=0,2,4,6&reveal=1", press(), "You match HIST"],
];

/** Runs in the page. Names what sticks out sideways, and what hides part of its own text. */
function cutOff() {
  const faults = document.documentElement.scrollWidth > innerWidth ? ["the page"] : [];
  for (const element of document.querySelectorAll("#app :not(svg *, .picture *, option)")) {
    const [box, style] = [element.getBoundingClientRect(), getComputedStyle(element)];
    if (box.width <= 1 || !element.checkVisibility() || element.matches("input, textarea, .picture")) continue;
    const hides =
      style.overflowX !== "visible" &&
      style.textOverflow !== "ellipsis" &&
      element.scrollWidth > element.clientWidth + 1;
    if (hides || box.right > innerWidth + 1 || box.left < -1)
      faults.push(`${element.tagName}.${element.className}: ${element.textContent.slice(0, 30)}`);
  }
  return faults;
}

for (const [hash, act, ready] of VIEWS) {
  test(`the view with "${ready}" suits everyone`, async ({ visit, baseURL }) => {
    const app = await visit(`${baseURL}/${hash}`, { reducedMotion: "reduce" });
    const { page } = app;
    await act(app);
    await expect(page.getByText(ready).first()).toBeVisible();
    for (const [width, colorScheme] of [[1366, "light"], [768], [390, "dark"]]) {
      // A window in full screen cannot be resized.
      await page.evaluate(() => {
        document.addEventListener("fullscreenchange", (event) => event.stopImmediatePropagation(), true);
        return document.fullscreenElement && document.exitFullscreen();
      });
      await page.setViewportSize({ width, height: 800 });
      await expect.poll(() => page.evaluate(cutOff), `at ${width} px`).toEqual([]);
      if (!colorScheme) continue;
      await page.emulateMedia({ colorScheme });
      await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
      const { violations } = await new AxeBuilder({ page })
        .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"])
        .analyze();
      expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`)),
        colorScheme,
      ).toEqual([]);
    }
  });
}

test("a phone has room for all four of the example's reservations", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await expect.poll(async () => (await app.picture.locator("svg").boundingBox()).width).toBeLessThan(391);
  for (const amount of ["15", "8", "5", "9"])
    await expect(app.picture.getByText(amount, { exact: true })).toBeVisible();
});
