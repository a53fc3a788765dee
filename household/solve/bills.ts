/** The fifth step: money is rounded to whole units, such as cents, and none is lost. */
import {
  type Arithmetic,
  EXACT,
  greatest,
  handOutUnits,
  magnitude,
  type Market,
} from "../../core/mod.ts";
import type { Arrangement } from "./arrangement.ts";

export interface Rounding {
  /** By person. */
  nodeOf: number[];
  /** By node. */
  sizes: number[];
  /** What the bills must add up to, in units. */
  rent: bigint;
  decimals: number;
  /** Of nodes with equal remainders, the first are served first. */
  orderTies?: (tied: number[]) => number[];
}

/** Bills for an envy-free split. `rent` is in units. */
export function billsFor<T>(
  { market, places: { nodeOf, sizes } }: Arrangement<T>,
  money: T[],
  rent: bigint,
  decimals: number,
): bigint[] {
  const orderTies = (tied: number[]) => indifferentFirst(market, money, tied);
  return roundToBills(market.math, money, { nodeOf, sizes, rent, decimals, orderTies });
}

/**
 * By person: the rent of their room, in units. Money is rounded down, and the missing units go to
 * the largest remainders, so an amount that is whole up to float noise ends as that whole number.
 */
export function roundToBills<T>(math: Arithmetic<T>, money: T[], rounding: Rounding): bigint[] {
  const { nodeOf, sizes, rent, orderTies = (tied) => tied } = rounding;
  const unit = 10 ** rounding.decimals;
  const units = money.map((x) => math.floor(math.times(x, unit)));
  const allMissing = nodeOf.reduce((left, node) => left - units[node], -rent);

  // This is 0 unless floats are too coarse for a unit.
  const people = BigInt(nodeOf.length);
  const missingEach = EXACT.floor({ numerator: allMissing, denominator: people });
  const missing = Number(allMissing - missingEach * people);

  // With the largest amount added, remainders are compared at the precision that they have.
  const largest = greatest(math, money.map((x) => magnitude(math, x)));
  const remainders = money.map((x, node) => {
    const roundedDown = math.divide(math.from(units[node]), unit);
    return math.add(math.subtract(x, roundedDown), largest);
  });
  const extras = handOutUnits(math, { remainders, sizes, missing }, orderTies);

  return nodeOf.map((node) => {
    const extra = extras[node] > 0 ? 1n : 0n;
    extras[node]--;
    return -(units[node] + missingEach + extra);
  });
}

/** Whoever is indifferent to another's room must not be passed over in favour of it. */
export function indifferentFirst<T>(market: Market<T>, money: T[], nodes: number[]): number[] {
  const ranks = market.linkRanks(money, nodes);
  return nodes
    .map((node, at) => ({ node, rank: ranks[at] }))
    .sort((a, b) => b.rank - a.rank || a.node - b.node)
    .map(({ node }) => node);
}
