/** A file, as its user saved it, to an estate. It takes the same steps as one with a household. */
import { type Amount, EXACT, fractionText, toFloat } from "../../core/mod.ts";
import { CASH, type CheckedEstate, checkEstate } from "../../estate/input.ts";
import type { Estate } from "../../estate/types.ts";
import { checkWeight } from "../../household/input/household.ts";
import { sumOf } from "../../household/input/sums.ts";
import { checkAmount } from "../../household/input/amounts.ts";
import type { Household } from "../../household/types.ts";
import { type Place, placeAt } from "../../text/fault.ts";
import { printable } from "../../text/quote.ts";
import { readAmounts } from "./amounts/cells.ts";
import { type Convention, readTypedAmount } from "./amounts/convention.ts";
import { readNumber } from "./amounts/number.ts";
import { readChat } from "./cells/chat/mod.ts";
import * as faults from "./faults.ts";
import { entriesOf, readSheet } from "./household_file.ts";
import { householdInJson } from "./json/shapes.ts";
import * as notes from "./notes.ts";
import { readFile } from "./open_file.ts";
import type { ReadOptions } from "./options.ts";
import type { Guessed } from "./table/guess/mod.ts";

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
  const options: ReadOptions = { ...given, columns: "item", beds: "shared" };
  const loaded = readFile<LoadedEstate>(source, options, {
    load: (grid, note) =>
      readSheet(grid, { ...options, note }, (guessed) => fromSheet(guessed, { ...options, note })),
    fromJson: (json) => fromJson(json, options),
    fromLines: (text) => readChat(text, options),
    rank: ({ estate }) => estate.people.list.length > 1 ? 1 : 0,
    key: ({ estate: { people, items, values, cash, weights } }) =>
      JSON.stringify([
        people.list,
        items.list,
        values.map((row) => Array.from(row)),
        cash,
        weights,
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

function fromSheet(guessed: Guessed, options: ReadOptions): LoadedEstate {
  const entries = entriesOf(guessed, { kind: "item", allowsGaps: false });
  if (entries.budgetOf.length > 0) throw faults.notForEstates("budgets");
  if (entries.beds.length > 0) throw faults.notForEstates("beds");
  const { rows, mark, period, currency } = readAmounts(entries, { ...options, rent: undefined });
  const convention = { named: options.decimalMark, found: mark, period, currency };
  const weights = entries.countsOf("weight").map(([name, at]) => {
    const place = placeAt(`${printable(name)}'s share`, "weights", name);
    if (entries.grid.isEmpty(at)) throw faults.missingShare(place);
    entries.grid.checkFlaw(at, () => place);
    return [name, readShare(entries.grid.textAt(at), place, convention)];
  });
  const { people, rooms: items } = entries;
  const estate = checkEstate({ people, items, values: rows, weights: Object.fromEntries(weights) });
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
