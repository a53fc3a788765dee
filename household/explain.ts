import { type Amount, checkObject, difference, NEVER, toFloat, wholeRow } from "../core/mod.ts";
import { type MoneyText, plainMoney, unitsText } from "../text/amounts.ts";
import { placeAt } from "../text/fault.ts";
import { checkAmount } from "./input/amounts.ts";
import * as faults from "./input/faults.ts";
import type { CheckedHousehold } from "./input/household.ts";
import { nightsOfEach, termOf } from "./input/parties/stays.ts";
import { checkDetails, checkTask } from "./input/request.ts";
import { matchSplit } from "./input/split.ts";
import { commonParts } from "./input/units.ts";
import type {
  ClosestSplits,
  DivideOptions,
  Division,
  Explanation,
  Household,
  Share,
} from "./types.ts";
import { explanationText } from "./words/explanation.ts";

/**
 * Explains a division to each person, from the bills and that person's values alone.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { divideRent, explain } from "envyfree";
 *
 * const household = { rent: 1000, values: [[700, 300], [500, 500]] };
 * const [first] = explain(household, divideRent(household));
 * assert.deepEqual(first.options.map(({ utility }) => utility), [100, -100]);
 * assert.match(first.text, /Room 1 is your best deal/);
 * ```
 */
export function explain(
  given: Household,
  division: Division,
  options: Pick<DivideOptions, "values"> = {},
): Explanation[] {
  const { household } = checkTask(given, options);
  checkObject(division, "a division", "the result of divideRent");
  if (!Array.isArray(division.shares)) {
    throw faults.noShares();
  }
  return [...explainEach(household, division)];
}

/** Explains to one person after another, so that a long list need not be held whole, or to `only` one row. */
export function* explainEach(
  household: CheckedHousehold,
  { shares }: Pick<ClosestSplits["withoutEnvy"], "shares">,
  only?: number,
): Generator<Explanation> {
  if (only === undefined) checkDetails(household, "An explanation");
  const split = matchSplit(
    household,
    shares.map((share, i) => ({
      ...share,
      pays: checkAmount(share?.bill, placeAt(`shares[${i}].bill`, "shares", i, "bill")),
    })),
  );
  const decimals = `${split[0].pays}`.split(".")[1]?.length ?? 0;
  const parts = commonParts(household, decimals)?.map((units) =>
    Number(unitsText(units, decimals))
  );
  const nights = nightsOfEach(household);
  const bills = split.map(({ person, room, pays }, i) => ({
    person,
    room,
    pays: toFloat(pays),
    common: parts?.[i],
    nights: nights?.[i],
  }));
  const prices = priceList(household.rooms.list, bills, decimals, termOf(household));
  for (const row of only === undefined ? bills.keys() : [only]) {
    yield explainTo(bills[row], wholeRow(household.values[row]), prices);
  }
}

type Bill = Pick<Share, "person" | "room" | "pays" | "common" | "nights">;

/** What the bills tell of the rooms. */
export interface PriceList {
  /** Each taken room. Rounding can leave roommates apart, and the one who pays least is envied. */
  offers: Offer[];
  term: number;
  decimals: number;
}

/** A rent for so many nights, without shared space. */
interface Offer {
  room: string;
  column: number;
  rent: number;
  nights: number;
}

export function priceList(
  rooms: readonly string[],
  bills: Bill[],
  decimals: number,
  term = 1,
): PriceList {
  const lowest = new Map<string, Pick<Offer, "rent" | "nights">>();
  for (const { room, pays, common = 0, nights = term } of bills) {
    const rent = difference(pays, common);
    const other = lowest.get(room);
    if (!other || rent / nights < other.rent / other.nights) lowest.set(room, { rent, nights });
  }
  const offers = rooms.flatMap((room, column) =>
    lowest.has(room) ? [{ room, column, ...lowest.get(room)! }] : []
  );
  return { offers, term, decimals };
}

/** It takes nobody's values but the person's own. */
export function explainTo(
  bill: Bill,
  values: ArrayLike<Amount>,
  { offers, term, decimals }: PriceList,
  money: MoneyText = plainMoney(decimals),
): Explanation {
  const { person, room: own, pays, common = 0, nights = term } = bill;
  const open = offers
    .filter(({ column }) => values[column] !== NEVER)
    .map((offer) =>
      offer.room === own ? { ...offer, rent: difference(pays, common), nights } : offer
    );
  if (!open.some(({ room }) => room === own)) {
    throw faults.takesRefusedRoom(person, own);
  }
  const options = open.map((offer) => {
    const value = prorated(toFloat(values[offer.column]), nights, term);
    const rent = prorated(offer.rent, nights, offer.nights);
    return { room: offer.room, value, rent, utility: difference(value, rent) };
  });
  // A bill that is off by a unit counts for more than a unit, if it is for a shorter stay.
  const roundingOf = (room: string) =>
    Math.max(1, nights / open.find((offer) => offer.room === room)!.nights) * 10 ** -decimals;
  const refused = offers.filter(({ column }) => values[column] === NEVER).map(({ room }) => room);
  const facts = { person, room: own, options, ...compare(own, options, roundingOf) };
  const terms = { pays, common, nights: bill.nights, refused };
  return { ...facts, text: explanationText(facts, terms, decimals, money) };
}

/** An amount for `per` nights, as one for `nights`. */
function prorated(amount: number, nights: number, per: number): number {
  return nights === per ? amount : amount * nights / per;
}

/** Prorated amounts that are equal may differ by this share of their size. */
const FLOAT_NOISE = 2 ** -50;

function compare(
  own: string,
  options: Explanation["options"],
  roundingOf: (room: string) => number,
): Pick<Explanation, "verdict" | "margin" | "runnerUp"> {
  const others = options.filter(({ room }) => room !== own);
  if (others.length === 0) return { verdict: "no-choice", margin: null, runnerUp: null };
  const mine = options.find(({ room }) => room === own)!;
  const next = others.reduce((best, other) => other.utility > best.utility ? other : best);
  const lead = difference(mine.utility, next.utility);
  const size = Math.abs(mine.rent) + Math.abs(next.rent);
  const margin = Math.abs(lead) <= FLOAT_NOISE * size ? 0 : lead;
  return { verdict: verdictOn(margin, roundingOf(next.room)), margin, runnerUp: next.room };
}

function verdictOn(margin: number, rounding: number): Explanation["verdict"] {
  if (margin > 0) return "best";
  if (margin === 0) return "level";
  return -margin <= 1.001 * rounding ? "rounding" : "envy";
}
