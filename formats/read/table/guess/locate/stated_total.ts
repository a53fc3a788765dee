/** The rent, or the cash, that a sheet states somewhere outside its table. */
import { placeAt } from "../../../../../text/fault.ts";
import { readNumber } from "../../../amounts/number.ts";
import * as faults from "../../../faults.ts";
import type { ReadOptions } from "../../../options.ts";
import type { GivenRoles } from "../../given_roles.ts";
import {
  BOOKKEEPING,
  BUDGET,
  LIKELY_RESULT,
  says,
  saysAny,
  SIDE_FACT,
  SUMMARY,
} from "../../headings.ts";
import { range, Sheet } from "../../view.ts";
import type { Profile } from "../profile.ts";
import { MAX_TITLE_ROWS } from "./header.ts";

/** Finds "Rent", or an estate's "Cash", with a lone number beside, below or within it, and erases those cells. */
export function takeTotal(
  sheet: Sheet,
  given: GivenRoles,
  options: ReadOptions,
  profile: Profile,
): string | undefined {
  const { grid } = sheet;
  const isOverruled = options.rent !== undefined;
  const { name: total, hint, label } = profile.total;
  const found: { text: string; place: string }[] = [];
  for (const [row, column] of grid.findTexts(hint)) {
    const rent = given.keeps(sheet.text(row, column))
      ? undefined
      : rentAt(sheet, row, column, label);
    if (!rent) continue;
    const place = sheet.rowName(row);
    if (!isOverruled) {
      grid.checkFlaw(rent.cells[0], () => placeAt(`The ${total} (${place})`, total));
    }
    if (!grid.flaws.has(rent.cells[0])) found.push({ text: rent.text, place });
    for (const cell of [sheet.at(row, column), ...rent.cells]) grid.rewrite(cell, "");
  }
  const digits = ({ text }: { text: string }) =>
    Number(readNumber(text)!.point ?? readNumber(text)!.comma);
  const other = found.find((rent) => digits(rent) !== digits(found[0]));
  if (!other) return found[0]?.text;
  if (isOverruled) return undefined;
  const [first, second] = [found[0], other].map(({ text, place }) => `${text} in ${place}`);
  throw faults.twoRents(total, first, second);
}

/** `cells` begins with the one that has the amount, and goes on with words such as "per month". */
interface StatedRent {
  text: string;
  cells: number[];
}

function rentAt(sheet: Sheet, row: number, column: number, label: RegExp): StatedRent | undefined {
  if (!says(label, sheet.label(row, column))) return rentWithin(sheet, row, column, label);
  return rentBeside(sheet, row, column) ?? rentBelow(sheet, row, column);
}

/** Such as "Monthly rent: $2900". */
function rentWithin(
  sheet: Sheet,
  row: number,
  column: number,
  pattern: RegExp,
): StatedRent | undefined {
  const label = sheet.label(row, column);
  const [, words, amount] = /^([^:=]{1,60})[:=] ?(.{1,40})$/.exec(label) ?? [];
  const isRent = amount !== undefined && says(pattern, words) && readNumber(amount) !== undefined;
  return isRent ? { text: amount, cells: [sheet.at(row, column)] } : undefined;
}

function rentBeside(sheet: Sheet, row: number, column: number): StatedRent | undefined {
  const next = [1, 2, 3].map((step) => column + step).find((other) => !sheet.isEmpty(row, other));
  if (next === undefined || !isAmount(sheet, row, next)) return undefined;
  let end = next + 1;
  while (!sheet.isEmpty(row, end) && !isAmount(sheet, row, end)) end++;
  // A row of rents by room has more amounts, right away or after gaps as wide as the first.
  const isEvenlySpaced = next - column === 2 && column === 0 && isAmount(sheet, row, next + 2);
  if (isAmount(sheet, row, end) || isEvenlySpaced) return undefined;
  return { text: sheet.text(row, next), cells: range(next, end).map((at) => sheet.at(row, at)) };
}

function rentBelow(sheet: Sheet, row: number, column: number): StatedRent | undefined {
  const below = row + 1;
  if (!isAmount(sheet, below, column)) return undefined;
  const headsColumn = isAmount(sheet, below + 1, column) || isAmount(sheet, below + 2, column);
  const endsRow = !isBlank(sheet, below, column - 1) && !isAmount(sheet, below + 1, column - 1);
  if (headsColumn || endsRow || isAmount(sheet, below, column + 1)) return undefined;
  return { text: sheet.text(below, column), cells: [sheet.at(below, column)] };
}

/** The rest of a merged cell counts as blank. */
function isBlank(sheet: Sheet, row: number, column: number): boolean {
  return sheet.isEmpty(row, column) || !!sheet.grid.flaws.get(sheet.at(row, column))?.isMerged;
}

function isAmount(sheet: Sheet, row: number, column: number): boolean {
  return !isBlank(sheet, row, column) && sheet.isNumber(row, column);
}

/** A row outside the table with nothing but some words and an amount. It may be the rent. */
export interface LoneAmount {
  label: string;
  text: string;
}

/** Words that we know, such as "Deposit", are no rent. */
export function loneAmountsAround(table: Sheet): LoneAmount[] {
  const whole = new Sheet(table.grid);
  if (table.height === whole.height) return [];
  const isInTable = new Uint8Array(whole.height);
  for (const row of table.rows) isInTable[row] = 1;
  const outside = whole.rows.filter((row) => !isInTable[row]).slice(0, MAX_TITLE_ROWS);
  return outside.flatMap((row) => {
    const [first, second, third] = whole.filled(row);
    if (
      second === undefined || third !== undefined || whole.isNumber(row, first) ||
      !isAmount(whole, row, second)
    ) return [];
    const label = whole.label(row, first);
    const isKnown = saysAny([LIKELY_RESULT, SIDE_FACT, SUMMARY, BUDGET, BOOKKEEPING], label);
    return isKnown ? [] : [{ label, text: whole.text(row, second) }];
  });
}
