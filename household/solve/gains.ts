/** The fourth step: the most that each person could gain by lying. */
import { type Amount, bestMoney, divided, excess, type Undivided } from "../../core/mod.ts";
import type { Arrangement } from "./arrangement.ts";
import { fitLimits } from "./fit.ts";
import type { Seated } from "./seat.ts";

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
export function bestUtilities<T>(
  seated: Seated<T>,
  arrangement: Arrangement<T>,
  knownBest?: Undivided<T>,
): T[] {
  const mayMoveEmptyBeds = arrangement.heedsEmptyBeds && arrangement.places.spare.length > 0;
  const loosened = mayMoveEmptyBeds ? withLoosestRoomBounds(seated) : seated;
  if (loosened === seated) return bestUtilitiesIn(arrangement, knownBest);
  return bestUtilitiesIn(fitLimits(loosened).reachable);
}

/** By person: how far they are short of their best. Those who are known to be at it are not. */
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

function bestUtilitiesIn<T>(arrangement: Arrangement<T>, knownBest?: Undivided<T>): T[] {
  const { market, bounds } = arrangement;
  return utilitiesAt(arrangement, divided(market, knownBest ?? bestMoney(market, bounds)));
}

function withLoosestRoomBounds<T>(seated: Seated<T>): Seated<T> {
  const { household, math } = seated;
  const isBelow = (a: Amount, b: Amount) => math.compare(math.from(a), math.from(b)) < 0;
  const minRent = loosestForAll(household.minRent, isBelow);
  const maxRent = loosestForAll(household.maxRent, (a, b) => isBelow(b, a));
  const isSame = minRent === household.minRent && maxRent === household.maxRent;
  return isSame ? seated : { ...seated, household: { ...household, minRent, maxRent } };
}

/** Returns the same list if every room has that bound already. */
function loosestForAll(
  bounds: RoomBounds,
  isLooser: (a: Amount, b: Amount) => boolean,
): RoomBounds {
  const loosest = bounds.reduce((a, b) => {
    if (a === undefined || b === undefined) return undefined;
    return isLooser(a, b) ? a : b;
  });
  return bounds.every((bound) => bound === loosest) ? bounds : bounds.map(() => loosest);
}
