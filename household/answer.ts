/**
 * The guided questions: a favourite room, and by how much each other room would have to be cheaper.
 * Those differences are all that envy depends on. The level is set so that the rents add up.
 */
import { type Amount, checkObject, isList, outOfRange, toFloat } from "../core/mod.ts";
import { placeAt } from "../text/fault.ts";
import { printable } from "../text/quote.ts";
import * as faults from "./input/faults.ts";
import { checkCount, checkEach, checkRent, COMMON } from "./input/household.ts";
import type { Names } from "./input/names.ts";
import { stopAtFirst } from "./input/report.ts";
import { checkAmount, saysNever } from "./input/amounts.ts";
import { keysByName } from "./input/records.ts";
import { MAX_PEOPLE, readNames } from "./input/values.ts";

/** A household without its values. */
export interface Home {
  /** The total to pay. */
  rent: Amount;
  /** The names of the rooms. The default is "Room 1", … for each discount. */
  rooms?: readonly string[];
  /** Their names, or their number. The default is one for each bed. */
  people?: readonly string[] | number;
  /** The number of places in a room. The default is 1. */
  beds?: Record<string, number>;
  /** The part of the rent that pays for shared space. */
  common?: Amount;
}

/** What one person answers. */
export interface Answer {
  /** The room that they would pick at equal rents, by name or by index. It needs no discount. */
  favourite?: string | number;
  /** By room: how much cheaper it would have to be, or `"never"`. */
  discounts: ArrayLike<Amount> | Record<string, Amount>;
}

/**
 * One person's row of values, from their favourite room and how much cheaper the others would have
 * to be. Over the beds that they can take, the values average an equal share of the rent.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { valuesFromAnswer } from "envyfree";
 *
 * const home = { rent: 3000, rooms: ["Attic", "Garden", "Box"] };
 * const answer = { favourite: "Attic", discounts: { Garden: 400, Box: 800 } };
 * assert.deepEqual(valuesFromAnswer(home, answer), [1400, 1000, 600]);
 * ```
 */
export function valuesFromAnswer(home: Home, answer: Answer): (number | "never")[] {
  checkObject(home, "a home", "{ rent, rooms }");
  checkObject(answer, "an answer", "{ favourite, discounts }");
  const count = isList(answer.discounts) ? answer.discounts.length : 0;
  const rooms = readNames(home.rooms, count, "room", stopAtFirst);
  const beds = checkEach(home.beds, "beds", rooms, checkCount, stopAtFirst).map((places) =>
    places ?? 1
  );
  const discounts = readDiscounts(answer, rooms);

  let openBeds = 0;
  let allDiscounts = 0;
  discounts.forEach((discount, room) => {
    if (discount === "never") return;
    openBeds += beds[room];
    allDiscounts += beds[room] * discount;
  });
  const level = equalShare(home, beds) + allDiscounts / openBeds;
  return discounts.map((discount) =>
    discount === "never" ? discount : withoutNoise(level - discount)
  );
}

function equalShare(home: Home, beds: number[]): number {
  const rent = toFloat(checkRent(home));
  const common = toFloat(checkAmount(home.common ?? 0, COMMON));
  const { people = beds.reduce((a, b) => a + b) } = home;
  const count = Array.isArray(people) ? people.length : people as number;
  if (!Number.isInteger(count) || count < 1) throw faults.countOfNames(count, "people", MAX_PEOPLE);
  return (rent - common) / count;
}

function readDiscounts({ favourite, discounts }: Answer, rooms: Names): (number | "never")[] {
  const whole = placeAt("the discounts", "discounts");
  const keys = isList(discounts) ? undefined : keysByName(discounts, rooms, whole, stopAtFirst);
  if (isList(discounts) && discounts.length !== rooms.list.length) {
    throw faults.countOfDiscounts(discounts.length, rooms.list.length);
  }
  const name = typeof favourite === "number" ? rooms.list[favourite] ?? `${favourite}` : favourite;
  const own = name === undefined ? -1 : rooms.find(name, placeAt("the favourite", "favourite"));

  const read = rooms.list.map((room, at) => {
    const key = keys ? keys[at] : at;
    const given = key === undefined ? undefined : (discounts as Record<string, unknown>)[key];
    const place = {
      name: `the discount for ${printable(room)}`,
      path: ["discounts", key ?? room],
      rooms: [room],
    };
    if (at === own && (given ?? 0) === 0) return 0;
    if (given === undefined || given === null) throw faults.missingValue(place);
    const discount = saysNever(given) ? "never" as const : toFloat(checkAmount(given, place));
    const isPossible = at === own ? discount === 0 : discount === "never" || discount >= 0;
    if (isPossible) return discount;
    const remedy = at === own
      ? "the favourite has none"
      : "give 0 or more, or make that room the favourite";
    throw outOfRange(given, place, remedy, toFloat(given as Amount));
  });
  if (read.every((discount) => discount === "never")) {
    throw faults.noRoomFor("The answer", whole.path);
  }
  return read;
}

function withoutNoise(amount: number): number {
  const short = Number(amount.toFixed(4));
  return Math.abs(short - amount) < 1e-9 ? short + 0 : amount;
}
