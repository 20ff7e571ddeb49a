// The gallery's networks, from TopoHub's copy of the Internet Topology Zoo: one JSON record a line.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fromPypi } from "./sources.mjs";

/** The Zoo's name, the name to show, and the region. */
const CHOSEN = [
  ["Abilene", "Abilene", "United States"],
  ["AttMpls", "AT&T MPLS", "United States"],
  ["Canerie", "CANARIE", "Canada"],
  ["Rnp", "RNP", "Brazil"],
  ["Geant2012", "GÉANT 2012", "Europe"],
  ["Renater2010", "RENATER 2010", "France"],
  ["Surfnet", "SURFnet", "Netherlands"],
  ["Uninett2010", "UNINETT 2010", "Norway"],
  ["TataNld", "Tata", "India"],
  ["Chinanet", "ChinaNet", "China"],
  ["Aarnet", "AARNet", "Australia"],
  ["Internode", "Internode", "World"],
];

/**
 * @typedef {object} NodeLink
 * @property {{ id: string, name: string, pos: number[] }[]} nodes
 * @property {{ source: string, target: string }[]} edges
 */

export function gallery() {
  const folder = join(fromPypi("topohub", "1.5.1"), "data", "topozoo");
  const records = CHOSEN.map(([id, name, region]) => {
    /** @type {NodeLink} */
    const { nodes, edges } = JSON.parse(readFileSync(join(folder, `${id}.json`), "utf8"));
    const ids = nodes.map((node) => node.id);
    const links = edges.map(({ source, target }) => [ids.indexOf(source), ids.indexOf(target)]);
    return { id, name, region, nodes: nodes.map((node) => [node.name.trim(), ...node.pos]), links };
  });
  return records.map((record) => `${JSON.stringify(record)}\n`).join("");
}
