/** The fourth step: the most that each person could gain by lying, over the whole term. */
import {
  type Amount,
  bestMoney,
  type Bounds,
  divided,
  excess,
  Market,
  type Undivided,
} from "../../core/mod.ts";
import { arrange, type Arrangement } from "./arrangement.ts";
import { boundsWith } from "./cornered.ts";
import { choicesIn, fitLimits, fits } from "./fit.ts";
import type { Floor } from "./limits.ts";
import { worthForStays } from "./long_stays.ts";
import type { Seated } from "./seat.ts";

/** How far each node's money can rise in an arrangement. */
export interface Reach<T> {
  arrangement: Arrangement<T>;
  /** The ceilings of the cornered, if anybody is. */
  floor: Floor<T> | undefined;
  /** What envy-freeness makes of those and of the limits. */
  bounds: Bounds<T> | undefined;
  /** By node: its most money within the bounds. */
  best: Undivided<T>;
}

export function reachIn<T>(arrangement: Arrangement<T>, floor: Floor<T> | undefined): Reach<T> {
  const bounds = boundsWith(arrangement, floor);
  return { arrangement, floor, bounds, best: bestMoney(arrangement.market, bounds) };
}

/** A lie can make people who tie change places, so it reaches as far as the best of their seatings. */
export function reachOfLies<T>(
  seated: Seated<T>,
  arrangement: Arrangement<T>,
  floor: Floor<T> | undefined,
): Reach<T> {
  const { places, heedsEmptyBeds, isLeastStrained } = arrangement;
  const leastStrained = isLeastStrained
    ? arrangement
    : arrange(seated, places, heedsEmptyBeds).find(fits) ?? arrangement;
  return reachIn(withMostRevenue(seated, leastStrained), floor);
}

/** Where stays differ, a lie may bring about the tied seating in which the same rents earn most. */
function withMostRevenue<T>(seated: Seated<T>, arrangement: Arrangement<T>): Arrangement<T> {
  const { math, seating, stays, byStays } = seated;
  if (!byStays) return arrangement;
  const { market: { graph, money, sizes, total }, places } = arrangement;
  const most = worthForStays(seating, stays, byStays.roomOf);
  const forgone = excess(math, most, worthForStays(seating, stays, places.roomOf));
  const market = new Market(math, graph, money, sizes, math.add(total, forgone));
  return { ...arrangement, market };
}

type RoomBounds = (Amount | undefined)[];

/**
 * By person: their utility at this money, less their utility at the seating's own money. That is
 * the same in all tied places, and leaves out the values, which may be far larger than the money.
 */
export function utilitiesAt<T>({ market, places }: Arrangement<T>, money: T[]): T[] {
  return places.nodeOf.map((node) => market.math.subtract(money[node], market.money[node]));
}

/**
 * By person: the most utility that a lie could bring, measured as by `utilitiesAt`. Where beds stay
 * empty, a lie could step round the bound on one room, so only bounds on every room are kept.
 */
export function bestUtilities<T>(seated: Seated<T>, reach: Reach<T>): T[] {
  const { heedsEmptyBeds, places } = reach.arrangement;
  const mayMoveEmptyBeds = heedsEmptyBeds && places.spare.length > 0;
  const loosened = mayMoveEmptyBeds ? withLoosestRoomBounds(seated) : undefined;
  const { arrangement, best } = loosened
    ? reachOfLies(loosened, choicesIn(fitLimits(loosened))[0], reach.floor)
    : reach;
  return utilitiesAt(arrangement, divided(arrangement.market, best));
}

/** By node of this arrangement: its most money, where the reach may be that of a tied seating. */
export function bestMoneyIn<T>({ market, places }: Arrangement<T>, reach: Reach<T>): T[] {
  const best = divided(reach.arrangement.market, reach.best);
  if (reach.arrangement.places === places) return best;
  const money = [...market.money];
  utilitiesAt(reach.arrangement, best).forEach((utility, person) => {
    const node = places.nodeOf[person];
    money[node] = market.math.add(market.money[node], utility);
  });
  return money;
}

/** By person: how far they are short of their best. It is exactly 0 for those known to be at it. */
export function gainsAt<T>(
  arrangement: Arrangement<T>,
  money: T[],
  best: T[],
  atTheirBest: number[] = [],
): T[] {
  const { math } = arrangement.market;
  const gains = utilitiesAt(arrangement, money).map((now, person) =>
    excess(math, best[person], now)
  );
  for (const person of atTheirBest) gains[person] = math.zero;
  return gains;
}

/** It gives nothing if every room has the same bounds already. */
function withLoosestRoomBounds<T>(seated: Seated<T>): Seated<T> | undefined {
  const { household, math } = seated;
  const areAlike = (bounds: RoomBounds) => bounds.every((bound) => bound === bounds[0]);
  if (areAlike(household.minRent) && areAlike(household.maxRent)) return undefined;
  const isBelow = (a: Amount, b: Amount) => math.compare(math.from(a), math.from(b)) < 0;
  const minRent = loosestForAll(household.minRent, isBelow);
  const maxRent = loosestForAll(household.maxRent, (a, b) => isBelow(b, a));
  return { ...seated, household: { ...household, minRent, maxRent } };
}

function loosestForAll(
  bounds: RoomBounds,
  isLooser: (a: Amount, b: Amount) => boolean,
): RoomBounds {
  const loosest = bounds.reduce((a, b) => {
    if (a === undefined || b === undefined) return undefined;
    return isLooser(a, b) ? a : b;
  });
  return bounds.map(() => loosest);
}
