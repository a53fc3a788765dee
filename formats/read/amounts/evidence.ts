/** Checks that cells are amounts of one kind, and gathers what they show of their convention. */
import { saysNever } from "../../../household/input/amounts.ts";
import { missingValue } from "../../../household/input/faults.ts";
import type { Place } from "../../../text/fault.ts";
import type { Grid } from "../cells/grid.ts";
import * as faults from "../faults.ts";
import type { Witness } from "../faults.ts";
import { median } from "../median.ts";
import type { DecimalMark, ReadOptions } from "../options.ts";
import { isAmbiguous, type Readings, readNumber } from "./number.ts";
import type { Period } from "./units.ts";

/** Cells of a grid, in rows whose sums may be the rent. */
export interface Cells {
  grid: Grid;
  /** Indices into the grid, with −1 for a cell that is not there. */
  rows: Int32Array[];
  /** Further amounts, such as budgets. They are read as one more row. */
  extras: Int32Array;
  /** There if the rows are values. Those for rooms may say "never". */
  valuesFor?: "room" | "item";
  place(row: number, column: number): Place;
}

export interface Evidence {
  /** The decimal mark, if a cell shows it. */
  shown?: DecimalMark;
  /** A cell that could be read under either mark, and the usual size of those that could not. */
  unclear?: Witness;
  certainSize?: number;
  isPercent: boolean;
  period?: Period;
  currency?: string;
}

/** So many cells show the usual size. */
const SIZES_SEEN = 99;
/** In "1100/1150", both numbers are within this factor of the usual size. */
const ALIKE = 4;

export function gatherEvidence(cells: Cells, lines: Int32Array[], options: ReadOptions): Evidence {
  const survey = new Survey(cells);
  lines.forEach((line, row) => survey.readLine(line, row));
  const { first } = survey;
  const named = options.decimalMark;
  const against = named && first[named === "point" ? "comma" : "point"];
  if (against) throw faults.otherDecimalMark(against, named);
  if (first.point && first.comma) throw faults.mixed(first.point, first.comma, "decimal marks");
  if (first.percent && first.plain) {
    throw faults.percentAndMoney(first.plain, first.percent);
  }

  const isMoney = (options.scale ?? "money") === "money" && cells.valuesFor === "room";
  const share = Math.abs(Number(readNumber(options.rent ?? "")?.point)) / cells.rows.length;
  checkFractions(survey.fractions, median(survey.sizes) ?? (isMoney ? share : NaN));
  return {
    isPercent: first.percent !== undefined,
    shown: first.point ? "point" : first.comma && "comma",
    unclear: first.unclear,
    certainSize: median(survey.certainSizes),
    period: survey.units.get("periods")?.unit as Period | undefined,
    currency: survey.currency ?? cells.grid.currency,
  };
}

/** Among hundreds, "1100/1150" is somebody who cannot decide, and no amount near 1. */
function checkFractions(fractions: Witness[], usual: number): void {
  const isUsual = (size: number) => size >= usual / ALIKE && size <= usual * ALIKE;
  const undecided = fractions.find(({ text }) => {
    const [top, bottom] = readNumber(text)!.point!.split("/").map(Number);
    return usual > ALIKE ** 3 && isUsual(top) && isUsual(bottom);
  });
  if (undecided) throw faults.twoAmounts(undecided);
}

class Survey {
  readonly first: Partial<Record<"point" | "comma" | "unclear" | "plain" | "percent", Witness>> =
    {};
  /** Of the first amounts that are not 0, and of those that are the same under either mark. */
  readonly sizes: number[] = [];
  readonly certainSizes: number[] = [];
  currency: string | undefined;
  readonly fractions: Witness[] = [];
  /** By kind of unit: the one that is in use. */
  readonly units: Map<string, Witness & { unit: string }> = new Map();

  constructor(readonly cells: Cells) {}

  readLine(line: Int32Array, row: number): void {
    const { first, cells: { grid, place } } = this;
    const isValue = this.cells.valuesFor !== undefined && row < this.cells.rows.length;
    const witness = (column: number) => ({
      text: grid.textAt(line[column]),
      place: place(row, column),
    });
    // Once a point has been seen, and enough sizes, a plain number can show nothing new.
    const hasSeenEnough = !!first.point && !!first.plain && this.sizes.length === SIZES_SEEN;
    for (let column = 0; column < line.length; column++) {
      const at = line[column];
      if (hasSeenEnough && grid.hasNumber(at, "point")) continue;
      if (grid.isEmpty(at)) {
        throw isValue
          ? faults.emptyValue(place(row, column), this.cells.valuesFor!)
          : missingValue(place(row, column));
      }
      if (grid.isText(at)) {
        grid.checkFlaw(at, () => place(row, column));
        this.#readText(grid.textAt(at), isValue, () => witness(column));
        continue;
      }
      const size = Math.abs(grid.numberAt(at));
      this.#keepSize(size, grid.isCertain(at));
      if (isValue && size !== 0) first.plain ??= witness(column);
      if (grid.isCertain(at)) continue;
      if (grid.mayBeThousands(at)) first.unclear ??= witness(column);
      else first.point ??= witness(column);
    }
  }

  #keepSize(size: number, isCertain: boolean): void {
    if (!(size > 0)) return;
    if (this.sizes.length < SIZES_SEEN) this.sizes.push(size);
    if (isCertain && this.certainSizes.length < SIZES_SEEN) this.certainSizes.push(size);
  }

  #readText(text: string, isValue: boolean, witness: () => Witness): void {
    if (isValue && this.cells.valuesFor === "room" && saysNever(text)) return;
    const { first } = this;
    const readings = readNumber(text);
    if (!readings || (readings.isPercent && !(isValue && this.cells.valuesFor === "room"))) {
      throw this.#notAnAmount(witness(), isValue);
    }
    const { point, comma } = readings;
    const size = Math.abs(Number(point ?? comma));
    if (readings.isPercent) first.percent ??= witness();
    else if (isValue && size !== 0) first.plain ??= witness();
    if (isAmbiguous(readings)) first.unclear ??= witness();
    else if (point !== comma) first[point ? "point" : "comma"] ??= witness();
    if (!isAmbiguous(readings)) this.#keepSize(size, point === comma);
    if (/^\d{2,7} ?\/ ?\d{2,7}$/.test(point ?? "")) this.fractions.push(witness());
    this.#checkUnits(readings, witness);
  }

  #notAnAmount(witness: Witness, isValue: boolean): Error {
    if (isValue) return faults.notAValue(witness, this.cells.valuesFor!);
    return this.cells.valuesFor ? faults.notABudget(witness) : faults.notANumber(witness);
  }

  #checkUnits({ currency, period }: Readings, witness: () => Witness): void {
    const check = (kind: string, what: string, unit: string) => {
      if (!this.units.has(kind)) this.units.set(kind, { ...witness(), unit });
      const other = this.units.get(kind)!;
      if (other.unit !== unit) throw faults.mixed(other, witness(), what);
    };
    if (period) check("periods", "periods", period);
    if (currency === undefined) return;
    this.currency ??= currency;
    // "$" and "USD" may be the same money, so signs are compared with signs, and words with words.
    const sign = /\p{Sc}/u.exec(currency)?.[0];
    if (sign) check("signs", "currencies", sign);
    else check("words", "currencies", currency.slice(0, 2).toLowerCase());
  }
}
