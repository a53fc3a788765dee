/** Prints a table in docs/rules.md: deno run examples/rule_gains.ts */
import { seeded } from "../bench/families.ts";
import { type Rule, Solver } from "../mod.ts";
import { RENT_EACH, simulatedHousehold, SIZES } from "./simulated_household.ts";

const HOUSEHOLDS = 10_000;
const RULES: Rule[] = ["gains", "lexislack", "maximin", "money-rawlsian", "count", "linked"];

console.log(`| People | ${RULES.map((rule) => `\`${rule}\``).join(" | ")} |`);
console.log(`${"| --- ".repeat(RULES.length + 1)}|`);
for (const size of SIZES) {
  const random = seeded(size);
  const total = -size * RENT_EACH;
  const households = Array.from(
    { length: HOUSEHOLDS },
    () => simulatedHousehold(size, random).values,
  );
  const means = RULES.map((rule) => {
    const agent = rule === "linked" ? 0 : undefined;
    const solver = new Solver({ size, rule, agent, withGains: true });
    const largest = households.map((values) => Math.max(...solver.solve(values, total).gains));
    return (largest.reduce((a, b) => a + b) / HOUSEHOLDS).toFixed(1);
  });
  console.log(`| ${size} | ${means.join(" | ")} |`);
}
