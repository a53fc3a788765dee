/** A file, as its user saved it, to a household that may still lack its rent. */
import { toFloat } from "../../core/mod.ts";
import { checkAllButRent } from "../../household/input/household.ts";
import { printable } from "../../text/quote.ts";
import { readAmounts, sumOf } from "./amounts/cells.ts";
import { type Convention, readTypedAmount } from "./amounts/convention.ts";
import type { Grid } from "./cells/grid.ts";
import { type Loaded, loadJson } from "./complete.ts";
import { readFile } from "./open_file.ts";
import type { ReadOptions } from "./options.ts";
import { findTable } from "./table/bounds/find_table.ts";
import { surveyColumns } from "./table/guess/survey.ts";
import { checkRanks } from "./table/ranks.ts";
import { findLongColumns, readLong } from "./table/apply/row_per_pair.ts";
import { type Entries, readWide } from "./table/apply/row_per_person.ts";

export function readHouseholdFile(
  source: Uint8Array | string,
  options: ReadOptions,
): Promise<Loaded> {
  return readFile(source, options, {
    load: (grid, note) => loadGrid(grid, { ...options, note }),
    fromJson: (json) => loadJson(json, options),
    // A page of notes, such as "Deposit, 4500", reads as one person and one room.
    rank: ({ household: { values, beds } }) =>
      +(values.length > 1 && beds.length > 1 &&
        (!!options.hasBeds || beds.reduce((a, b) => a + b) >= values.length)),
    key: ({ household, rent }) =>
      JSON.stringify([
        household.people.list,
        household.rooms.list,
        household.values.map((row) => Array.from(row)),
        household.budgets,
        household.beds,
        household.weights,
        options.rent ?? rent,
      ]),
  });
}

function loadGrid(grid: Grid, options: ReadOptions): Loaded {
  const { sheet, rent, captions } = findTable(grid, options);
  // The long format is told by its columns, whichever way round the user says that it is.
  const upright = surveyColumns(sheet, options.transpose ? { ...options, note() {} } : options);
  const long = findLongColumns(upright);
  const withRent = { ...options, rent: options.rent ?? rent };
  const entries = long
    ? readLong(upright, long, options)
    : readWide(options.transpose ? surveyColumns(sheet.transposed(), options) : upright, withRent);
  const { people, rooms, budgetOf } = entries;
  const { rows, extras, mark, isPercent } = readAmounts(entries, withRent);
  if (!isPercent) checkRanks(rows, captions, options);
  const convention: Convention = { named: options.decimalMark, found: mark };
  const counts = (cells: Entries["beds"], what: string) =>
    Object.fromEntries(
      cells.filter(([, at]) => grid.textAt(at)).map(([name, at]) => {
        const place = `${what} ${printable(name)}`;
        grid.checkFlaw(at, () => `The cell for ${place}`);
        return [name, toFloat(readTypedAmount(grid.textAt(at), place, convention, () => 1))];
      }),
    );
  const household = checkAllButRent({
    people,
    rooms,
    values: rows,
    budgets: Object.fromEntries(budgetOf.map((i, k) => [people[i], extras[k]])),
    beds: counts(entries.beds, "the beds in"),
    weights: counts(entries.weights, "the weight of"),
  });
  const loaded: Loaded = { household, convention, scale: isPercent ? "points" : undefined };
  if (rent === undefined) return loaded;
  if (options.rent === undefined) options.note(`Took the rent, ${rent}, from the file.`);
  return { ...loaded, rent: readTypedAmount(rent, "the rent", convention, () => sumOf(rows[0])) };
}
