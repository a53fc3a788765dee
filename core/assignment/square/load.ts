/**
 * Copies values into a workspace and checks them. Row and column reduction then give the first
 * duals.
 */
import { entryOf } from "../../../text/fault.ts";
import { badNumber, isFlat, MAX_MAGNITUDE } from "../../input.ts";
import { STAGES } from "../../memory/progress.ts";
import type { Workspace } from "../../memory/workspace.ts";
import { KERNEL_SIZE } from "../../tuning.ts";
import type { Matrix } from "../../types.ts";

const ROWS_PER_REPORT = 64;

/**
 * Loads a matrix of the right shape. Afterwards `level` holds each agent's greatest value, and
 * `money` the ceiling, at which nobody gets more than their level from any object.
 */
export function load(ws: Workspace, matrix: Matrix): void {
  const { n, values } = ws;
  if (isFlat(matrix)) return loadFlat(ws, matrix, 0);
  for (let i = 0; i < n; i++) {
    const row = matrix[i];
    if (isFlat(row)) values.set(row, i * n);
    else copyRow(ws, row, i);
  }
  prepareRows(ws);
}

function copyRow({ n, values }: Workspace, row: ArrayLike<number>, i: number): void {
  for (let j = 0; j < n; j++) {
    const value = row[j];
    if (typeof value !== "number") throw badNumber(value, entryOf("values", i, j));
    values[i * n + j] = value;
  }
}

/** Loads the n² values that begin at `start`. */
export function loadFlat(ws: Workspace, flat: Float64Array, start: number): void {
  const { n, values } = ws;
  if (n >= 8 && flat.length === n * n) values.set(flat);
  else if (n >= KERNEL_SIZE) values.set(flat.subarray(start, start + n * n));
  else for (let at = 0; at < n * n; at++) values[at] = flat[start + at];
  prepareRows(ws);
}

/** Does the rest of loading, for values that are in the workspace already. */
export function prepareRows(ws: Workspace): void {
  const { n, money, ceiling, rowShift, kernels } = ws;
  ws.progress.restart();
  for (let j = 0; j < n; j++) {
    money[j] = Infinity;
    rowShift[j] = 0;
  }
  for (let agent = 0; agent < n;) {
    const end = Math.min(n, agent + ROWS_PER_REPORT);
    agent = kernels.surveyRows(agent, end);
    if (agent < end) shiftRow(ws, agent++);
    if (n >= KERNEL_SIZE) ws.progress.report(STAGES.load, agent, n);
  }
  for (let j = 0; j < n; j++) ceiling[j] = money[j];
}

/**
 * Only differences within a row matter. Floats that are close subtract exactly, so a row such as
 * "−1e15 for everything" moves to zero without loss, and no longer swamps the money.
 * The survey also stops at a row with a bad cell, which is reported here.
 */
function shiftRow({ n, values, level, rowShift, kernels }: Workspace, agent: number): void {
  for (let j = 0, row = agent * n; j < n; j++) {
    const value = values[row + j];
    if (!(Math.abs(value) <= MAX_MAGNITUDE)) throw badNumber(value, entryOf("values", agent, j));
    values[row + j] = value - level[agent];
  }
  rowShift[agent] = level[agent];
  level[agent] = 0;
  kernels.capMoney(agent);
}
