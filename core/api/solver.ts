/** Many economies of one size. */
import { entryOf, isFault, placeAt } from "../../text/fault.ts";
import { assign } from "../assignment/square/assign.ts";
import { load, loadFlat } from "../assignment/square/load.ts";
import * as faults from "../faults.ts";
import {
  badNumber,
  checkCallback,
  checkNumber,
  checkSize,
  checkSwitch,
  isFlat,
  MAX_MAGNITUDE,
  sizeOf,
  TOTAL,
} from "../input.ts";
import { Workspace } from "../memory/workspace.ts";
import { checkOptions, checkSpelling, refuseLimits } from "../options.ts";
import { APPLY, type Apply } from "../rules/in_place/apply.ts";
import { findGainsFromLying } from "../rules/in_place/lying.ts";
import type { Task } from "../rules/lanes/formulas.ts";
import { BLOCK_ECONOMIES, lanesFor, type Results, type Totals } from "../rules/lanes/lanes.ts";
import { checkRuleOptions, RULES } from "../rules/traits.ts";
import { KERNEL_SIZE, SIMD_BATCH, SIMD_SIZE } from "../tuning.ts";
import type { Allocation, Matrix, ProgressOptions, RuleOptions } from "../types.ts";

/** Options for a {@link Solver}. */
export interface SolverOptions<WithGains extends boolean = boolean>
  extends RuleOptions, ProgressOptions {
  /** The number of agents in each economy. */
  size: number;
  /** Add `gains` to the result. */
  withGains?: WithGains;
}

/** An allocation and, if they were asked for, each agent's largest gain from lying. */
export type Solution<WithGains extends boolean = boolean> = WithGains extends true
  ? Allocation & { gains: Float64Array }
  : Allocation & { gains?: Float64Array };

interface Job {
  ws: Workspace;
  task: Task;
  apply: Apply;
  isLinked: boolean;
}

function prepareJob(options: SolverOptions, cells: number): Job {
  checkOptions(options, ["size", "withGains", "onProgress"], "{ size: 4 }");
  checkCallback(options.onProgress, "onProgress");
  refuseLimits(options);
  const n = checkSize(options.size);
  const { rule, agent } = checkRuleOptions(options, n);
  const { withGains = false } = options;
  const { needsDistances = false, isLinked = false } = RULES[rule];
  checkSwitch(withGains, "withGains");
  const simd = n >= KERNEL_SIZE || (n >= SIMD_SIZE && cells >= SIMD_BATCH);
  const ws = new Workspace(n, { distances: needsDistances || withGains, simd });
  return { ws, task: { n, rule, agent, withGains }, apply: APPLY[rule], isLinked };
}

function emptyResults({ n, withGains }: Task, count: number): Results {
  const results = { assignment: new Int32Array(count * n), money: new Float64Array(count * n) };
  return withGains ? { ...results, gains: new Float64Array(count * n) } : results;
}

/** Solves the loaded economy, and writes its results from `at` on. */
function solveLoaded({ ws, task, apply, isLinked }: Job, results: Results, at: number): void {
  const { n, objectOf, chosenMoney } = ws;
  const { assignment, money, gains } = results;
  assign(ws, isLinked);
  apply(ws, task.agent);
  for (let k = 0; k < n; k++) {
    assignment[at + k] = objectOf[k];
    money[at + k] = chosenMoney[k];
  }
  if (gains !== undefined) findGainsFromLying(ws, task.rule === "gains", gains, at);
}

/**
 * Solves economies of one size, again and again, without allocating.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { Solver } from "envyfree";
 *
 * const solver = new Solver({ size: 2, rule: "gains" });
 * assert.deepEqual([...solver.solve(Float64Array.of(6, 0, 2, 0)).money], [-2, 2]);
 * assert.deepEqual([...solver.solve(Float64Array.of(6, 0, 2, 0), -10).money], [-7, -3]);
 * ```
 */
export class Solver<WithGains extends boolean = false> {
  readonly #job: Job;
  readonly #results: Results;
  #isReporting = false;

  /** Sizes all the memory that solving will need. */
  constructor(options: SolverOptions<WithGains>) {
    const { ws, task } = this.#job = prepareJob(options, Infinity);
    const { onProgress } = options;
    ws.progress.listener = onProgress && ((done) => {
      this.#isReporting = true;
      try {
        onProgress(done);
      } finally {
        this.#isReporting = false;
      }
    });
    this.#results = emptyResults(task, 1);
  }

  /** Returns an allocation whose arrays the next call overwrites. Copy what you keep. */
  solve(values: Matrix, total: number = 0): Solution<WithGains> {
    const { ws } = this.#job;
    if (this.#isReporting) {
      throw faults.solverBusy();
    }
    const fits = isFlat(values) ? values.length === ws.n * ws.n : sizeOf(values) === ws.n;
    if (!fits) {
      throw faults.otherSize(sizeOf(values), ws.n);
    }
    checkNumber(total, TOTAL);
    ws.total = total;
    load(ws, values);
    solveLoaded(this.#job, this.#results, 0);
    ws.progress.finish();
    return this.#results as Solution<WithGains>;
  }
}

/**
 * Solves economies that are laid end to end, `size × size` values each. Their assignments and
 * money come back laid end to end, `size` entries each. `total` is one number for all of them, or
 * an array with one for each.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { solveBatch } from "envyfree";
 *
 * const { assignment, money } = solveBatch(Float64Array.of(6, 0, 2, 0, 0, 4, 0, 0), { size: 2 });
 * assert.deepEqual([...assignment], [0, 1, 1, 0]);
 * assert.deepEqual([...money], [-2, 2, 1, -1]);
 * ```
 */
export function solveBatch<WithGains extends boolean = false>(
  values: Float64Array,
  options: SolverOptions<WithGains> & { total?: number | Float64Array },
): Solution<WithGains> {
  return solvePiece(values, options, 0);
}

/** For a batch that is solved a piece at a time. Errors count the economies from `offset`. */
export function solvePiece<WithGains extends boolean>(
  values: Float64Array,
  options: SolverOptions<WithGains> & { total?: Totals },
  offset: number,
): Solution<WithGains> {
  if (!isFlat(values)) {
    throw faults.wrongType(values, placeAt("a batch", "values"), "pass one Float64Array");
  }
  const job = prepareJob(options, values.length);
  checkSpelling(options, ["total"]);
  const { task } = job;
  const { n } = task;
  const count = values.length / (n * n);
  if (!Number.isInteger(count)) {
    throw faults.batchLength(values.length, n);
  }
  const totals = checkTotals(options.total ?? 0, count);
  const results = emptyResults(task, count);
  const batch = { job, values, totals, results, offset };
  const lanes = lanesFor(task);
  const block = Math.min(Math.ceil(count / 100), BLOCK_ECONOMIES);
  for (let first = 0, percent = -1; first < count; first += block) {
    const end = Math.min(first + block, count);
    lanes?.(values, totals, first, end - first, results);
    solveEach(batch, first, end, lanes !== null);
    if (percent < (percent = Math.floor(100 * first / count))) options.onProgress?.(first / count);
  }
  options.onProgress?.(1);
  return results as Solution<WithGains>;
}

function checkTotals(total: unknown, count: number): Totals {
  if (!isFlat(total)) return checkNumber(total, TOTAL);
  if (total.length !== count) throw faults.countOfTotals(total.length, count);
  const bad = total.findIndex((amount) => !(Math.abs(amount) <= MAX_MAGNITUDE));
  if (bad >= 0) throw badNumber(total[bad], entryOf("total", bad));
  return total;
}

interface Batch {
  job: Job;
  values: Float64Array;
  totals: Totals;
  results: Results;
  offset: number;
}

/** With `isMarked`, only the economies that the lanes have left are solved. */
function solveEach(
  { job, values, totals, results, offset }: Batch,
  first: number,
  end: number,
  isMarked: boolean,
): void {
  const { ws } = job;
  const { n } = ws;
  const { assignment } = results;
  for (let index = first; index < end; index++) {
    if (isMarked && assignment[index * n] >= 0) continue;
    try {
      loadFlat(ws, values, index * n * n);
    } catch (error) {
      throw isFault(error) ? faults.inBatch(offset + index, error) : error;
    }
    ws.total = typeof totals === "number" ? totals : totals[index];
    solveLoaded(job, results, index * n);
  }
}
