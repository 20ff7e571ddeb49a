// The ways in which the page draws random endpoints.
import type { EndpointDraw } from "#core";

/** The paper's workload, which the command line and the APIs draw unless told otherwise: ratios from 1 to 256. */
export const PAPER_WORKLOAD = { share: 0.1, ratio: undefined };

/** For a new network on the page. With the paper's ratios nearly every link reserves the same, and most swaps tie. */
export const FIRST_DRAW: EndpointDraw = { share: 0.1, ratio: 3, seed: 1 };

/** The flags with which `hoselab solve` and `hoselab compare` make the same draw. */
export function drawFlags({ share, ratio, seed }: EndpointDraw): string {
  const ratioFlag = ratio === undefined ? "" : `--ratio ${ratio} `;
  return `${ratioFlag}--share ${share} --seed ${seed}`;
}
