/** A home with its people seated. From here on, people and rooms are numbered in order of name. */
import {
  type Arithmetic,
  type Crowding,
  type Seated,
  seatExactly,
  seatInFloats,
  toFloat,
} from "../../core/mod.ts";
import { unitsText } from "../../text/amounts.ts";
import { counted, listNames } from "../../text/words.ts";
import type { Home } from "../input/household.ts";
import { Names } from "../input/names.ts";
import { checkDecimals, commonParts } from "../input/request.ts";
import type { DivideOptions } from "../types.ts";

/** The negative of rent, as a float or a fraction. Only its `Arithmetic` knows which. */
export type Money = { readonly kind: unique symbol };

export interface Setup {
  /** In order of name, so that ties fall alike however the table was laid out. */
  home: Home;
  /** By row of the household: the person's number here. */
  numberOf: number[];
  math: Arithmetic<Money>;
  seated: Seated<Money>;
  decimals: number;
  /** For the rooms alone. */
  total: Money;
  /** By person: their part of the common rent, in units and as an amount. */
  parts?: bigint[];
  common(person: number): Money;
}

/** The inverse of an order. */
export function placesIn(order: number[]): number[] {
  const places = [...order];
  order.forEach((item, place) => places[item] = place);
  return places;
}

function inNameOrder(home: Home): Home {
  const people = home.people.order, rooms = home.rooms.order;
  const [hasPeopleInOrder, hasRoomsInOrder] = [people, rooms].map((order) =>
    order.every((a, at) => a === at)
  );
  if (hasPeopleInOrder && hasRoomsInOrder) return home;
  const pick = <Item>(list: ArrayLike<Item>, order: number[]) => order.map((at) => list[at]);
  return {
    people: new Names(pick(home.people.list, people), "person"),
    rooms: new Names(pick(home.rooms.list, rooms), "room"),
    values: people.map((i) => hasRoomsInOrder ? home.values[i] : pick(home.values[i], rooms)),
    rent: home.rent,
    common: home.common,
    weights: pick(home.weights, people),
    budgets: pick(home.budgets, people),
    beds: pick(home.beds, rooms),
    minRent: pick(home.minRent, rooms),
    maxRent: pick(home.maxRent, rooms),
  };
}

export function setUp(given: Home, { exact, decimals: places, onProgress }: DivideOptions): Setup {
  const home = inNameOrder(given), { values, beds, rent } = home, decimals = checkDecimals(places);
  const parts = commonParts(home, decimals);
  const found = exact
    ? seatExactly(values, beds, onProgress)
    : seatInFloats(values, beds, toFloat(rent) / values.length, onProgress);
  if (!("roomOf" in found)) throw crowdingError(home, found);
  const seated = found as unknown as Seated<Money>, { math } = seated;
  const amount = (units: bigint) => math.from(unitsText(units, decimals)),
    commons = parts?.map(amount);
  return {
    home,
    numberOf: placesIn(given.people.order),
    math,
    seated,
    decimals,
    total: math.subtract(math.from(home.common ?? 0), math.from(rent)),
    parts,
    common: (person) => commons?.[person] ?? math.zero,
  };
}

function crowdingError(home: Home, { people, rooms }: Crowding): Error {
  const who = listNames(people.map((i) => home.people.list[i]));
  if (rooms.length === 0) {
    return new RangeError(`${who} has "never" for every room: give a value for at least one`);
  }
  const places = rooms.reduce((all, room) => all + home.beds[room], 0);
  return new RangeError(
    `Not everybody can be placed: ${who} can take only ` +
      `${listNames(rooms.map((j) => home.rooms.list[j]))}, with ${counted(places, "place")} for ` +
      `${people.length} people. Give a value in place of a "never", or add a bed`,
  );
}
