/** Checks a Household, and puts it in the one form that the rest of this folder reads. */
import { type Amount, checkObject, outOfRange, type ValueRow } from "../../core/mod.ts";
import { type Place, placeAt } from "../../text/fault.ts";
import { printable } from "../../text/quote.ts";
import type { Household, Scale } from "../types.ts";
import { checkAmount, checkNotNegative } from "./amounts.ts";
import * as faults from "./faults.ts";
import type { Names } from "./names.ts";
import { checkUnplaced, NO_ROOM, withNoRoom } from "./parties/unplaced.ts";
import { areAnyGiven, keysByName } from "./records.ts";
import { type OnFault, reporting, stopAtFirst } from "./report.ts";
import { readValues } from "./values.ts";

export interface CheckedHousehold {
  people: Names;
  rooms: Names;
  /** By person and room. "never" is `NEVER`. */
  values: ValueRow[];
  /** What the values were given as. Only money stands in `values` as it was typed. */
  scale: Scale;
  rent: Amount;
  common: Amount | undefined;
  /** By person. */
  weights: (Amount | undefined)[];
  budgets: (Amount | undefined)[];
  heads: (number | undefined)[];
  nights: (number | undefined)[];
  /** As it was given. `termOf` has its default. */
  term: number | undefined;
  /** Whether "No room" has been added to the rooms. */
  unplaced: boolean;
  /** By room. */
  beds: number[];
  minRent: (Amount | undefined)[];
  maxRent: (Amount | undefined)[];
}

export const KEYS = [
  "rent",
  "values",
  "missing",
  "people",
  "rooms",
  "budgets",
  "minRent",
  "maxRent",
  "beds",
  "common",
  "weights",
  "heads",
  "nights",
  "term",
  "unplaced",
  "id",
];

export function hasLimits({ budgets, minRent, maxRent }: CheckedHousehold): boolean {
  return areAnyGiven(budgets) || areAnyGiven(minRent) || areAnyGiven(maxRent);
}

export const RENT: Place = { name: "the rent", path: ["rent"] };
export const COMMON: Place = { name: "the common rent", path: ["common"] };
export const TERM: Place = { name: "the term", path: ["term"] };
const WHOLE: Place = { name: "the household", path: [] };
const SHAPE = `{ "rent": 1000, "values": { "Ana": { "Attic": 700, "Box": 300 }, … } }`;

export function checkHousehold(given: Household): CheckedHousehold {
  const household = checkAllButRent(given) as CheckedHousehold;
  checkPlaces(household);
  checkStays(household);
  household.rent = checkRent(given);
  return household;
}

export function checkRent({ rent }: Partial<Pick<Household, "rent">>): Amount {
  if (rent === undefined) throw faults.noRent();
  return checkAmount(rent, RENT);
}

export function checkKeys(
  given: object,
  within: Place,
  known: string[],
  shape: string,
  report: OnFault = stopAtFirst,
): void {
  const unknown = Object.keys(given).filter((key) => !known.includes(key));
  if (unknown.length > 0) report(faults.unknownKeys(unknown, within, known, shape));
}

/** If `report` is told of a fault and does not throw, the result is good only for more checks. */
export function checkAllButRent(
  given: Omit<Household, "rent">,
  report: OnFault = stopAtFirst,
): Omit<CheckedHousehold, "rent"> {
  checkObject(given, "a household", "{ rent, values }");
  checkKeys(given, WHOLE, KEYS, SHAPE, report);
  const table = readValues(given, report);
  const unplaced = given.unplaced !== undefined &&
    reporting(report, () => checkUnplaced(given.unplaced, table.rooms)) === true;
  const { people, rooms, values } = unplaced ? withNoRoom(table) : table;
  const common = given.common ?? undefined;
  const term = given.term ?? undefined;
  return {
    people,
    rooms,
    values,
    scale: "money",
    common: common === undefined ? common : reporting(report, () => checkAmount(common, COMMON)),
    weights: checkEach(given.weights, "weights", people, checkWeight, report),
    budgets: checkEach(given.budgets, "budgets", people, checkAmount, report),
    heads: checkEach(given.heads, "heads", people, checkCount, report),
    nights: checkEach(given.nights, "nights", people, checkNights, report),
    term: term === undefined ? term : reporting(report, () => checkNights(term, TERM)),
    unplaced,
    beds: checkEach(given.beds, "beds", rooms, checkCount, report).map((count, room) =>
      count ?? (unplaced && rooms.list[room] === NO_ROOM ? people.list.length : 1)
    ),
    minRent: checkBound(given.minRent, "minRent", rooms, report),
    maxRent: checkBound(given.maxRent, "maxRent", rooms, report),
  };
}

/** What a sentence calls one entry, before the name of its person or room. */
const ENTRIES = {
  weights: "the weight of",
  budgets: "the budget of",
  heads: "the heads of",
  nights: "the nights of",
  market: "the market value of",
  beds: "the beds in",
  minRent: "minRent of",
  maxRent: "maxRent of",
};
export type ListKey = keyof typeof ENTRIES;

const BY_ROOM: ListKey[] = ["market", "beds", "minRent", "maxRent"];

export function entryPlace(list: ListKey, name: string, key: string = name): Place {
  return {
    name: `${ENTRIES[list]} ${printable(name)}`,
    path: [list, key],
    ...BY_ROOM.includes(list) ? { rooms: [name] } : { people: [name] },
  };
}

/** By person or room. */
export function checkEach<Item>(
  given: unknown,
  list: ListKey,
  names: Names,
  check: (entry: unknown, place: Place) => Item,
  report: OnFault,
): (Item | undefined)[] {
  if (given === undefined || given === null) return names.blanks;
  const record = given as Record<string, unknown>;
  const keys = reporting(report, () => keysByName(record, names, placeAt(list, list), report));
  return names.list.map((name, at) => {
    const key = keys?.[at];
    if (key === undefined || record[key] === undefined || record[key] === null) return undefined;
    return reporting(report, () => check(record[key], entryPlace(list, name, key)));
  });
}

/** It is one amount for every room, or by room. */
function checkBound(
  bound: unknown,
  key: "minRent" | "maxRent",
  rooms: Names,
  report: OnFault,
): (Amount | undefined)[] {
  if (bound === undefined || typeof bound === "object") {
    return checkEach(bound, key, rooms, checkAmount, report);
  }
  const forAll = reporting(report, () => checkAmount(bound, placeAt(key, key)));
  return rooms.list.map(() => forAll);
}

export function checkPlaces({ people, beds }: Pick<CheckedHousehold, "people" | "beds">): void {
  const n = people.list.length;
  const places = beds.reduce((all, count) => all + count, 0);
  if (places >= n) return;
  throw faults.tooFewPlaces(n, places);
}

export function checkWeight(weight: unknown, place: Place): Amount {
  return checkNotNegative(weight, place, "give a weight of 0 or more");
}

export function checkCount(given: unknown, place: Place): number {
  const count = typeof given === "string" && /^\s*\d+\s*$/.test(given) ? Number(given) : given;
  if (Number.isInteger(count) && (count as number) >= 1) return count as number;
  const amount = typeof given === "number" ? given : undefined;
  throw outOfRange(given, place, "give a whole number, 1 or more", amount);
}

/** Sums of nights then stay far within the whole numbers that floats hold. */
const MAX_NIGHTS = 100_000;

export function checkNights(given: unknown, place: Place): number {
  const nights = checkCount(given, place);
  if (nights <= MAX_NIGHTS) return nights;
  throw outOfRange(nights, place, `give at most ${MAX_NIGHTS}`, nights);
}

export function checkStays(
  { people, nights, term }: Pick<CheckedHousehold, "people" | "nights" | "term">,
  report: OnFault = stopAtFirst,
): void {
  if (!areAnyGiven(nights)) return;
  if (term === undefined) {
    const leftOut = people.list.filter((_, row) => nights[row] === undefined);
    if (leftOut.length > 0) report(faults.noTerm(leftOut));
    return;
  }
  nights.forEach((stay = term, row) => {
    if (stay > term) report(faults.stayBeyondTerm(people.list[row], stay, term));
  });
}
