/** What `solveExact` and `verify` share. An economy is seated as a household without spare beds. */
import { entryOf } from "../../text/fault.ts";
import { placesOf } from "../assignment/places.ts";
import { HallViolator } from "../assignment/problem.ts";
import * as faults from "../faults.ts";
import { groupsOf } from "../graphs/strong_components.ts";
import { badNumber, isFlat, sizeOf } from "../input.ts";
import { indices, inverseOf, listOf } from "../lists.ts";
import type { Rational } from "../numbers/rational.ts";
import { EXACT } from "../numbers/read.ts";
import { traceTransfers } from "../rules/market/link.ts";
import type { Market } from "../rules/market/market.ts";
import { bestMoney, divided } from "../rules/market/ranges.ts";
import { applyRule } from "../rules/market/rules.ts";
import { type ExactSeating, MAX_EXACT_SIZE, seatValues } from "../seating/exact.ts";
import { marketOf } from "../seating/seating.ts";
import type { Amount, ExactEconomy, RuleOptions, Step } from "../types.ts";
import { type ExactValues, readExactValues } from "../values/exact.ts";

export function rowsOf(matrix: ExactEconomy["values"]): ArrayLike<Amount>[] {
  const n = sizeOf(matrix);
  return listOf(n, (i) => isFlat(matrix) ? matrix.subarray(i * n, i * n + n) : matrix[i]);
}

export function readMatrix(rows: ArrayLike<Amount>[]): ExactValues {
  const n = rows.length;
  if (n > MAX_EXACT_SIZE) {
    throw faults.tooManyForExact(n, MAX_EXACT_SIZE);
  }
  const values = readExactValues(rows);
  if (!values.floats.hasNever) return values;
  const at = values.floats.cells.indexOf(-Infinity);
  throw badNumber(-Infinity, entryOf("values", Math.floor(at / n), at % n));
}

/** An economy with its objects assigned, of which any rule's outcome can be asked. */
export class AssignedEconomy {
  readonly assignment: number[];
  readonly #values: ExactValues;
  readonly #seating: ExactSeating;
  readonly #market: Market<Rational>;

  /** A given assignment must be of the greatest total value. By Lemma 1, the same money suits it. */
  constructor(values: ExactValues, total: Rational, assignment?: number[]) {
    const beds = listOf(values.floats.people, () => 1);
    const seating = seatValues(values, beds);
    if (seating instanceof HallViolator) {
      throw new Error("An economy has an object for every agent");
    }
    this.assignment = assignment ?? seating.roomOf;
    this.#values = values;
    this.#seating = seating;
    this.#market = marketOf(seating, placesOf(this.assignment, beds), total, false);
  }

  /** By object. */
  moneyUnder(choice: Required<RuleOptions>): Rational[] {
    const { assignment } = this;
    return applyRule(this.#market, choice.rule, {
      leastValues: inverseOf(assignment).map((holder, object) =>
        this.#values.value(holder, object)
      ),
      favoured: this.#favouredObject(choice),
    });
  }

  /** The transfers of Algorithm 2, from this envy-free money or from that of the dual prices. */
  stepsUnder(
    choice: Required<RuleOptions>,
    start = this.#market.money,
  ): Step<Rational, Rational[]>[] {
    const { assignment } = this;
    const transfers = traceTransfers(this.#market, this.#favouredObject(choice), start);
    return transfers.map(({ isInside, lambda, after }) => {
      const group = indices(assignment.length).filter((agent) => isInside[assignment[agent]]);
      return { group: Int32Array.from(group), lambda, money: after };
    });
  }

  #favouredObject({ rule, agent }: Required<RuleOptions>): number {
    return this.assignment[rule === "count" ? this.largestComponents()[0][0] : agent];
  }

  /** The agents of each indifference component that no other exceeds in size. */
  largestComponents(): number[][] {
    const { assignment } = this;
    const componentOf = this.#market.graph.indifferenceComponents();
    const groups = groupsOf(assignment.length, (agent) => componentOf[assignment[agent]]);
    return groups.filter(({ length }) => length === groups[0].length);
  }

  /** By agent: how far this money, by object, is short of their best. */
  gainsAt(money: Rational[]): Rational[] {
    const best = divided(this.#market, bestMoney(this.#market));
    return this.assignment.map((object) => EXACT.subtract(best[object], money[object]));
  }

  /** Nothing may be asked afterwards. */
  release(): void {
    this.#seating.release();
  }
}
