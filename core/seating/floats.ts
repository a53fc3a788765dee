/** A seating in floats. */
import type { Places } from "../assignment/places.ts";
import { HallViolator, type PricedPlaces } from "../assignment/problem.ts";
import { seat } from "../assignment/solve.ts";
import { DenseEnvyGraph } from "../envy_graph/dense/graph.ts";
import type { EnvyGraph } from "../envy_graph/envy_graph.ts";
import { SparseEnvyGraph } from "../envy_graph/sparse/graph.ts";
import { Lease } from "../memory/lease.ts";
import { FloatArithmetic } from "../numbers/float.ts";
import { toFloat } from "../numbers/read.ts";
import { largestMagnitude, summedNoise } from "../tolerance.ts";
import {
  areLists,
  cellOf,
  type FloatValues,
  readFloatLists,
  readFloatValues,
  roomOfCell,
  startOf,
  suitsLists,
  type Totals,
} from "../values/floats.ts";
import { SparseRow, valueIn } from "../values/rows.ts";
import type { Envy, EnvyQuestion } from "./envy.ts";
import { findFloatEnvies } from "./float_envy.ts";
import type { Seating, SeatingTask } from "./seating.ts";

export function seatInFloats(task: SeatingTask): FloatSeating | HallViolator {
  const lease = new Lease(task.onProgress);
  const values = readValues(task, lease);
  const found = seat(values, task.beds, lease);
  if (found instanceof HallViolator) {
    lease.end();
    return found;
  }
  return new FloatSeating(arithmeticFor(task, values, found), task, values, found, lease);
}

/** A plain square is read straight into the workspace, and needs no other memory. */
function readValues({ values, beds }: SeatingTask, lease: Lease): FloatValues {
  if (suitsLists(values)) return readFloatLists(values);
  const isSquare = beds.length === values.length && beds.every((count) => count === 1);
  if (!isSquare) return readFloatValues(values, toFloat, { beds });
  const table = readFloatValues(values, toFloat, {
    beds,
    cells: lease.workspace(values.length).values,
  });
  // There, penalties will take the place of "never".
  if (table.hasNever) table.cells = table.cells.slice();
  return table;
}

/** Forgives the rounding of sums as large as the money, and as the values if they are not whole. */
function arithmeticFor(
  task: SeatingTask,
  { people, rooms, steps }: FloatValues,
  { roomOf, money }: PricedPlaces<number>,
): FloatArithmetic {
  let size = Math.max(largestMagnitude(money), Math.abs(task.share ?? 0) * (steps ?? 1));
  if (steps === undefined) {
    task.values.forEach((row, person) => {
      const own = toFloat(valueIn(row, roomOf[person]));
      // Equal values were written alike, so their difference has no error, however large they are.
      const differs = () =>
        row instanceof SparseRow ||
        Array.prototype.some.call(row, (value) => toFloat(value) !== own);
      if (Math.abs(own) > size && differs()) size = Math.abs(own);
    });
  }
  const relativeNoise = summedNoise(Math.min(people, rooms), 1);
  return new FloatArithmetic(steps ?? 1, relativeNoise * size, relativeNoise);
}

export class FloatSeating implements Seating<number> {
  readonly beds: number[];
  readonly hasNever: boolean;
  readonly totals: Totals | undefined;
  readonly roomOf: number[];
  readonly money: number[];
  readonly #given: SeatingTask["values"];
  readonly #values: FloatValues;
  readonly #lease: Lease;

  constructor(
    readonly math: FloatArithmetic,
    task: SeatingTask,
    values: FloatValues,
    found: PricedPlaces<number>,
    lease: Lease,
  ) {
    this.beds = task.beds;
    this.hasNever = values.hasNever;
    this.totals = values.totals;
    this.roomOf = found.roomOf;
    this.money = found.money;
    this.#given = task.values;
    this.#values = values;
    this.#lease = lease;
  }

  value(person: number, room: number): number {
    return this.math.from(valueIn(this.#given[person], room));
  }

  tightRooms(person: number): number[] {
    const { math, money } = this;
    const values = this.#values;
    const { cells } = values;
    const start = startOf(values, person);
    const end = startOf(values, person + 1);
    const ownValue = cells[cellOf(values, person, this.roomOf[person])];
    const ownMoney = money[this.roomOf[person]];
    const tight: number[] = [];
    for (let cell = start; cell < end; cell++) {
      const room = roomOfCell(values, start, cell);
      if (!math.exceeds(ownValue - cells[cell], money[room] - ownMoney)) tight.push(room);
    }
    return tight;
  }

  envyGraph(places: Places, heedsEmptyBeds: boolean): EnvyGraph<number> {
    const { math, money } = this;
    const values = this.#values;
    const source = { math, money, places, heeded: heedsEmptyBeds ? places.spare : [] };
    return areLists(values)
      ? new SparseEnvyGraph({ ...source, values }, this.#lease.onProgress)
      : new DenseEnvyGraph({ ...source, values }, this.#lease);
  }

  envies(question: EnvyQuestion<number>): Envy<number>[] {
    return findFloatEnvies(this.math, this.#values, question);
  }

  release(): void {
    this.#lease.end();
  }
}
