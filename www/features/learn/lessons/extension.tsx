// Lesson 4: HIST's second step, from virtual links to paths.
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Frame, Role } from "#core";
import { engine } from "../../../engine/client";
import { labelOf, linkBetween } from "../../../model/network";
import { alternative } from "../../../stage/annotations/alternatives";
import type { Marks } from "../../../stage/marks";
import { network } from "../../../state/document";
import { showError } from "../../../state/messages";
import { currentStep, jump, lastStep } from "../../../state/playback";
import { finalResult, frame } from "../../../state/result";
import { CostBars } from "../../../ui/cost-bars";
import { count, number } from "../../../ui/format";
import { LADDER } from "../diagrams";
import { type Lesson, startOf } from "../lesson";
import { atCeiling, type LessonNumbers } from "../numbers";
import { besideOptimum, CEILING_KEYS } from "../pictures";
import { Against, N, Now, PredictButton, RatioSlider, TreeBars, Try } from "../widgets";

const linksThat = (role: Role, shown: Frame | undefined): number[] =>
  shown?.links.filter((mark) => mark.role === role).map(({ link }) => link) ?? [];

/** While a path is being found: the route with the fewest links, if that is shorter, and its links not yet bought. */
function directRoute(
  { senders }: LessonNumbers,
  shown: Frame | undefined,
): { length: number; unbought: number[] } | undefined {
  if (!shown || !linksThat("enters", shown).length) return undefined;
  const pipes = senders.find(({ node }) => node === shown.path[0])?.pipes;
  const path = pipes?.find(({ path }) => path.at(-1) === shown.path.at(-1))?.path;
  if (!path || path.length >= shown.path.length) return undefined;
  const links = path.slice(1).flatMap((node, i) => linkBetween(network.value, path[i] ?? 0, node) ?? []);
  return { length: links.length, unbought: links.filter((link) => !linksThat("free", shown).includes(link)) };
}

function withDirectRoute(numbers: LessonNumbers, result: Marks): Marks {
  const links = directRoute(numbers, result.frame)?.unbought ?? [];
  const annotation = alternative(network.value, {
    links,
    name: "fewest links",
    tag: `${count(links.length, "link")} to buy`,
    colour: ({ leaves }) => leaves,
  });
  return { ...result, annotation };
}

function PresentPath({ numbers }: { numbers: LessonNumbers }): JSX.Element {
  const shown = frame.value;
  const path = shown?.path ?? [];
  const bought = linksThat("enters", shown).length;
  const direct = directRoute(numbers, shown);
  if (!bought)
    return (
      <Now>
        Links bought, and now free: <N of={linksThat("free", shown).length} />.
      </Now>
    );
  return (
    <Now>
      The path {path.map((node) => labelOf(network.value, node)).join("–")} has <N of={path.length - 1} /> links, with{" "}
      <N of={bought} /> to buy.
      {direct && (
        <>
          {" "}
          The hollow route has only <N of={direct.length} />, but with <N of={direct.unbought.length} /> to buy.
        </>
      )}
    </Now>
  );
}

/** The loads of the virtual tree that step one ends with, each with the number of links on its shortest path. */
function useVirtualLinks({ endpoints, senders }: LessonNumbers): { load: number; length: number }[] {
  const [kept, setKept] = useState<Frame | undefined>(undefined);
  const result = finalResult.value;
  useEffect(() => {
    if (result) engine.withRun(result.run, (api) => api.frame(startOf(result.outline, 1) - 1)).then(setKept, showError);
  }, [result]);
  return (kept?.virtualLinks ?? []).flatMap(({ ends: [from, to], load }) => {
    const pipe = senders[from]?.pipes.find(({ path }) => path.at(-1) === endpoints[to]?.node);
    return load === undefined || !pipe ? [] : [{ load, length: pipe.path.length - 1 }];
  });
}

function ThreeCosts({ numbers }: { numbers: LessonNumbers }): JSX.Element | null {
  const links = useVirtualLinks(numbers);
  const result = finalResult.value;
  if (!links.length) return null;
  const apart = links.reduce((sum, { load, length }) => sum + load * length, 0);
  const showing = (step: number) => ({ chosen: currentStep.value === step, choose: () => jump(step) });
  const rows = [
    { name: "Virtual", cost: numbers.hist.virtualCost, choice: showing(result ? startOf(result.outline, 1) - 1 : 0) },
    { name: "Paths apart", cost: apart },
    { name: "Final", cost: numbers.hist.measures.cost, choice: showing(lastStep.value) },
  ];
  return (
    <>
      <Now>
        Apart, the paths would cost{" "}
        {links.map(({ load, length }) => `${length}\u00a0×\u00a0${number(load)}`).join(" + ")} = <N of={apart} />.
      </Now>
      <CostBars rows={rows} />
    </>
  );
}

export const EXTENSION: Lesson = {
  title: "The extension",
  about: "Step two: virtual links become paths, and used links become free.",
  pages: [
    {
      title: "Back to the network",
      diagram: LADDER,
      steps: (outline) => [startOf(outline, 1), startOf(outline, 1) + 2],
      Text: (numbers) => (
        <>
          <p>
            The virtual tree, in violet, has <N of={numbers.endpoints.length - 1} /> links that do not exist. HIST takes
            them in turn. It searches out from one end until it meets the other, and buys the links of that shortest
            path.
          </p>
          <p>As soon as a link is in the tree, its weight falls to 0.</p>
          <PresentPath numbers={numbers} />
          <Try>
            Step forward, and watch the search spread. Step again: the arc falls onto its path, and each link says 0.
          </Try>
        </>
      ),
    },
    {
      title: "Why used links are free",
      diagram: LADDER,
      steps: (outline) => [startOf(outline, 1) + 2, startOf(outline, 2) - 1],
      picture: withDirectRoute,
      Text: (numbers) => (
        <>
          <p>At weight 0, the tree draws later paths onto itself, even where a route with fewer links exists.</p>
          <p>
            That keeps the result a tree, since no path needs to leave it and come back. And it keeps the tree small,
            here <N of={numbers.hist.links.length} /> links, so that endpoints share their reservations.
          </p>
          <PresentPath numbers={numbers} />
          <PredictButton />
          <Try>
            Step forward: the path to 3 goes the long way round. Then have the player ask you, and pick the last path
            yourself.
          </Try>
        </>
      ),
    },
    {
      title: "Free is a bet",
      diagram: LADDER,
      picture: besideOptimum,
      keys: CEILING_KEYS,
      Text: (numbers) => {
        const { hist, optimal } = numbers;
        return (
          <>
            <p>
              A shared link is truly free only at the ceiling <i>M</i>, where more traffic adds nothing. Below it, a
              detour widens every link that it uses.
            </p>
            <p>
              In HIST’s tree <N of={atCeiling(hist).length} /> of <N of={hist.links.length} /> links are at the ceiling,
              and it costs <Against cost={hist.measures.cost} other={optimal.measures.cost} /> the cheapest tree.
            </p>
            <TreeBars numbers={numbers} of={["hist", "optimal"]} />
            <RatioSlider />
            <Try>
              Make the hoses lopsided. The links turn black as they reach the ceiling, and HIST gains on the optimum.
            </Try>
          </>
        );
      },
    },
    {
      title: "Virtual cost, final cost",
      steps: (outline) => [startOf(outline, 1) - 1, outline.steps - 1],
      Text: (numbers) => (
        <>
          <p>
            The virtual cost, <N of={numbers.hist.virtualCost} />, counts each virtual link once. But it becomes a path,
            and every link of the path must carry its load. That raises the cost.
          </p>
          <p>
            Paths that overlap share one reservation, which lowers it again, to <N of={numbers.hist.measures.cost} />.
            So the virtual cost only picks which endpoints to join. A cheaper virtual tree need not end cheaper.
          </p>
          <ThreeCosts numbers={numbers} />
          <Try>
            Choose “Final”. The virtual links that met at 2 now share one link to it, which reserves less than their
            sum.
          </Try>
        </>
      ),
    },
  ],
};
