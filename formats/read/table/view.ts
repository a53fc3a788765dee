import { saysNever } from "../../../household/input/amounts.ts";
import { unguarded } from "../../../text/spreadsheet.ts";
import { readNumber } from "../amounts/number.ts";
import type { Grid } from "../cells/grid.ts";
import type { DecimalMark } from "../options.ts";

/** A view of a grid, which may leave rows and columns out, or swap rows with columns. */
export class Sheet {
  readonly height: number;
  readonly width: number;
  #hasAllColumns: boolean | undefined;
  #emptyRows: number[] | undefined;

  constructor(
    readonly grid: Grid,
    /** The grid's rows and columns that are in view. */
    readonly rows: number[] = grid.allRows(),
    readonly columns: number[] = range(0, grid.width),
    readonly isTransposed: boolean = false,
  ) {
    [this.height, this.width] = isTransposed
      ? [columns.length, rows.length]
      : [rows.length, columns.length];
  }

  transposed(): Sheet {
    return new Sheet(this.grid, this.rows, this.columns, !this.isTransposed);
  }

  /** Some of the rows and columns of an upright view. */
  part(rows: number[], columns: number[] = range(0, this.width)): Sheet {
    return new Sheet(
      this.grid,
      rows.map((row) => this.rows[row]),
      columns.map((column) => this.columns[column]),
    );
  }

  /** An upright view less some of its rows. */
  without(rows: number[]): Sheet {
    if (rows.length === 0) return this;
    return this.part(except(range(0, this.height), rows));
  }

  /** An upright view that goes on with the rows of another. */
  withRowsOf(other: Sheet): Sheet {
    if (other.height === 0) return this;
    return new Sheet(this.grid, this.rows.concat(other.rows), this.columns);
  }

  /** An upright view with other cells in its first row. */
  withHeader(cells: string[]): Sheet {
    const { grid, rows, columns } = this;
    const row: string[] = [];
    columns.forEach((column, k) => row[column] = cells[k]);
    grid.addRow(grid.lines[rows[0]], Array.from(row, (cell) => cell ?? ""));
    return new Sheet(grid, [grid.height - 1, ...rows.slice(1)], columns);
  }

  /** The cell's index in the grid, or −1. */
  at(row: number, column: number): number {
    const down = this.isTransposed ? column : row;
    const across = this.isTransposed ? row : column;
    return this.grid.indexOf(this.rows[down], this.columns[across]);
  }

  /** The same for some columns of a row. */
  cellsIn(row: number, columns: number[]): Int32Array {
    const cells = new Int32Array(columns.length);
    const run = this.isTransposed ? undefined : this.grid.runOf(this.rows[row]);
    for (let place = 0; place < cells.length; place++) {
      const column = this.columns[columns[place]];
      cells[place] = run && column < run.length ? run.start + column : this.at(row, columns[place]);
    }
    return cells;
  }

  text(row: number, column: number): string {
    return this.grid.textAt(this.at(row, column));
  }

  /** A name or heading, on one line. */
  label(row: number, column: number): string {
    return asLabel(this.text(row, column));
  }

  isEmpty(row: number, column: number): boolean {
    return this.grid.isEmpty(this.at(row, column));
  }

  /** A flawed cell counts, so that it is reported and not passed over. */
  isNumber(row: number, column: number): boolean {
    if (this.isEmpty(row, column)) return false;
    const at = this.at(row, column);
    return !this.grid.isText(at) || this.grid.flaws.has(at) ||
      readNumber(this.grid.textAt(at)) !== undefined;
  }

  /** NaN if the cell is no number. */
  number(row: number, column: number, mark: DecimalMark = "point"): number {
    const at = this.at(row, column);
    if (this.grid.hasNumber(at, mark)) return this.grid.numberAt(at);
    // Under a decimal comma, a point can only mark thousands.
    if (this.grid.hasNumber(at, "point") && !this.grid.mayBeThousands(at)) return NaN;
    return Number(readNumber(this.grid.textAt(at))?.[mark]);
  }

  /** A number, or "never". */
  isValue(row: number, column: number): boolean {
    return this.isNumber(row, column) || saysNever(this.text(row, column));
  }

  /** The columns in which the row has something. */
  filled(row: number): number[] {
    const { grid, columns } = this;
    this.#hasAllColumns ??= columns.length === grid.width &&
      columns.every((column, at) => column === at);
    const isWhole = !this.isTransposed && !grid.gaps && this.#hasAllColumns;
    if (!isWhole) return range(0, this.width).filter((column) => !this.isEmpty(row, column));
    const filled: number[] = [];
    grid.forEachFilled(this.rows[row], (column) => filled.push(column));
    return filled;
  }

  /** The first of them, or −1. */
  firstFilled(row: number): number {
    for (let column = 0; column < this.width; column++) {
      if (!this.isEmpty(row, column)) return column;
    }
    return -1;
  }

  /** They are looked for once, so no cell may be erased afterwards. */
  emptyRows(): number[] {
    if (this.#emptyRows) return this.#emptyRows;
    this.#emptyRows = [];
    for (let row = 0; row < this.height; row++) {
      if (this.firstFilled(row) < 0) this.#emptyRows.push(row);
    }
    return this.#emptyRows;
  }

  /** The row's first cell that is not empty. */
  firstLabel(row: number): string {
    return this.label(row, this.firstFilled(row));
  }

  /** Where a row of this view stands in the file, such as "row 3". */
  rowName(row: number): string {
    return this.isTransposed
      ? `column ${this.columns[row] + 1}`
      : `row ${this.grid.lines[this.rows[row]]}`;
  }

  columnName(column: number): string {
    return this.transposed().rowName(column);
  }
}

export function asLabel(text: string): string {
  return unguarded(text.replace(/\s+/g, " "));
}

export function range(start: number, end: number): number[] {
  const numbers = new Array<number>(Math.max(0, end - start));
  for (let at = 0; at < numbers.length; at++) numbers[at] = start + at;
  return numbers;
}

/** The list itself if there is nothing to drop. */
export function except(numbers: number[], dropped: number[]): number[] {
  if (dropped.length === 0) return numbers;
  const isDropped = new Set(dropped);
  return numbers.filter((number) => !isDropped.has(number));
}

/** Up to `count` items, evenly spread: enough to tell what kind of row or column they are. */
export function sample<Item>(items: Item[], count = 40): Item[] {
  if (items.length <= count) return items;
  return range(0, count).map((k) => items[Math.floor(k * items.length / count)]);
}

/** The columns in which at least half of some rows have a value. */
export function numberColumns(sheet: Sheet, rows: number[]): number[] {
  const some = sample(rows, 9);
  return range(0, sheet.width).filter((column) =>
    some.length > 0 && 2 * some.filter((row) => sheet.isValue(row, column)).length >= some.length
  );
}

/** Whether the texts count up by one, from a whole number of at most `start`. */
export function countsUp(texts: string[], start = Infinity): boolean {
  const first = Number(texts[0]);
  const startsRight = /^\d+$/.test(texts[0] ?? "") && first <= start;
  return startsRight && texts.every((text, at) => text === String(first + at));
}

/** Whether the first column numbers the rows from this one on. */
export function isRowIndex(sheet: Sheet, firstRow: number): boolean {
  return countsUp(range(firstRow, sheet.height).map((row) => sheet.text(row, 0)), 1);
}
