/**
 * What a liar gains who knows only the rooms' quality, and plays their own taste down.
 * It prints a table in docs/rules.md, and draws the plot if it is given a file:
 * deno run --allow-write examples/guessing_liar.ts docs/guessing_liar.svg
 */
import { seeded } from "../bench/families.ts";
import { type Rule, Solver } from "../mod.ts";
import { barChart } from "../scripts/bar_chart.ts";
import { RENT_EACH, simulatedHousehold, SIZES } from "./simulated_household.ts";

const HOUSEHOLDS = 100_000;
const RULES: Rule[] = ["gains", "maximin"];
/** How much of their own taste the liar hides. At 0 they tell the truth. */
const SHADINGS = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];
const LIAR = 0;

/** The liar's mean gain, from the one shading that does best over all the households. */
function bestMeanGain(size: number, rule: Rule): number {
  const random = seeded(size);
  const solver = new Solver({ size, rule });
  const utilitySums = SHADINGS.map(() => 0);
  for (let count = 0; count < HOUSEHOLDS; count++) {
    const { quality, values } = simulatedHousehold(size, random);
    const truth = values[LIAR];
    SHADINGS.forEach((shading, at) => {
      values[LIAR] = truth.map((value, room) => value - shading * (value - quality[room]));
      const { assignment, money } = solver.solve(values, -size * RENT_EACH);
      const room = assignment[LIAR];
      utilitySums[at] += truth[room] + money[room];
    });
  }
  const [honest] = utilitySums;
  return (Math.max(...utilitySums) - honest) / HOUSEHOLDS;
}

const results = SIZES.map((size) => ({
  size,
  gains: RULES.map((rule) => bestMeanGain(size, rule)),
}));

console.log("| People | `gains` | `maximin` |\n| --- | --- | --- |");
for (const { size, gains } of results) {
  console.log(`| ${size} | ${gains.map((gain) => gain.toFixed(1)).join(" | ")} |`);
}

const [plotFile] = Deno.args;
if (plotFile) {
  const groups = results.map(({ size, gains }) =>
    gains.map((gain, at) => ({
      label: `${size} people, ${RULES[at]}`,
      value: gain,
      text: gain.toFixed(1),
      isHighlighted: RULES[at] === "gains",
    }))
  );
  const title = `What a guessing liar gains on average, at a rent of ${RENT_EACH} a person`;
  Deno.writeTextFileSync(plotFile, barChart(title, groups));
}
