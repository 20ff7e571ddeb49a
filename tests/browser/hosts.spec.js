// The page on hosts that are not ours: with another encoding, with a policy of their own, and in a sandboxed frame.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { App, test as base, expect } from "./support.js";

const PAGE = readFileSync("dist/index.html");
/** What the notice and docs/hosting.md ask of a host's policy. */
const POLICY = {
  "default-src": "'none'",
  "script-src": "'unsafe-inline' 'wasm-unsafe-eval'",
  "worker-src": "blob:",
  "style-src": "'unsafe-inline'",
  "img-src": "data:",
};
const policy = (changes) => ({
  "content-security-policy": Object.entries({ ...POLICY, ...changes })
    .map((directive) => directive.join(" "))
    .join("; "),
});

const test = base.extend({
  /** Serves one page on the loopback address, and gives its address. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const servers = [];
    await use(async (body, headers) => {
      const server = createServer((_, response) =>
        response.writeHead(200, { "content-type": "text/html", ...headers }).end(body),
      );
      servers.push(server);
      await once(server.listen(0, "127.0.0.1"), "listening");
      return `http://127.0.0.1:${server.address().port}/`;
    });
    for (const server of servers) server.close().closeAllConnections();
  },
  /** Opens the page in a course page's frame. */
  inFrame: async ({ page, host, baseURL, faults }, use) => {
    page.on("pageerror", (error) => faults.push(error.message));
    await use(async (sandbox, fragment = "") => {
      const frame = `<iframe sandbox="${sandbox}" src="${baseURL}/${fragment}" width="1300" height="720"></iframe>`;
      await page.goto(await host(frame));
      return new App(page.frameLocator("iframe"));
    });
  },
});

test("the page and a saved copy work where the host declares Latin-1, and the copy opens under any name", async ({
  app,
  page,
  host,
}) => {
  const latin1 = { "content-type": "text/html; charset=ISO-8859-1" };
  await app.goto(await host(PAGE, latin1));
  await app.upload({ name: "towns.txt", mimeType: "text/plain", buffer: Buffer.from("Łódź Poznań\nPoznań Gdańsk\n") });
  await app.expectNodes(3);
  await app.button("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save as a page").click()]);
  const saved = readFileSync(await download.path());

  await app.goto(await host(saved, latin1));
  await app.expectNodes(3);
  await expect(app.picture).toContainText("Łódź");

  await app.goto("/");
  await app.upload({ name: "handout.txt", mimeType: "text/plain", buffer: saved });
  await app.expectNodes(3);
});

test("a host's policy either lets the page run or is named as the cause", async ({ page, host }) => {
  for (const [changes, cause] of [
    [{ "script-src": "'self'", "style-src": "'self'" }, "Its script did not run"],
    [{ "script-src": "'unsafe-inline'" }, "blocks WebAssembly"],
    [{ "worker-src": "'self'" }, "blocks its worker"],
    [{ "style-src": "'self'" }, "blocks its styles"],
  ]) {
    await page.goto(await host(PAGE, policy(changes)));
    await expect(page.getByText(cause)).toBeVisible();
    await expect(page.getByRole("main")).toContainText(policy()["content-security-policy"].replace(/^.*?; /, ""));
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("download this page").click()]);
  expect(readFileSync(await download.path()).equals(PAGE)).toBe(true);

  await page.goto(await host(PAGE, policy()));
  await new App(page).expectCost(68);
});

test("a frame without scripts says why it is empty", async ({ inFrame }) => {
  const app = await inFrame("");
  await expect(app.page.getByText("Its script did not run")).toBeVisible();
});

test("with scripts alone, a frame checks an answer", async ({ inFrame, app: first }) => {
  const app = await inFrame(
    "allow-scripts",
    new URL(await first.link()).hash.replace("#", "#step=24&predict=1&table=1&"),
  );
  await expect(app.slider).toHaveAttribute("aria-valuenow", "24");
  await app.settled();
  await app.page.getByTestId("step-forward").click();
  await expect(app.narration).toContainText("Which traffic fills");
  for (const name of ["4", "1", "Check 1 flow"]) await app.button(name).click();
  await expect(app.narration).toContainText("Not quite.");
  await expect(app.alert).toHaveCount(0);
});

test("with scripts alone, a frame offers what it cannot download", async ({ inFrame }) => {
  const app = await inFrame("allow-scripts");
  await app.expectCost(68);
  await app.button("Export").click();
  await app.button("Endpoints (CSV)").click();
  await expect(app.page.getByRole("dialog")).toContainText("allow-downloads");
  await expect(app.page.getByLabel(/endpoints\.csv$/)).toHaveValue(/^node,ingress,egress,label\n"1",3,12/);
  await app.button("Copy").first().click();
  await expect(app.button("Copied")).toBeVisible();
  await app.button("Close").click();

  await app.button("Export").click();
  await app.button("Picture (PNG)").click();
  await expect(app.page.getByRole("img", { name: /\.png$/ })).toHaveJSProperty("naturalWidth", 3000);
});

test("an embedded frame opens a tab if it may, and otherwise gives the link", async ({ inFrame, page, app: first }) => {
  const fragment = new URL(await first.link()).hash.replace("#", "#embed=1&");
  const blocked = await inFrame("allow-scripts", fragment);
  await blocked.button("Open in HoseLab").click();
  await expect(blocked.field("Link")).toHaveValue(/#s=1\./);

  const allowed = await inFrame("allow-scripts allow-popups allow-popups-to-escape-sandbox", fragment);
  const [tab] = await Promise.all([page.waitForEvent("popup"), allowed.button("Open in HoseLab").click()]);
  await new App(tab).expectCost(68);
});

test("a frame with allow-downloads saves the file", async ({ inFrame, page }) => {
  const app = await inFrame("allow-scripts allow-same-origin allow-downloads");
  await app.button("Export").click();
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Endpoints (CSV)").click()]);
  expect(readFileSync(await download.path(), "utf8")).toContain("node,ingress,egress");
});
