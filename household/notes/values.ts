/** Notes on values that may not mean what they were taken to mean. */
import {
  type Amount,
  amountsIn,
  entriesIn,
  indices,
  mapRow,
  NEVER,
  SparseRow,
  toFloat,
  valueIn,
  type ValueRow,
} from "../../core/mod.ts";
import type { CheckedHousehold } from "../input/household.ts";
import { Stays } from "../input/parties/stays.ts";
import { columnsAddUpTo, commonSum } from "../input/sums.ts";
import { reporting } from "../input/report.ts";
import { solve } from "../solve/mod.ts";
import { billOf, type Solved } from "../solve/solved.ts";
import type { Note } from "../types.ts";
import type { Subject, Survey } from "./subject.ts";
import * as words from "./words.ts";

/** Values that add up to less than this share of the rent may be marks. */
const SMALL_SHARE = 1 / 4;
/** A rent that is this many times below every sum may have lost its thousands. */
const SMALL_RENT_RATIO = 300;
/** Sums this many times apart suggest different scales. */
const SCALE_RATIO = 5;
/** A negative value this many times the typical one, and twice the rent, may mean "never". */
const HUGE_RATIO = 10;
/** So many values show the typical size. */
const SAMPLED_VALUES = 10_000;

export function hugeNegatives(subject: Subject, { lowest, hasNever }: Survey): Note | undefined {
  const { values, scale, people, rooms } = subject.household;
  const twiceTheRent = 2 * Math.abs(subject.division.rent);
  if (lowest >= 0 || lowest > -twiceTheRent) return undefined;
  const huge = -Math.max(twiceTheRent, HUGE_RATIO * typicalSize(values));
  if (lowest > huge) return undefined;
  if (!hasNever && isNeverTempting(subject, huge)) return undefined;

  const isHuge = (value: Amount) => toFloat(value) <= huge;
  const withNever = values.map((own) => mapRow(own, (value) => isHuge(value) ? NEVER : value));
  if (givesSameBills(subject, withNever)) return undefined;
  const firstHugeIn = (own: ValueRow) => entriesIn(own).find(([, value]) => isHuge(value));
  const row = values.findIndex(firstHugeIn);
  const [column, value] = firstHugeIn(values[row])!;
  const typed = scale === "costs" ? -toFloat(value) : value;
  return words.hugeNegative(people.list[row], rooms.list[column], typed);
}

/** Whether no envy-free split makes up for such a value. Then it acts as "never" does. */
function isNeverTempting(
  { household, division: { shares }, columnOf }: Subject,
  value: number,
): boolean {
  let [leastValue, lowestRent, highestRent] = [Infinity, Infinity, -Infinity];
  const stays = new Stays(household);
  shares.forEach(({ leastPays, mostPays, common = 0 }, row) => {
    leastValue = Math.min(leastValue, toFloat(valueIn(household.values[row], columnOf[row])));
    lowestRent = Math.min(lowestRent, (leastPays - common) / stays.partOf(row));
    highestRent = Math.max(highestRent, (mostPays - common) / stays.partOf(row));
  });
  return leastValue - value > highestRent - lowestRent;
}

/** The lower quartile of the sizes of the first values. */
export function typicalSize(values: ValueRow[]): number {
  const sizes = values.slice(0, Math.ceil(SAMPLED_VALUES / amountsIn(values[0]).length))
    .flatMap((row) => Array.from(amountsIn(row), (value) => Math.abs(toFloat(value))))
    .filter((size) => size > 0 && size < Infinity);
  return new Float64Array(sizes).sort()[sizes.length >> 2];
}

function givesSameBills({ household, division, decimals }: Subject, values: ValueRow[]): boolean {
  const { rule, shares } = division;
  // The rule favours somebody who cannot gain, and gives the same bills for any of those.
  const agent = rule === "linked" ? shares.find(({ gain }) => gain === 0)?.person : undefined;
  const hasSameBills = <T>(solved: Solved<T>) =>
    solved.fit.kind === "fits" &&
    solved.seated.numberOf.every((person, row) => billOf(solved, person) === shares[row].bill);
  const request = { rule, agent, decimals };
  // A fault means that with those values there is no such split at all.
  return reporting(() => {}, () => solve({ ...household, values }, request, hasSameBills)) ?? false;
}

export function doubtfulScale(
  subject: Subject,
  { sums, roomRent, hasNever }: Survey,
): Note | undefined {
  const { household, money } = subject;
  const { values, people } = household;
  let high = 0;
  let least = Infinity;
  for (let row = 0; row < sums.length; row++) {
    if (sums[row] >= sums[high]) high = row;
    if (sums[row] < least) least = sums[row];
  }
  if (roomRent <= 0 || sums[high] <= 0) return undefined;

  const arePercentages = roomRent > 110 && sums.every((sum) => Math.abs(sum - 100) < 0.5);
  const small = SMALL_SHARE * roomRent;
  // Those who can take few rooms have small sums, even if each value is as large as a rent.
  const areSmall = sums[high] < small && (!hasNever || worthOfPlaces(subject) < small);
  if (arePercentages || areSmall) {
    return words.smallValues(sums[high], roomRent, money);
  }
  const isTiny = least > SMALL_RENT_RATIO * roomRent && household.beds.length <= values.length;
  if (isTiny) return words.smallRent(least, roomRent, money);
  if (SCALE_RATIO * least > sums[high]) return undefined;

  // A row with "never" or negative values has a sum that says little.
  const isTelling = (row: number) =>
    !(values[row] instanceof SparseRow) &&
    Array.prototype.every.call(values[row], (value) => toFloat(value) >= 0);
  const low = indices(sums.length)
    .filter((row) => sums[row] > 0 && SCALE_RATIO * sums[row] <= sums[high])
    .sort((a, b) => sums[a] - sums[b])
    .find(isTelling);
  if (low === undefined) return undefined;
  return words.unevenValues([people.list[low], people.list[high]], [sums[low], sums[high]], money);
}

function worthOfPlaces({ household: { values }, columnOf }: Subject): number {
  return values.reduce((all, row, at) => all + toFloat(valueIn(row, columnOf[at])), 0);
}

export function maybeTransposed(
  { values, rent }: CheckedHousehold,
  { sums }: Survey,
): Note | undefined {
  const looksTurned = values.length > 1 && columnsAddUpTo(values, toFloat(rent)) &&
    commonSum(sums) === undefined;
  return looksTurned ? words.columnsAddUp() : undefined;
}
