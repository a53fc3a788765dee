/** How far money that was worked out in floats may be from the exact answer, for `verify`. */
import { assign } from "../assignment/square/assign.ts";
import { MAX_MAGNITUDE } from "../input.ts";
import type { Rational } from "../numbers/rational.ts";
import { EXACT, toFloat } from "../numbers/read.ts";
import { APPLY } from "../rules/in_place/apply.ts";
import { NEAR_SPREAD, WIDE } from "../rules/lanes/formulas.ts";
import { RULES } from "../rules/traits.ts";
import { allocationNoise, largestMagnitude, ROUNDING, summedNoise } from "../tolerance.ts";
import { LANES_SIZE } from "../tuning.ts";
import type { Amount, RuleOptions } from "../types.ts";
import { withEconomy } from "./with_economy.ts";

export class ExpectedNoise {
  constructor(
    readonly rows: ArrayLike<Amount>[],
    readonly assignment: number[],
    readonly money: number[],
  ) {}

  inSum(): number {
    const n = this.money.length;
    return summedNoise(n, n * largestMagnitude(this.money)) + this.#inLanes();
  }

  inEnvy(): number {
    return allocationNoise((i, j) => this.#value(i, j), this.assignment, this.money) +
      this.#inLanes();
  }

  /** `solveBatch` sums whole assignments of small economies, so its noise follows their spread. */
  #inLanes(): number {
    const n = this.money.length;
    if (n > LANES_SIZE) return 0;
    let spread = 0;
    let size = this.money.reduce((all, x) => all + Math.abs(x), 0);
    for (const row of this.rows) {
      const values = Array.from(row, toFloat);
      const top = Math.max(...values);
      spread += values.reduce((all, value) => all + (top - value), 0);
      size += Math.abs(top);
    }
    // Lanes leave a wider economy, and one with a near tie, to the ordinary path.
    const suitsLanes = spread <= WIDE * size && this.#leastSwapLoss() >= NEAR_SPREAD * spread / 2;
    return suitsLanes ? 4 * ROUNDING * spread : 0;
  }

  #leastSwapLoss(): number {
    const { assignment } = this;
    const loss = (agent: number, other: number) =>
      this.#value(agent, assignment[agent]) - this.#value(agent, assignment[other]);
    let least = Infinity;
    for (let a = 0; a < assignment.length; a++) {
      for (let b = 0; b < a; b++) least = Math.min(least, loss(a, b) + loss(b, a));
    }
    return least;
  }

  /** Sizes alone would forgive too much: what counts is how far floats really stray here. */
  inRule(
    choice: Required<RuleOptions>,
    expected: Rational[],
    total: Rational,
    tolerance: number | undefined,
  ): number {
    const inFloats = this.#solveInFloats(choice, EXACT.toNumber(total), tolerance);
    const strays = inFloats.map((x, j) =>
      EXACT.toNumber(EXACT.subtract(EXACT.from(x), expected[j]))
    );
    const ownValues = this.assignment.map((object, agent) => this.#value(agent, object));
    const terms = choice.rule === "maximin" ? [...this.money, ...ownValues] : this.money;
    const inSums = summedNoise(this.money.length, largestMagnitude(terms));
    return this.inEnvy() + 2 * inSums + 2 * largestMagnitude(strays);
  }

  #value(agent: number, object: number): number {
    return toFloat(this.rows[agent][object]);
  }

  /** It gives no money if the numbers are beyond floats. */
  #solveInFloats(
    { rule, agent }: Required<RuleOptions>,
    total: number,
    tolerance: number | undefined,
  ): number[] {
    const n = this.rows.length;
    const values = new Float64Array(n * n).map((_, at) => this.#value(Math.floor(at / n), at % n));
    if (Math.max(largestMagnitude(values), Math.abs(total)) > MAX_MAGNITUDE) return [];
    return withEconomy({ values, total, tolerance }, {}, true, (ws) => {
      const { isLinked = false } = RULES[rule];
      if (!isLinked) ws.tolerance = 0;
      assign(ws, isLinked);
      APPLY[rule](ws, agent);
      return [...ws.chosenMoney];
    });
  }
}
