/**
 * A person's strain is how far a room's rent is above their budget or its maximum. The rents of tied
 * rooms move together, so the seating whose greatest strain is least suits those limits best.
 *
 * Minimum rents pull the other way. The rooms that could stay empty all have the lowest rent, so
 * closing those with the highest minimum loosens that limit, and may raise the strain.
 */
import { bottleneckAssignment, greatest, type Ties } from "../../core/mod.ts";
import type { Floor, Limits } from "./limits.ts";

/** The least strained seating, once so many of the highest minimum rents are ruled out. */
interface Trial<T> {
  closed: number;
  roomOf?: number[];
  /** Among those whom closing rooms can move. It is ∞ if they cannot all be seated. */
  strain: T;
}

/** The seating that closes no room, and then the Pareto frontier of strain and minimum rent. */
export function leastStrainedSeatings<T>(
  limits: Limits<T>,
  ties: Ties,
  otherFloor: Floor<T> | undefined,
): number[][] {
  const { math, seating } = limits.seated;
  const { caps } = limits.rooms;
  const { optional } = ties;
  const levels = optional.map((room) => caps[room])
    .filter((cap) => math.isFinite(cap))
    .sort((a, b) => math.compare(a, b))
    .filter((cap, at, all) => at === 0 || math.compare(cap, all[at - 1]) > 0);
  const movable = ties.componentOf[optional[0]];

  function trial(closed: number): Trial<T> {
    const highestClosed = levels[closed - 1] ?? math.minusInfinity;
    const isClosed = new Set(optional.filter((j) => math.compare(caps[j], highestClosed) <= 0));
    const strainOf = (person: number, room: number) => {
      if (isClosed.has(room)) return math.infinity;
      const given = limits.floor(person, room);
      const floor = otherFloor ? math.max(given, otherFloor(person, room)) : given;
      return math.subtract(floor, seating.money[room]);
    };
    const roomOf = bottleneckAssignment(math, ties, strainOf);
    const strains = roomOf?.map((room, person) =>
      ties.componentOf[room] === movable ? strainOf(person, room) : math.minusInfinity
    );
    return { closed, roomOf, strain: strains ? greatest(math, strains) : math.infinity };
  }

  /** Strain only rises as rooms close, so bisection finds the last seating before each rise. */
  function frontier(low: Trial<T>, high: Trial<T>): Trial<T>[] {
    if (math.compare(low.strain, high.strain) >= 0) return [];
    if (low.closed + 1 === high.closed) return [low];
    const middle = trial((low.closed + high.closed) >> 1);
    return [...frontier(low, middle), ...frontier(middle, high)];
  }

  const first = trial(0);
  const beyond = { closed: levels.length + 1, strain: math.infinity };
  const seatings = [first, ...frontier(first, beyond)].map(({ roomOf }) => roomOf!);
  return seatings.filter((roomOf, at) => at === 0 || `${roomOf}` !== `${first.roomOf}`);
}
