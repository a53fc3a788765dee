/** A household with its people seated. From here on, people and rooms are numbered in order of name. */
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
import type { CheckedHousehold } from "../input/household.ts";
import { Names } from "../input/names.ts";
import { checkDecimals, commonParts } from "../input/request.ts";
import type { DivideOptions } from "../types.ts";

/** The negative of rent, as a float or a fraction. Only its `Arithmetic` knows which. */
export type Money = { readonly kind: unique symbol };

export interface Setup {
  /** In order of name, so that ties fall alike however the table was laid out. */
  household: CheckedHousehold;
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

function inNameOrder(household: CheckedHousehold): CheckedHousehold {
  const people = household.people.order, rooms = household.rooms.order;
  const [hasPeopleInOrder, hasRoomsInOrder] = [people, rooms].map((order) =>
    order.every((a, at) => a === at)
  );
  if (hasPeopleInOrder && hasRoomsInOrder) return household;
  const pick = <Item>(list: ArrayLike<Item>, order: number[]) => order.map((at) => list[at]);
  return {
    people: new Names(pick(household.people.list, people), "person"),
    rooms: new Names(pick(household.rooms.list, rooms), "room"),
    values: people.map((i) =>
      hasRoomsInOrder ? household.values[i] : pick(household.values[i], rooms)
    ),
    rent: household.rent,
    common: household.common,
    weights: pick(household.weights, people),
    budgets: pick(household.budgets, people),
    beds: pick(household.beds, rooms),
    minRent: pick(household.minRent, rooms),
    maxRent: pick(household.maxRent, rooms),
  };
}

export function setUp(
  given: CheckedHousehold,
  { exact, decimals: places, onProgress }: DivideOptions,
): Setup {
  const household = inNameOrder(given),
    { values, beds, rent } = household,
    decimals = checkDecimals(places);
  const parts = commonParts(household, decimals);
  const found = exact
    ? seatExactly(values, beds, onProgress)
    : seatInFloats(values, beds, toFloat(rent) / values.length, onProgress);
  if (!("roomOf" in found)) throw crowdingError(household, found);
  const seated = found as unknown as Seated<Money>, { math } = seated;
  const amount = (units: bigint) => math.from(unitsText(units, decimals)),
    commons = parts?.map(amount);
  return {
    household,
    numberOf: placesIn(given.people.order),
    math,
    seated,
    decimals,
    total: math.subtract(math.from(household.common ?? 0), math.from(rent)),
    parts,
    common: (person) => commons?.[person] ?? math.zero,
  };
}

function crowdingError(household: CheckedHousehold, { people, rooms }: Crowding): Error {
  const who = listNames(people.map((i) => household.people.list[i]));
  if (rooms.length === 0) {
    return new RangeError(`${who} has "never" for every room: give a value for at least one`);
  }
  const places = rooms.reduce((all, room) => all + household.beds[room], 0);
  return new RangeError(
    `Not everybody can be placed: ${who} can take only ` +
      `${listNames(rooms.map((j) => household.rooms.list[j]))}, with ${
        counted(places, "place")
      } for ` +
      `${people.length} people. Give a value in place of a "never", or add a bed`,
  );
}
