/** The third step: the rule chooses one of the envy-free splits. */
import {
  applyRule,
  areLevel,
  type Arithmetic,
  groupsOf,
  type Places,
  type Rule,
  RULES,
} from "../../core/mod.ts";
import * as faults from "../input/faults.ts";
import type { Arrangement } from "./arrangement.ts";
import type { Capped } from "./cornered.ts";
import { bestUtilities, type Reach, reachIn, utilitiesAt } from "./gains.ts";
import type { Seated } from "./seat.ts";

export interface Split<T> {
  arrangement: Arrangement<T>;
  /** By node. */
  money: T[];
  /** Under the limits and the fair ceilings. */
  reach: Reach<T>;
}

export interface Pricing {
  rule: Rule;
  /** The person whom `linked` or `count` favours. */
  favoured: number;
}

/** The people of each indifference component, the largest first. */
export function groupPeople<T>({ market, places }: Arrangement<T>): number[][] {
  const componentOf = market.graph.indifferenceComponents();
  return groupsOf(places.nodeOf.length, (person) => componentOf[places.nodeOf[person]]);
}

/** The rule's split in each arrangement. */
export function priceEach<T>(
  seated: Seated<T>,
  { arrangements, ceilings }: Capped<T>,
  { rule, favoured }: Pricing,
): Split<T>[] {
  const { household, math, seating } = seated;
  if (ceilings && !RULES[rule].takesLimits) {
    const { cornered } = ceilings;
    throw faults.ruleCannotCap(rule, household.people.list.filter((_, person) => cornered[person]));
  }
  return arrangements.map((arrangement) => {
    const { market, places } = arrangement;
    const reach = reachIn(arrangement, ceilings?.fair);
    const { bounds, best } = reach;
    const values = places.roomOf.map((room, person) => seating.value(person, room));
    const leastValues = leastByNode(math, places, values);
    const input = { bounds, best, leastValues, favoured: places.nodeOf[favoured] };
    return { arrangement, money: applyRule(market, rule, input), reach };
  });
}

/** `amounts` is by person. */
export function leastByNode<T>(
  math: Arithmetic<T>,
  { nodeOf, sizes }: Pick<Places, "nodeOf" | "sizes">,
  amounts: T[],
): T[] {
  const least = sizes.map(() => math.infinity);
  nodeOf.forEach((node, person) => least[node] = math.min(least[node], amounts[person]));
  return least;
}

/** Tied places can have different bounds. The leximin that defines the rule chooses among them. */
export function chooseSplit<T>(seated: Seated<T>, splits: Split<T>[], rule: Rule): Split<T> {
  if (splits.length === 1) return splits[0];
  const { math } = seated;
  const meritsOf = meritsUnder(rule, seated, splits[0]);
  const worstFirst = (split: Split<T>) => meritsOf(split).sort((a, b) => math.compare(a, b));
  return splits.reduce((chosen, next) =>
    isLeximinBetter(math, worstFirst(next), worstFirst(chosen)) ? next : chosen
  );
}

/** By person: what the rule wants as high as can be for the one who has least of it. */
function meritsUnder<T>(rule: Rule, seated: Seated<T>, first: Split<T>): (split: Split<T>) => T[] {
  const { math, seating } = seated;
  if (rule === "gains") {
    const best = bestUtilities(seated, first.reach);
    return ({ arrangement, money }) =>
      utilitiesAt(arrangement, money).map((utility, i) => math.subtract(utility, best[i]));
  }
  return ({ arrangement: { places }, money }) =>
    places.roomOf.map((room, person) => {
      const own = money[places.nodeOf[person]];
      return rule === "maximin" ? math.add(own, seating.value(person, room)) : own;
    });
}

/** Both lists are sorted, the least first. */
function isLeximinBetter<T>(math: Arithmetic<T>, these: T[], those: T[]): boolean {
  const at = these.findIndex((merit, place) => !areLevel(math, merit, those[place]));
  return at >= 0 && math.exceeds(these[at], those[at]);
}
