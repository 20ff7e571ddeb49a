// Changes to the list of endpoints.
import type { EndpointDraw, EndpointRow } from "#core";
import { engine } from "../engine/lane";
import { change, changeProblem } from "./work";

const FIRST_HOSE = { ingress: 10, egress: 10 };
/** Hoses of endpoints that were switched off, by node id, so that a stray click loses nothing. */
const setAside = new Map<string, EndpointRow>();

export function toggleEndpoint(node: number): Promise<boolean> {
  return changeProblem(({ endpoints }, network) => {
    const key = `${network.title}\n${network.ids[node]}`;
    const present = endpoints.find((row) => row.node === node);
    if (!present)
      return { endpoints: [...endpoints, { ...(setAside.get(key) ?? endpoints.at(-1) ?? FIRST_HOSE), node }] };
    setAside.set(key, present);
    return { endpoints: endpoints.filter((row) => row !== present) };
  });
}

export function setHose(node: number, side: "ingress" | "egress", mbps: number): Promise<boolean> {
  return changeProblem(({ endpoints }) => ({
    endpoints: endpoints.map((row) => (row.node === node ? { ...row, [side]: mbps } : row)),
  }));
}

export function moveEndpoint(node: number, place: number): Promise<boolean> {
  return changeProblem(({ endpoints }) => {
    const others = endpoints.filter((row) => row.node !== node);
    return { endpoints: others.toSpliced(Math.max(0, place), 0, ...endpoints.filter((row) => row.node === node)) };
  });
}

export const clearEndpoints = (): Promise<boolean> => changeProblem(() => ({ endpoints: [] }));

export function drawEndpoints(next: (now: EndpointDraw) => Partial<EndpointDraw>): Promise<boolean> {
  return change(async (now) => {
    const draw = { ...now.draw, ...next(now.draw) };
    const endpoints = await engine.on(now.network, (api) => api.drawEndpoints(draw));
    return { ...now, draw, problem: { ...now.problem, endpoints } };
  });
}
