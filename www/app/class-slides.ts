// The 30-minute class of docs/teaching.md as a deck. It opens as the user's own slides, to be changed and shared.
import type { Algorithm, Document } from "#core";
import { levelNumbered } from "../features/challenge/levels";
import { type Diagram, LADDER, OFFICES, openDiagram, WHEEL } from "../features/learn/diagrams";
import { openDeck } from "../features/slides/state";
import { linkBetween } from "../model/network";
import { currentDocument } from "../state/document";
import { newSlide, type Slide, type SlideTexts } from "../state/slides";

const open = (diagram?: Diagram): Promise<Document> => openDiagram(diagram, currentDocument.peek());

function changed(document: Document, algorithm: Algorithm, ratio = 1): Document {
  const { request } = document;
  const endpoints = request.endpoints.map((row) => ({ ...row, ingress: ratio * row.egress }));
  return { ...document, request: { ...request, endpoints, settings: { ...request.settings, algorithm } } };
}

function slide(document: Document, view: string, { until, ...texts }: Partial<SlideTexts> & { until?: number }): Slide {
  return newSlide({ document, view, until }, texts);
}

/** A released link's step keeps its meaning, so the steps here can be numbers. */
async function classSlides(): Promise<Slide[]> {
  const [offices, example, ladder, wheel, challenge] = await Promise.all([
    open(OFFICES),
    open(),
    open(LADDER),
    open(WHEEL),
    levelNumbered("2").problem(7),
  ]);
  const { network } = offices;
  const trunk = linkBetween(network, network.ids.indexOf("A"), network.ids.indexOf("B"));
  return [
    slide(offices, "view=learn&lesson=1.1", {
      caption: "A hose says how much an office sends and receives, and not to whom",
    }),
    slide(offices, "view=learn&lesson=1.2", {
      caption: "A pipe for every pair",
      question: "Why can the pipes from one office share a reservation?",
      answer: "The office cannot fill them all at once: its hose limits their sum.",
    }),
    slide(offices, "view=learn&lesson=1.3", { caption: "A tree for every sender" }),
    slide(offices, "view=learn&lesson=1.4", {
      caption: "One tree for all: the limits of senders and of receivers both count",
    }),

    slide(offices, `link=${trunk}`, {
      caption: "Cut a link, and add up the hoses on each side",
      question: "Office 1 doubles what it sends, to 60. What does this link then reserve from A to B?",
      answer: "50: side X may send 70, but side Y can receive only 50.",
    }),
    slide(offices, `link=${trunk}&traffic=0`, { caption: "No less would do: this traffic fills the link" }),
    slide(offices, "step=40&predict=1&ask=41", { caption: "Your turn: which traffic fills this link?" }),

    slide(example, "step=0", {
      caption: "HIST, step one: forget the network, and add one endpoint at a time",
      until: 8,
    }),
    slide(example, "step=11&predict=1&ask=12", { caption: "Each further tree is one swap away" }),
    slide(example, "step=12", {
      caption: "The search goes deeper only where the diameter falls",
      question: "This tree is pruned, with all that lies below it. What does that risk?",
      answer: "One of the trees that are skipped may be the cheapest.",
    }),
    slide(example, "step=12", { caption: "The cheapest tree examined is kept", until: 17 }),

    slide(ladder, "step=17", {
      caption: "Step two: a virtual link becomes a path, whose links are then free",
      until: 19,
    }),
    slide(ladder, "step=19&predict=1&ask=20", { caption: "Which way will the next path go?" }),
    slide(ladder, "view=compare&trees=overlay", { caption: "Free is a bet: here the optimum goes another way" }),

    slide(changed(wheel, "bfs"), "view=compare&left=bfs&right=steiner", {
      caption: "With as much in as out, short paths win",
      question: "When is a long, thin tree a good idea?",
      answer: "When the hoses are lopsided: every link reserves the same, so only the total price counts.",
    }),
    slide(changed(wheel, "steiner", 12), "view=compare&left=bfs&right=steiner", {
      caption: "With twelve times as much in as out, the shortest tree wins",
    }),

    slide(challenge, "view=challenge", {
      caption: "Build your own tree: add #level=2&seed=7 to the address of HoseLab",
      question: "Who beat HIST, and how?",
    }),
  ];
}

export const openClass = (): Promise<boolean> => openDeck(classSlides);
