/** Reads cells as amounts, under one convention for all of them. */
import { type Amount, toFloat } from "../../../core/mod.ts";
import {
  checkAmount,
  missingValue,
  NEVER,
  NEVER_ADVICE,
  saysNever,
} from "../../../household/input/values.ts";
import { show } from "../../../text/quote.ts";
import { mendedBy } from "../../../text/remedy.ts";
import { CERTAIN, EMPTY, type Grid, TEXT, THREE_PLACES } from "../cells/grid.ts";
import type { DecimalMark, ReadOptions } from "../options.ts";
import { ambiguity, byMark, toAmount, weighClues } from "./convention.ts";
import { isAmbiguous, readNumber } from "./number.ts";

/** Cells of a grid, in rows whose sums may be the rent. */
export interface Cells {
  grid: Grid;
  /** Indices into the grid, with −1 for a cell that is not there. */
  rows: Int32Array[];
  /** Further amounts, such as budgets. They are read as one more row. */
  extras: Int32Array;
  /** Whether the rows are values for rooms, and so may say "never". */
  takesNever?: true;
  place(row: number, column: number): string;
}

export interface Amounts {
  rows: ArrayLike<Amount>[];
  extras: ArrayLike<Amount>;
  mark?: DecimalMark;
  /** The rows are percentages. */
  isPercent: boolean;
}

interface Witness {
  text: string;
  place: string;
}

export function readAmounts(cells: Cells, options: ReadOptions): Amounts {
  const { grid } = cells;
  const lines = [...cells.rows, cells.extras];
  const { shown, unclear, certainSize, isPercent } = inspect(cells, lines, options.decimalMark);
  const readAll = (mark: DecimalMark): Amounts => {
    const rows = lines.map((line, row) => readLine(cells, line, row, mark, options.exact ?? false));
    return { extras: rows.pop()!, rows, mark, isPercent };
  };
  const known = options.decimalMark ?? shown;
  if (known || !unclear) return { ...readAll(known ?? "point"), mark: known ?? grid.likelyMark };

  const both = byMark(readAll);
  const example = readNumber(unclear.text)!;
  const mark = weighClues({
    likely: grid.likelyMark,
    sums: byMark((mark) => both[mark].rows.map(sumOf)),
    example,
    certainSize,
    rent: options.rent === undefined ? undefined : readNumber(options.rent),
  });
  if (!mark) throw ambiguity(unclear.text, unclear.place);
  options.note(
    `Read ${show(unclear.text)} as ${Number(example[mark])}, with a decimal ${mark}.`,
    "decimalMark",
  );
  return both[mark];
}

export function sumOf(row: ArrayLike<Amount>): number {
  let sum = 0;
  for (let j = 0; j < row.length; j++) sum += row[j] === NEVER ? 0 : toFloat(row[j]);
  return sum;
}

/** Checks that every cell is a number, and gathers what the cells show of their convention. */
function inspect(
  cells: Cells,
  lines: Int32Array[],
  named: DecimalMark | undefined,
): { shown?: DecimalMark; unclear?: Witness; certainSize?: number; isPercent: boolean } {
  const { grid, place } = cells;
  const { kinds, payloads } = grid;
  const first: Record<string, Witness> = {};
  const sizes: number[] = [];
  const currencies = new Map<boolean, Witness & { currency: string }>();
  lines.forEach((line, row) => {
    const witness = (column: number) => ({
      text: grid.textAt(line[column]),
      place: place(row, column),
    });
    const isValue = cells.takesNever && row < cells.rows.length;
    const plain = isValue && !first.plain
      ? line.findIndex((at) => kinds[at] >= CERTAIN && payloads[at] !== 0)
      : -1;
    if (plain >= 0) first.plain = witness(plain);
    for (let column = 0; column < line.length; column++) {
      const at = line[column];
      const kind = at < 0 ? EMPTY : kinds[at];
      if (kind === EMPTY) throw missingValue(place(row, column));
      if (kind === CERTAIN) {
        if (sizes.length < 99 && payloads[at] !== 0) sizes.push(Math.abs(payloads[at]));
      } else if (kind !== TEXT) {
        const size = Math.abs(payloads[at]);
        if (kind === THREE_PLACES && size >= 1 && size < 1000) first.unclear ??= witness(column);
        else first.point ??= witness(column);
      } else {
        const text = grid.textAt(at);
        const readings = readNumber(text);
        grid.checkFlaw(at, () => place(row, column));
        if (isValue && saysNever(text)) continue;
        if (!readings || (readings.isPercent && !isValue)) {
          const advice = isValue
            ? NEVER_ADVICE
            : cells.takesNever
            ? "write an amount of money, or leave it empty"
            : "write a number";
          throw new TypeError(`${place(row, column)} is ${show(text)}: ${advice}`);
        }
        const { point, comma, currency } = readings;
        if (readings.isPercent) first.percent ??= witness(column);
        else if (isValue && Number(point ?? comma) !== 0) first.plain ??= witness(column);
        if (isAmbiguous(readings)) first.unclear ??= witness(column);
        else if (point !== comma) first[point ? "point" : "comma"] ??= witness(column);
        else if (sizes.length < 99 && Number(point)) sizes.push(Math.abs(Number(point)));
        if (currency === undefined) continue;
        // "$" and "USD" may be the same money, so signs are compared with signs, words with words.
        const sign = /\p{Sc}/u.exec(currency)?.[0];
        const key = sign ?? currency.slice(0, 2).toLowerCase();
        if (!currencies.has(!sign)) currencies.set(!sign, { ...witness(column), currency: key });
        const other = currencies.get(!sign)!;
        if (other.currency !== key) throw clash(other, witness(column), "currencies", "use one");
      }
    }
  });
  const against = named && first[named === "point" ? "comma" : "point"];
  if (against) {
    throw mendedBy(
      "decimalMark",
      new RangeError(
        `${against.place} is ${
          show(against.text)
        }, which has no decimal ${named}: correct it, or ` +
          `name the other mark`,
      ),
    );
  }
  if (first.point && first.comma) throw clash(first.point, first.comma, "decimal marks", "use one");
  if (first.percent && first.plain) {
    throw clash(first.plain, first.percent, "units", "use money, or percentages,");
  }
  return {
    isPercent: "percent" in first,
    shown: first.point ? "point" : first.comma && "comma",
    unclear: first.unclear,
    certainSize: sizes.sort((a, b) => a - b)[sizes.length >> 1],
  };
}

function clash(a: Witness, b: Witness, what: string, remedy: string): Error {
  return new RangeError(
    `${a.place} is ${show(a.text)} and ${b.place} is ${show(b.text)}, with different ${what}: ` +
      `${remedy} throughout`,
  );
}

function readLine(
  { grid, place }: Cells,
  line: Int32Array,
  row: number,
  mark: DecimalMark,
  exact: boolean,
): ArrayLike<Amount> {
  const { kinds, payloads } = grid;
  const [start] = line;
  const isStored = (at: number) =>
    kinds[at] === CERTAIN || (kinds[at] !== TEXT && mark === "point");
  let stored = 0;
  while (line[stored] === start + stored && isStored(start + stored)) stored++;
  if (stored === line.length) return payloads.subarray(start ?? 0, (start ?? 0) + stored);

  const amounts = Array.from(line, (at, column) => {
    if (isStored(at)) return payloads[at];
    if (saysNever(grid.textAt(at))) return NEVER;
    const amount = toAmount(readNumber(grid.textAt(at))![mark]!);
    if (typeof amount === "string") checkAmount(amount, place(row, column));
    return amount;
  });
  return exact ? amounts : amounts.map(toFloat);
}
