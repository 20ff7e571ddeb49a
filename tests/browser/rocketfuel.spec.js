// From the gallery's Rocketfuel tile to a map that is priced by distance.
import { expect, test } from "./support.js";

const MAP = [
  "64500:Chicago, IL -> 64500:Denver, CO 5",
  "64500:Denver, CO -> 64500:Seattle, WA 5",
  "64500:Chicago, IL -> 64500:Boston, MA 5",
].join("\n");

test("a map dropped on the tile gets its places in one click, and a link carries them", async ({
  app,
  page,
  visit,
}) => {
  await app.unfold("Network");
  await app.button("Gallery").click();
  const tile = page.getByTestId("rocketfuel-tile");
  await expect(tile.getByRole("link")).toHaveAttribute("href", /rocketfuel/);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "edges"));
    return transfer;
  }, MAP);
  await tile.dispatchEvent("drop", { dataTransfer });
  await app.expectNodes(4);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  const byHops = await app.settled();

  const copyPlaces = app.button("Use these places for distance");
  await copyPlaces.click();
  await expect(page.getByText("Copied the places of 4 nodes")).toBeVisible();
  await expect(copyPlaces).toHaveCount(0);
  const byDistance = await app.settled();
  // Each of these links is between 1,300 and 1,700 km long.
  expect(byDistance / byHops).toBeGreaterThan(1300);
  expect(byDistance / byHops).toBeLessThan(1700);
  await (await visit(await app.link())).expectCost(byDistance);

  await page.keyboard.press("Control+z");
  await app.expectCost(byHops);
  await expect(copyPlaces).toBeVisible();
});
