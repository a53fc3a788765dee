/** Every rule on one household. */
import { RULE_NAMES, RULES, toFloat } from "../core/mod.ts";
import { divideChecked } from "./divide.ts";
import { type CheckedHousehold, hasLimits } from "./input/household.ts";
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
export function compareRules(household: CheckedHousehold, options: DivideOptions): Comparison[] {
  const { exact, decimals, onProgress } = options,
    n = Math.min(household.values.length, household.beds.length);
  const isLimited = hasLimits(household) ||
    findPlans(setUp(household, { exact, decimals }))[0].cornered.length > 0;
  const rules = RULE_NAMES.filter((rule) =>
    (rule !== "linked" || options.agent !== undefined) && n <= (RULES[rule].maxSize ?? n) &&
    (RULES[rule].takesLimits || !isLimited)
  );
  return rules.map((rule, done) => {
    const division = divideChecked(household, {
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
    return { ...division, leastUtility, leastSlack: leastSlack(household, division) };
  });
}

function leastSlack({ rooms, values }: CheckedHousehold, { shares }: Division): number | null {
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
