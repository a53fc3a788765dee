/**
 * Where seatings tie, it matters who stays longest. The rents of tied rooms differ by fixed amounts,
 * so the same rents bring in most if the long stays take the dear rooms. Every rent can then be
 * lower, which is best for everybody at once.
 */
import {
  findTies,
  greatest,
  placesOf,
  rowListing,
  type Seater,
  type Seating,
  sum,
} from "../../core/mod.ts";
import type { Stays } from "../input/parties/stays.ts";

/** Seats people again, each in one of their tied rooms. It gives nothing if no seatings tie. */
export function seatByStays<T>(
  seat: Seater<T>,
  seating: Seating<T>,
  { lengths }: Stays,
): Seating<T> | undefined {
  const { math, beds, money, roomOf } = seating;
  const { choices, optional } = findTies(seating, placesOf(roomOf, beds), true);
  if (choices.every((rooms) => rooms.length === 1)) return undefined;

  const mostMoney = greatest(math, money);
  const revenue = (person: number, room: number) =>
    math.times(math.subtract(mostMoney, money[room]), lengths[person]);
  // Only the cheapest beds may stay empty. Filling any other bed outweighs all revenue.
  const mayStayEmpty = new Set(optional);
  const mostRevenues = choices.map((rooms, person) =>
    greatest(math, rooms.map((room) => revenue(person, room)))
  );
  const bonus = optional.length > 0 ? math.add(sum(math, mostRevenues), math.from(1)) : math.zero;
  const worth = (person: number, room: number) =>
    math.add(revenue(person, room), mayStayEmpty.has(room) ? math.zero : bonus);

  const values = choices.map((rooms, person) =>
    rowListing(beds.length, rooms, rooms.map((room) => math.toText(worth(person, room))))
  );
  // The first seating is among the choices, so everybody can be placed.
  return seat({ values, beds }) as Seating<T>;
}

/** What everybody's places are worth to them for their stays, times the term. */
export function worthForStays<T>(seating: Seating<T>, { lengths }: Stays, roomOf: number[]): T {
  const { math } = seating;
  return sum(
    math,
    roomOf.map((room, person) => math.times(seating.value(person, room), lengths[person])),
  );
}
