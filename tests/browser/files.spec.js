import { readFileSync } from "node:fs";
import { corpus, expect, FIRST_DRAW, fixture, hoselabJson, test, textFile } from "./support.js";

/** Saves an export, and returns its path. */
async function exported(app, name) {
  await app.button("Export").click();
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.button(name).click()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

test("each format opens with the command line's counts and cost", async ({ app }) => {
  const formats = new Set();
  const coast = [
    "-sndlib.txt",
    "-sndlib.xml",
    ".brite",
    ".dot",
    ".gml",
    ".graph",
    ".graphml",
    ".hoselab.json",
    ".inet",
    ".json",
  ];
  for (const name of [
    "edges.lat",
    "routers.cch",
    "weights.intra",
    "links.csv",
    "terminals.stp",
    "sketch.graphml",
    ...coast.map((ending) => `coast${ending}`),
  ]) {
    await app.network("Example");
    await app.expectCost(68);
    const { format, nodes, links, endpoints } = hoselabJson("inspect", fixture(name));
    await app.upload(fixture(name));
    await app.expectCost(hoselabJson("solve", fixture(name), ...(endpoints ? [] : FIRST_DRAW)).cost);
    await app.expectNodes(nodes);
    await expect(app.summary).toHaveAttribute("data-links", String(links));
    formats.add(format);
  }
  expect(formats.size).toBe(15);
});

test("a REPETITA graph opens with its demands", async ({ app }) => {
  await app.upload(fixture("coast.demands"), fixture("coast.graph"));
  await app.expectCost(hoselabJson("solve", fixture("coast.graph"), "--endpoints", fixture("coast.demands")).cost);
});

test("an archive lists its networks to choose from", async ({ app, page }) => {
  await app.upload(fixture("maps.tar.gz"));
  const member = page.locator(".members button").first();
  const [path] = (await member.innerText()).split(/\s/);
  await member.click();
  await app.expectCost(hoselabJson("solve", fixture("maps.tar.gz"), "--member", path, ...FIRST_DRAW).cost);
  await app.network("Another from maps.tar.gz");
  await expect(page.getByRole("dialog")).toContainText(path);
});

test("the Zoo's own archive opens, and is priced by distance", async ({ app, page }) => {
  const zoo = corpus("data/topology-zoo/gml.tar.gz");
  await app.upload(zoo);
  await expect(page.getByRole("dialog")).toContainText("276 networks");
  await app.field("Filter by name").fill("abilene");
  await page.getByRole("button", { name: "Abilene" }).click();
  await app.expectNodes(11);
  await page.getByRole("radio", { name: "Distance" }).click();
  await app.expectCost(hoselabJson("solve", zoo, "--member", "Abilene", "--metric", "distance", ...FIRST_DRAW).cost);
});

test("a scenario file restores everything, in the page and on the command line", async ({
  app,
  page,
  visit,
  baseURL,
}) => {
  await app.click("1", "A");
  await app.button("Switch the link off").click();
  await app.button("Deselect").click();
  await page.getByTestId("algorithm-steiner").click();
  await expect(page.getByTestId("pseudocode")).toContainText("Regions");
  const cost = await app.settled();
  await page.getByTestId("step-back").click();
  await expect(app.narration).toContainText("reserves");
  const file = await exported(app, "Scenario (JSON)");
  expect(hoselabJson("solve", file)).toMatchObject({ algorithm: "steiner", cost });

  const other = await visit(baseURL);
  await other.settled();
  await other.upload(file);
  await expect(other.narration).toHaveText(await app.narration.innerText());
  expect(await other.link()).toBe(await app.link());
});

test("the tables and the GraphML hold the tree, and read back", async ({ app }) => {
  const reservations = readFileSync(await exported(app, "Reservations (CSV)"), "utf8");
  expect(reservations.split("\r\n")[1]).toBe('"1","A","1","A",1,12,3,15');
  const [graph, endpoints] = [await exported(app, "Network (GraphML)"), await exported(app, "Endpoints (CSV)")];
  expect(hoselabJson("solve", graph).cost).toBe(68);
  expect(hoselabJson("solve", fixture("example.txt"), "--endpoints", endpoints).cost).toBe(68);
});

test("the picture of any step is saved with its legend, and names in it stay text", async ({ app, page }) => {
  await app.upload(textFile("edges", '7:<script>&"x -> 7:=Oslo 1\n'));
  await app.expectNodes(2);
  await app.settled();
  const texts = async () => {
    const svg = readFileSync(await exported(app, "Picture (SVG)"), "utf8");
    return page.evaluate(
      (svg) =>
        [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text, script, parsererror")].map(
          (node) => `${node.tagName}:${node.textContent}`,
        ),
      svg,
    );
  };
  expect(await texts()).toEqual(expect.arrayContaining(['text:<script>&"x', "text:unused link"]));
  expect(readFileSync(await exported(app, "Reservations (CSV)"), "utf8")).not.toMatch(/(^|,)"?=/m);
  await app.slider.press("Home");
  await app.slider.press("ArrowRight");
  await expect(app.narration).toContainText("comes first");
  expect(await texts()).toContain("text:yet to join");
  const png = readFileSync(await exported(app, "Picture (PNG)"));
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 3000]);
});

test("a picture exported from Compare has both trees and their costs", async ({ app, page }) => {
  await app.button("Compare").click();
  await expect(page.locator(".pickers strong")).toHaveText(["68 Mbps", "68 Mbps"]);
  const svg = readFileSync(await exported(app, "Picture (SVG)"), "utf8");
  expect(svg).toMatch(/links in both.*HIST 68 Mbps.*Optimal 68 Mbps/s);
});

test("Load CSV never takes a faulty table for a network", async ({ app, page }) => {
  await app.unfold("Endpoints");
  const picker = page.getByRole("region", { name: "Endpoints" }).locator("input[type=file]");
  await picker.setInputFiles(textFile("hoses.csv", "1,3,4\n2,4,5\n2,1,1\n"));
  await expect(app.alert).toContainText(/line 3: "2" is an endpoint twice/);
  await app.button("Cancel").click();
  await app.expectCost(68);
  await picker.setInputFiles(textFile("hoses.csv", "site,download,upload\n1,3,4\n2,4,5\n"));
  await app.expectCost(14);
});

test("GraphML keeps nodes where they were put, and a saved page opens again", async ({ app, page }) => {
  const [a, b] = [await app.at("A"), await app.at("B")];
  await page.mouse.move(a.x, a.y);
  await page.mouse.down();
  await page.mouse.move(b.x - 200, b.y, { steps: 3 });
  await page.mouse.up();
  await expect(app.button("Put moved nodes back")).toBeVisible();
  for (const name of ["Save as a page", "Network (GraphML)"]) {
    const path = await exported(app, name);
    await app.network("Generate");
    await app.expectNodes(60);
    await app.upload(path);
    await app.expectCost(68);
    const [movedA, sameB, above] = [await app.at("A"), await app.at("B"), await app.at("2")];
    expect(Math.abs(movedA.y - sameB.y)).toBeLessThan(3);
    expect([movedA.x < sameB.x, above.y < sameB.y]).toEqual([true, true]);
  }
});
