/** How much does the least manipulable rule help? deno run examples/monte_carlo.ts */
import { seeded } from "../bench/families.ts";
import { Solver } from "../mod.ts";

const ECONOMIES = 1_000_000, size = 4, random = seeded(2014);
const values = new Float64Array(size * size), best = new Float64Array(size);
const favouring = Array.from({ length: size }, (_, agent) => new Solver({ size, agent }));
const rivals = (["gains", "maximin"] as const)
  .map((rule) => ({ rule, solver: new Solver({ size, rule }), sum: 0 }));

for (let trial = 0; trial < ECONOMIES; trial++) {
  for (let at = 0; at < values.length; at++) values[at] = random();
  // The most that lying can bring an agent is the money of their own linked allocation.
  for (let agent = 0; agent < size; agent++) {
    const { assignment, money } = favouring[agent].solve(values);
    best[assignment[agent]] = money[assignment[agent]];
  }
  for (const rival of rivals) {
    const { money } = rival.solver.solve(values);
    rival.sum += best.reduce((most, amount, object) => Math.max(most, amount - money[object]), 0);
  }
}

console.log(`The mean of the largest gain, in ${ECONOMIES} economies of ${size} from U(0, 1):`);
for (const { rule, sum } of rivals) console.log(`${rule}: ${(sum / ECONOMIES).toFixed(3)}`);
