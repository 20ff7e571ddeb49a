// A user's program, compiled against the installed package's types.
import { type Solution, solve } from "hoselab";

const endpoints = [
  { node: "a", ingress: 1, egress: 2 },
  { node: "c", ingress: 3, egress: 4 },
];
const solution: Solution = await solve("a b\nb c", { endpoints, algorithm: "optimal", timeLimit: 5 });
console.log(solution.proved_optimal, solution.cost);
await solve("a b", { endpoints: "node,ingress,egress\na,-1,1" }).catch((error: Error) => console.log(error.message));

// @ts-expect-error: there is no such algorithm
await solve("a b", { algorithm: "magic" }).catch(() => {});
