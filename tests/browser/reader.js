// Someone who reads a lesson: what they can do on its page, and what they can see in its picture.
import { LIGHT } from "../../www/stage/palette.ts";
import { expect } from "./support.js";

/** Runs in the page. For each link, how many pixels of a line across its middle are painted in `colour`. */
function paintedAcross(picture, { links, colour }) {
  const texts = [...picture.querySelectorAll("text")];
  const placeOf = (name) => {
    const box = texts.find((text) => text.textContent === name).getBoundingClientRect();
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  };
  const paths = picture.querySelectorAll(
    `path:not([opacity]):is([fill="${colour}"], [stroke="${colour}"]:not([fill]))`,
  );
  const tests = [...paths].map((path) => {
    const toPath = path.getScreenCTM().inverse();
    const covers = path.hasAttribute("fill") ? "isPointInFill" : "isPointInStroke";
    return (point) => path[covers](point.matrixTransform(toPath));
  });
  return links.map((link) => {
    const [a, b] = link.split("-").map(placeOf);
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    const across = Array.from({ length: 320 }, (_, quarter) => {
      const offset = (quarter / 4 - 40) / length;
      return new DOMPoint((a.x + b.x) / 2 + offset * (b.y - a.y), (a.y + b.y) / 2 - offset * (b.x - a.x));
    });
    return across.filter((point) => tests.some((covers) => covers(point))).length / 4;
  });
}

export class Reader {
  constructor(app) {
    this.app = app;
    this.page = app.page;
    this.text = app.page.getByRole("region", { name: "Lesson" });
    this.working = app.page.locator(".working");
    this.legend = app.page.getByRole("list", { name: "Legend" });
    this.cards = app.page.getByTestId("search-node");
  }

  press = (name) => this.app.button(name).click();
  slide = (value) => this.text.getByRole("slider").fill(String(value));
  /** The ratio's slider starts at 1. */
  setRatio = (ratio) => this.slide(ratio - 1);
  labels = () => this.app.picture.locator("text").allTextContents();
  says = (words) => expect(this.text).toContainText(words);

  /** Goes forward, or with -1 back. */
  async step(by = 1) {
    const before = await this.app.narration.textContent();
    await this.page.getByTestId(by > 0 ? "step-forward" : "step-back").click();
    await expect(this.app.narration).not.toHaveText(before);
  }

  /** Plays the page's steps at the highest speed, to their end. */
  async play() {
    await this.app.unfold("Options");
    await this.app.field("Speed").selectOption("16");
    await this.page.getByTestId("play").click();
    await expect(this.app.slider).toHaveAttribute("aria-valuenow", await this.app.slider.getAttribute("aria-valuemax"));
  }

  /** Waits until the picture has all these labels. */
  sees = (...labels) => expect.poll(this.labels).toEqual(expect.arrayContaining(labels));

  /** Waits until it has exactly `count` labels that match. */
  counts = (pattern, count) =>
    expect.poll(async () => (await this.labels()).filter((label) => pattern.test(label))).toHaveLength(count);

  /** How wide links such as "A-B" are drawn in a colour of the palette, in pixels. */
  widths = (links, colour) => this.app.picture.evaluate(paintedAcross, { links, colour: LIGHT[colour] });
  width = async (link, colour) => (await this.widths([link], colour))[0];

  /** Waits until, of the links `among`, exactly `links` are drawn in the colour. */
  async drawn(colour, links, among = links) {
    await this.sees(...among.flatMap((link) => link.split("-")));
    const painted = async () => {
      const widths = await this.widths(among, colour);
      return among.filter((_, i) => widths[i] > 0);
    };
    await expect.poll(painted).toEqual(links);
  }
}
