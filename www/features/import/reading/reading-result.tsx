// What a reading gives: a sketch of the network, its counts, and any warnings.
import type { JSX } from "preact";
import type { Document } from "#core";
import { boundsOf } from "../../../model/layout";
import type { FileKind } from "../../../state/read-files";
import type { Review } from "../../../state/reading";
import { brief, count } from "../../../ui/format";

const WIDTH = 360;
const HEIGHT = 270;
const MARGIN = 38;
/** With more than these, names and prices would cover each other. */
const MOST_NAMES = 24;
const MOST_PRICES = 16;
const LONGEST_NAME = 14;

function Sketch({ document, points, kind }: { document: Document; points: Float32Array; kind: FileKind }): JSX.Element {
  const { labels, ends, linksOn, attributes } = document.network;
  const { left, top, right, bottom } = boundsOf(points);
  const scale = Math.min((WIDTH - 2 * MARGIN) / (right - left || 1), (HEIGHT - 2 * MARGIN) / (bottom - top || 1));
  const x = (node = 0) => WIDTH / 2 + scale * ((points[2 * node] ?? 0) - (left + right) / 2);
  const y = (node = 0) => HEIGHT / 2 + scale * ((points[2 * node + 1] ?? 0) - (top + bottom) / 2);
  const links = Array.from({ length: linksOn }, (_, link) => [ends[2 * link], ends[2 * link + 1]]);
  const endpoints = kind === "endpoints" ? document.request.endpoints : [];
  const named = kind === "endpoints" ? endpoints.map(({ node }) => node) : labels.map((_, node) => node);
  const radius = labels.length > 100 ? 1.5 : 3.5;
  const nameOf = (node: number) => {
    const label = labels[node] ?? "";
    return label.length > LONGEST_NAME ? `${label.slice(0, LONGEST_NAME - 1)}…` : label;
  };
  return (
    <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
      <path d={links.map(([a, b]) => `M${x(a)} ${y(a)}L${x(b)} ${y(b)}`).join("")} />
      {labels.map((_, node) => (
        <circle key={node} cx={x(node)} cy={y(node)} r={radius} />
      ))}
      {endpoints.map(({ node }) => (
        <circle key={`endpoint ${node}`} class="endpoint" cx={x(node)} cy={y(node)} r={1.6 * radius} />
      ))}
      {kind === "network" &&
        linksOn <= MOST_PRICES &&
        links.map(([a, b], link) => {
          const price = attributes.price[link] ?? Number.NaN;
          return (
            <text key={`price ${link}`} class="number" x={(x(a) + x(b)) / 2} y={(y(a) + y(b)) / 2 + 4}>
              {Number.isNaN(price) ? "" : brief(price)}
            </text>
          );
        })}
      {named.length <= MOST_NAMES &&
        named.map((node) => (
          <text key={`name ${node}`} x={x(node)} y={y(node) - 9}>
            {nameOf(node)}
          </text>
        ))}
      {endpoints.length <= MOST_NAMES / 2 &&
        endpoints.map(({ node, ingress, egress }) => (
          <text key={`hose ${node}`} class="number" x={x(node)} y={y(node) + 18}>
            in {brief(ingress)} · out {brief(egress)}
          </text>
        ))}
    </svg>
  );
}

function counts({ network, request }: Document, kind: FileKind): string {
  if (kind === "endpoints") return `${count(request.endpoints.length, "endpoint")} on ${network.title}`;
  const pieces = network.componentSizes.length;
  const size = `${count(network.ids.length, "node")} and ${count(network.linksOn, "link")}`;
  return pieces > 1 ? `${size}, in ${count(pieces, "component")}` : size;
}

export function ReadingResult({ document, points, kind, reading, warnings }: Review): JSX.Element {
  return (
    <section class="reading-result" aria-label="What this gives">
      {document && points && <Sketch document={document} points={points} kind={kind} />}
      <p role="status" data-testid="reading-result">
        {document ? <strong>{counts(document, kind)}</strong> : `No ${kind} yet. Change the reading, or mend the file.`}
      </p>
      {warnings
        .filter((warning) => !reading.doubts.includes(warning))
        .map((warning) => (
          <p key={warning} class="quiet">
            {warning}
          </p>
        ))}
    </section>
  );
}
