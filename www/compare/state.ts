// Which two trees are being compared, and how.

import type { Algorithm } from "#core";
import { ALGORITHM_NAMES } from "../algorithms";
import { linked, oneOf } from "../state/link-fields";
import { whileIn } from "../state/view";

export const ARRANGEMENTS = ["beside", "overlay"] as const;

const here = whileIn("compare");
export const left = linked<Algorithm>("left", "hist", oneOf(ALGORITHM_NAMES), here);
export const right = linked<Algorithm>("right", "optimal", oneOf(ALGORITHM_NAMES), here);
export const arrangement = linked<(typeof ARRANGEMENTS)[number]>("trees", "beside", oneOf(ARRANGEMENTS), here);
