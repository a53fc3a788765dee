import { assign } from "../assignment/square/assign.ts";
import { prepareRows } from "../assignment/square/load.ts";
import { borrow, giveBack } from "../memory/pool.ts";
import type { Workspace } from "../memory/workspace.ts";
import { inWholeSteps } from "../numbers/whole.ts";
import { findDistances } from "../shortest_paths/dense/all_pairs.ts";
import type { Amount } from "../types.ts";

/** n³ amounts of this many steps still add exactly, for n up to 16. */
const MAX_STEPS = 2 ** 38;

export interface UntiedRanges {
  /** By person. */
  roomOf: number[];
  /** By room: n times its most and its least envy-free money, in steps. */
  best: number[];
  worst: number[];
  /** The greatest total of envy-free money in which no amount is above 0. */
  mostWithoutPaying: number;
}

/** The amount in whole steps, or NaN if it is not whole or too large for `untiedRanges`. */
export function inSmallSteps(amount: Amount, steps: number): number {
  const whole = typeof amount === "number" ? inWholeSteps(amount, steps) : NaN;
  return Math.abs(whole) < MAX_STEPS ? whole : NaN;
}

/**
 * For a small square whose values are whole in these steps, as the total is already. It gives
 * nothing for other values, or if two assignments are worth the same.
 */
export function untiedRanges(
  values: ArrayLike<Amount>[],
  steps: number,
  total: number,
): UntiedRanges | undefined {
  const ws = borrow(values.length, true);
  ws.total = total;
  ws.tolerance = 0;
  const ranges = loadWhole(ws, values, steps) ? findRanges(ws) : undefined;
  giveBack(ws);
  return ranges;
}

function loadWhole(ws: Workspace, values: ArrayLike<Amount>[], steps: number): boolean {
  const { n } = ws;
  for (let person = 0; person < n; person++) {
    for (let room = 0; room < n; room++) {
      const whole = inSmallSteps(values[person][room], steps);
      if (Number.isNaN(whole)) return false;
      ws.values[person * n + room] = whole;
    }
  }
  prepareRows(ws);
  return true;
}

function findRanges(ws: Workspace): UntiedRanges | undefined {
  const { n, money, distances, width } = ws;
  assign(ws, false);
  findDistances(ws, false);
  let surplus = ws.total;
  for (let j = 0; j < n; j++) surplus -= money[j];

  const ranges: UntiedRanges = { roomOf: [], best: [], worst: [], mostWithoutPaying: 0 };
  for (let k = 0; k < n; k++) {
    let best = n * money[k] + surplus;
    let worst = best;
    let cap = 0;
    for (let j = 0; j < n; j++) {
      const to = distances[j * width + k];
      const from = distances[k * width + j];
      if (j !== k && to + from === 0) return undefined;
      best += to;
      worst -= from;
      cap = Math.min(cap, to + money[k] - money[j]);
    }
    ranges.roomOf.push(ws.objectOf[k]);
    ranges.best.push(best);
    ranges.worst.push(worst);
    ranges.mostWithoutPaying += cap;
  }
  return ranges;
}
