/** An exactly efficient assignment: the float solver's guess, checked and where need be repaired. */
import { withEconomy } from "../api/with_economy.ts";
import { assign } from "../assignment/assign.ts";
import type { Workspace } from "../memory/workspace.ts";
import type { ProgressOptions } from "../types.ts";
import { abs, bitLength } from "../numbers/rational.ts";
import type { ScaledMatrix } from "./scaled_matrix.ts";

export interface ExactAssignment {
  assignment: Int32Array;
  /** Envy-free with it, scaled like the matrix. */
  money: bigint[];
  /** Whether floats found it, and can be relied on for the distances too. */
  isFromFloats?: true;
}

/** Scaled values are cut to this many bits, so that they fit the float solver. */
const GUESS_BITS = 900;

/** With `trustFloats`, floats are relied on where they are exact, as for small whole numbers. */
export function assignExactly(
  matrix: ScaledMatrix,
  trustFloats: boolean,
  options: ProgressOptions = {},
): ExactAssignment {
  const { values, shift } = matrix.floats ? { values: matrix.floats, shift: 0n } : toFloats(matrix);
  const mayTrust = trustFloats && matrix.floats !== undefined;
  return withEconomy({ values }, options, mayTrust, (ws) => {
    assign(ws, true);
    const assignment = ws.objectOf.slice();
    const money = Array.from(assignment, (_, j) => BigInt(Math.round(ws.money[j])) << shift);
    if (mayTrust && isExactlyEnvyFree(ws)) return { assignment, money, isFromFloats: true };
    return repair(matrix.rows, assignment, money);
  });
}

function toFloats({ n, rows }: ScaledMatrix): { values: Float64Array; shift: bigint } {
  let largest = 0n;
  for (const row of rows) for (const cell of row) if (abs(cell) > largest) largest = abs(cell);
  const shift = BigInt(Math.max(0, bitLength(largest) - GUESS_BITS));
  const values = new Float64Array(n * n);
  rows.forEach((row, i) => row.forEach((cell, j) => values[i * n + j] = Number(cell >> shift)));
  return { values, shift };
}

/** Anchored money is a sum of the whole-number values, so this comparison does not round. */
function isExactlyEnvyFree({ n, values, money, objectOf }: Workspace): boolean {
  for (let agent = 0; agent < n; agent++) {
    const own = values[agent * n + objectOf[agent]] + money[objectOf[agent]];
    for (let j = 0; j < n; j++) if (values[agent * n + j] + money[j] > own) return false;
  }
  return true;
}

/** Right for any guess at all: it only saves work to start near the answer. */
function repair(rows: bigint[][], guess: Int32Array, money: bigint[]): ExactAssignment {
  const n = rows.length, holderOf = new Int32Array(n).fill(-1), objectOf = guess.map(() => -1);
  const isContent = (agent: number, object: number) => {
    const own = rows[agent][object] + money[object];
    return rows[agent].every((value, j) => value + money[j] <= own);
  };
  guess.forEach((object, agent) => {
    if (holderOf[object] === -1 && isContent(agent, object)) {
      holderOf[objectOf[agent] = object] = agent;
    }
  });
  const free = [...objectOf.keys()].filter((agent) => objectOf[agent] < 0);
  for (const agent of free) augment(rows, money, objectOf, holderOf, agent);
  // Among tied assignments the guess stays, so that an exact run moves nobody without cause.
  const guessHolds = new Set(guess).size === n &&
    guess.every((object, agent) => object === objectOf[agent] || isContent(agent, object));
  return { assignment: guessHolds ? guess : objectOf, money };
}

/** One shortest augmenting path. */
function augment(
  rows: bigint[][],
  money: bigint[],
  objectOf: Int32Array,
  holderOf: Int32Array,
  source: number,
): void {
  const label = rows[source].map((value, j) => -value - money[j]);
  const reachedFrom = holderOf.map(() => source), open = [...holderOf.keys()], settled = [];
  let object = -1;
  while (open.length > 0) {
    let nearest = 0;
    open.forEach((j, place) => {
      const least = label[open[nearest]];
      if (label[j] < least || (holderOf[j] < 0 && label[j] === least)) nearest = place;
    });
    [object] = open.splice(nearest, 1);
    const agent = holderOf[object];
    if (agent < 0) break;
    settled.push(object);
    const row = rows[agent], level = label[object] + row[object] + money[object];
    for (const j of open) {
      const through = level - row[j] - money[j];
      if (through >= label[j]) continue;
      label[j] = through;
      reachedFrom[j] = agent;
    }
  }
  for (const j of settled) money[j] -= label[object] - label[j];
  while (object >= 0) {
    const agent = holderOf[object] = reachedFrom[object];
    [objectOf[agent], object] = [object, objectOf[agent]];
  }
}
