/** How much does the least manipulable rule help? deno run examples/monte_carlo.ts */
import { seeded } from "../bench/families.ts";
import { solveBatch } from "../mod.ts";

const ECONOMIES = 1_000_000;
const size = 4;
const random = seeded(2014);
const values = new Float64Array(ECONOMIES * size * size).map(() => random());

console.log(`The mean of the largest gain, in ${ECONOMIES} economies of ${size} from U(0, 1):`);
for (const rule of ["gains", "maximin"] as const) {
  const { gains } = solveBatch(values, { size, rule, withGains: true });
  let sum = 0;
  for (let at = 0; at < gains.length; at += size) sum += Math.max(...gains.subarray(at, at + size));
  console.log(`${rule}: ${(sum / ECONOMIES).toFixed(3)}`);
}
