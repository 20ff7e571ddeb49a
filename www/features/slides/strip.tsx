// The strip in which a deck is made: the slides in a row, and the current one's texts and steps. It needs a slide to appear.
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { deleteAllSlides, deleteSlide, hasSlides, moveSlide, place, type Slide, slides } from "../../state/slides";
import { Button } from "../../ui/button";
import { SlideEditor } from "./editor";
import { isPreparingHandout, printHandout } from "./handout";
import { numberField } from "./moment";
import { keepSlide, presentSlides, showSlide } from "./state";
import { Thumbnail } from "./thumbnail";

function badgeOf({ moment, question }: Slide): [sign: string, meaning: string] | undefined {
  if (question || numberField(moment, "ask") !== undefined) return ["?", "asks a question"];
  return moment.until === undefined ? undefined : ["▶", "plays steps"];
}

/** The arrows go from slide to slide, and with Shift they take the slide along. */
function onKey(event: KeyboardEvent, at: number): void {
  const by = event.key === "ArrowLeft" ? -1 : event.key === "ArrowRight" ? 1 : 0;
  if (event.key === "Delete" || event.key === "Backspace") deleteSlide(at);
  else if (by && event.shiftKey) moveSlide(at, at + by);
  else if (by) showSlide(at + by);
  else return;
  event.preventDefault();
}

function SlideList(): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const [drag, setDrag] = useState<{ from: number; to: number } | undefined>(undefined);
  const hadFocus = list.current?.contains(document.activeElement);
  useEffect(() => {
    const current = list.current?.querySelector<HTMLElement>("[aria-current]");
    if (!list.current || !current) return;
    if (hadFocus) current.focus({ preventScroll: true });
    const { scrollLeft, clientWidth } = list.current;
    const least = current.offsetLeft + 1.5 * current.offsetWidth - clientWidth;
    list.current.scrollLeft = Math.min(Math.max(scrollLeft, least), current.offsetLeft - current.offsetWidth / 2);
  }, [place.value, slides.value.length]);
  return (
    <ol ref={list}>
      {slides.value.map((slide, at) => {
        const [sign, meaning] = badgeOf(slide) ?? [];
        return (
          <li key={slide.id}>
            <button
              type="button"
              data-testid="slide"
              aria-label={[`Slide ${at + 1}`, slide.caption, meaning].filter(Boolean).join(", ")}
              aria-current={at === place.value ? "true" : undefined}
              data-drop={drag?.to === at && drag.from !== at ? (drag.from < at ? "after" : "before") : undefined}
              title={slide.caption}
              tabIndex={at === place.value ? 0 : -1}
              draggable
              onClick={() => showSlide(at)}
              onKeyDown={(event) => onKey(event, at)}
              onDragStart={() => setDrag({ from: at, to: at })}
              onDragOver={(event) => {
                if (!drag) return;
                event.preventDefault();
                if (drag.to !== at) setDrag({ ...drag, to: at });
              }}
              onDrop={() => drag && moveSlide(drag.from, at)}
              onDragEnd={() => setDrag(undefined)}
            >
              <Thumbnail moment={slide.moment} />
              <span class="name">
                <b>{at + 1}</b> {slide.caption}
              </span>
              {sign && <span class="badge">{sign}</span>}
            </button>
          </li>
        );
      })}
    </ol>
  );
}

export function SlideStrip(): JSX.Element | null {
  if (!hasSlides.value) return null;
  return (
    <section class="slide-strip" aria-label="Slides">
      <SlideList />
      <SlideEditor />
      <div class="deck-actions">
        <Button class="button small" icon="plus" title="Keep what is on screen (S)" onClick={keepSlide}>
          New slide
        </Button>
        <Button class="button small primary" icon="present" onClick={presentSlides}>
          Present
        </Button>
        <Button class="button small" title="Print a page for each slide" onClick={printHandout}>
          {isPreparingHandout.value ? "Drawing…" : "Handout"}
        </Button>
        <Button class="button small" title="Undo brings them back" onClick={deleteAllSlides}>
          Delete all
        </Button>
      </div>
    </section>
  );
}
