// Which two trees are being compared, and how.
import type { Algorithm } from "#core";
import { ALGORITHM_NAMES } from "../algorithms";
import { linked, oneOf } from "../state/link-fields";

export const ARRANGEMENTS = ["beside", "overlay"] as const;

export const left = linked<Algorithm>("left", "hist", oneOf(ALGORITHM_NAMES));
export const right = linked<Algorithm>("right", "optimal", oneOf(ALGORITHM_NAMES));
export const arrangement = linked<(typeof ARRANGEMENTS)[number]>("trees", "beside", oneOf(ARRANGEMENTS));
