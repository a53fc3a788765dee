/** What a market asks of its kind of number: the slacks, and the heavy work on them. */
import { lexislack } from "../rules/lexislack.ts";
import { listOf } from "../numbers/arithmetic.ts";
import { findDistances } from "../distances/distances.ts";
import { balanceSlacks } from "../exact/lexislack.ts";
import { exactDistances } from "../exact/paths.ts";
import type { Rational } from "../numbers/rational.ts";
import { EXACT } from "../numbers/read.ts";
import { borrow, giveBack } from "../memory/pool.ts";
import type { Workspace } from "../memory/workspace.ts";
import { findComponents } from "../paper/indifference.ts";
import { SPARSE_SIZE } from "../tuning.ts";

export interface Distances<T> {
  between(from: number, to: number): T;
  /** By node: the weighted sums of the distances to it and from it. All must be finite. */
  sums(weights: number[]): { to: T[]; from: T[] };
}

export interface Slacks<T> {
  /** By how much the holders of `from` prefer it to `to`: 0 or more, and ∞ if they never would. */
  between(from: number, to: number): T;
  /** The same to every node, which is several times faster. The next call overwrites the row. */
  from(node: number): T[];
  /** The shortest paths over the slacks. They are valid only during `work`. */
  withDistances<Result>(work: (distances: Distances<T>) => Result): Result;
  /** The changes of money that the rule `lexislack` makes. */
  balance(): T[];
}

/** A missing edge is given this many times the longest path that there could be. */
const MISSING = 4;

export function floatSlacks(
  n: number,
  between: (from: number, to: number) => number,
  onProgress?: (done: number) => void,
  rowFrom: (node: number) => number[] = (node) => listOf(n, (to) => between(node, to)),
): Slacks<number> {
  /** Lends a workspace whose agents hold the nodes, at no money, with these slacks. */
  function withSlacks<Result>(work: (ws: Workspace, missing: number) => Result): Result {
    const ws = borrow(n, true), { values } = ws;
    let largest = 0, hasGaps = false;
    for (let from = 0; from < n; from++) {
      ws.objectOf[from] = ws.holderOf[from] = from;
      ws.money[from] = ws.rowShift[from] = ws.noise[from] = 0;
      const row = rowFrom(from);
      largest = Math.max(largest, copyNegated(row, values, from * n));
      hasGaps ||= row.includes(Infinity);
    }
    const missing = MISSING * n * (largest || 1);
    for (let at = 0; hasGaps && at < n * n; at++) values[at] = Math.max(values[at], -missing);
    ws.total = ws.tolerance = 0;
    ws.progress.restart();
    ws.progress.listener = onProgress;
    const result = work(ws, missing);
    giveBack(ws);
    return result;
  }
  return {
    between,
    from: rowFrom,
    withDistances: (work) =>
      withSlacks((ws, missing) => {
        if (n >= SPARSE_SIZE) findComponents(ws);
        findDistances(ws, n >= SPARSE_SIZE);
        return work(distancesIn(ws, missing));
      }),
    balance: () =>
      withSlacks((ws) => {
        lexislack(ws);
        return listOf(n, (j) => ws.chosenMoney[j]);
      }),
  };
}

/** Returns the largest finite slack. */
function copyNegated(slacks: number[], target: Float64Array, start: number): number {
  let largest = 0;
  for (let to = 0; to < slacks.length; to++) {
    target[start + to] = -slacks[to];
    if (slacks[to] > largest && slacks[to] < Infinity) largest = slacks[to];
  }
  return largest;
}

function distancesIn(ws: Workspace, missing: number): Distances<number> {
  const { width, distances } = ws;
  return {
    between(from: number, to: number): number {
      const distance = distances[from * width + to];
      return distance < missing ? distance : Infinity;
    },
    sums: (weights) => weightedSums(ws, weights),
  };
}

function weightedSums(
  { n, width, distances, distanceTo }: Workspace,
  weights: number[],
): { to: number[]; from: number[] } {
  const from: number[] = [];
  for (let b = 0; b < n; b++) distanceTo[b] = 0;
  for (let a = 0; a < n; a++) {
    from.push(addRow(distances, a * width, weights, weights[a], distanceTo));
  }
  return { to: listOf(n, (b) => distanceTo[b]), from };
}

/** Adds a row, at its weight, to the column sums, and returns its own weighted sum. */
function addRow(
  cells: Float64Array,
  start: number,
  weights: number[],
  weight: number,
  sums: Float64Array,
): number {
  let sum = 0;
  for (let b = 0; b < weights.length; b++) {
    sum += weights[b] * cells[start + b];
    sums[b] += weight * cells[start + b];
  }
  return sum;
}

/** Every finite slack must be a whole number of 1 ÷ `denominator`. */
export function exactSlacks(
  n: number,
  between: (from: number, to: number) => Rational,
  denominator: bigint,
): Slacks<Rational> {
  const over = (numerator: bigint): Rational => ({ numerator, denominator });
  const whole = () => {
    let largest = 1n;
    const rows = listOf(n, (from) =>
      listOf(n, (to) => {
        const slack = between(from, to);
        if (!EXACT.isFinite(slack)) return undefined;
        const scaled = slack.numerator * (denominator / slack.denominator);
        if (scaled > largest) largest = scaled;
        return scaled;
      }));
    const missing = BigInt(MISSING * n) * largest;
    return { rows: rows.map((row) => row.map((slack) => slack ?? missing)), missing };
  };
  return {
    between,
    from: (node) => listOf(n, (to) => between(node, to)),
    withDistances(work) {
      const { rows, missing } = whole(), distances = exactDistances(rows);
      const sums = (weights: number[], distance: (a: number, b: number) => bigint) =>
        listOf(n, (a) => over(weights.reduce((all, m, b) => all + BigInt(m) * distance(a, b), 0n)));
      return work({
        between: (a, b) => distances[a][b] < missing ? over(distances[a][b]) : EXACT.infinity,
        sums: (weights) => ({
          to: sums(weights, (a, b) => distances[b][a]),
          from: sums(weights, (a, b) => distances[a][b]),
        }),
      });
    },
    balance() {
      const { changes, scale } = balanceSlacks(whole().rows);
      return changes.map((numerator) => ({ numerator, denominator: denominator * scale }));
    },
  };
}

/** Turns a float that is whole or infinite into so many of 1 ÷ `denominator`. */
export function fractionOver(denominator: bigint): (whole: number) => Rational {
  return (whole) =>
    Number.isFinite(whole)
      ? { numerator: BigInt(whole), denominator }
      : { numerator: BigInt(Math.sign(whole)), denominator: 0n };
}

/** Small whole numbers add exactly in floats, so the fast shortest paths serve exact work too. */
export function wholeSlacks(
  n: number,
  floats: Slacks<number>,
  denominator: bigint,
): Slacks<Rational> {
  const over = fractionOver(denominator);
  return {
    ...exactSlacks(n, (from, to) => over(floats.between(from, to)), denominator),
    withDistances: (work) =>
      floats.withDistances((distances) =>
        work({
          between: (from, to) => over(distances.between(from, to)),
          sums(weights) {
            const { to, from } = distances.sums(weights);
            return { to: to.map(over), from: from.map(over) };
          },
        })
      ),
  };
}
