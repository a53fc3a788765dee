/** Every rule on one home. */
import { RULE_NAMES, RULES, toFloat } from "../core/mod.ts";
import { divideHome } from "./divide.ts";
import { hasLimits, type Home } from "./input/household.ts";
import { findPlans } from "./solve/plan.ts";
import { setUp } from "./solve/setup.ts";
import type { DivideOptions, Division } from "./types.ts";

export interface Comparison extends Division {
  /** The utility of the worst-off person. */
  leastUtility: number;
  /** The least by which anybody prefers their room to another taken room, if there are two. */
  leastSlack: number | null;
}

/** Leaves out the rules that do not apply: `linked` without an agent, or for size, limits or cornered people. */
export function compareRules(home: Home, options: DivideOptions): Comparison[] {
  const { exact, decimals, onProgress } = options,
    n = Math.min(home.values.length, home.beds.length);
  const isLimited = hasLimits(home) ||
    findPlans(setUp(home, { exact, decimals }))[0].cornered.length > 0;
  const rules = RULE_NAMES.filter((rule) =>
    (rule !== "linked" || options.agent !== undefined) && n <= (RULES[rule].maxSize ?? n) &&
    (RULES[rule].takesLimits || !isLimited)
  );
  return rules.map((rule, done) => {
    const division = divideHome(home, {
      rule,
      agent: rule === "linked" ? options.agent : undefined,
      exact,
      decimals,
      onProgress: (part) => onProgress?.((done + part) / rules.length),
    });
    const leastUtility = division.shares.reduce(
      (least, { utility }) => Math.min(least, utility),
      Infinity,
    );
    return { ...division, leastUtility, leastSlack: leastSlack(home, division) };
  });
}

function leastSlack({ rooms, values }: Home, { shares }: Division): number | null {
  const rents = new Map(
    shares.map(({ room, pays, common = 0 }) => [rooms.indexOf(room), pays - common]),
  );
  let least = Infinity;
  shares.forEach(({ room, utility }, i) => {
    const own = rooms.indexOf(room);
    rents.forEach((rent, other) => {
      if (other !== own) least = Math.min(least, utility - (toFloat(values[i][other]) - rent));
    });
  });
  return least === Infinity ? null : Math.max(0, least);
}
