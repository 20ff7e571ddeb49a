// A document as the compressed text that a share link carries after `s=`. That text is called its scenario.

import type { Document } from "#core";
import { engine } from "../engine/client";

const encoded = new WeakMap<Document, Promise<string>>();

/** The engine encodes each document once, however often the address is written. */
export function scenarioText(document: Document): Promise<string> {
  const { network, request, draw, placement } = document;
  const text = encoded.get(document) ?? engine.withNetwork(network, (api) => api.share(request, draw, placement));
  encoded.set(document, text);
  return text;
}
