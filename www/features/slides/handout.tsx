// The handout: a page for each slide, in vectors. While there are slides, it is what the browser prints.
import { effect, type ReadonlySignal, signal } from "@preact/signals";
import type { JSX } from "preact";
import { PrintedDrawing } from "../../parts/figure/printed-drawing";
import { hasSlides, place, type Slide, setPlace, slides } from "../../state/slides";
import { number } from "../../ui/format";
import { printPages, startPrinting } from "../../ui/printing";
import { momentOnScreen, showMoment, stepOf } from "./moment";
import { drawMissingPictures, isDrawnOffScreen, pictureOf } from "./pictures";
import { showSlide } from "./state";

/** How long a slide may take to draw its own picture. An experiment has to run first. */
const PATIENCE_MS = 60_000;

function Page({ slide, at }: { slide: Slide; at: number }): JSX.Element {
  const { moment, caption, question, answer } = slide;
  const { drawing, notes = [] } = pictureOf(moment) ?? {};
  const steps = moment.until === undefined ? "" : ` · steps ${number(stepOf(moment))} to ${number(moment.until)}`;
  return (
    <section>
      {caption && <h2 data-long={caption.length > 160 ? "" : undefined}>{caption}</h2>}
      {drawing ? (
        <PrintedDrawing drawing={drawing} />
      ) : (
        <p class="missing">This picture was not ready. The button Handout waits for every one.</p>
      )}
      <p>{notes.join(" ")}</p>
      {question && <p class="question">{question}</p>}
      {answer && <p class="answer">Answer: {answer}</p>}
      <footer>
        <span>
          {drawing?.title ?? moment.document.network.title}
          {steps}
        </span>
        <span>
          {at + 1} / {slides.peek().length}
        </span>
      </footer>
    </section>
  );
}

export function startPrintingHandout(): void {
  startPrinting(() =>
    hasSlides.peek() ? (
      <div class="handout">
        {slides.peek().map((slide, at) => (
          <Page slide={slide} at={at} />
        ))}
      </div>
    ) : undefined,
  );
}

const preparing = signal(false);
export const isPreparingHandout: ReadonlySignal<boolean> = preparing;

function pictureTaken({ moment }: Slide): Promise<void> {
  return new Promise((resolve) => {
    const stop = effect(() => void (pictureOf(moment) && resolve()));
    setTimeout(() => resolve(stop()), PATIENCE_MS);
  });
}

/** Shows each slide whose picture has to be taken from the screen, and then goes back. */
async function takeMissingPictures(): Promise<void> {
  const missing = slides.peek().filter(({ moment }) => !isDrawnOffScreen(moment) && !pictureOf(moment));
  if (!missing.length) return;
  const before = { place: place.peek(), moment: momentOnScreen() };
  for (const slide of missing) if (await showSlide(slides.peek().indexOf(slide))) await pictureTaken(slide);
  setPlace(before.place);
  await showMoment(before.moment);
}

/** Opens the browser's print dialog once every slide has its picture. */
export async function printHandout(): Promise<void> {
  if (preparing.peek()) return;
  preparing.value = true;
  await Promise.all([drawMissingPictures(), takeMissingPictures()]);
  preparing.value = false;
  printPages();
}
