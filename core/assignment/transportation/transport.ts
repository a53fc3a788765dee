/**
 * The transportation problem: people go to rooms with beds, without padding, so that memory follows
 * the number of values.
 */
import { indices, listOf } from "../../lists.ts";
import { largestMagnitude } from "../../tolerance.ts";
import {
  areLists,
  type FloatLists,
  type FloatValues,
  rowsOf,
  startOf,
  topValue,
} from "../../values/floats.ts";
import { HallViolator, type Outcome, type PartSolver, type PricedPlaces } from "../problem.ts";
import { DensePaths } from "./dense.ts";
import { SparsePaths } from "./sparse.ts";
import type { SuccessiveShortestPaths } from "./successive_shortest_paths.ts";

/** A sample holds one in so many people. */
const SAMPLE_RATE = 4;
/** With fewer people than either of these, guessing the prices saves nothing. */
const MIN_SAMPLED_PEOPLE = 256;
const MIN_SAMPLED_PER_ROOM = 8;
/** Prices this many times the usual difference in value would cost the sums their precision. */
const MAX_PRICE_RATIO = 2 ** 16;

interface Options {
  onProgress?: (done: number) => void;
  /** Without it, the prices start at 0. */
  solveSample?: PartSolver;
}

export function solveBySparsePaths(
  values: FloatLists,
  beds: number[],
  onProgress?: Options["onProgress"],
): Outcome {
  const paths = new SparsePaths(values, beds);
  return admitAll(paths, indices(values.people), onProgress) ?? placesIn(paths);
}

/**
 * From prices of 0, each newcomer may push a chain of others along. So it makes a warm start from
 * the prices of a sample, and nearly everybody then goes straight into their room. A poor sample
 * costs only time.
 */
export function solveByDensePaths(
  values: FloatValues,
  beds: number[],
  { onProgress, solveSample }: Options,
): Outcome {
  const guess = solveSample && guessMoney(values, beds, solveSample);
  const paths = new DensePaths(values, beds, guess);
  const waiting = indices(values.people).filter((person) => !guess || !paths.walkIn(person));
  const violator = admitAll(paths, waiting, onProgress);
  if (violator) return violator;
  if (guess) paths.makeEmptyBedsCheapest();
  return placesIn(paths);
}

/** It gives nothing if all of them have found a bed. */
function admitAll(
  paths: SuccessiveShortestPaths,
  waiting: number[],
  onProgress?: (done: number) => void,
): HallViolator | undefined {
  const peoplePerReport = Math.ceil(waiting.length / 50);
  for (let done = 0; done < waiting.length; done++) {
    if (!paths.admit(waiting[done])) return paths.violatorAround(waiting[done]);
    if (done % peoplePerReport === 0) onProgress?.(done / waiting.length / 2);
  }
  return undefined;
}

function placesIn({ roomOf, money }: SuccessiveShortestPaths): PricedPlaces<number> {
  return { roomOf: Array.from(roomOf), money: Array.from(money) };
}

function guessMoney(
  values: FloatValues,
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
function sampleOf(values: FloatValues): FloatValues {
  const jitter = (at: number) => (Math.imul(at, 0x9e3779b1) >>> 16) % SAMPLE_RATE;
  const count = Math.floor(values.people / SAMPLE_RATE);
  return rowsOf(values, listOf(count, (at) => at * SAMPLE_RATE + jitter(at)));
}

/**
 * A sample may crowd rooms that the whole does not, so there "never" is merely the worst loss. Lists
 * have no cells for "never". If their sample is crowded, the prices are not guessed.
 */
function withNeverAsLoss(sample: FloatValues): FloatValues {
  if (!sample.hasNever || areLists(sample)) return sample;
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
function usualLoss(values: FloatValues): number {
  const lossOf = (person: number) => {
    const start = startOf(values, person);
    const length = startOf(values, person + 1) - start;
    return topValue(values, person) - values.cells[start + person % length];
  };
  const losses = new Float64Array(values.people)
    .map((_, person) => lossOf(person))
    .filter((loss) => loss > 0 && loss < Infinity);
  return losses.sort()[losses.length >> 2] ?? 0;
}
