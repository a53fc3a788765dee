/** An optimal assignment in floats, with the questions that later steps ask of its values. */
import { chooseMethod, type Method, type Shape } from "../assignment/choose_method.ts";
import type { Places } from "../assignment/places.ts";
import { HallViolator, type PricedPlaces } from "../assignment/problem.ts";
import { solveAssignment } from "../assignment/solve.ts";
import { DenseEnvyGraph } from "../envy_graph/dense/graph.ts";
import type { EnvyGraph } from "../envy_graph/envy_graph.ts";
import { SparseEnvyGraph } from "../envy_graph/sparse/graph.ts";
import { Lease } from "../memory/lease.ts";
import { ownedBy } from "../memory/workspace.ts";
import { FloatArithmetic } from "../numbers/float.ts";
import { toFloat } from "../numbers/read.ts";
import { largestMagnitude, summedNoise } from "../tolerance.ts";
import {
  areLists,
  cellOf,
  countPairs,
  type FloatValues,
  readFloatLists,
  readFloatValues,
  roomOfCell,
  startOf,
  type Totals,
} from "../values/floats.ts";
import { SparseRow, valueIn } from "../values/rows.ts";
import type { Envy, EnvyQuestion } from "./envy.ts";
import { findFloatEnvies } from "./float_envy.ts";
import type { Seating, SeatingTask } from "./seating.ts";

/** A copy of the values, for when penalties take the place of "never" in the workspace. */
const originalsOf = /* @__PURE__ */ ownedBy(({ values }) => new Float64Array(values.length));

/** Tests force a method. */
export function seatInFloats(
  task: SeatingTask,
  method: Method = chooseMethod(shapeOf(task)),
): FloatSeating | HallViolator {
  const lease = new Lease(task.onProgress);
  const values = readValues(task, method, lease);
  const found = solveAssignment(values, task.beds, lease, method);
  if (found instanceof HallViolator) {
    lease.end();
    return found;
  }
  return new FloatSeating(arithmeticFor(task, values, found), task, values, found, lease);
}

function shapeOf({ values, beds }: SeatingTask): Shape {
  return { people: values.length, beds, pairs: countPairs(values) };
}

/** A problem that is square as it stands is read straight into the workspace. */
function readValues({ values, beds }: SeatingTask, method: Method, lease: Lease): FloatValues {
  if (method.algorithm === "sparse-paths") return readFloatLists(values);
  const isSquare = method.algorithm === "square" && beds.length === values.length &&
    beds.every((count) => count === 1);
  if (!isSquare) return readFloatValues(values, toFloat, { beds });
  const ws = lease.take(values.length);
  const table = readFloatValues(values, toFloat, { beds, cells: ws.values });
  if (table.hasNever) {
    table.cells = originalsOf(ws);
    table.cells.set(ws.values);
  } else table.kind = "borrowed";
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
