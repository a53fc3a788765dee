/** The fifth step: money is rounded to whole units, such as cents, and none is lost. */
import {
  type Arithmetic,
  EXACT,
  greatest,
  handOutUnits,
  indices,
  magnitude,
  type Market,
} from "../../core/mod.ts";
import type { Stays } from "../input/parties/stays.ts";
import type { Arrangement } from "./arrangement.ts";

/** What bills must meet. */
export interface Billing {
  /** What they add up to, in units. */
  rent: bigint;
  decimals: number;
  stays?: Stays;
}

export interface Rounding extends Billing {
  /** By person. */
  nodeOf: number[];
  /** Of nodes with equal remainders, the first are served first. */
  orderTies?: (tied: number[]) => number[];
}

/** Rounds an envy-free split to bills. */
export function billsFor<T>(
  { market, places }: Arrangement<T>,
  money: T[],
  billing: Billing,
): bigint[] {
  const { rent, decimals, stays } = billing;
  const orderTies = (tied: number[]) => indifferentFirst(market, money, tied);
  return roundToBills(market.math, money, {
    rent,
    decimals,
    stays,
    nodeOf: places.nodeOf,
    orderTies,
  });
}

/** By person: the rent of their room for their stay, in units. `money` is by node. */
export function roundToBills<T>(math: Arithmetic<T>, money: T[], rounding: Rounding): bigint[] {
  const { nodeOf, stays, orderTies = (tied) => tied } = rounding;
  if (!stays || stays.areWhole) return roundAlike(math, money, rounding);
  // Roommates may owe different amounts, so each person is a node.
  const owed = nodeOf.map((node, person) => stays.forStay(math, person, money[node]));
  const inOrderOfNodes = (people: number[]) => {
    const nodes = orderTies([...new Set(people.map((person) => nodeOf[person]))]);
    const placeOf = new Map(nodes.map((node, place) => [node, place]));
    return people.sort((a, b) => placeOf.get(nodeOf[a])! - placeOf.get(nodeOf[b])! || a - b);
  };
  const byPerson = { nodeOf: indices(nodeOf.length), orderTies: inOrderOfNodes };
  return roundAlike(math, owed, { ...rounding, ...byPerson });
}

/**
 * For people who each owe the money of their node. Money is rounded down, and the missing units go to
 * the largest remainders, so an amount that is whole up to float noise ends as that whole number.
 */
function roundAlike<T>(math: Arithmetic<T>, money: T[], rounding: Rounding): bigint[] {
  const { nodeOf, rent, decimals, orderTies = (tied) => tied } = rounding;
  const { units, remainders } = roundDown(math, money, decimals);
  const sizes = money.map(() => 0);
  for (const node of nodeOf) sizes[node]++;
  const handedOut = nodeOf.reduce((all, node) => all + units[node], 0n);
  const { each, leftOver } = shareEvenly(-rent - handedOut, nodeOf.length);
  const extras = handOutUnits(math, { remainders, sizes, missing: leftOver }, orderTies);

  const bills: bigint[] = [];
  for (const node of nodeOf) {
    const getsExtra = extras[node] > 0;
    if (getsExtra) extras[node]--;
    const received = units[node] + each + (getsExtra ? 1n : 0n);
    bills.push(-received);
  }
  return bills;
}

/** By node: the money in whole units, and a remainder that serves only to be compared. */
function roundDown<T>(
  math: Arithmetic<T>,
  money: T[],
  decimals: number,
): { units: bigint[]; remainders: T[] } {
  const unit = 10 ** decimals;
  const units = money.map((x) => math.floor(math.times(x, unit)));
  // With the largest amount added, remainders are compared at the precision that they have.
  const largest = greatest(math, money.map((x) => magnitude(math, x)));
  const remainders = money.map((x, node) => {
    const roundedDown = math.divide(math.from(units[node]), unit);
    return math.add(math.subtract(x, roundedDown), largest);
  });
  return { units, remainders };
}

/** Rounding down loses less than a unit a person, so `each` is 0 unless floats are too coarse. */
function shareEvenly(units: bigint, people: number): { each: bigint; leftOver: number } {
  const each = EXACT.floor({ numerator: units, denominator: BigInt(people) });
  return { each, leftOver: Number(units - each * BigInt(people)) };
}

/** Whoever is indifferent to another's room must not be passed over in favour of it. */
export function indifferentFirst<T>(market: Market<T>, money: T[], nodes: number[]): number[] {
  const ranks = market.linkRanks(money, nodes);
  return nodes
    .map((node, at) => ({ node, rank: ranks[at] }))
    .sort((a, b) => b.rank - a.rank || a.node - b.node)
    .map(({ node }) => node);
}
