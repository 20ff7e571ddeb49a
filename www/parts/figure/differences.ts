// Two trees laid over each other, with the links that only one of them has.
import type { EndpointRow, Key, LinkReport, Role } from "#core";
import { type Marks, stillFrame } from "../../stage/marks";
import { count } from "../../ui/format";

export interface NamedTree {
  title: string;
  links: readonly LinkReport[];
  /** As it is written. */
  cost: string;
}

export function differences(
  endpoints: readonly EndpointRow[],
  first: NamedTree,
  second: NamedTree,
): { marks: Marks; keys: Key[] } {
  const inFirst = new Set(first.links.map(({ link }) => link));
  const inSecond = new Set(second.links.map(({ link }) => link));
  const roleOf = (link: number): Role => (!inSecond.has(link) ? "leaves" : inFirst.has(link) ? "tree" : "enters");
  const links = [...new Set([...inFirst, ...inSecond])].map((link) => ({ link, role: roleOf(link) }));
  const key = (role: Role, where: string): Key => ({
    role,
    name: `${count(links.filter((mark) => mark.role === role).length, "link")} ${where}`,
  });
  const figures = [first, second].map(({ title, cost }) => ({ label: title, value: cost, tone: "plain" as const }));
  return {
    marks: { endpoints, tree: [...first.links, ...second.links], frame: stillFrame({ links, figures }) },
    keys: [key("tree", "in both"), key("leaves", `only in ${first.title}`), key("enters", `only in ${second.title}`)],
  };
}
