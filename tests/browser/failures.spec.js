import { readFileSync } from "node:fs";
import { expect, fixture, test, textFile } from "./support.js";

const labels = async (page) => page.getByTestId("reservation-label").count();

test("a protected tree's links break on a click and under Play, and the link keeps the failure", async ({
  app,
  page,
  visit,
  baseURL,
}) => {
  await app.unfold("Reservations");
  await page.getByTestId("protect").check();
  await app.expectCost(136);
  await expect(page.getByTestId("cost-parts")).toHaveText("68 working 68 spare");
  await expect(page.getByTestId("optimality")).toHaveText("Not proved the cheapest");

  await app.click("1", "A");
  await expect(app.narration).toContainText("1–A fails. Its backup takes 1–B");
  await expect(page.getByLabel("Legend")).toContainText("spare, in use");
  const other = await visit(await app.link());
  await expect(other.narration).toContainText("1–A fails.");
  const released = JSON.parse(readFileSync(fixture("v1/protected.json"), "utf8"));
  await expect((await visit(`${baseURL}/${released.link}`)).narration).toContainText(released.narration);
  await app.click("1", "A");
  await expect(app.narration).toContainText("68 working and 68 spare");

  await app.click("1", "B");
  await app.button("Why this much?").click();
  await expect(app.narration).toContainText("While 1–A is down, this traffic puts 12 Mbps on 1–B");
  await page.getByTestId("play").click();
  await expect(page.getByLabel("Selected link")).toHaveCount(0);
  await expect(app.narration).toContainText("fails.");
});

test("a link that nothing can protect is marked, and says whom it cuts off", async ({ app, page }) => {
  await app.upload(
    textFile("stub.txt", "a b\nb c\na c\nc d\n"),
    textFile("sites.csv", "node,ingress,egress\na,1,1\nb,1,1\nd,1,1\n"),
  );
  await app.unfold("Reservations");
  await page.getByTestId("protect").check();
  await expect(page.getByLabel("Legend")).toContainText("nothing can protect it");
  await app.click("c", "d");
  await expect(app.narration).toContainText("No other path leads to d");
  await expect(app.picture).toContainText("cut off");
});

test("shortest paths split the traffic, show each link's worst case, and join Compare", async ({ app, page }) => {
  await page.getByTestId("algorithm-shortest-paths").click();
  await expect(app.narration).toContainText("Shortest paths join 4 endpoints over 8 links");
  await expect.poll(() => labels(page)).toBe(8);
  await app.click("1", "A");
  await app.button("Why this much?").click();
  await expect(page.getByLabel("Worst-case traffic")).toContainText("1 sends 12 Mbps to 2, 50% of it this way");
  await app.slider.press("Home");
  await expect(app.picture).toContainText("1/2 each way");
  await app.button("Compare").click();
  await expect(page.getByRole("row", { name: /^Shortest paths/ })).toContainText("68");
});
