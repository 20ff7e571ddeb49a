// Opening a document that needs no file: the example, a blank or generated network, or a share link.
// Each action resolves to whether it worked, and can be undone. Files are opened in open-files.ts.
import type { Algorithm, Document, EndpointDraw, Waxman } from "#core";
import { engine } from "../engine/client";
import { FIRST_DRAW } from "../model/draw";
import { changeDocument, DEFAULT_SETTINGS } from "./document";
import { openScenario } from "./slide-link";
import { replaceSlides, type Slide } from "./slides";
import { parseWholeNumber, readFields } from "./url-fields";

/** Gives a new document the settings of the current one, but with pruning on: only small problems do without it. */
export function withCurrentSettings(
  opened: Document,
  current: Document,
  algorithm = current.request.settings.algorithm,
): Document {
  // The user's own tree stays behind with its network.
  const chosen = algorithm === "given" ? DEFAULT_SETTINGS.algorithm : algorithm;
  const settings = { ...current.request.settings, algorithm: chosen, pruning: true };
  return { ...opened, request: { ...opened.request, settings } };
}

/** The paper's example. Its endpoints are given, and other ones are drawn as for any new network. */
export function openExample(algorithm?: Algorithm): Promise<boolean> {
  return changeDocument(async (current) => {
    const opened = await engine.call((api) => api.openExample());
    return withCurrentSettings({ ...opened, draw: FIRST_DRAW }, current, algorithm);
  });
}

export function openBlank(): Promise<boolean> {
  return changeDocument(async (current) => {
    const opened = await engine.call((api) => api.openBlank(FIRST_DRAW));
    return withCurrentSettings(opened, current);
  });
}

/** Opens an object in the format of a scenario file, and gives it random endpoints. */
export function openScenarioObject(scenario: object, draw: EndpointDraw): Promise<boolean> {
  return changeDocument(async (current) => {
    const bytes = new TextEncoder().encode(JSON.stringify(scenario));
    const opened = await engine.call((api) => api.openFile("", bytes, draw));
    const endpoints = await engine.withNetwork(opened.network, (api) => api.drawEndpoints(draw));
    return withCurrentSettings({ ...opened, draw, request: { ...opened.request, endpoints } }, current);
  });
}

/** A random Waxman network. If the current network was generated too, endpoints are drawn as they were for it. */
export function openGenerated(recipe: Waxman): Promise<boolean> {
  return changeDocument(async (current) => {
    const draw = current.network.recipe ? current.draw : FIRST_DRAW;
    const opened = await engine.call((api) => api.openGenerated(recipe, draw));
    return withCurrentSettings(opened, current);
  });
}

/**
 * `fields` is what follows the `#` of a share link. Its `s` is the document, and the others set the view.
 * The user's slides stay if the link has none, or with `keepSlides`.
 */
export function openLink(fields: URLSearchParams, keepSlides = false): Promise<boolean> {
  let slides: Slide[] = [];
  const update = async () => {
    const opened = await openScenario(fields.get("s") ?? "");
    slides = opened.slides;
    return opened.document;
  };
  return changeDocument(update, () => {
    readFields(fields);
    const place = (parseWholeNumber(fields.get("slide") ?? "") ?? 1) - 1;
    if (slides.length && !keepSlides) replaceSlides(slides, place);
  });
}
