/** Cells in rows and columns, as they stand in a file. */
import { indices, longestSparseRow } from "../../../core/mod.ts";
import { MAX_PEOPLE } from "../../../household/input/values.ts";
import type { Note } from "../../../household/types.ts";
import * as faults from "../faults.ts";
import { checkPeopleSoFar, MAX_COLUMNS, SPARE_ROWS } from "../limits.ts";
import type { DecimalMark } from "../options.ts";
import { type Cell, CellStore, GAP, grown, type Unsplit } from "./cell_store.ts";

const FIRST_ROWS = 8;

/** By row and by column: 1 where empty cells stand for "never". */
export interface Gaps {
  rows: Uint8Array;
  columns: Uint8Array;
}

export class Grid extends CellStore {
  /** Where each row's cells begin, and where the last row's end. Empty rows are not kept. */
  starts: Int32Array = new Int32Array(FIRST_ROWS + 1);
  /** Each row's number in the file. Both lists have space for more rows than `height`. */
  lines: Int32Array = new Int32Array(FIRST_ROWS);
  /** For the rows that are mostly empty, and keep only their other cells: the column of each. */
  readonly #columnsOf: number[][] = [];
  height = 0;
  width = 0;
  /** The lengths of all the rows together, with their empty cells. */
  span = 0;
  gaps?: Gaps;
  /** What a workbook hides. It leaves no gap that its owner could see. */
  hidden?: { lines: Set<number>; columns: Uint8Array };
  /** Whether its rows were picked out from among other lines, so that a gap between them says nothing. */
  isGathered = false;
  /** Whether a cell is known only by how many stand before it, so that none can be left empty. */
  isPositional = false;
  /** The one currency that a workbook shows its numbers in. */
  currency?: string;
  /** What was noticed while the cells were read. */
  readonly remarks: Note[] = [];

  /** The decimal mark that goes with the file's separator. */
  readonly likelyMark: DecimalMark | undefined;
  #allRows: number[] = [];
  #nextCheck = MAX_PEOPLE + SPARE_ROWS;

  constructor(options: { likelyMark?: DecimalMark; exact?: boolean; capacity?: number } = {}) {
    super(options);
    this.likelyMark = options.likelyMark;
  }

  /** The row has `cells`, and then the cells in `rest`. */
  addRow(line: number, cells: readonly Cell[], rest?: Unsplit): void {
    const start = this.starts[this.height];
    const end = this.store(start, cells, rest);
    const length = end - start;
    if (length > MAX_COLUMNS) {
      throw faults.tooManyColumns(line, length, MAX_COLUMNS);
    }
    if (length === 0) return;
    this.span += length;
    if (this.height === this.lines.length) {
      this.starts = grown(this.starts, new Int32Array(2 * this.height + 1), this.height + 1);
      this.lines = grown(this.lines, new Int32Array(2 * this.height), this.height);
    }
    this.starts[this.height + 1] = this.flaws.size === 0 ? this.#packed(start, end) : end;
    this.lines[this.height++] = line;
    this.width = Math.max(this.width, length);
    if (this.height === this.#nextCheck) this.#checkPeople();
  }

  #checkPeople(): void {
    checkPeopleSoFar(
      { rows: this.height, width: this.width, texts: this.texts.length },
      (row, column) => this.textAt(this.indexOf(row, column)),
    );
    this.#nextCheck *= 2;
  }

  /** Drops the empty cells of a new row that has few others. Returns where the row then ends. */
  #packed(start: number, end: number): number {
    const most = longestSparseRow(end - start);
    if (most < 1) return end;
    const columns: number[] = [];
    for (let at = start; at < end; at++) {
      if (this.isEmpty(at)) continue;
      if (columns.length === most) return end;
      columns.push(at - start);
    }
    columns.forEach((column, place) => this.copy(start + column, start + place));
    this.#columnsOf[this.height] = columns;
    return start + columns.length;
  }

  /** 0, 1, and so on. Every whole view shares this list, since a grid may have millions of rows. */
  allRows(): number[] {
    if (this.#allRows.length < this.height) this.#allRows = indices(this.height);
    return this.#allRows;
  }

  /** The index of a cell. An empty one may have −1. */
  indexOf(row: number, column: number): number {
    const at = this.#storedAt(row, column);
    const { gaps } = this;
    return gaps && gaps.rows[row] && gaps.columns[column] && this.isEmpty(at) ? GAP : at;
  }

  /** There if the row's indices simply count up from its first column. */
  runOf(row: number): { start: number; length: number } | undefined {
    if (this.gaps || this.#columnsOf[row]) return undefined;
    return { start: this.starts[row], length: this.starts[row + 1] - this.starts[row] };
  }

  #storedAt(row: number, column: number): number {
    const columns = row < this.#columnsOf.length ? this.#columnsOf[row] : undefined;
    const place = columns ? columns.indexOf(column) : column;
    const at = this.starts[row] + place;
    return place >= 0 && at < this.starts[row + 1] ? at : -1;
  }

  /** Calls `visit` for each cell of the row that is not empty. */
  forEachFilled(row: number, visit: (column: number, at: number) => void): void {
    const start = this.starts[row];
    for (let at = start; at < this.starts[row + 1]; at++) {
      if (!this.isEmpty(at)) visit(this.#columnsOf[row]?.[at - start] ?? at - start, at);
    }
  }

  countNumbers(): number {
    let count = 0;
    for (let at = 0; at < this.starts[this.height]; at++) {
      if (this.hasNumber(at, "point")) count++;
    }
    return count;
  }

  /** The row and the column of each text that the pattern finds something in. */
  findTexts(pattern: RegExp): [row: number, column: number][] {
    const found: [number, number][] = [];
    if (!this.texts.some((text) => pattern.test(text))) return found;
    const matches = this.byText((at) => pattern.test(this.textAt(at)));
    const end = this.starts[this.height];
    let row = 0;
    for (let at = 0; at < end; at++) {
      if (!this.isText(at) || !matches(at)) continue;
      while (this.starts[row + 1] <= at) row++;
      const place = at - this.starts[row];
      found.push([row, this.#columnsOf[row]?.[place] ?? place]);
    }
    return found;
  }
}
