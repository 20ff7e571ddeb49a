// A document as the compressed text that a share link carries after `s=`. That text is called its scenario.

import { engine } from "../engine/client";
import type { LaidOutDocument } from "../model/document";

const encoded = new WeakMap<LaidOutDocument, Promise<string>>();

/** The engine encodes each document once, however often the address is written. */
export function scenarioText(document: LaidOutDocument): Promise<string> {
  const { network, request, draw, placement } = document;
  const text = encoded.get(document) ?? engine.withNetwork(network, (api) => api.share(request, draw, placement));
  encoded.set(document, text);
  return text;
}
