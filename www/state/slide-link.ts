// The deck in a share link. It is a part of the scenario, `s`, so that it shares the network that is on screen.
import type { DeckScenario, Document } from "#core";
import { engine } from "../engine/client";
import { scenarioText } from "./scenario-text";
import { newSlide, type Slide } from "./slides";

/** The place of `key` in `list`, where it is added if it is new. */
function placeIn(list: string[], key: string): number {
  if (!list.includes(key)) list.push(key);
  return list.indexOf(key);
}

function encode(shown: Document, slides: readonly Slide[]): Promise<string> {
  const networks: string[] = [];
  const scenarios: string[] = [];
  const scenarioOf = ({ network, request, draw, placement }: Document): number => {
    const scenario: DeckScenario = { network: placeIn(networks, network.packed), request, draw, placement };
    return placeIn(scenarios, JSON.stringify(scenario));
  };
  scenarioOf(shown);
  const records = slides.map(({ moment: { document, view, until }, caption, question, answer }) => ({
    scenario: scenarioOf(document),
    view,
    until,
    caption,
    question,
    answer,
  }));
  const deck = { scenarios: scenarios.map((text) => JSON.parse(text)), slides: records };
  return engine.call((api) => api.shareDeck(networks, deck));
}

let last: { shown: Document; slides: readonly Slide[]; text: Promise<string> } | undefined;

/** What a link carries after `s=`. It is encoded once, however often the address is written. */
export function scenarioWithSlides(shown: Document, slides: readonly Slide[]): Promise<string> {
  if (!slides.length) return scenarioText(shown);
  if (last?.shown !== shown || last.slides !== slides) last = { shown, slides, text: encode(shown, slides) };
  return last.text;
}

/** The document that a link shows, and its slides if it has any. */
export async function openScenario(text: string): Promise<{ document: Document; slides: Slide[] }> {
  const opened = await engine.call((api) => api.openDeck(text));
  if (!opened) return { document: await engine.call((api) => api.openLink(text)), slides: [] };
  // The core has checked that every number here is in range.
  const documents = opened.deck.scenarios.map(
    (scenario) => ({ ...scenario, network: opened.networks[scenario.network] }) as Document,
  );
  const slides = opened.deck.slides.map(({ scenario = 0, view = "", until, ...texts }) =>
    newSlide({ document: documents[scenario] as Document, view, until }, texts),
  );
  return { document: documents[0] as Document, slides };
}
