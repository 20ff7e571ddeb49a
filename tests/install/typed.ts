// A user's program, compiled against the installed package's types.
import { type Network, type Solution, solve } from "hoselab";

const endpoints = [
  { node: "a", ingress: 1, egress: 2 },
  { node: "c", ingress: 3, egress: 4 },
];
const solution: Solution = await solve("a b\nb c", { endpoints, algorithm: "optimal", timeLimit: 5 });
console.log(solution.proved_optimal, solution.cost);
await solve("a b", { endpoints: "node,ingress,egress\na,-1,1" }).catch((error: Error) => console.log(error.message));

const network: Network = {
  nodes: ["a", "b", { id: "c", label: "Cedar", location: [10.7, 59.9] }],
  links: [
    { source: "a", target: "b", price: 2, latency: 1.5, capacity: 1000 },
    { source: "b", target: "c", price: 3 },
    { source: "a", target: "c", price: 9 },
  ],
};
const built = await solve(network, { endpoints, algorithm: "optimal", metric: "weight" });
console.log(built.status, built.cost);
const broken = { ...network, links: [{ source: "a", target: "b", price: Number.NaN }] };
await solve(broken).catch((error: Error) => console.log(error.message));

const given = await solve(network, { endpoints, metric: "weight", tree: [{ source: "a", target: "c" }] });
console.log(given.algorithm, given.cost);
await solve(network, { endpoints, tree: "a b\nb c\nc a" }).catch((error: Error) => console.log(error.message));

for (const maxDelay of [3, 1]) {
  const limited = await solve(network, { endpoints, algorithm: "optimal", capacities: true, maxDelay });
  console.log(limited.status, limited.cost === null ? limited.reason : limited.longest_path_ms);
}

const routed = await solve(network, { endpoints, algorithm: "shortest-paths", protect: true });
console.log(routed.algorithm, routed.working_cost, routed.cost);

// @ts-expect-error: there is no such algorithm
await solve("a b", { algorithm: "magic" }).catch(() => {});
