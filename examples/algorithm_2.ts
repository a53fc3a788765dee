/** Algorithm 2, step by step: deno run examples/algorithm_2.ts */
import { agentLinked, isolatedGroup, manipulationGains } from "../mod.ts";

const economy = { values: [[1400, 1000, 600], [1200, 1150, 650], [1150, 950, 900]], total: -3000 };
const start = { assignment: [0, 1, 2], money: [-1250, -1000, -750] };
const k = 0;

console.log(`At the start, Algorithm 1 finds the group {${isolatedGroup(economy, start, k)}}.`);
const linked = agentLinked(economy, k, {
  start,
  onStep: ({ group, lambda, money }) =>
    console.log(`S = {${group}}, λ = ${lambda}, x = (${money})`),
});
const gains = Array.from(manipulationGains(economy, linked), (gain) => gain.toFixed(2));
console.log(`Now everybody is linked to agent ${k}. Lying would gain ${gains.join(", ")}.`);
