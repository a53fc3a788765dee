/** A seating in exact arithmetic: the float solver's guess, checked and where need be repaired. */
import { repairSeating } from "../assignment/balinski_gomory.ts";
import { type Places, placesOf } from "../assignment/places.ts";
import { HallViolator, type PricedPlaces } from "../assignment/problem.ts";
import { solveAssignment } from "../assignment/solve.ts";
import { DenseEnvyGraph } from "../envy_graph/dense/graph.ts";
import type { EnvyGraph } from "../envy_graph/envy_graph.ts";
import { ExactEnvyGraph, WholeEnvyGraph } from "../envy_graph/exact.ts";
import * as faults from "../faults.ts";
import { indices } from "../lists.ts";
import { Lease } from "../memory/lease.ts";
import type { Arithmetic } from "../numbers/arithmetic.ts";
import { FloatArithmetic } from "../numbers/float.ts";
import type { Rational } from "../numbers/rational.ts";
import { EXACT } from "../numbers/read.ts";
import { type ExactValues, readExactValues } from "../values/exact.ts";
import type { FloatValues } from "../values/floats.ts";
import { wholeRow } from "../values/rows.ts";
import type { Envy, EnvyQuestion } from "./envy.ts";
import { findExactEnvies } from "./exact_envy.ts";
import { findFloatEnvies } from "./float_envy.ts";
import type { Seating, SeatingTask } from "./seating.ts";

export const MAX_EXACT_SIZE = 2000;
const MAX_EXACT_CELLS = 10_000_000;

export function seatExactly(
  { values, beds, onProgress }: SeatingTask,
): ExactSeating | HallViolator {
  const size = Math.min(values.length, beds.length);
  if (size > MAX_EXACT_SIZE || values.length * beds.length > MAX_EXACT_CELLS) {
    throw faults.householdTooLargeForExact(MAX_EXACT_SIZE, MAX_EXACT_CELLS);
  }
  return seatValues(readExactValues(values.map(wholeRow)), beds, new Lease(onProgress));
}

export function seatValues(
  values: ExactValues,
  beds: number[],
  lease: Lease = new Lease(),
): ExactSeating | HallViolator {
  const guess = solveAssignment(values.floats, beds, lease);
  if (!(guess instanceof HallViolator)) return new ExactSeating(values, beds, guess, lease);
  // Who can take which room is known exactly in floats too.
  lease.end();
  return guess;
}

/** The auction bids in fractions, so even for whole values its answer is checked before use. */
function isExactlyRight(values: FloatValues, beds: number[], guess: PricedPlaces<number>): boolean {
  const { roomOf, money } = guess;
  if (values.steps === undefined || !money.every(Number.isSafeInteger)) return false;
  const { spare } = placesOf(roomOf, beds);
  const areEmptyBedsCheapest = spare.length === 0 ||
    (spare.every((room) => money[room] === 0) && money.every((x) => x <= 0));
  const envies = findFloatEnvies(new FloatArithmetic(), values, {
    held: { rooms: roomOf, money: roomOf.map((room) => money[room]) },
    offers: { rooms: indices(beds.length), money },
    forgiven: 0,
    most: 1,
  });
  return areEmptyBedsCheapest && envies.length === 0;
}

export class ExactSeating implements Seating<Rational> {
  readonly math: Arithmetic<Rational> = EXACT;
  readonly hasNever: boolean;
  readonly roomOf: number[];
  readonly money: Rational[];
  readonly #values: ExactValues;
  readonly #numerators: bigint[];
  /** There if the guess was right, and floats hold its sums exactly. */
  readonly #wholeMoney: number[] | undefined;
  readonly #lease: Lease;

  /** The guess must heed the beds and "never". Otherwise it may be as wrong as it likes. */
  constructor(
    values: ExactValues,
    readonly beds: number[],
    guess: PricedPlaces<number>,
    lease: Lease,
  ) {
    const isRight = isExactlyRight(values.floats, beds, guess);
    const money = guess.money.map((x) => BigInt(Math.round(x)) << values.cutBits);
    const guessed = { roomOf: guess.roomOf, money };
    const found = isRight ? guessed : repairSeating(values, beds, guessed);
    this.hasNever = values.floats.hasNever;
    this.roomOf = found.roomOf;
    this.money = found.money.map((numerator) => ({ numerator, denominator: values.denominator }));
    this.#values = values;
    this.#numerators = found.money;
    this.#wholeMoney = isRight ? guess.money : undefined;
    this.#lease = lease;
  }

  value(person: number, room: number): Rational {
    return this.#values.value(person, room);
  }

  tightRooms(person: number): number[] {
    const money = this.#numerators;
    const row = this.#values.row(person);
    const utility = row[this.roomOf[person]]! + money[this.roomOf[person]];
    return indices(row.length).filter((room) => row[room] === utility - money[room]);
  }

  envyGraph(places: Places, heedsEmptyBeds: boolean): EnvyGraph<Rational> {
    const heeded = heedsEmptyBeds ? places.spare : [];
    const source = { values: this.#values, money: this.#numerators, places, heeded };
    if (!this.#wholeMoney) return new ExactEnvyGraph(source);
    const inFloats = {
      math: new FloatArithmetic(),
      values: this.#values.floats,
      money: this.#wholeMoney,
      places,
      heeded,
    };
    return new WholeEnvyGraph(source, new DenseEnvyGraph(inFloats, this.#lease));
  }

  envies(question: EnvyQuestion<Rational>): Envy<Rational>[] {
    return findExactEnvies(this.#values, question);
  }

  release(): void {
    this.#lease.end();
  }
}
