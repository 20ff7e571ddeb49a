// The room that each picture on screen has. An export is drawn in the same room, and so gets the same labels.
import { type ReadonlySignal, signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Box, Point } from "../../model/layout";

export interface PictureFrame {
  size: Point;
  covered: readonly Box[];
  /** The height that the ring of step one may take. */
  ringHeight: number;
}

const frames = new Set<PictureFrame>();
const lastSize = signal<Point>([0, 0]);
/** The size of the picture on screen. Pictures that stand side by side have the same. */
export const pictureSize: ReadonlySignal<Point> = lastSize;

export function usePictureFrame(frame: PictureFrame): void {
  useEffect(() => {
    frames.add(frame);
    if (String(frame.size) !== String(lastSize.peek())) lastSize.value = frame.size;
    return () => frames.delete(frame);
  }, [frame.size[0], frame.size[1], frame.covered, frame.ringHeight]);
}

/** Undefined while the screen has several pictures, or none. */
export function solePictureFrame(): PictureFrame | undefined {
  const [frame, another] = frames;
  return frame && !another && frame.size[0] > 0 ? frame : undefined;
}
