// The deck: the user's slides, the place that has been reached in them, and the undo history of changes to them.
// Putting a slide on screen is the job of features/slides.
import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Document } from "#core";
import { DECK_LIMITS } from "../model/catalogue";
import { clamp, number } from "../ui/format";
import { changeCount, type Stacks } from "./history";
import { showError, showNotice } from "./messages";

/** What a slide puts on screen. */
export interface Moment {
  document: Document;
  /** The view fields of a share link, and a slide's own, such as `step=12&link=3`. */
  view: string;
  /** The last step that it plays, if it plays any. */
  until?: number | undefined;
}

export interface SlideTexts {
  caption: string;
  question: string;
  answer: string;
}

export interface Slide extends SlideTexts {
  /** It stays the same through changes and moves. */
  id: number;
  moment: Moment;
}

interface Deck {
  slides: readonly Slide[];
  /** From 0. */
  place: number;
}

/** `changeCount` is that of the document at the time, which puts the two histories in one order. */
interface EarlierDeck extends Deck {
  changeCount: number;
}

const MOST_UNDO_STEPS = 100;

const state = {
  deck: signal<Deck>({ slides: [], place: 0 }),
  history: signal<Record<keyof Stacks, readonly EarlierDeck[]>>({ undo: [], redo: [] }),
  linkedSlide: signal<Slide | undefined>(undefined),
};

export const slides = computed(() => state.deck.value.slides);
export const hasSlides = computed(() => slides.value.length > 0);
/** The place of the slide that was last shown or kept, from 0. The screen may have been changed since. */
export const place = computed(() => state.deck.value.place);
export const currentSlide = computed(() => slides.value[place.value]);
export const deckHistory: ReadonlySignal<Record<keyof Stacks, readonly EarlierDeck[]>> = state.history;
/** The current slide of the deck that a link brought last. */
export const linkedSlide: ReadonlySignal<Slide | undefined> = state.linkedSlide;

let lastId = 0;

export function newSlide(moment: Moment, { caption = "", question = "", answer = "" }: Partial<SlideTexts>): Slide {
  return { id: ++lastId, moment, caption, question, answer };
}

function setDeck(slides: readonly Slide[], place: number): void {
  state.deck.value = { slides, place: clamp(place, 0, Math.max(0, slides.length - 1)) };
}

export const setPlace = (place: number): void => setDeck(slides.peek(), place);

let lastGesture: string | undefined;

/** Changes in a row with the same `gesture` name, such as the letters of a caption, are undone together. */
function changeDeck(next: readonly Slide[], place: number, gesture?: string, count = changeCount.peek()): void {
  const { undo } = state.history.peek();
  const sameGesture = gesture !== undefined && gesture === lastGesture && undo.at(-1)?.changeCount === count;
  lastGesture = gesture;
  batch(() => {
    const earlier = sameGesture ? undo : [...undo, { ...state.deck.peek(), changeCount: count }];
    state.history.value = { undo: earlier.slice(-MOST_UNDO_STEPS), redo: [] };
    setDeck(next, place);
  });
}

export function undoOrRedoSlides(direction: keyof Stacks): void {
  const history = state.history.peek();
  const target = history[direction].at(-1);
  if (!target) return;
  const opposite = direction === "undo" ? "redo" : "undo";
  lastGesture = undefined;
  batch(() => {
    state.history.value = {
      ...history,
      [direction]: history[direction].slice(0, -1),
      [opposite]: [...history[opposite], { ...state.deck.peek(), changeCount: changeCount.peek() }],
    };
    setDeck(target.slides, target.place);
  });
}

/** Puts a slide after the current one. Returns whether there was room. */
export function addSlide(moment: Moment): boolean {
  if (slides.peek().length >= DECK_LIMITS.slides) {
    showError(`A deck can have ${DECK_LIMITS.slides} slides, and this one is full. Delete a slide to make room.`);
    return false;
  }
  const at = hasSlides.peek() ? place.peek() + 1 : 0;
  changeDeck(slides.peek().toSpliced(at, 0, newSlide(moment, {})), at);
  return true;
}

function changeCurrent(parts: Partial<Slide>, gesture?: string): void {
  const slide = currentSlide.peek();
  if (slide) changeDeck(slides.peek().with(place.peek(), { ...slide, ...parts }), place.peek(), gesture);
}

export const setMoment = (moment: Moment): void => changeCurrent({ moment });

/** Sets a text of the current slide. Returns why not, if it is refused. */
export function setSlideText(name: keyof SlideTexts, text: string): string | undefined {
  const length = [...text].length;
  if (length > DECK_LIMITS.characters)
    return `This ${name} has ${number(length)} characters, and the limit is ${DECK_LIMITS.characters}. Shorten it to keep it.`;
  changeCurrent({ [name]: text }, `${name} ${currentSlide.peek()?.id}`);
  return undefined;
}

export const removeQuestion = (moment: Moment): void => changeCurrent({ moment, question: "", answer: "" });

/** The current slide stays the current one. */
export function moveSlide(from: number, to: number): void {
  const all = slides.peek();
  const moved = all[from];
  if (!moved || !all[to] || from === to) return;
  const next = all.toSpliced(from, 1).toSpliced(to, 0, moved);
  changeDeck(next, next.indexOf(currentSlide.peek() ?? moved));
}

export function deleteSlide(at: number): void {
  changeDeck(slides.peek().toSpliced(at, 1), at < place.peek() ? place.peek() - 1 : place.peek());
}

export const deleteAllSlides = (): void => changeDeck([], 0);

/**
 * Takes the slides of a link in place of any others, which the next undo brings back.
 * Call it as the link's document appears, which is just before that change is counted.
 */
export function replaceSlides(next: readonly Slide[], place: number): void {
  if (hasSlides.peek()) {
    showNotice("These slides have taken the place of yours. Undo brings yours back.");
    changeDeck(next, place, undefined, changeCount.peek() + 1);
  } else setDeck(next, place);
  state.linkedSlide.value = currentSlide.peek();
}
