// The kinds of plan that a request can ask for.
import type { SolveRequest } from "#core";

/** One tree, and no backups. */
export const isBareTree = ({ settings }: SolveRequest): boolean =>
  !settings.protect && settings.algorithm !== "shortest-paths";
