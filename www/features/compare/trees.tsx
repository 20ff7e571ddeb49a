// Two trees, side by side under one camera, or laid over each other.
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Algorithm, LinkReport } from "#core";
import { ALGORITHM_NAMES, ALGORITHMS } from "../../model/catalogue";
import { setCustomPicture } from "../../parts/stage/state";
import { StillPicture } from "../../parts/stage/still-picture";
import { Legend } from "../../stage/legend";
import { stillFrame, wholeTree } from "../../stage/marks";
import { request } from "../../state/document";
import { jobFor } from "../../state/jobs";
import { Choice } from "../../ui/choice";
import { count, number } from "../../ui/format";
import { arrangement, chooseArrangement, chooseTree, left, right } from "./state";

const NONE: never[] = [];
const ARRANGEMENTS = [
  { value: "beside", text: "Side by side" },
  { value: "overlay", text: "Differences" },
] as const;

const treeOf = (algorithm: Algorithm): readonly LinkReport[] => jobFor(algorithm).state.value.value?.links ?? NONE;

function costOf(algorithm: Algorithm): string {
  const { value: report, error } = jobFor(algorithm).state.value;
  return report ? `${number(report.measures.cost)} ${report.unit}` : error ? "no tree" : "…";
}

function Picker({ label, side }: { label: string; side: "left" | "right" }): JSX.Element {
  const choice = side === "left" ? left : right;
  return (
    <div class="row">
      <select
        aria-label={label}
        value={choice.value}
        onChange={(event) => chooseTree(side, ALGORITHM_NAMES[event.currentTarget.selectedIndex] ?? "hist")}
      >
        {ALGORITHM_NAMES.map((name) => (
          <option key={name} value={name}>
            {ALGORITHMS[name].title}
          </option>
        ))}
      </select>
      <strong>{costOf(choice.value)}</strong>
    </div>
  );
}

export function Trees(): JSX.Element {
  const { endpoints } = request.value;
  const first = treeOf(left.value);
  const second = treeOf(right.value);
  const [firstMarks, secondMarks, overlay] = useMemo(() => {
    const inFirst = new Set(first.map(({ link }) => link));
    const inSecond = new Set(second.map(({ link }) => link));
    const role = (link: number) => (!inSecond.has(link) ? "leaves" : inFirst.has(link) ? "tree" : "enters");
    const links = [...new Set([...inFirst, ...inSecond])].map((link) => ({ link, role: role(link) }) as const);
    return [
      { ...wholeTree(endpoints, first), comparedWith: second },
      { ...wholeTree(endpoints, second), comparedWith: first },
      { endpoints, tree: [...first, ...second], frame: stillFrame({ links }) },
    ];
  }, [endpoints, first, second]);
  const named = (role: "leaves" | "enters" | "tree", where: string) => ({
    role,
    name: `${count(overlay.frame.links.filter((mark) => mark.role === role).length, "link")} ${where}`,
  });
  const keys = [
    named("tree", "in both"),
    named("leaves", `only in ${ALGORITHMS[left.value].title}`),
    named("enters", `only in ${ALGORITHMS[right.value].title}`),
  ];
  const figures = [left.value, right.value].map((name) => ({ label: ALGORITHMS[name].title, value: costOf(name) }));
  // An exported picture is the overlay, which shows both trees in one frame.
  useEffect(() => {
    const tone = "plain" as const;
    return setCustomPicture({
      marks: { ...overlay, frame: { ...overlay.frame, figures: figures.map((one) => ({ ...one, tone })) } },
      keys,
    });
  });
  const beside = arrangement.value === "beside";
  return (
    <section class="stage trees" aria-label="Two trees">
      <div class="pickers">
        <Picker label="First tree" side="left" />
        <Choice label="Arrangement" options={ARRANGEMENTS} value={arrangement.value} onChange={chooseArrangement} />
        <Picker label="Second tree" side="right" />
      </div>
      <div class="pair">
        {beside && <StillPicture marks={firstMarks} />}
        <StillPicture marks={beside ? secondMarks : overlay} zoom />
      </div>
      <Legend marks={beside ? firstMarks : overlay} keys={beside ? [] : keys} />
    </section>
  );
}
