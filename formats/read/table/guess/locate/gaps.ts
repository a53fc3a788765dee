/** Which empty cells stand for "never", if the user says that such cells do. */
import { saysNever } from "../../../../../household/input/amounts.ts";
import { readNumber } from "../../../amounts/number.ts";
import type { Gaps, Grid } from "../../../cells/grid.ts";

/** They are those in a row that has a value, under a column that holds values or just a heading. */
export function findGaps(grid: Grid): Gaps {
  const { height } = grid;
  const saysValue = grid.byText((at) =>
    saysNever(grid.textAt(at)) || readNumber(grid.textAt(at)) !== undefined
  );
  const rows = new Uint8Array(height);
  const values = new Int32Array(grid.width);
  const words = new Int32Array(grid.width);
  for (let row = 0; row < height; row++) {
    grid.forEachFilled(row, (column, at) => {
      const isValue = !grid.isText(at) || saysValue(at);
      if (isValue) rows[row] = 1;
      (isValue ? values : words)[column]++;
    });
  }
  const holdsValues = (column: number) =>
    words[column] + values[column] > 0 && words[column] - 1 <= values[column];
  const columns = Uint8Array.from(words, (_, column) => holdsValues(column) ? 1 : 0);
  // Under the empty corner of a header, the people may have numbers for names.
  if (values[0] === height - 1 && grid.isEmpty(grid.indexOf(0, 0))) columns[0] = 0;
  return { rows, columns };
}
