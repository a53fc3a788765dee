/** Solves small economies a block at a time, one in each SIMD lane. */
import { LANES_SIZE } from "../../tuning.ts";
import type { Allocation } from "../../types.ts";
import { type Task, writeRule } from "./formulas.ts";
import { VectorCode } from "./vector_code.ts";

/** A block's values and results stay in the processor's nearest caches. */
export const BLOCK_ECONOMIES = 256;
const PAGES = 2;

export interface Results extends Allocation {
  gains?: Float64Array;
}

/** One for all the economies, or one for each. */
export type Totals = number | Float64Array;

/** Solves `count` economies from `first` on, and marks those that it leaves with an object of −1. */
type SolveBlock = (
  values: Float64Array,
  totals: Totals,
  first: number,
  count: number,
  results: Results,
) => void;

/** `null` where WebAssembly or its SIMD is not to be had. */
const compiled = /* @__PURE__ */ new Map<string, SolveBlock | null>();

export function lanesFor(task: Task): SolveBlock | null {
  if (task.n < 2 || task.n > LANES_SIZE || task.rule === "lexislack") return null;
  const key = `${Object.values(task)}`;
  if (!compiled.has(key)) compiled.set(key, compile(task));
  return compiled.get(key)!;
}

function compile(task: Task): SolveBlock | null {
  const { n } = task;
  const code = new VectorCode();
  let end = 0;
  const place = (stride: number) => ({
    start: (end += BLOCK_ECONOMIES * stride) - BLOCK_ECONOMIES * stride,
    stride,
  });
  const places = {
    values: place(8 * n * n),
    total: place(8),
    money: place(8 * n),
    gains: place(8 * n),
    assignment: place(4 * n),
  };
  writeRule(code, task, places);
  try {
    const { buffer, run } = code.compile(PAGES);
    const input = new Float64Array(buffer);
    const totalOf = new Float64Array(buffer, places.total.start, BLOCK_ECONOMIES);
    return (values, totals, first, count, { assignment, money, gains }) => {
      input.set(values.subarray(first * n * n, (first + count) * n * n));
      if (typeof totals === "number") totalOf.fill(totals);
      else totalOf.set(totals.subarray(first, first + count));
      run((count + 1) >> 1);
      assignment.set(new Int32Array(buffer, places.assignment.start, count * n), first * n);
      money.set(new Float64Array(buffer, places.money.start, count * n), first * n);
      gains?.set(new Float64Array(buffer, places.gains.start, count * n), first * n);
    };
  } catch {
    return null;
  }
}
