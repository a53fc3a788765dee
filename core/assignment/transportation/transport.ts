/**
 * The transportation problem: people go to rooms with beds, without padding, so that memory follows
 * the number of values.
 *
 * From prices of 0, each newcomer may push a long chain of others along. So the prices are guessed
 * first, and nearly everybody then goes straight into their room. A poor guess costs only time.
 */
import { indices } from "../../lists.ts";
import { areLists, type FloatValues } from "../../values/floats.ts";
import type { HallViolator, Outcome, PartSolver } from "../problem.ts";
import { auctionMoney } from "./auction.ts";
import { DensePaths } from "./dense.ts";
import { sampledMoney } from "./sample.ts";
import { SparsePaths } from "./sparse.ts";
import type { SuccessiveShortestPaths } from "./successive_shortest_paths.ts";

type OnProgress = (done: number) => void;

export function transport(
  values: FloatValues,
  beds: number[],
  solveSample: PartSolver,
  onProgress?: OnProgress,
): Outcome {
  if (!areLists(values)) {
    return solveFrom(sampledMoney(values, beds, solveSample), values, beds, onProgress);
  }
  // An auction for too few places would never end.
  return findViolator(values, beds) ??
    solveFrom(auctionMoney(values, beds), values, beds, onProgress);
}

/** It gives nothing if all can be placed. Values do not matter to that, and without them it is quick. */
export function findViolator(values: FloatValues, beds: number[]): HallViolator | undefined {
  const cells = new Float64Array(values.cells.length);
  for (let at = 0; at < cells.length; at++) {
    if (values.cells[at] === -Infinity) cells[at] = -Infinity;
  }
  return admitAll(pathsOn({ ...values, cells }, beds), indices(values.people));
}

function pathsOn(values: FloatValues, beds: number[], money?: number[]): SuccessiveShortestPaths {
  return areLists(values)
    ? new SparsePaths(values, beds, money)
    : new DensePaths(values, beds, money);
}

function solveFrom(
  guess: number[] | undefined,
  values: FloatValues,
  beds: number[],
  onProgress?: OnProgress,
): Outcome {
  const paths = pathsOn(values, beds, guess);
  const waiting = indices(values.people).filter((person) => !guess || !paths.walkIn(person));
  const violator = admitAll(paths, waiting, onProgress);
  if (violator) return violator;
  if (guess) paths.makeEmptyBedsCheapest();
  return { roomOf: Array.from(paths.roomOf), money: Array.from(paths.money) };
}

/** It gives nothing if all of them have found a bed. */
function admitAll(
  paths: SuccessiveShortestPaths,
  waiting: number[],
  onProgress?: OnProgress,
): HallViolator | undefined {
  const peoplePerReport = Math.ceil(waiting.length / 50);
  for (let done = 0; done < waiting.length; done++) {
    if (!paths.admit(waiting[done])) return paths.violatorAround(waiting[done]);
    if (done % peoplePerReport === 0) onProgress?.(done / waiting.length / 2);
  }
  return undefined;
}
