/** A file, as its user saved it, to a household that may still lack its rent. */
import { entriesIn, SparseRow, toFloat } from "../../core/mod.ts";
import { checkAllButRent, entryPlace, type ListKey } from "../../household/input/household.ts";
import type { Household } from "../../household/types.ts";
import { readAmounts } from "./amounts/cells.ts";
import { type Convention, readTypedAmount } from "./amounts/convention.ts";
import { readChat } from "./cells/chat/mod.ts";
import type { Grid } from "./cells/grid.ts";
import { type Loaded, loadJson } from "./complete.ts";
import { readFile } from "./open_file.ts";
import type { ReadOptions } from "./options.ts";
import { HOUSEHOLD } from "./profiles/household.ts";
import { entriesOf, readSheet } from "./sheet.ts";
import type { Entries } from "./table/apply/entries.ts";
import type { Guessed } from "./table/guess/mod.ts";
import { translateNevers } from "./table/other_nevers.ts";
import { checkRanks } from "./table/ranks.ts";

export function readHouseholdFile(
  source: Uint8Array | string,
  options: ReadOptions,
): Loaded {
  return readFile(source, options, {
    load: (grid, note) => loadGrid(grid, { ...options, note }),
    fromJson: (json) => loadJson(json, options),
    fromLines: (text) => readChat(text, HOUSEHOLD.columns, options.exact),
    rank: (loaded) => isLikelyMeant(loaded, options) ? 1 : 0,
    key: ({ household, statedRent, rent }) => {
      const { people, rooms, values, budgets, beds, weights, heads, nights } = household;
      const rows = values.map(entriesIn);
      const stated = options.rent ?? statedRent ?? rent;
      return JSON.stringify([
        people.list,
        rooms.list,
        rows,
        budgets,
        beds,
        weights,
        heads,
        nights,
        stated,
      ]);
    },
  });
}

/** A page of notes, such as "Deposit, 4500", reads as one person and one room. */
function isLikelyMeant({ household: { values, beds } }: Loaded, options: ReadOptions): boolean {
  const hasEnoughPlaces = (options.beds ?? "single") !== "single" ||
    beds.reduce((a, b) => a + b) >= values.length;
  return values.length > 1 && beds.length > 1 && hasEnoughPlaces;
}

function loadGrid(grid: Grid, options: ReadOptions): Loaded {
  translateNevers(grid, options);
  return readSheet(
    grid,
    options,
    HOUSEHOLD,
    (guessed) => ({ ...applyReading(guessed, options), guessed }),
  );
}

function applyReading(guessed: Guessed, options: ReadOptions): Loaded {
  const { sheet, rent, captions } = guessed;
  const entries = entriesOf(guessed, options);
  const { people, rooms, listed, budgetOf } = entries;
  const amounts = readAmounts(entries, { ...options, rent: options.rent ?? rent });
  const { rows, extras, isPercent, mark, period, currency } = amounts;
  if (!isPercent) checkRanks(rows, captions, options);

  const convention = { named: options.decimalMark, found: mark, period, currency };
  const household = checkAllButRent({
    people,
    rooms,
    values: (listed?.map((own, i) =>
      new SparseRow(rooms.length, own, Array.from(rows[i]))
    ) ?? rows) as Household["values"],
    missing: options.missing,
    unplaced: options.unplaced,
    budgets: Object.fromEntries(budgetOf.map((person, at) => [people[person], extras[at]])),
    beds: readCounts(sheet.grid, entries.beds, "beds", convention),
    weights: readCounts(sheet.grid, entries.countsOf("weight"), "weights", convention),
    heads: readCounts(sheet.grid, entries.countsOf("heads"), "heads", convention),
    nights: readCounts(sheet.grid, entries.countsOf("nights"), "nights", convention),
  });
  return { household, convention, scale: isPercent ? "points" : undefined, statedRent: rent };
}

function readCounts(
  grid: Grid,
  cells: Entries["beds"],
  list: ListKey,
  convention: Convention,
): Record<string, number> {
  const counts = cells.filter(([, at]) => grid.textAt(at)).map(([name, at]) => {
    const place = entryPlace(list, name);
    grid.checkFlaw(at, () => ({ ...place, name: `The cell for ${place.name}` }));
    return [name, toFloat(readTypedAmount(grid.textAt(at), place, convention, () => 1))];
  });
  return Object.fromEntries(counts);
}
