/** The six rules on a market, in floats or exactly, with or without limits. */
import { greater, lesser, negate } from "../numbers/arithmetic.ts";
import type { Rule } from "../types.ts";
import { type Corridor, findLevel, type Ranges } from "./corridor.ts";
import { link } from "./link.ts";
import type { Market } from "./market.ts";

/** What the rules ask beyond the market. Each asks for one of the last three at most. */
export interface RuleInput<T> {
  /** Narrowed, and holding a split. Only the rules that take limits heed it. */
  corridor?: Corridor<T>;
  ranges(): Ranges<T>;
  /** By node: the least value that any of its holders has for it. */
  leastValues(): T[];
  favoured(): number;
}

export function applyRule<T>(market: Market<T>, rule: Rule, input: RuleInput<T>): T[] {
  const { math, money } = market, { corridor } = input;
  switch (rule) {
    case "gains": {
      // Everybody gets their best money, less one amount β, but no less than the limits allow.
      const { scaled, parts } = input.ranges();
      return fill(market, corridor?.least, scaled, parts);
    }
    case "maximin":
      return liftLowest(market, input.leastValues().map((value) => negate(math, value)), corridor);
    case "money-rawlsian":
      return liftLowest(market, money.map(() => math.zero), corridor);
    case "count":
    case "linked":
      return link(market, input.favoured(), money);
    case "lexislack":
      return market.balanced(
        market.slacks.balance().map((change, j) => math.add(money[j], change)),
      );
  }
}

/**
 * The leximin of money less a floor: raise(clamp(floor + t)), at the level t that balances. Each
 * node is capped from some t on. Between two such points it is max(fixed, moving + t).
 */
export function liftLowest<T>(market: Market<T>, floor: T[], corridor?: Corridor<T>): T[] {
  // Only differences count, and the floor may be far larger than the money.
  const { math, n, total } = market, top = floor.reduce((a, b) => greater(math, a, b));
  floor = floor.map((x) => math.subtract(x, top));
  if (!corridor) return market.balanced(market.raise(floor));

  const { least, most } = corridor, none = negate(math, math.infinity);
  const atLeast = (money: T[]) => market.raise(money).map((x, j) => greater(math, x, least[j]));
  const cappedFrom = most.map((cap, j) => math.subtract(cap, floor[j]));
  const order = [...most.keys()].filter((j) => math.isFinite(most[j]))
    .sort((a, b) => math.compare(cappedFrom[a], cappedFrom[b]));
  const sumAt = (t: T) =>
    market.sum(atLeast(most.map((cap, j) => lesser(math, math.add(floor[j], t), cap))));
  let capped = 0;
  for (let high = order.length; capped < high;) {
    const middle = (capped + high) >> 1;
    if (math.compare(sumAt(cappedFrom[order[middle]]), total) <= 0) capped = middle + 1;
    else high = middle;
  }
  if (capped === n) return most;
  const isCapped = new Set(order.slice(0, capped));
  const moving = market.raise(floor.map((x, j) => isCapped.has(j) ? none : x));
  return fill(market, atLeast(most.map((cap, j) => isCapped.has(j) ? cap : none)), moving, 1);
}

/** max(fixed, moving ÷ parts + t), at the t that makes it sum to the total. */
function fill<T>(market: Market<T>, fixed: T[] | undefined, moving: T[], parts: number): T[] {
  const { math } = market, none = negate(math, math.infinity);
  const held = moving.map((_, j) => fixed ? math.scale(fixed[j], parts, 1) : none);
  const { rest, free } = findLevel(market, held, moving, math.scale(market.total, parts, 1));
  return moving.map((x, j) => {
    const risen = math.scale(math.add(math.scale(x, free, 1), rest), 1, free * parts);
    return fixed ? greater(math, risen, fixed[j]) : risen;
  });
}
