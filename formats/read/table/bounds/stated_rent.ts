/** The rent that a sheet states somewhere outside its table. */
import { mendedBy } from "../../../../text/remedy.ts";
import { readNumber } from "../../amounts/number.ts";
import { EMPTY, TEXT } from "../../cells/grid.ts";
import { RENT, says } from "../headings.ts";
import { range, type Sheet } from "../view.ts";

/** Finds "Rent" with a lone number beside, below or within it, and erases those cells. */
export function takeRent(sheet: Sheet, isOverruled: boolean): string | undefined {
  const { grid } = sheet;
  const found: { text: string; place: string }[] = [];
  for (let row = 0; row < sheet.height; row++) {
    const start = grid.starts[row];
    const kinds = grid.kinds.subarray(0, grid.starts[row + 1]);
    for (let at = kinds.indexOf(TEXT, start); at >= 0; at = kinds.indexOf(TEXT, at + 1)) {
      if (!/rent|miete|loyer/i.test(grid.textAt(at))) continue;
      const rent = rentAt(sheet, row, at - start);
      const place = sheet.rowName(row);
      if (!rent) continue;
      if (!isOverruled) grid.checkFlaw(rent.cells[0], () => `The rent (${place})`);
      if (!grid.flaws.has(rent.cells[0])) found.push({ text: rent.text, place });
      for (const cell of [at, ...rent.cells]) grid.kinds[cell] = EMPTY;
    }
  }
  const digits = ({ text }: { text: string }) =>
    Number(readNumber(text)!.point ?? readNumber(text)!.comma);
  const other = found.find((rent) => digits(rent) !== digits(found[0]));
  if (!other) return found[0]?.text;
  if (isOverruled) return undefined;
  throw mendedBy(
    "rent",
    new RangeError(
      `The rent is ${found[0].text} in ${
        found[0].place
      } and ${other.text} in ${other.place}: say which`,
    ),
  );
}

/** `cells` begins with the one that has the amount, and goes on with words such as "per month". */
function rentAt(
  sheet: Sheet,
  row: number,
  column: number,
): { text: string; cells: number[] } | undefined {
  const label = sheet.label(row, column);
  const isBlank = (row: number, column: number) =>
    sheet.isEmpty(row, column) || !!sheet.grid.flaws.get(sheet.at(row, column))?.isMerged;
  const [, words, amount] =
    label.length < 80 && /^([^:=]+)[:=] ?(.+?)(?: (?:per|a) month)?$/i.exec(label) || [];
  if (amount && says(RENT, words) && readNumber(amount)) {
    return { text: amount, cells: [sheet.at(row, column)] };
  }
  if (!says(RENT, label)) return undefined;

  const isAmount = (row: number, column: number) =>
    !isBlank(row, column) && sheet.isNumber(row, column);
  const next = [1, 2, 3].map((step) => column + step).find((other) => !sheet.isEmpty(row, other));
  if (next !== undefined && isAmount(row, next) && !isAmount(row, next + 1)) {
    let end = next + 1;
    while (!sheet.isEmpty(row, end) && !isAmount(row, end)) end++;
    // A row of rents by room may have gaps.
    if (!isAmount(row, end) && !(column === 0 && next === 2 && isAmount(row, 4))) {
      return {
        text: sheet.text(row, next),
        cells: range(next, end).map((other) => sheet.at(row, other)),
      };
    }
  }
  const isAlone = isAmount(row + 1, column) && !isAmount(row + 2, column) &&
    (isBlank(row + 1, column - 1) || isAmount(row + 2, column - 1)) &&
    !isAmount(row + 1, column + 1) && !isAmount(row + 3, column);
  return isAlone
    ? { text: sheet.text(row + 1, column), cells: [sheet.at(row + 1, column)] }
    : undefined;
}
