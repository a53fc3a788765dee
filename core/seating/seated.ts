/** People in their places, from which a market on the taken rooms can be made. */
import { type Arithmetic, floatArithmetic, greater, negate } from "../numbers/arithmetic.ts";
import type { Rational } from "../numbers/rational.ts";
import { EXACT, toFloat } from "../numbers/read.ts";
import {
  MAX_EXACT_SIZE,
  readFractions,
  shortDecimal,
  TooLargeForExact,
} from "../exact/scaled_matrix.ts";
import {
  exactSlacks,
  floatSlacks,
  fractionOver,
  type Slacks,
  wholeSlacks,
} from "../market/slacks.ts";
import { largestMagnitude, summedNoise } from "../tolerance.ts";
import type { Amount } from "../types.ts";
import { readRows } from "./rows.ts";
import { exactSquare, FLOAT_SQUARE, seat } from "./seat.ts";
import type { Crowding, Seating } from "./transport.ts";

/** The taken rooms, which are the nodes of a market. */
export interface Nodes {
  /** By person. */
  roomOf: number[];
  nodeOf: number[];
  /** By node. */
  rooms: number[];
  weights: number[];
  /** The rooms with a free bed. */
  spare: number[];
}

export interface Seated<T> extends Seating<T> {
  math: Arithmetic<T>;
  beds: number[];
  hasNever: boolean;
  value(person: number, room: number): T;
  /** By room. */
  valuesOf(person: number): T[];
  /** Whether the person would be as well off in that room, at `money`. */
  isTight(person: number, room: number): boolean;
  /** With `heedsEmptyBeds`, nobody may prefer a free bed at the rent of any taken room either. */
  slacks(nodes: Nodes, heedsEmptyBeds: boolean): Slacks<T>;
}

export function nodesOf(roomOf: number[], beds: number[]): Nodes {
  const counts = beds.map(() => 0), rooms: number[] = [], spare: number[] = [];
  for (const room of roomOf) counts[room]++;
  const nodeAt = counts.map((count, room) => {
    if (count < beds[room]) spare.push(room);
    return count > 0 ? rooms.push(room) - 1 : -1;
  });
  const weights = rooms.map((room) => counts[room]);
  return { roomOf, nodeOf: roomOf.map((room) => nodeAt[room]), rooms, weights, spare };
}

type Listener = ((done: number) => void) | undefined;

/** Seats people in floats. Values are rows of amounts, where −∞ is "never". */
export function seatInFloats(
  values: ArrayLike<Amount>[],
  beds: number[],
  share: number,
  onProgress?: Listener,
): Seated<number> | Crowding {
  const { rows, unit, hasNever } = readRows(values, toFloat);
  const seating = seat(floatArithmetic(1), FLOAT_SQUARE, rows, beds, onProgress);
  if (!("roomOf" in seating)) return seating;
  let size = Math.max(largestMagnitude(seating.money), Math.abs(share) * (unit ?? 1));
  for (let i = 0; unit === undefined && i < rows.length; i++) {
    // Equal values were written alike, so their difference has no error, however large they are.
    const own = rows[i][seating.roomOf[i]];
    if (Math.abs(own) > size && rows[i].some((value) => value !== own)) size = Math.abs(own);
  }
  const relative = summedNoise(Math.min(rows.length, beds.length), 1);
  const math = floatArithmetic(unit ?? 1, relative * size, relative);
  return seated(
    math,
    rows,
    beds,
    seating,
    hasNever,
    (n, slack, row) => floatSlacks(n, slack, onProgress, row),
  );
}

export function seatExactly(
  values: ArrayLike<Amount>[],
  beds: number[],
  onProgress?: Listener,
): Seated<Rational> | Crowding {
  const size = Math.min(values.length, beds.length), cells = values.length * beds.length;
  if (size > MAX_EXACT_SIZE || cells > MAX_EXACT_CELLS) {
    throw new TooLargeForExact(
      `Exact arithmetic takes at most ${MAX_EXACT_SIZE} people in rooms of their own, and ` +
        `${MAX_EXACT_CELLS} values: solve in floats`,
    );
  }
  const { rows, unit, hasNever } = readRows(values, shortDecimal);
  if (unit === undefined) return seatFractions(values, beds, hasNever, onProgress);
  const whole = floatArithmetic(1), seating = seat(whole, FLOAT_SQUARE, rows, beds, onProgress);
  if (!("roomOf" in seating)) return seating;
  const floats = seated(
    whole,
    rows,
    beds,
    seating,
    hasNever,
    (n, slack, row) => floatSlacks(n, slack, undefined, row),
  );
  const over = fractionOver(BigInt(unit));
  // The auction of the square solver bids in fractions, so its answer is checked before it is kept.
  const isEnvyFree = rows.every((row, i) => {
    const own = row[seating.roomOf[i]] + seating.money[seating.roomOf[i]];
    return row.every((value, room) => value + seating.money[room] <= own);
  });
  if (!isEnvyFree || !seating.money.every(Number.isInteger)) {
    return seatFractions(values, beds, hasNever);
  }
  return {
    ...floats,
    math: EXACT,
    money: seating.money.map(over),
    value: (person, room) => over(rows[person][room]),
    valuesOf: (person) => rows[person].map(over),
    slacks: (nodes, heedsEmptyBeds) =>
      wholeSlacks(nodes.rooms.length, floats.slacks(nodes, heedsEmptyBeds), BigInt(unit)),
  };
}

const MAX_EXACT_CELLS = 10_000_000;

function seatFractions(
  values: ArrayLike<Amount>[],
  beds: number[],
  hasNever: boolean,
  onProgress?: Listener,
): Seated<Rational> | Crowding {
  const finite = values.map((row) => Array.from(row, (value) => value === -Infinity ? 0 : value));
  const { numerators, denominator } = readFractions(finite), never = EXACT.from(-Infinity);
  const rows = numerators.map((row, i) =>
    row.map((numerator, j) => values[i][j] === -Infinity ? never : { numerator, denominator })
  );
  const seating = seat(EXACT, exactSquare(denominator), rows, beds, onProgress);
  if (!("roomOf" in seating)) return seating;
  return seated(
    EXACT,
    rows,
    beds,
    seating,
    hasNever,
    (n, slack) => exactSlacks(n, slack, denominator),
  );
}

function slackOf<T>(
  math: Arithmetic<T>,
  ownValue: T,
  otherValue: T,
  ownMoney: T,
  otherMoney: T,
): T {
  const loss = math.subtract(ownValue, otherValue), extra = math.subtract(otherMoney, ownMoney);
  return math.exceeds(loss, extra) ? math.subtract(loss, extra) : math.zero;
}

function fillSlacks<T>(
  math: Arithmetic<T>,
  values: T[],
  rooms: number[],
  money: T[],
  from: number,
  slacks: T[],
): T[] {
  const own = values[rooms[from]];
  for (let to = 0; to < rooms.length; to++) {
    slacks[to] = slackOf(math, own, values[rooms[to]], money[from], money[to]);
  }
  return slacks;
}

function seated<T>(
  math: Arithmetic<T>,
  rows: T[][],
  beds: number[],
  { roomOf, money }: Seating<T>,
  hasNever: boolean,
  toSlacks: (
    n: number,
    slack: (from: number, to: number) => T,
    row: (from: number) => T[],
  ) => Slacks<T>,
): Seated<T> {
  const isTight = (person: number, room: number) => {
    const own = roomOf[person], loss = math.subtract(rows[person][own], rows[person][room]);
    return !math.exceeds(loss, math.subtract(money[room], money[own]));
  };
  function slacks(nodes: Nodes, heedsEmptyBeds: boolean): Slacks<T> {
    const { rooms, nodeOf } = nodes, spare = heedsEmptyBeds ? nodes.spare : [];
    // A room acts as one agent: for each other room, as the occupant who is keenest on it.
    const keenest: T[][] = new Array(rooms.length), never = negate(math, math.infinity);
    rows.forEach((row, person) => {
      const node = nodeOf[person], own = row[rooms[node]];
      if (spare.length === 0 && nodes.weights[node] === 1) return keenest[node] = row;
      const free = spare.reduce((best, room) => greater(math, best, row[room]), never);
      const keen = keenest[node] ??= row.map(() => never);
      for (const room of rooms) {
        keen[room] = greater(math, keen[room], math.subtract(greater(math, row[room], free), own));
      }
    });
    const taken = rooms.map((room) => money[room]), row = [...taken];
    return toSlacks(
      rooms.length,
      (from, to) =>
        slackOf(math, keenest[from][rooms[from]], keenest[from][rooms[to]], taken[from], taken[to]),
      (from) => fillSlacks(math, keenest[from], rooms, taken, from, row),
    );
  }
  return {
    math,
    beds,
    roomOf,
    money,
    hasNever,
    value: (i, j) => rows[i][j],
    valuesOf: (i) => rows[i],
    isTight,
    slacks,
  };
}
