/** Decides, for a file as a whole, whether 1.200 is a little over one or twelve hundred. */
import { type Amount, toFloat } from "../../../core/mod.ts";
import { unknownChoice } from "../../../household/input/faults.ts";
import { commonSum } from "../../../household/input/sums.ts";
import type { Place } from "../../../text/fault.ts";
import * as faults from "../faults.ts";
import type { Witness } from "../faults.ts";
import type { DecimalMark } from "../options.ts";
import { isAmbiguous, type Readings, readNumber } from "./number.ts";
import type { Period } from "./units.ts";

export const MARKS = ["point", "comma"] as const;
export type ByMark<Item> = Record<DecimalMark, Item>;

/** An amount within this factor of what is expected is plausible. Misreading makes a factor of 1000. */
export const PLAUSIBLE = 20;

export function checkDecimalMark(given: DecimalMark | undefined): DecimalMark | undefined {
  if (given === undefined || MARKS.includes(given)) return given;
  throw unknownChoice(given, "decimalMark", MARKS);
}

export function byMark<Item>(make: (mark: DecimalMark) => Item): ByMark<Item> {
  return { point: make("point"), comma: make("comma") };
}

function onlyMark(fits: ByMark<boolean>): DecimalMark | undefined {
  return fits.point === fits.comma ? undefined : fits.point ? "point" : "comma";
}

function isNear(amount: number, expected: number): boolean {
  const ratio = Math.abs(amount / expected);
  return ratio <= PLAUSIBLE && ratio >= 1 / PLAUSIBLE;
}

export function ambiguity(witness: Witness): Error {
  const { point, comma } = readNumber(witness.text)!;
  return faults.ambiguous(witness, Number(point), Number(comma));
}

export interface Clues {
  /** The mark that goes with the separator. */
  likely?: DecimalMark;
  /** Each row's sum. */
  sums: ByMark<number[]>;
  /** A cell that could be either, and the size of the cells that could not. */
  example: Readings;
  certainSize?: number;
  rent?: Readings;
}

/** For when no cell shows the mark. Returns nothing if the clues are missing or disagree. */
export function weighClues(
  { likely, sums, example, certainSize, rent }: Clues,
): DecimalMark | undefined {
  const rentUnder = (mark: DecimalMark) => toFloat(rent![mark] ?? rent!.point ?? rent!.comma!);
  if (rent && isAmbiguous(rent) && !certainSize) {
    // Both readings are the same economy at different scales, so only the separator can tell.
    const isScaled = sums.point.every((sum, i) =>
      isNear(sum / sums.comma[i], rentUnder("point") / rentUnder("comma"))
    );
    if (isScaled) return likely;
  }
  const addsUp = onlyMark(byMark((mark) => {
    const all = rent ? [rentUnder(mark), ...sums[mark]] : sums[mark];
    return all.length > 1 && commonSum(all) !== undefined;
  }));
  if (addsUp) return addsUp;
  const bySize = markBySize(example, certainSize);
  const byRent = rent &&
    onlyMark(byMark((mark) => sums[mark].every((sum) => isNear(sum, rentUnder(mark)))));
  const votes = new Set([likely, bySize, byRent].filter((mark) => mark !== undefined));
  if (votes.size === 0) return markByCurrency(example);
  return votes.size === 1 ? [...votes][0] : undefined;
}

/** Money hardly ever has three decimals. */
export function markByCurrency(ambiguous: Readings): DecimalMark | undefined {
  return ambiguous.currency ? thousandsMark(ambiguous) : undefined;
}

/** Whoever writes 700 without decimals would not write 185.000 for 185, however near that is. */
function markBySize(example: Readings, certainSize: number | undefined): DecimalMark | undefined {
  if (!certainSize) return undefined;
  const thousands = thousandsMark(example);
  if (example[thousands]!.endsWith("00")) return thousands;
  const fitting = onlyMark(byMark((mark) => isNear(Number(example[mark]), certainSize)));
  return /\p{Sc}/u.test(example.currency ?? "") ? thousands : fitting;
}

/** What is known about a file, for reading the amounts that are typed beside it. */
export interface Convention {
  /** The mark that the user named. */
  named?: DecimalMark;
  /** The mark that the file shows or suggests. */
  found?: DecimalMark;
  /** What its amounts are for, if they say. */
  period?: Period;
  /** A sign or a code, as its amounts have it. */
  currency?: string;
}

/** Reads a flag like a cell. `expected` is roughly how large the amount should be. */
export function readTypedAmount(
  text: string,
  place: Place,
  { named, found, period }: Convention,
  expected: () => number,
): Amount {
  const readings = readNumber(text);
  if (!readings && /^-?\d{1,3}(?: \d{1,3})+(?:\.\d+)?$/.test(text)) {
    throw faults.cutAtComma(text, place);
  }
  if (!readings || readings.isPercent) {
    throw faults.badTypedAmount(text, place);
  }
  if (period && readings.period && readings.period !== period) {
    throw faults.otherPeriod(text, place, period);
  }
  if (!isAmbiguous(readings)) return toAmount((readings.point ?? readings.comma)!);
  if (named) return toAmount(readings[named]!);

  const size = Math.abs(expected());
  const thousands = thousandsMark(readings);
  const isFarLarger = size > Math.abs(Number(readings[thousands]));
  const bySize = isFarLarger
    ? thousands
    : onlyMark(byMark((mark) => isNear(Number(readings[mark]), size)));
  // Money seldom has three decimals, so the file's mark alone is not enough to read it so.
  const byFile = found === thousands ? found : undefined;
  const mark = found && bySize && found !== bySize ? undefined : bySize ?? byFile;
  if (!mark) throw ambiguity({ text, place });
  return toAmount(readings[mark]!);
}

/** The decimal mark under which an amount such as 1.200 is in thousands. */
function thousandsMark({ point }: Readings): DecimalMark {
  return point!.includes(".") ? "comma" : "point";
}

/** A number where a float holds all its digits, and otherwise the text. */
export function toAmount(plain: string): Amount {
  const length = plain.length - (plain[0] === "-" ? 1 : 0);
  return length <= 15 && !/[e/]/i.test(plain) ? Number(plain) : plain;
}
