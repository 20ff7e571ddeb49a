// The limits of the problem on screen, and its cost-delay curve.
import { computed, type ReadonlySignal } from "@preact/signals";
import { proxy } from "comlink";
import type { Curve, CurvePoint, Limits } from "#core";
import { Job } from "../engine/job";
import { roundedUp } from "../model/limits";
import { changeRequest, DEFAULT_SETTINGS, network, request } from "./document";
import { editNetwork } from "./editing";
import { urlFlag } from "./url-fields";
import { whileIn } from "./view";

export const limits = computed((): Limits => request.value.limits ?? {});

/** Changes in a row with the same `gesture` name are undone together. */
export function changeLimits(change: Partial<Limits>, gesture?: string): Promise<boolean> {
  return changeRequest((current) => ({ limits: { ...current.limits, ...change } }), gesture);
}

/** Gives each link a capacity in Mbps. */
export const setCapacities = (capacities: [link: number, mbps: number][]): Promise<boolean> =>
  editNetwork({ kind: "setCapacities", capacities }, { select: false });

const showsCurve = urlFlag("curve", whileIn("explore"));
export const isCurveShown: ReadonlySignal<boolean> = showsCurve;

export function showCurve(on: boolean): void {
  showsCurve.value = on;
}

/** The problem without its delay limit and its algorithm, as text. Moving along the curve leaves this as it is. */
const curveRequest = computed(() => {
  const { endpoints, metric, settings } = request.value;
  const { timeLimit } = settings;
  const capacities = limits.value.capacities ?? false;
  return JSON.stringify({ endpoints, metric, settings: { ...DEFAULT_SETTINGS, timeLimit }, limits: { capacities } });
});

/** Whoever shows the curve starts this job. */
export const curveJob = computed(() => {
  const shown = network.value;
  const sent = JSON.parse(curveRequest.value);
  return new Job<Curve>((client, report) => client.withNetwork(shown, (api) => api.curve(sent, proxy(report))));
});

/** Shows the tree of a point, by asking `optimal` for the cheapest within its delay. */
export function chooseCurvePoint({ isProved }: Curve, { limit, delay }: CurvePoint): Promise<boolean> {
  const maxDelay = limit ?? (isProved ? roundedUp(delay) : undefined);
  return changeRequest(
    (current) => ({ limits: { ...current.limits, maxDelay }, settings: { ...current.settings, algorithm: "optimal" } }),
    "curve",
  );
}
