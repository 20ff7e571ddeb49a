// The hints for a whole tree: first its costliest link, and then a way to make it cheaper.
import type { Attempt, NetworkView, Report, Role } from "#core";
import { fits } from "../../model/limits";
import { linkName } from "../../model/network";
import { alternative } from "../../stage/annotations/alternatives";
import { type Marks, stillFrame } from "../../stage/marks";
import { number } from "../../ui/format";

export interface Hint {
  sentence: string;
  marks: Marks;
}

/** `marks` with another role for some of the student's links. */
function withRole(marks: Marks, links: readonly number[], role: Role): Marks {
  const marked = marks.frame?.links.map((mark) => (links.includes(mark.link) ? { ...mark, role } : mark)) ?? [];
  return { ...marks, frame: stillFrame({ ...marks.frame, links: marked }) };
}

export function costliestLink(network: NetworkView, own: Attempt, marks: Marks): Hint | undefined {
  const row = own.links.find(({ link }) => link === own.costliest?.link);
  if (!row) return undefined;
  const ties = own.links.filter(({ cost }) => cost === row.cost).length - 1;
  const standing = ties ? "is among your costliest links" : "is your costliest link";
  const reserved = `${number(row.forward)} + ${number(row.backward)}`;
  const sum = row.price === 1 ? reserved : `${number(row.price)} × (${reserved})`;
  const marked = withRole(marks, [row.link], "active");
  return {
    sentence: `${linkName(network, row.link)} ${standing}: ${sum} = ${number(row.cost)}. Could its two sides meet by a shorter way, or fewer hoses cross it?`,
    marks: { ...marked, frame: stillFrame({ ...marked.frame, cut: own.costliest }) },
  };
}

/** One exchange of links if any saves, and else the links that `best` has and the student has not. */
export function wayToSave(network: NetworkView, own: Attempt, marks: Marks, best: Report | undefined): Hint {
  const drawn = (links: readonly number[], name: string, tag: string) =>
    alternative(network, { links, name, tag, colour: ({ enters }) => enters });
  const change = own.exchange;
  if (change) {
    const { leaving, entering, saving } = change;
    const more = leaving.length > 1 ? ` and the other dotted ${leaving.length > 2 ? "links" : "link"}` : "";
    return {
      sentence: `Take out ${linkName(network, change.link)}${more}, and put in the hollow ${entering.length > 1 ? "links" : "link"}. That saves ${number(saving)}.`,
      marks: {
        ...withRole(marks, leaving, "leaves"),
        annotation: drawn(entering, "put in", `saves ${number(saving)}`),
      },
    };
  }
  if (!best || !fits(best.measures) || best.measures.cost >= own.cost)
    return { sentence: "No cheaper tree has been found.", marks };
  const saving = number(own.cost - best.measures.cost);
  const lacking = best.links.map(({ link }) => link).filter((link) => !own.links.some((row) => row.link === link));
  return {
    sentence: `No single exchange was found that saves. A tree that saves ${saving} uses all the hollow links: what would you take out?`,
    marks: { ...marks, annotation: drawn(lacking, "in a cheaper tree", `saves ${saving}`) },
  };
}
