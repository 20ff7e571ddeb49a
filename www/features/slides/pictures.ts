// The slides' pictures, for their thumbnails and the handout.
//
// Those of Explore and Compare are drawn in the background. A lesson, the challenge and an experiment draw their own,
// so theirs is taken from the screen when the slide is shown.
import { effect, signal } from "@preact/signals";
import { currentDrawing } from "../../parts/figure/on-screen";
import type { Drawing } from "../../stage/image-files";
import { pendingChanges } from "../../state/document";
import { wantedJobs } from "../../state/jobs";
import { showError } from "../../state/messages";
import { currentSlide, type Moment, slides } from "../../state/slides";
import { mode } from "../../state/view";
import { isAsPrepared, isOwnView, viewNameOf } from "./moment";
import { drawOffScreen, type SlidePicture } from "./off-screen";

/** How long the screen must have been still before its picture is taken. */
const STILL_MS = 250;

const pictures = new WeakMap<Moment, SlidePicture>();
const pictureCount = signal(0);

/** Undefined until it is ready. A component that calls this is then drawn again. */
export function pictureOf(moment: Moment): SlidePicture | undefined {
  void pictureCount.value;
  return pictures.get(moment);
}

export const isDrawnOffScreen = (moment: Moment): boolean => isOwnView(viewNameOf(moment));

function keep(moment: Moment, picture: SlidePicture): void {
  pictures.set(moment, picture);
  pictureCount.value++;
}

const nextToDraw = (): Moment | undefined =>
  slides.peek().find(({ moment }) => isDrawnOffScreen(moment) && !pictures.has(moment))?.moment;

let drawing = Promise.resolve();

/** Resolves when every slide that can be drawn off screen has its picture. */
export function drawMissingPictures(): Promise<void> {
  const drawAll = async () => {
    for (let moment = nextToDraw(); moment; moment = nextToDraw()) keep(moment, await drawOffScreen(moment));
  };
  drawing = drawing.then(drawAll).catch(showError);
  return drawing;
}

/** `finishedPlot` draws the experiment on screen, once it has ended. */
export function startDrawingSlides(finishedPlot: () => Drawing | undefined): void {
  slides.subscribe(() => void drawMissingPictures());
  effect(() => {
    const moment = currentSlide.value?.moment;
    if (!moment || isDrawnOffScreen(moment) || pictureOf(moment) || !isAsPrepared.value) return undefined;
    const isSolving = pendingChanges.value || wantedJobs.value.some((job) => job.state.value.status !== "ended");
    const drawing = mode.value === "experiments" ? finishedPlot() : isSolving ? undefined : currentDrawing();
    if (!drawing) return undefined;
    const timer = setTimeout(() => keep(moment, { drawing, notes: [] }), STILL_MS);
    return () => clearTimeout(timer);
  });
}
