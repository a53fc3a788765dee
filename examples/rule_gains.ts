/** Prints the table in docs/rules.md: deno run examples/rule_gains.ts */
import { normal, seeded } from "../bench/families.ts";
import { type Rule, Solver } from "../mod.ts";

const HOUSEHOLDS = 10_000;
const RENT_EACH = 1000;
const RULES: Rule[] = ["gains", "lexislack", "maximin", "money-rawlsian", "count", "linked"];

/** Rooms differ in quality and people in taste. Each person's values add up to the rent. */
function household(size: number, random: () => number): number[][] {
  const quality = Array.from({ length: size }, () => 700 + 600 * random());
  return quality.map(() => {
    const worth = quality.map((level) => level + 100 * normal(random));
    const sum = worth.reduce((a, b) => a + b);
    return worth.map((value) => value * size * RENT_EACH / sum);
  });
}

console.log(`| People | ${RULES.map((rule) => `\`${rule}\``).join(" | ")} |`);
console.log(`${"| --- ".repeat(RULES.length + 1)}|`);
for (let size = 3; size <= 8; size++) {
  const random = seeded(size);
  const total = -size * RENT_EACH;
  const households = Array.from({ length: HOUSEHOLDS }, () => household(size, random));
  const means = RULES.map((rule) => {
    const agent = rule === "linked" ? 0 : undefined;
    const solver = new Solver({ size, rule, agent, withGains: true });
    const largest = households.map((values) => Math.max(...solver.solve(values, total).gains));
    return (largest.reduce((a, b) => a + b) / HOUSEHOLDS).toFixed(1);
  });
  console.log(`| ${size} | ${means.join(" | ")} |`);
}
