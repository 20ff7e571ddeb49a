// The picture as tables. A name is a button that does what a click on the picture would.
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Key, NetworkView, Role } from "#core";
import { fullnessOf, percentFull } from "../model/limits";
import { endsOf, labelOf, linkCount, linkName } from "../model/network";
import { count, number } from "../ui/format";
import { usePage } from "../ui/pager";
import type { Target } from "./geometry";
import { shownSlowest } from "./limits";
import { linkRoles, type Marks, reservedLinks, shownCut, shownTraffic } from "./marks";
import type { Tool } from "./network-picture";
import { pricedLinks } from "./virtual/links";

const WORDS: Record<Role, string> = {
  candidate: "not in the tree",
  tree: "in the tree",
  free: "in the tree, at weight 0",
  enters: "enters",
  couldEnter: "could enter",
  leaves: "leaves",
  active: "this step’s",
  done: "done",
  best: "in the best tree so far",
  ball: "in the set",
  dismissed: "dismissed as a root",
  open: "open",
  core: "in the core",
  unprotected: "unprotected",
};
/** A larger network starts with only what the step marks. */
const MOST_IN_FULL = 60;

interface Row {
  name: string;
  /** What a click on its name does. */
  action?: { hint: string; run(): void } | undefined;
  state: string;
  amount: string;
}

function Table({ heads, rows: all }: { heads: [string, string]; rows: Row[] }): JSX.Element {
  const { rows, first, pager } = usePage(all);
  return (
    <div class="links">
      <table aria-label={`${heads[0]}s`}>
        <thead>
          <tr>
            <th>{heads[0]}</th>
            <th>State</th>
            <th>{heads[1]}</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, action, state, amount }, i) => (
            <tr key={first + i}>
              <th scope="row">
                {action ? (
                  <button type="button" title={action.hint} onClick={action.run}>
                    {name}
                  </button>
                ) : (
                  name
                )}
              </th>
              <td>{state}</td>
              <td>{amount}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {pager}
    </div>
  );
}

export function PictureTable({
  network,
  marks,
  keys,
  tool,
  children,
}: {
  network: NetworkView;
  marks: Marks;
  keys: readonly Key[];
  tool: Tool;
  /** Tables that come before the picture's own. */
  children?: ComponentChildren;
}): JSX.Element {
  const [chosen, setAll] = useState<boolean | undefined>(undefined);
  const all = chosen ?? linkCount(network) <= MOST_IN_FULL;
  const { frame, endpoints, cut } = marks;
  const word = (role: Role | undefined) => role && (keys.find((key) => key.role === role)?.name ?? WORDS[role]);
  const words = (...parts: unknown[]) => parts.filter(Boolean).join(", ");

  const actionOn = (target: Target) => ({ hint: tool.describe(target)[1], run: () => tool.click(target, [0, 0]) });

  const roles = new Map([
    ...(cut ? [] : (frame?.links ?? [])).map(({ link, role }) => [link, role] as const),
    ...linkRoles(marks),
  ]);
  const unprotected = new Set(frame?.links.filter(({ role }) => role === "unprotected").map(({ link }) => link));
  const reserved = new Map(reservedLinks(marks).map((row) => [row.link, row]));
  const links = Array.from({ length: linkCount(network) }, (_, link) => link).filter(
    (link) => all || roles.has(link) || link === frame?.failed,
  );
  const linkRows = links.map((link): Row => {
    const ends = endsOf(network, link);
    const row = reserved.get(link);
    const traffic = shownTraffic(marks)?.find(({ from, to }) => ends.includes(from) && ends.includes(to));
    const carried = traffic && `carries ${number(traffic.mbps)} to ${labelOf(network, traffic.to)}`;
    const full = row && marks.limits?.capacities ? fullnessOf(network, row) : undefined;
    const state = words(
      link === frame?.failed ? "down" : (word(roles.get(link)) ?? (link < network.linksOn ? "unused" : "switched off")),
      row?.spare && `${number(row.spare)} Mbps spare`,
      unprotected.has(link) && word("unprotected"),
      marks.priced && `price ${number(network.attributes.price[link] ?? 0)}`,
      carried,
      full !== undefined && `${percentFull(full)} full`,
      row && marks.limits?.overloaded.has(link) && "overloaded",
      shownSlowest(marks)?.links.includes(link) && "on the slowest path",
    );
    return {
      name: linkName(network, link),
      action: actionOn({ link }),
      state,
      amount: row ? `${number(row.forward)} forth, ${number(row.backward)} back` : "",
    };
  });

  const hoses = new Map(endpoints.map((row) => [row.node, row]));
  const nodeRoles = new Map(cut ? [] : frame?.nodes.map(({ node, role }) => [node, role]));
  const sides = new Map(
    (marks.virtualCut ?? shownCut(marks))?.sides.flatMap(({ nodes }, side) =>
      nodes.map((node) => [node, `side ${"XY"[side]}`]),
    ),
  );
  const notes = new Map(cut ? [] : frame?.notes.map(({ node, text }) => [node, text]));
  const regions = new Map(
    (cut ? [] : (frame?.regions ?? [])).map(({ centre, links, frozen }) => {
      return [centre, `${frozen ? "frozen" : "has grown"} along ${count(links.length, "link")}`];
    }),
  );
  const isMarked = (node: number) => hoses.has(node) || nodeRoles.has(node) || notes.has(node);
  const nodes = [...network.ids.keys()].filter((node) => all || isMarked(node));
  const nodeRows = nodes.map((node): Row => {
    const hose = hoses.get(node);
    const state = words(
      hose ? "endpoint" : "router",
      word(nodeRoles.get(node)),
      sides.get(node),
      regions.get(node),
      notes.get(node),
    );
    return {
      name: labelOf(network, node),
      action: actionOn({ node }),
      state,
      amount: hose ? `in ${number(hose.ingress)}, out ${number(hose.egress)}` : "",
    };
  });

  const clickable = new Set((tool.virtual?.targets ?? pricedLinks(frame)).map(String));
  const virtualRows = (cut ? [] : (frame?.virtualLinks ?? [])).map(
    ({ ends, role, load }): Row => ({
      name: ends.map((end) => labelOf(network, endpoints[end]?.node ?? 0)).join(" – "),
      state: WORDS[role],
      action:
        tool.virtual && clickable.has(String(ends))
          ? { hint: tool.virtual.describe(ends)[1], run: () => tool.virtual?.click(ends) }
          : undefined,
      amount: load === undefined ? "" : number(load),
    }),
  );

  return (
    <div class="picture-table">
      <label class="check">
        <input type="checkbox" checked={all} onChange={() => setAll(!all)} />
        Unused links and routers too
      </label>
      {children}
      {marks.annotation?.rows[0] && <Table heads={["Mark", "Amount"]} rows={[...marks.annotation.rows]} />}
      {virtualRows.length > 0 && <Table heads={["Virtual link", "Reserves (Mbps)"]} rows={virtualRows} />}
      <Table heads={["Link", "Reserves (Mbps)"]} rows={linkRows} />
      <Table heads={["Node", "Hose (Mbps)"]} rows={nodeRows} />
    </div>
  );
}
