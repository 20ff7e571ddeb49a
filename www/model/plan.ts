// The kinds of plan that a request can ask for.
import type { Measures, SolveRequest } from "#core";

/** One tree, and no backups. */
export const isBareTree = ({ settings }: SolveRequest): boolean =>
  !settings.protect && settings.algorithm !== "shortest-paths";

/** Whether the time ran out before all of the routing or all of the failures had been worked out. */
export const isUnfinished = ({ status, reason }: Measures): boolean => status === "unknown" && !reason;
