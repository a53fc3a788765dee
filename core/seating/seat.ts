/** Gives people the places of greatest total value, by the faster of two routes. */
import { withEconomy } from "../api/with_economy.ts";
import { type Arithmetic, greater, lesser, listOf, negate, sum } from "../numbers/arithmetic.ts";
import { assign } from "../assignment/assign.ts";
import { assignExactly } from "../exact/assign.ts";
import type { Rational } from "../numbers/rational.ts";
import { MAX_EXACT_SIZE, ScaledMatrix } from "../exact/scaled_matrix.ts";
import { MAX_SIZE } from "../input.ts";
import { type Crowding, type Seating, transport } from "./transport.ts";

type Listener = ((done: number) => void) | undefined;

/** The square solver for one kind of number. */
interface Square<T> {
  maxSize: number;
  solve(rows: T[][], onProgress: Listener): { assignment: ArrayLike<number>; money: T[] };
}

export const FLOAT_SQUARE: Square<number> = {
  maxSize: MAX_SIZE,
  solve: (values, listener) => {
    const onProgress = listener && ((done: number) => done < 1 && listener(done));
    return withEconomy({ values }, { onProgress }, true, (ws) => {
      assign(ws, true);
      const assignment = listOf(ws.n, (i) => ws.objectOf[i]);
      return { assignment, money: listOf(ws.n, (j) => ws.money[j]) };
    });
  },
};

/** Every value must be a whole number of 1 ÷ `denominator`. */
export function exactSquare(denominator: bigint): Square<Rational> {
  return {
    maxSize: MAX_EXACT_SIZE,
    solve(values) {
      const rows = values.map((row) => row.map((a) => a.numerator * (denominator / a.denominator)));
      const { assignment, money } = assignExactly(
        new ScaledMatrix(rows.length, denominator, rows),
        false,
      );
      return { assignment, money: money.map((numerator) => ({ numerator, denominator })) };
    },
  };
}

/** The square solver is about this many times faster for each step. */
const SQUARE_LEAD = 16;

/** A value of −∞ is a room that the person cannot take. */
export function seat<T>(
  math: Arithmetic<T>,
  square: Square<T>,
  rows: T[][],
  beds: number[],
  onProgress?: Listener,
): Seating<T> | Crowding {
  const n = rows.length, r = beds.length;
  // One bed more than could be filled shows that a room has some to spare.
  const places = beds.reduce((all, count) => all + Math.min(count, n + 1), 0);
  if (places > square.maxSize || places ** 2 > n * r * Math.max(2, Math.min(n, r) / SQUARE_LEAD)) {
    return transport(math, rows, beds, onProgress);
  }
  const roomAt = places === r
    ? listOf(r, (room) => room)
    : beds.flatMap((count, room) => listOf(Math.min(count, n + 1), () => room));
  // Stand-ins, to whom all places are alike, take the ones that are left over.
  const real = withPenalties(math, rows), standIn = roomAt.map(() => math.zero);
  const { assignment, money } = square.solve(
    listOf(
      places,
      (i) => i >= n ? standIn : places === r ? real[i] : roomAt.map((j) => real[i][j]),
    ),
    onProgress,
  );
  const roomOf = listOf(n, (i) => roomAt[assignment[i]]);
  if (roomOf.some((room, i) => !math.isFinite(rows[i][room]))) {
    return transport(
      math,
      rows.map((row) => row.map((v) => math.isFinite(v) ? math.zero : v)),
      beds,
    );
  }
  const floor = places > n ? money[assignment[n]] : math.zero, byRoom = beds.map(() => math.zero);
  roomAt.forEach((room, place) => byRoom[room] = math.subtract(money[place], floor));
  return { roomOf, money: byRoom };
}

/** Replaces −∞ by a loss that no assignment takes on if it can help it. */
function withPenalties<T>(math: Arithmetic<T>, rows: T[][]): T[][] {
  const never = negate(math, math.infinity);
  // Floats are found by value, far sooner than by a test.
  if (
    !rows.some((row) => typeof never === "number" ? row.includes(never) : !row.every(math.isFinite))
  ) return rows;
  const tops = rows.map((row) => row.reduce((a, b) => greater(math, a, b)));
  const losses = rows.map((row, i) =>
    row.map((v) => math.isFinite(v) ? math.subtract(v, tops[i]) : v)
  );
  const worst = losses.map((row) =>
    row.reduce((a, b) => math.isFinite(b) ? lesser(math, a, b) : a, math.zero)
  );
  const penalty = math.subtract(math.scale(sum(math, worst), 2, 1), math.from(1));
  return losses.map((row) => row.map((v) => greater(math, v, penalty)));
}
