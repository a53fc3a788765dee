/**
 * A person is cornered if `never` leaves no chain of swaps from their room to every other. Envy then
 * puts no ceiling on their rent, so this file does:
 *
 *     ceiling = value − share + allowance
 *
 * The share is an equal part, by the night, of what the places are worth beyond their rent. The
 * allowance is the least amount, the same for all the cornered, at which a split fits. Like every
 * ceiling on rent, it is held as a floor under money.
 */
import { type Bounds, excess, findLevel, greatest, least } from "../../core/mod.ts";
import type { Arrangement } from "./arrangement.ts";
import type { Floor } from "./limits.ts";
import { worthForStays } from "./long_stays.ts";
import type { Seated } from "./seat.ts";

export interface Ceilings<T> {
  /** By person. */
  cornered: boolean[];
  allowance: T;
  /** The ceiling that the bills keep to. */
  fair: Floor<T>;
  /** Their value, or the fair ceiling if that is higher. */
  unbudgeted: Floor<T>;
  /** What gains from lying keep to, since a lie can raise the allowance: a budget, or `unbudgeted`. */
  loose: Floor<T>;
}

export interface Capped<T> {
  /** The arrangements that need the least allowance. */
  arrangements: Arrangement<T>[];
  /** There if anybody is cornered. */
  ceilings?: Ceilings<T>;
}

export function capCornered<T>(seated: Seated<T>, arrangements: Arrangement<T>[]): Capped<T> {
  const { math, seating, household } = seated;
  const { cornered } = arrangements[0];
  if (cornered.length === 0) return { arrangements };

  const withEqualShare = equalShareFloor(seated, cornered);
  const needs = arrangements.map((arrangement) => leastAllowance(arrangement, withEqualShare));
  const allowance = least(math, needs);
  const fair: Floor<T> = (person, room) => math.subtract(withEqualShare(person, room), allowance);
  const unbudgeted: Floor<T> = (person, room) =>
    math.min(fair(person, room), math.negate(seating.value(person, room)));
  const loose: Floor<T> = (person, room) =>
    household.budgets[person] === undefined ? unbudgeted(person, room) : math.minusInfinity;
  return {
    arrangements: arrangements.filter((_, at) => !math.exceeds(needs[at], allowance)),
    ceilings: { cornered, allowance, fair, unbudgeted, loose },
  };
}

/** The arrangement's bounds, with one more floor under everybody's money. */
export function boundsWith<T>(
  arrangement: Arrangement<T>,
  floor: Floor<T> | undefined,
): Bounds<T> | undefined {
  if (!floor) return arrangement.bounds;
  const { math } = arrangement.market;
  const { floors, caps } = givenBounds(arrangement);
  const added = envyFreeFloors(arrangement, floor);
  return { floors: floors.map((given, node) => math.max(given, added[node])), caps };
}

/** The money that leaves a cornered person an equal share: `share − value`. */
function equalShareFloor<T>(seated: Seated<T>, cornered: boolean[]): Floor<T> {
  const { math, seating, stays, roomOf, total } = seated;
  const nights = stays.lengths.reduce((all, length) => all + length);
  const surplus = math.max(math.zero, math.add(worthForStays(seating, stays, roomOf), total));
  return (person, room) => {
    if (!cornered[person]) return math.minusInfinity;
    // With the division last, whole amounts are rounded only once.
    const timesNights = math.subtract(surplus, math.times(seating.value(person, room), nights));
    return math.divide(timesNights, nights);
  };
}

/** How far the floors must sink to be under the caps, and to add up to no more than the total. */
function leastAllowance<T>(arrangement: Arrangement<T>, floor: Floor<T>): T {
  const { math, sizes, total } = arrangement.market;
  const { floors, caps } = givenBounds(arrangement);
  const wanted = envyFreeFloors(arrangement, floor);
  const overCaps = wanted.map((money, node) => excess(math, money, caps[node]));
  const level = findLevel(math, { floors, sizes, total }, wanted);
  const overTotal = excess(math, math.zero, math.divide(level.rest, level.rising));
  return math.max(overTotal, greatest(math, overCaps));
}

/** By node: the least envy-free money that keeps everybody at or above the floor. */
function envyFreeFloors<T>({ market, places }: Arrangement<T>, floor: Floor<T>): T[] {
  const { math } = market;
  const floors = places.rooms.map(() => math.minusInfinity);
  places.nodeOf.forEach((node, person) => {
    floors[node] = math.max(floors[node], floor(person, places.roomOf[person]));
  });
  return market.raise(floors);
}

function givenBounds<T>({ market: { math, sizes }, bounds }: Arrangement<T>): Bounds<T> {
  return bounds ?? {
    floors: sizes.map(() => math.minusInfinity),
    caps: sizes.map(() => math.infinity),
  };
}
