// Links and scenario files of format version 1. Every release must open them as they are, so if one of
// these fails, mend the code or add a migration. Never change the fixtures.
import { readFileSync } from "node:fs";
import { expect, fixture, hoselabJson, test } from "./support.js";

const read = (name) => readFileSync(fixture(`v1/${name}`), "utf8");
const { scenarios, others } = JSON.parse(read("links.json"));

async function exportedScenario(app) {
  await app.button("Export").click();
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.button("Scenario (JSON)").click()]);
  return JSON.parse(readFileSync(await download.path(), "utf8"));
}

for (const { name, link, cost, step } of scenarios) {
  test(`${name} opens with the same network, endpoints and cost, from its link and from its file`, async ({
    app,
    visit,
    baseURL,
  }) => {
    const file = fixture(`v1/${name}.hoselab.json`);
    const { nodes, links, endpoints, metric, settings } = JSON.parse(readFileSync(file, "utf8"));
    expect(hoselabJson("solve", file).cost).toBe(cost);
    await app.upload(file);
    for (const opened of [app, await visit(`${baseURL}/${link}`)]) {
      await opened.expectCost(cost);
      if (step !== undefined) await expect(opened.slider).toHaveAttribute("aria-valuenow", String(step));
      expect(await exportedScenario(opened)).toMatchObject({ nodes, links, endpoints, metric, settings });
    }
  });
}

for (const { name, link, shows } of others) {
  test(`the link to ${name} shows what it did`, async ({ visit, baseURL }) => {
    const { page } = await visit(`${baseURL}/${link}`);
    for (const text of shows) await expect(page.locator("main")).toContainText(text);
  });
}
