/**
 * A cornered person's budget may be above their value for their room. Their fair ceiling is then
 * `min(budget, value + s)`, for the least allowance s ≥ 0, common to them all, at which a split fits.
 */
import { findLevel, greatest, least } from "../../core/mod.ts";
import type { Arrangement } from "./arrangement.ts";
import type { Seated } from "./seat.ts";

/** Only then can the fair ceilings differ from the hard ones. */
export function hasCorneredBudget<T>(
  { household }: Seated<T>,
  { cornered }: Arrangement<T>,
): boolean {
  return cornered.some((isCornered, person) =>
    isCornered && household.budgets[person] !== undefined
  );
}

/** Of arrangements that fit the hard ceilings, those that need the least allowance, held to it. */
export function withLeastAllowance<T>(
  seated: Seated<T>,
  fitting: Arrangement<T>[],
): Arrangement<T>[] {
  const { math } = seated;
  const tightened = fitting.map((arrangement) => tighten(seated, arrangement));
  const lowest = least(math, tightened.map(({ allowance }) => allowance));
  const best = tightened
    .filter(({ allowance }) => !math.exceeds(allowance, lowest))
    .map(({ arrangement }) => arrangement);
  // Gains are measured within one choice of empty beds, unless empty beds are heeded.
  return best[0].heedsEmptyBeds ? best.filter((one) => one.heedsEmptyBeds) : [best[0]];
}

/** With V the floors that the values give, the floors become `max(L, V − s)`. */
function tighten<T>(
  { math, seating }: Seated<T>,
  arrangement: Arrangement<T>,
): { allowance: T; arrangement: Arrangement<T> } {
  const { market, places, cornered, bounds } = arrangement;
  if (!bounds || cornered.length === 0) return { allowance: math.zero, arrangement };
  const ownFloors = places.rooms.map(() => math.minusInfinity);
  places.roomOf.forEach((room, person) => {
    if (!cornered[person]) return;
    const node = places.nodeOf[person];
    ownFloors[node] = math.max(ownFloors[node], math.negate(seating.value(person, room)));
  });
  const valueFloors = market.raise(ownFloors);

  // s must bring every floor under its cap, and their sum down to the total.
  const { floors, caps } = bounds;
  const overCaps = valueFloors.map((floor, node) => math.subtract(floor, caps[node]));
  const level = findLevel(math, { floors, sizes: market.sizes, total: market.total }, valueFloors);
  const overTotal = math.negate(math.divide(level.rest, level.rising));
  const allowance = greatest(math, [math.zero, overTotal, ...overCaps]);

  const fairFloors = floors.map((floor, node) =>
    math.max(floor, math.subtract(valueFloors[node], allowance))
  );
  return { allowance, arrangement: { ...arrangement, bounds: { floors: fairFloors, caps } } };
}
