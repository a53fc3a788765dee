/** Reads cells as amounts, under one convention for all of them. */
import { type Amount, NEVER, toFloat } from "../../../core/mod.ts";
import { checkAmount, saysNever } from "../../../household/input/amounts.ts";
import { sumOf } from "../../../household/input/sums.ts";
import type { Grid } from "../cells/grid.ts";
import * as notes from "../notes.ts";
import type { DecimalMark, ReadOptions } from "../options.ts";
import { ambiguity, byMark, toAmount, weighClues } from "./convention.ts";
import { type Cells, gatherEvidence } from "./evidence.ts";
import { readNumber } from "./number.ts";
import type { Period } from "./units.ts";

export interface Amounts {
  rows: ArrayLike<Amount>[];
  extras: ArrayLike<Amount>;
  mark?: DecimalMark;
  /** The rows are percentages. */
  isPercent: boolean;
  period?: Period;
  currency?: string;
}

export function readAmounts(cells: Cells, options: ReadOptions): Amounts {
  const { grid } = cells;
  const lines = [...cells.rows, cells.extras];
  const evidence = gatherEvidence(cells, lines, options);
  const { shown, unclear, certainSize, isPercent, period, currency } = evidence;
  const readAll = (mark: DecimalMark): Amounts => {
    const rows = lines.map((line, row) => readLine(cells, line, row, mark, options.exact ?? false));
    return { extras: rows.pop()!, rows, mark, isPercent, period, currency };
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
  if (!mark) throw ambiguity(unclear);
  options.note(notes.guessedMark(unclear.text, Number(example[mark]), mark));
  return both[mark];
}

function readLine(
  { grid, place }: Cells,
  line: Int32Array,
  row: number,
  mark: DecimalMark,
  exact: boolean,
): ArrayLike<Amount> {
  const [start] = line;
  const isStored = (at: number) => grid.hasNumber(at, mark);
  let stored = 0;
  while (stored < line.length && line[stored] === start + stored && isStored(start + stored)) {
    stored++;
  }
  if (stored === line.length) return grid.numbersFrom(start ?? 0, stored);

  if (line.every(isStored)) return numbersAt(grid, line);

  const amounts = Array.from(line, (at, column) => {
    if (isStored(at)) return grid.numberAt(at);
    if (saysNever(grid.textAt(at))) return NEVER;
    const amount = toAmount(readNumber(grid.textAt(at))![mark]!);
    if (typeof amount === "string") checkAmount(amount, place(row, column));
    return amount;
  });
  return exact ? amounts : amounts.map(toFloat);
}

function numbersAt(grid: Grid, line: Int32Array): number[] {
  const numbers = new Array<number>(line.length);
  for (let column = 0; column < line.length; column++) {
    numbers[column] = grid.numberAt(line[column]);
  }
  return numbers;
}
