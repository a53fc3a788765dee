/** What is said of a bad household, split or option. */
import { type Amount, type Rule, RULE_NAMES, RULES, toFloat } from "../../core/mod.ts";
import { unitsText } from "../../text/amounts.ts";
import { type Facts, type Path, type Place, rangeFault, typeFault } from "../../text/fault.ts";
import { printable, show } from "../../text/quote.ts";
import { counted, likelyMeant, listNames } from "../../text/words.ts";
import type { Names } from "./names.ts";

/** What to write in a column of this kind, in place of a gap or a word. */
export function adviceFor(kind: string): string {
  return kind === "item"
    ? "write 0 if they do not want it, or else what it is worth to them"
    : `write a number, or "never" if they cannot take that room`;
}

/** The name of a person, or else of a room or an item, as a fact. */
export function named(kind: string, name: string): Facts {
  return kind === "person" ? { people: [name] } : { rooms: [name] };
}

/** `known` are the keys that would do, and `shape` shows how they are written. */
export function unknownKeys(keys: string[], within: Place, known: string[], shape: string): Error {
  const path = [...within.path, keys[0]];
  const guesses = keys.map((key) => likelyMeant(key, known));
  if (keys.length === 1 && guesses[0]) {
    return typeFault(
      "unknown-key",
      path,
      `Unknown key ${show(keys[0])} in ${within.name}: did you mean "${guesses[0]}"?`,
    );
  }
  const listed = keys.map((key, at) =>
    guesses[at] ? `${show(key)} (did you mean "${guesses[at]}"?)` : show(key)
  );
  const opening = `Unknown ${keys.length === 1 ? "key" : "keys"} ${
    listNames(listed, "and", 30)
  } in ${within.name}`;
  return typeFault(
    "unknown-key",
    path,
    `${opening}: write ${shape}. The keys that it can have are ${listNames(known, "and", 30)}`,
  );
}

export function unknownName(
  name: unknown,
  kind: string,
  where: Place,
  known: readonly string[],
): Error {
  const message = `Cannot find the ${kind} ${show(name)} (${where.name}): ` +
    `choose from ${listNames(known, "or")}`;
  if (typeof name !== "string") return typeFault("unknown-name", where, message);
  return rangeFault("unknown-name", where, message, named(kind, name));
}

export function unknownChoice(given: unknown, option: string, choices: readonly string[]): Error {
  const listed = listNames(choices.map(show), "or");
  return rangeFault(
    "unknown-choice",
    [option],
    `Cannot use ${show(given)} as ${option}: choose ${listed}`,
  );
}

export function missingValue(place: Place, kind = "room"): Error {
  return typeFault("missing-value", place, `${place.name} is missing: ${adviceFor(kind)}`);
}

/** A gap in a household's table. `remedy` says how to make every gap mean "never". */
export function gap(place: Place, remedy = 'give missing: "never"'): Error {
  return typeFault(
    "gap",
    place,
    `${place.name} is missing: ${adviceFor("room")}. If every gap means that, ${remedy}`,
  );
}

export function finerThanBills(amount: Amount, place: Place, decimals: number): Error {
  return rangeFault(
    "finer-than-bills",
    place,
    `Bills in steps of ${
      unitsText(1n, decimals)
    } cannot add up to ${amount}: round ${place.name}, or ` +
      "allow more decimals",
    { amount: toFloat(amount) },
  );
}

export function noRoomFor(person: string, path: Path): Error {
  return rangeFault(
    "no-room",
    path,
    `${printable(person)} has "never" for every room: give a value for at least one`,
    { people: [person] },
  );
}

export const LET_BY_THE_BED = "A room with several beds is let by the bed, to single people";
export const LET_IT_WHOLE = "To let such a room whole, give it 1 bed";

/** `hasParty` says that some of the people are kept out of rooms because they are several. */
export function cannotBePlaced(
  people: string[],
  rooms: string[],
  places: number,
  hasParty: boolean,
): Error {
  const crowding = `Not everybody can be placed: ${listNames(people)} can take only ` +
    `${listNames(rooms)}, with ${counted(places, "place")} for ${people.length} people`;
  const remedy = hasParty
    ? `${LET_BY_THE_BED}. ${LET_IT_WHOLE}`
    : `Give a value in place of a "never", or add a bed`;
  return rangeFault("cannot-be-placed", ["values"], `${crowding}. ${remedy}`, { people, rooms });
}

export function noRoomForParty(party: string): Error {
  return rangeFault(
    "no-room-for-party",
    ["heads", party],
    `There is no room that ${
      printable(party)
    } can take together. ${LET_BY_THE_BED}. ${LET_IT_WHOLE}`,
    { people: [party] },
  );
}

export function noRoomIsTaken(name: string): Error {
  return rangeFault(
    "duplicate",
    ["unplaced"],
    `"unplaced" adds a room called ${show(name)}, and there is one already: rename it, or leave ` +
      `"unplaced" out`,
    { rooms: [name] },
  );
}

function refuseRule(rule: Rule, reason: string, people?: string[]): Error {
  const able = RULE_NAMES.filter((name) => RULES[name].takesLimits);
  return rangeFault(
    "rule-takes-no-limits",
    ["rule"],
    `The rule "${rule}" ${reason}: choose ${listNames(able, "or")}`,
    { people },
  );
}

export function ruleTakesNoLimits(rule: Rule): Error {
  return refuseRule(rule, "takes no budgets or bounds on rents");
}

export function ruleCannotCap(rule: Rule, cornered: string[]): Error {
  const who = listNames(cornered);
  return refuseRule(
    rule,
    `takes no limits, and "never" leaves only a limit to cap the rent of ${who}`,
    cornered,
  );
}

export function tooManyPeople(most: number): Error {
  return rangeFault(
    "too-large",
    ["values"],
    `There are more than ${most} people, which is the limit: divide them in parts`,
  );
}

const IF_SHORT_LISTS = 'If each person lists only a few of the rooms, give missing: "never"';

export function tableTooLarge(people: number, rooms: number, noun: string, most: number[]): Error {
  const sizes = `${counted(people, "person", "people")} and ${counted(rooms, noun)}`;
  const message = `There are ${sizes}. The limits are ${most[0]} ${noun}s and ${
    most[1]
  } values: divide them in parts`;
  return rangeFault(
    "too-large",
    ["values"],
    noun === "room" ? `${message}. ${IF_SHORT_LISTS}` : message,
  );
}

export function tooLargeForClosest(): Error {
  return rangeFault(
    "too-large",
    ["values"],
    "No envy-free split fits the limits, and there are too many people and rooms to search for " +
      "the closest: loosen the limits, or divide them in parts",
  );
}

export function tooManyRooms(count: number, most: number): Error {
  return rangeFault(
    "out-of-range",
    ["rooms"],
    `There are ${count} rooms: give from 1 to ${most}. ${IF_SHORT_LISTS}`,
  );
}

export function namedTwice(name: string, kind: string, place: Place, key: string): Error {
  return rangeFault(
    "duplicate",
    { ...place, path: [...place.path, key] },
    `${show(name)} is named twice in ${place.name}: keep one`,
    named(kind, name),
  );
}

export function noValues(): Error {
  return typeFault(
    "missing-key",
    ["values"],
    `The household has no "values": add a row of them for each person`,
  );
}

export function noPeople(): Error {
  return rangeFault("empty", ["values"], `"values" is empty: add a row for each person`);
}

export function namesAndRows(names: number, rows: number): Error {
  return rangeFault(
    "wrong-length",
    ["people"],
    `There are ${counted(names, "name")} in "people" and ` +
      `${counted(rows, "row")} of values: give one row for each person`,
  );
}

export function countOfNames(length: number, key: string, most: number): Error {
  return rangeFault("out-of-range", [key], `There are ${length} ${key}: give from 1 to ${most}`);
}

export function notAName(name: unknown, key: string, at: number): Error {
  return typeFault(
    "missing-name",
    [key, at],
    `Cannot use ${show(name)} as ${key}[${at}]: give a name`,
  );
}

export function sameName(name: string, key: string, first: number, second: number): Error {
  return rangeFault(
    "duplicate",
    [key, second],
    `${show(name)} is the name of ${key} ${first + 1} and ${second + 1}: ` +
      `give each a different name`,
    named(key === "people" ? "person" : "room", name),
  );
}

export function rowLength(person: string, path: Path, length: number, columns: Names): Error {
  return rangeFault(
    "wrong-length",
    path,
    `${printable(person)}'s row has ${
      counted(length, "value")
    } and needs ${columns.list.length}: ` +
      `give one for each ${columns.kind}`,
    { people: [person] },
  );
}

export function noRent(): Error {
  return typeFault("missing-key", ["rent"], `The household has no "rent": add it`);
}

export function tooFewPlaces(n: number, places: number): Error {
  return rangeFault(
    "too-few-places",
    ["beds"],
    `There are ${n} people and only ${counted(places, "place")}: for heirs and their things, use ` +
      `estate. For a rent, add a room, say how many beds a room has, or let some be "unplaced"`,
    { amount: places },
  );
}

export function noTerm(leftOut: string[]): Error {
  return typeFault(
    "no-term",
    ["term"],
    `No nights are given for ${listNames(leftOut)}: give them, or give the term, which is how ` +
      "many nights the rent is for",
    { people: leftOut },
  );
}

export function stayBeyondTerm(person: string, nights: number, term: number): Error {
  return rangeFault(
    "out-of-range",
    ["nights", person],
    `${printable(person)} stays ${nights} nights, and the rent is for ${term}: shorten the stay, ` +
      "or lengthen the term",
    { people: [person], amount: nights },
  );
}

export function noWeight(): Error {
  return rangeFault(
    "all-zero",
    ["weights"],
    "The weights are all 0: give somebody a part of the common rent",
  );
}

export function tooManyDetails(what: string, most: number): Error {
  return rangeFault(
    "too-large",
    ["values"],
    `${what} takes at most 2000 people in rooms of their own, or ${most} values: leave it out`,
  );
}

export function listedTwice(person: string, at: number): Error {
  return rangeFault(
    "duplicate",
    [at, "person"],
    `The split lists ${printable(person)} twice: keep one of the rows`,
    { people: [person] },
  );
}

export function leftOut(absent: string[]): Error {
  return rangeFault(
    "incomplete-split",
    [],
    `The split leaves out ${listNames(absent)}: add a row for each person`,
    { people: absent },
  );
}

export function overfullRoom(tenants: string[], room: string, beds: number): Error {
  return rangeFault(
    "overfull-room",
    [],
    `The split puts ${listNames(tenants)} in ${printable(room)}, which has ` +
      `${counted(beds, "place")}: move somebody, or give it more beds`,
    { people: tenants, rooms: [room] },
  );
}

export function noRentForPoints(cost: number, common: Amount): Error {
  return rangeFault(
    "out-of-range",
    ["rent"],
    `Points are shares of what the rooms cost, which here is ${cost}: give a ` +
      `rent above ${common}, or the values in money`,
    { amount: cost },
  );
}

export function noPoints(person: string, row: number): Error {
  return rangeFault(
    "all-zero",
    ["values", row],
    `${printable(person)}'s points add up to 0: give some to at least one room`,
    { people: [person] },
  );
}

export function badStart(fault: string): Error {
  return rangeFault(
    "bad-allocation",
    ["start"],
    `Cannot start from this split. ${fault}. Give an envy-free one that adds up to the rent`,
  );
}

export function noShares(): Error {
  return typeFault(
    "missing-key",
    ["shares"],
    `The division has no "shares": pass the result of divideRent`,
  );
}

export function takesRefusedRoom(person: string, own: string): Error {
  return rangeFault(
    "bad-allocation",
    ["shares"],
    `${printable(person)} has "never" for ${printable(own)}: pass the division of this household`,
    { people: [person], rooms: [own] },
  );
}

export function countOfDiscounts(given: number, rooms: number): Error {
  return rangeFault(
    "wrong-length",
    ["discounts"],
    `The answer has ${counted(given, "discount")} and needs ${rooms}: give one for each room`,
  );
}

export function noShare(): Error {
  return rangeFault(
    "all-zero",
    ["weights"],
    "The shares are all 0: give somebody a part of the estate",
  );
}

export function notOfThisEstate(): Error {
  return typeFault(
    "missing-key",
    ["shares"],
    "The division lacks an heir or a price of this estate: pass the result of divideEstate",
  );
}
