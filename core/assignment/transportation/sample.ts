/** A warm start for many people in few rooms: the prices of a sample, in rooms with fewer beds. */

import { largestMagnitude } from "../../tolerance.ts";
import { type FloatTable, topValue } from "../../values/floats.ts";
import { HallViolator, type PartSolver } from "../problem.ts";

/** A sample holds one in so many people. */
const SAMPLE_RATE = 4;
/** With fewer people than either of these, guessing the prices saves nothing. */
const MIN_SAMPLED_PEOPLE = 256;
const MIN_SAMPLED_PER_ROOM = 8;
/** Prices this many times the usual difference in value would cost the sums their precision. */
const MAX_PRICE_RATIO = 2 ** 16;

export function sampledMoney(
  values: FloatTable,
  beds: number[],
  solveSample: PartSolver,
): number[] | undefined {
  const { people, rooms } = values;
  if (people < Math.max(MIN_SAMPLED_PEOPLE, MIN_SAMPLED_PER_ROOM * rooms)) return undefined;
  const sample = sampleOf(values);
  const fewerBeds = scaledBeds(beds, sample.people / people);
  const found = solveSample(withNeverAsLoss(sample), fewerBeds);
  if (found instanceof HallViolator) return undefined;
  const isExact = values.steps !== undefined;
  const isModest = () => largestMagnitude(found.money) <= MAX_PRICE_RATIO * usualLoss(sample);
  return isExact || isModest() ? found.money : undefined;
}

/** One of each few people in a row, so that sorted input is sampled evenly. Which one varies. */
function sampleOf(values: FloatTable): FloatTable {
  const jitter = (at: number) => (Math.imul(at, 0x9e3779b1) >>> 16) % SAMPLE_RATE;
  const count = Math.floor(values.people / SAMPLE_RATE);
  const { rooms } = values;
  const cells = new Float64Array(count * rooms);
  for (let at = 0; at < count; at++) {
    const start = (at * SAMPLE_RATE + jitter(at)) * rooms;
    cells.set(values.cells.subarray(start, start + rooms), at * rooms);
  }
  return { ...values, kind: "table", people: count, cells };
}

/** A sample may crowd rooms that the whole does not, so there "never" is merely the worst loss. */
function withNeverAsLoss(sample: FloatTable): FloatTable {
  if (!sample.hasNever) return sample;
  const { cells } = sample;
  const isPossible = (value: number) => value > -Infinity;
  const low = cells.reduce((least, value) => isPossible(value) ? Math.min(least, value) : least, 0);
  const high = cells.reduce((most, value) => Math.max(most, value), 0);
  const worst = low - (high - low);
  return { ...sample, cells: cells.map((value) => Math.max(value, worst)), hasNever: false };
}

/** Rounding the running total keeps the sum right, however few beds each room has. */
function scaledBeds(beds: number[], scale: number): number[] {
  let all = 0;
  return beds.map((count) => {
    const before = Math.round(all * scale);
    all += count;
    return Math.round(all * scale) - before;
  });
}

/** The lower quartile of what people lose outside their favourite room, from one cell of each. */
function usualLoss(values: FloatTable): number {
  const { rooms, cells } = values;
  const lossOf = (person: number) =>
    topValue(values, person) - cells[person * rooms + person % rooms];
  const losses = new Float64Array(values.people)
    .map((_, person) => lossOf(person))
    .filter((loss) => loss > 0 && loss < Infinity);
  return losses.sort()[losses.length >> 2] ?? 0;
}
