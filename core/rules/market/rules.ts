/** The six rules on a market, in floats or exactly, with or without limits. */
import { indices } from "../../lists.ts";
import { greatest } from "../../numbers/arithmetic.ts";
import { findLevel } from "../../numbers/water_filling.ts";
import type { Rule } from "../../types.ts";
import type { Bounds } from "./bounds.ts";
import { linkedMoney } from "./link.ts";
import type { Market } from "./market.ts";
import { bestMoney, type Undivided } from "./ranges.ts";

/** What the rules ask beyond the market. */
export interface RuleInput<T> {
  /** Narrowed, and holding a split. Only the rules that take limits heed them. */
  bounds?: Bounds<T>;
  /** For `gains`, if the caller has it already: each node's most money within the bounds. */
  best?: Undivided<T>;
  /** For `maximin`, by node: the least value that any of its holders has for it. */
  leastValues: T[];
  /** For `linked` and `count`: the node to favour. */
  favoured: number;
}

export function applyRule<T>(market: Market<T>, rule: Rule, input: RuleInput<T>): T[] {
  const { math, money } = market;
  const { bounds } = input;
  switch (rule) {
    case "gains":
      // The paper's Definition 4: everybody is β short of their best, as far as the floors allow.
      return shiftToBalance(market, input.best ?? bestMoney(market, bounds), bounds?.floors);
    case "maximin":
      return raiseLowest(market, input.leastValues.map((value) => math.negate(value)), bounds);
    case "money-rawlsian":
      return raiseLowest(market, money.map(() => math.zero), bounds);
    case "count":
    case "linked":
      return linkedMoney(market, input.favoured);
    case "lexislack": {
      const changes = market.graph.lexislackChanges();
      return market.balanced(money.map((x, j) => math.add(x, changes[j])));
    }
  }
}

/**
 * The leximin of money less a reference r: `raise(clamp(r + t, L, U))`, at the t that balances.
 * As t rises, one node after another reaches its cap and stays there.
 */
export function raiseLowest<T>(market: Market<T>, reference: T[], bounds?: Bounds<T>): T[] {
  const { math, n } = market;
  // Only differences count, and the reference may be far larger than the money.
  const top = greatest(math, reference);
  const r = reference.map((x) => math.subtract(x, top));
  if (!bounds) return market.balanced(market.raise(r));

  const capped = new Set(cappedAtBalance(market, r, bounds));
  if (capped.size === n) return bounds.caps;
  const none = math.minusInfinity;
  const heldCaps = bounds.caps.map((cap, j) => capped.has(j) ? cap : none);
  const moving = market.raise(r.map((x, j) => capped.has(j) ? none : x));
  const floors = raiseAbove(market, heldCaps, bounds.floors);
  return shiftToBalance(market, { numerators: moving, divisor: 1 }, floors);
}

/** A binary search for the nodes that reach their cap before the money sums to the total. */
function cappedAtBalance<T>(market: Market<T>, r: T[], { floors, caps }: Bounds<T>): number[] {
  const { math } = market;
  const cappedFrom = caps.map((cap, j) => math.subtract(cap, r[j]));
  const order = indices(market.n)
    .filter((j) => math.isFinite(caps[j]))
    .sort((a, b) => math.compare(cappedFrom[a], cappedFrom[b]));
  const isWithinTotal = (t: T) => {
    const clamped = caps.map((cap, j) => math.min(math.add(r[j], t), cap));
    return math.compare(market.sum(raiseAbove(market, clamped, floors)), market.total) <= 0;
  };
  let low = 0;
  let high = order.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (isWithinTotal(cappedFrom[order[middle]])) low = middle + 1;
    else high = middle;
  }
  return order.slice(0, low);
}

/** `max(raise(money), L)`, for floors L that are envy-free already. */
function raiseAbove<T>(market: Market<T>, money: T[], floors: T[]): T[] {
  return market.raise(money).map((x, j) => market.math.max(x, floors[j]));
}

/** `max(floors, money + t)`, at the t that makes it sum to the total. */
function shiftToBalance<T>(market: Market<T>, money: Undivided<T>, floors?: T[]): T[] {
  const { math, sizes } = market;
  const { numerators, divisor } = money;
  const scaled = {
    floors: sizes.map((_, j) => floors ? math.times(floors[j], divisor) : math.minusInfinity),
    sizes,
    total: math.times(market.total, divisor),
  };
  const { rest, rising } = findLevel(math, scaled, numerators);
  return numerators.map((x, j) => {
    // (x + rest ÷ rising) ÷ divisor, with a single division where floats hold that product.
    const numerator = math.add(math.times(x, rising), rest);
    const shifted = Number.isSafeInteger(rising * divisor)
      ? math.divide(numerator, rising * divisor)
      : math.divide(math.divide(numerator, rising), divisor);
    return floors ? math.max(shifted, floors[j]) : shifted;
  });
}
