/** Every rule on one household. */
import { RULE_NAMES, RULES, seatInFloats } from "../core/mod.ts";
import { solveWithinLimits } from "./divide.ts";
import { divisionOf } from "./division.ts";
import { type CheckedHousehold, hasLimits } from "./input/household.ts";
import { choicesIn, fitLimits } from "./solve/fit.ts";
import { release, seatHousehold } from "./solve/seat.ts";
import type { Solved } from "./solve/solved.ts";
import { largestEnvy } from "./solve/verify.ts";
import type { DivideOptions, Division } from "./types.ts";
import { emptyPlacesSentence } from "./words/promises.ts";

export interface Comparison extends Division {
  /** The utility of the worst-off person. */
  leastUtility: number;
  /** The least by which anybody prefers their room to another taken room, if there are two. */
  leastSlack: number | null;
}

export interface Comparisons {
  results: Comparison[];
  /** What is said of the empty places: once, or for each rule if they differ in it. */
  emptyPlaces: string[];
}

/** Leaves out the rules that do not apply: `linked` without an agent, or for size or limits. */
export function compareRules(household: CheckedHousehold, options: DivideOptions): Comparisons {
  const { exact, decimals, agent, onProgress } = options;
  const size = Math.min(household.values.length, household.beds.length);
  const isLimited = hasLimits(household) || isAnybodyCornered(household, options);
  const rules = RULE_NAMES.filter((rule) => {
    const { maxSize = Infinity, takesLimits } = RULES[rule];
    const lacksAgent = rule === "linked" && agent === undefined;
    return !lacksAgent && size <= maxSize && (takesLimits || !isLimited);
  });
  const described = rules.map((rule, done) => {
    const request = {
      rule,
      agent: rule === "linked" ? agent : undefined,
      exact,
      decimals,
      onProgress: (part: number) => onProgress?.((done + part) / rules.length),
    };
    return solveWithinLimits(household, request, (solved) => {
      const division = divisionOf(solved, request);
      const utilities = division.shares.map(({ utility }) => utility);
      const leastUtility = utilities.reduce((a, b) => Math.min(a, b));
      const result = { ...division, leastUtility, leastSlack: leastSlack(solved) };
      return { result, sentence: emptyPlacesSentence(solved, division) };
    });
  });
  const [{ sentence: first }] = described;
  const emptyPlaces = described.every(({ sentence }) => sentence === first)
    ? [first].filter((sentence) => sentence !== undefined)
    : described.map(({ result, sentence }) => `Under ${result.rule}. ${sentence}`);
  return { results: described.map(({ result }) => result), emptyPlaces };
}

function isAnybodyCornered(household: CheckedHousehold, { decimals }: DivideOptions): boolean {
  const seated = seatHousehold(seatInFloats, household, { decimals });
  const [{ cornered }] = choicesIn(fitLimits(seated));
  release(seated);
  return cornered.length > 0;
}

function leastSlack<T>({ seated, arrangement: { places }, money }: Solved<T>): number | null {
  const { math } = seated;
  const byPerson = places.nodeOf.map((node) => money[node]);
  const envy = largestEnvy(seated, places, byPerson, math.minusInfinity);
  return math.isFinite(envy) ? Math.max(0, math.toNumber(math.negate(envy))) : null;
}
