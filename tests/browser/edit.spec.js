import { expect, test, textFile } from "./support.js";

const links = (app, count) => expect(app.summary).toHaveAttribute("data-links", String(count));

test("a network is drawn on a blank canvas, priced, renamed and solved", async ({ app, page }) => {
  await app.network("Blank");
  await app.expectNodes(0);
  for (const [i, [x, y]] of [
    [150, 300],
    [400, 100],
    [600, 300],
  ].entries()) {
    await app.picture.click({ position: { x, y } });
    await app.expectNodes(i + 1);
  }
  for (const [i, [a, b]] of ["AB", "BC", "AC"].entries()) {
    await app.click(a);
    await app.click(b);
    await links(app, i + 1);
  }
  await app.unfold("Endpoints");
  for (const [i, name] of ["A", "C"].entries()) {
    await app.click(name);
    await app.button("Make it an endpoint").click();
    await expect(page.locator(".endpoints tbody tr")).toHaveCount(i + 1);
    await expect(app.button("Deselect")).toHaveCount(0);
  }
  await app.expectCost(20);
  await app.click("A", "C");
  await app.type("Price of the link", "2,5");
  await app.expectCost(40);

  const before = await app.at("A");
  await app.click("B");
  await app.type("Name of the node", "<b>Hub</b>");
  await expect(page.getByRole("region", { name: "Selected node" })).toContainText("<b>Hub</b>");
  await app.button("Delete").click();
  await app.expectCost(50);
  expect(await app.at("A")).toEqual(before);
});

test("latency and capacity are read, edited on the link card, and kept in the link, at no change in cost", async ({
  app,
  page,
}) => {
  const network = "source,target,latency_ms,capacity_mbps\nA,B,3,1000\nB,C,4.5,\n";
  await app.upload(textFile("net.csv", network), textFile("sites.csv", "node,ingress,egress\nA,5,5\nC,5,5\n"));
  await app.expectCost(20);
  await app.click("A", "B");
  await expect(app.field("Latency of the link")).toHaveValue("3");
  await expect(app.field("Capacity of the link")).toHaveValue("1000");

  await app.type("Capacity of the link", "fast");
  await expect(app.alert).toContainText("Capacity of the link");
  const address = page.url();
  await app.type("Capacity of the link", "2.5 Gbps");
  await expect(app.field("Capacity of the link")).toHaveValue("2500");
  await expect.poll(() => page.url().split("s=")[1]).not.toBe(address.split("s=")[1]);

  const shared = page.url();
  await page.goto("about:blank");
  await app.goto(shared);
  await expect(app.field("Capacity of the link")).toHaveValue("2500");
  await app.expectCost(20);
});

test("a link is switched off and on, and one that the VPN needs is refused", async ({ app, page }) => {
  await app.click("1", "A");
  await app.button("Switch the link off").click();
  await links(app, 8);
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("switched off");
  await app.unfold("Reservations");
  await expect(page.locator(".links tbody th")).toContainText(["1 – B"]);
  await app.click("1", "B");
  await app.button("Switch the link off").click();
  await expect(app.alert).toContainText("The link stays on, since no other path");
  await app.click("1", "A");
  await app.button("Switch the link on").click();
  await links(app, 9);
});

test("undo and redo cover edits and opened files, and outlast a reload", async ({ app, page }) => {
  await app.hose("Egress of 3", "10");
  await app.expectCost(70);
  await app.network("Edit");
  await app.click("B");
  await page.keyboard.press("Delete");
  await app.expectNodes(5);
  await app.upload(textFile("pair.txt", "x y\n"));
  await app.expectNodes(2);
  await app.link();
  await page.reload();
  await app.expectNodes(2);

  await app.button("Undo").click();
  await app.expectNodes(5);
  await page.keyboard.press("Control+z");
  await app.expectNodes(6);
  await app.expectCost(70);
  await page.keyboard.press("Control+z");
  await app.expectCost(68);
  await expect(app.button("Undo")).toBeDisabled();
  await page.keyboard.press("Control+Shift+z");
  await app.expectCost(70);
});

test("a node is found by name and edited without a pointer", async ({ app, page }) => {
  await app.unfold("Network");
  await app.button("Edit").press("Enter");
  await app.button("Add a node").press("Enter");
  await app.type("Link to", "4");
  await links(app, 10);
  await page.keyboard.press("/");
  await expect(app.field("Find a node")).toBeFocused();
  await page.keyboard.type("c\n");
  await expect(page.getByRole("list", { name: "Its links" })).toHaveText("to 4");
});
