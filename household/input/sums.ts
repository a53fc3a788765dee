/** What rows and columns add up to, which says something about the rent and the way round. */
import { amountsIn, NEVER, toFloat, valueIn, type ValueRow } from "../../core/mod.ts";

export function sumOf(row: ValueRow): number {
  const amounts = amountsIn(row);
  let sum = 0;
  for (let at = 0; at < amounts.length; at++) {
    sum += amounts[at] === NEVER ? 0 : toFloat(amounts[at]);
  }
  return sum;
}

/** The one amount that all the sums equal, up to float noise. */
export function commonSum(sums: number[]): number | undefined {
  return sums.every((sum) => isCommon(sum, sums[0])) ? sums[0] : undefined;
}

function isCommon(sum: number, first: number): boolean {
  return Math.abs(sum - first) <= 1e-11 * Math.abs(first);
}

export function sumOfColumn(values: ValueRow[], column: number): number {
  return values.reduce((all, row) => all + toFloat(valueIn(row, column)), 0);
}

export function columnsAddUpTo(values: ValueRow[], total: number): boolean {
  if (!Number.isFinite(total)) return false;
  for (let column = 0; column < values[0].length; column++) {
    if (!isCommon(sumOfColumn(values, column), total)) return false;
  }
  return true;
}
