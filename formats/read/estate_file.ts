/** A file, as its user saved it, to an estate. It takes the same steps as one with a household. */
import { type Amount, EXACT, fractionText, toFloat } from "../../core/mod.ts";
import { CASH, type CheckedEstate, checkEstate } from "../../estate/input.ts";
import type { Estate } from "../../estate/types.ts";
import { checkWeight } from "../../household/input/household.ts";
import { recordOf } from "../../household/input/plain.ts";
import { commonSum, sumOf } from "../../household/input/sums.ts";
import { checkAmount } from "../../household/input/amounts.ts";
import { checkTableSize } from "../../household/input/values.ts";
import type { Household } from "../../household/types.ts";
import type { Place } from "../../text/fault.ts";
import { printable } from "../../text/quote.ts";
import { readAmounts } from "./amounts/cells.ts";
import { type Convention, readTypedAmount } from "./amounts/convention.ts";
import { readNumber } from "./amounts/number.ts";
import { readChat } from "./cells/chat/mod.ts";
import type { Grid } from "./cells/grid.ts";
import * as faults from "./faults.ts";
import { householdInJson } from "./json/shapes.ts";
import * as notes from "./notes.ts";
import type { OnNote } from "./notes.ts";
import { readFile } from "./open_file.ts";
import type { ReadOptions } from "./options.ts";
import { ESTATE } from "./profiles/estate.ts";
import { entriesOf, readSheet } from "./sheet.ts";
import type { Entries } from "./table/apply/entries.ts";
import type { Guessed } from "./table/guess/mod.ts";

const DASH = /^(?:[-‐-―−]{1,2}|\p{Sc} *-)$/u;
/** What people are given to share out among the things. */
const POINTS = [100, 1000];

export interface LoadedEstate {
  estate: CheckedEstate;
  convention: Convention;
  /** Whether the file gives the cash. */
  hasCash: boolean;
  /** There for a sheet: how it was read. */
  guessed?: Guessed;
}

/** `given.rent` is the cash, if that was typed. */
export function readEstateFile(source: Uint8Array | string, given: ReadOptions): LoadedEstate {
  const options: ReadOptions = { ...given, beds: "shared" };
  const loaded = readFile<LoadedEstate>(source, options, {
    load: (grid, note) => loadGrid(grid, { ...options, note }),
    fromJson: (json) => fromJson(json, options),
    fromLines: (text) => readChat(text, ESTATE.columns, options.exact),
    rank: ({ estate }) => estate.people.list.length > 1 ? 1 : 0,
    key: ({ estate: { people, items, values, cash, weights, budgets, market } }) =>
      JSON.stringify([
        people.list,
        items.list,
        values.map((row) => Array.from(row)),
        cash,
        weights,
        budgets,
        market,
      ]),
  });
  if (options.rent === undefined) return loaded;
  const cash = readEstateAmount(
    options.rent,
    options.rentPlace ?? CASH,
    loaded.estate,
    loaded.convention,
  );
  return { ...loaded, estate: { ...loaded.estate, cash } };
}

/** An amount that was typed, or that stands outside the table. The bids tell how large it may be. */
export function readEstateAmount(
  text: string,
  place: Place,
  estate: CheckedEstate,
  convention: Convention,
): Amount {
  return checkAmount(
    readTypedAmount(text, place, convention, () => sumOf(estate.values[0])),
    place,
  );
}

/** A plain number, a fraction or a percentage. */
export function readShare(text: string, place: Place, convention: Convention): Amount {
  const isPercent = readNumber(text)?.isPercent;
  const amount = readTypedAmount(
    text.replace("%", ""),
    place,
    convention,
    () => isPercent ? 30 : 1,
  );
  const weight = checkWeight(amount, place);
  return isPercent ? fractionText(EXACT.divide(EXACT.from(weight), 100)) : weight;
}

/** Beside 25%, a plain 50 would be fifty whole estates. */
export function checkPercentages(heirs: readonly string[], shares: (Amount | undefined)[]): void {
  const sizes = shares.map((share) => toFloat(share ?? 0));
  const odd = sizes.findIndex((size) => size >= 1);
  if (odd >= 0 && sizes.filter(Boolean).length > 1) {
    throw faults.sharesUnlike(placeOfShare(heirs[odd]), sizes[odd]);
  }
}

function placeOfShare(heir: string): Place {
  return { name: `${printable(heir)}'s share`, path: ["weights", heir], people: [heir] };
}

function loadGrid(grid: Grid, options: ReadOptions): LoadedEstate {
  for (const [row, column] of grid.findTexts(DASH)) grid.rewrite(grid.indexOf(row, column), "");
  return readSheet(grid, options, ESTATE, (guessed) => fromSheet(guessed, options));
}

function readShares(entries: Entries, convention: Convention): Record<string, Amount> {
  const { grid } = entries;
  const cells = entries.countsOf("weight");
  const heirs = cells.map(([name]) => name);
  if (cells.every(([, at]) => grid.isEmpty(at))) return {};
  const shares = cells.map(([name, at]) => {
    const place = placeOfShare(name);
    if (grid.isEmpty(at)) throw faults.missingShare(place);
    grid.checkFlaw(at, () => place);
    return readShare(grid.textAt(at), place, convention);
  });
  if (cells.some(([, at]) => grid.textAt(at).includes("%"))) checkPercentages(heirs, shares);
  return recordOf(heirs, shares)!;
}

/** `given` has each heir's bids without the empty ones. */
function withZeros(
  { people, rooms, listed }: Entries,
  given: ArrayLike<Amount>[],
  note: OnNote,
): ArrayLike<Amount>[] {
  checkTableSize(people.length, rooms.length, false, "thing");
  const empty = given.reduce((all, row) => all + rooms.length - row.length, 0);
  if (empty === 0) return given;
  const heir = given.findIndex((row) => row.length < rooms.length);
  const item = rooms.findIndex((_, at) => listed![heir][at] !== at);
  note(notes.emptyBids(empty, printable(`${people[heir]}'s bid for ${rooms[item]}`)));
  return given.map((row, heir) => {
    const bids: Amount[] = rooms.map(() => 0);
    listed![heir].forEach((item, at) => bids[item] = row[at]);
    return bids;
  });
}

function fromSheet(guessed: Guessed, options: ReadOptions): LoadedEstate {
  const entries = entriesOf(guessed, options);
  const { people, rooms: items, budgetOf, marketOf } = entries;
  options.note(notes.readAsEstate(people, items));
  const { rows, extras, mark, period, currency } = readAmounts(entries, {
    ...options,
    rent: undefined,
  });
  const convention = { named: options.decimalMark, found: mark, period, currency };
  const amounts = Array.from(extras);
  const estate = checkEstate({
    people,
    items,
    values: withZeros(entries, rows, options.note),
    weights: readShares(entries, convention),
    budgets: recordOf(budgetOf.map((heir) => people[heir]), amounts.slice(0, budgetOf.length)),
    market: recordOf(marketOf.map((item) => items[item]), amounts.slice(budgetOf.length)),
  });
  const sum = commonSum(estate.values.map(sumOf));
  const points = POINTS.find((all) => Math.abs(all - (sum ?? 0)) < 1e-6);
  if (points && people.length > 1 && items.length > 1) options.note(notes.likePoints(points));

  const loaded = { estate, convention, guessed, hasCash: guessed.rent !== undefined };
  if (guessed.rent === undefined || options.rent !== undefined) return loaded;
  const cash = readEstateAmount(guessed.rent, CASH, estate, convention);
  options.note(notes.statedCash(guessed.rent, toFloat(cash)));
  return { ...loaded, estate: { ...estate, cash } };
}

/** It has any shape that a household's JSON may have, with items for rooms. */
function fromJson(
  json: unknown,
  { transpose, roles = [], decimalMark }: ReadOptions,
): LoadedEstate {
  if (roles.length > 0) throw faults.rolesInJson();
  if (transpose && !Array.isArray(json)) throw faults.transposedJson();
  const { rooms, ...given } = householdInJson(json) as Partial<Household> & Estate;
  if (given.rent !== undefined) throw faults.isAHousehold();
  let estate = checkEstate({ items: rooms, ...given });
  if (transpose) {
    const { items, values } = estate;
    estate = checkEstate({ values: items.list.map((_, item) => values.map((row) => row[item])) });
  }
  return {
    estate,
    convention: { named: decimalMark, found: "point" },
    hasCash: given.cash !== undefined,
  };
}
