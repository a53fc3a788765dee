/** Rounds money to whole units, such as cents, without losing any, and checks what comes of it. */
import {
  type Arithmetic,
  type Corridor,
  EXACT,
  greater,
  lesser,
  listOf,
  type Market,
  negate,
} from "../../core/mod.ts";
import type { Plan } from "./plan.ts";
import type { Money, Setup } from "./setup.ts";

/**
 * By person: the rent of their room, in units. Money is rounded down, and the missing units go to
 * the largest remainders, so an amount that is whole up to float noise ends as that whole number.
 */
export function makeBills<T>(
  market: Market<T>,
  nodeOf: number[],
  money: T[],
  rent: bigint,
  decimals: number,
): bigint[] {
  const { math, n, weights } = market, unit = 10 ** decimals, people = BigInt(market.people);
  const units = money.map((amount) => math.floor(math.scale(amount, unit, 1)));
  let missing = -rent;
  for (const node of nodeOf) missing -= units[node];
  // More than one each are missing, or fewer than none, only where floats are too coarse for a unit.
  const forAll = EXACT.floor({ numerator: missing, denominator: people });
  const extra = Number(missing - forAll * people), extras = weights.map(() => 0);
  if (extra > 0) {
    // With the largest amount added, remainders are compared at the precision that they have.
    const largest = money.reduce(
      (a, b) => greater(math, a, greater(math, b, negate(math, b))),
      math.zero,
    );
    const remainder = money.map((amount, j) =>
      math.add(math.subtract(amount, math.scale(math.from(units[j]), 1, unit)), largest)
    );
    const order = listOf(n, (j) => j).sort((a, b) => math.compare(remainder[b], remainder[a]));
    let left = extra;
    const cut = remainder[order.find((j) => (left -= weights[j]) <= 0)!];
    const sure = order.filter((j) => math.exceeds(remainder[j], cut));
    const tied = order.slice(sure.length).filter((j) => !math.exceeds(cut, remainder[j]));
    if (tied.length > 1 && sure.concat(tied).reduce((all, j) => all + weights[j], 0) > extra) {
      // Whoever is indifferent to another's room must not be passed over in favour of it.
      const ranks = market.linkRanks(money, tied),
        rank = new Map(tied.map((j, k) => [j, ranks[k]]));
      tied.sort((a, b) => rank.get(b)! - rank.get(a)! || a - b);
    }
    left = extra;
    for (const j of sure.concat(tied)) left -= extras[j] = Math.min(left, weights[j]);
  }
  return nodeOf.map((node) => -(units[node] + (extras[node]-- > 0 ? forAll + 1n : forAll)));
}

/** By node: its least and greatest bill, as money. */
function billedMoney(
  { math, decimals }: Setup,
  nodeOf: number[],
  bills: bigint[],
): Corridor<Money> {
  const least: Money[] = [], most: Money[] = [];
  nodeOf.forEach((node, i) => {
    const money = math.scale(math.from(bills[i]), -1, 10 ** decimals);
    least[node] = lesser(math, money, least[node] ?? money);
    most[node] = greater(math, money, most[node] ?? money);
  });
  return { least, most };
}

/** From the values and the bills alone: the largest envy, and the most by which a limit is passed. */
export function faultsOf(
  setup: Setup,
  plan: Plan,
  bills: bigint[],
): { envy: Money; overrun: Money } {
  const { math, seated, decimals } = setup, { rooms, nodeOf } = plan.nodes;
  const { least, most } = billedMoney(setup, nodeOf, bills);
  let envy = math.zero, overrun = math.zero;
  nodeOf.forEach((own, i) => {
    const money = math.scale(math.from(bills[i]), -1, 10 ** decimals);
    envy = greater(math, envy, largestEnvy(math, seated.valuesOf(i), rooms, most, own, money));
  });
  for (const { key, node, money } of plan.limits) {
    const by = key === "minRent"
      ? math.subtract(most[node], money)
      : math.subtract(money, least[node]);
    overrun = greater(math, overrun, by);
  }
  return { envy, overrun };
}

/** Of somebody at the node `own`, with this money, for the other nodes. */
function largestEnvy<T>(
  math: Arithmetic<T>,
  values: T[],
  rooms: number[],
  others: T[],
  own: number,
  money: T,
): T {
  const value = values[rooms[own]];
  let largest = math.zero;
  for (let node = 0; node < rooms.length; node++) {
    const envy = math.add(
      math.subtract(values[rooms[node]], value),
      math.subtract(others[node], money),
    );
    if (node !== own && math.compare(envy, largest) > 0) largest = envy;
  }
  return largest;
}
