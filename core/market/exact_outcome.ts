import { listOf } from "../numbers/arithmetic.ts";
import { assignExactly, type ExactAssignment } from "../exact/assign.ts";
import type { Rational } from "../numbers/rational.ts";
import { EXACT } from "../numbers/read.ts";
import type { ScaledMatrix } from "../exact/scaled_matrix.ts";
import { groupsOf } from "../graphs/strong_components.ts";
import type { RuleOptions } from "../types.ts";
import { findRanges } from "./corridor.ts";
import { Market } from "./market.ts";
import { applyRule } from "./rules.ts";
import { exactSlacks, floatSlacks, type Slacks, wholeSlacks } from "./slacks.ts";

/** A rule's allocation for a square economy, in exact arithmetic. */
export function exactOutcome(
  matrix: ScaledMatrix,
  total: Rational,
  { rule, agent }: Required<RuleOptions>,
  trustFloats: boolean,
): { assignment: Int32Array; money: Rational[] } {
  const { n, denominator } = matrix, found = assignExactly(matrix, trustFloats);
  const { assignment } = found, holderOf = new Int32Array(n);
  assignment.forEach((object, holder) => holderOf[object] = holder);
  const money = found.money.map((numerator) => ({ numerator, denominator }));
  const market = new Market(
    EXACT,
    slacksOf(matrix, found, holderOf),
    money,
    listOf(n, () => 1),
    total,
  );
  const largestGroup = () => {
    const componentOf = market.components();
    return groupsOf(n, (member) => componentOf[assignment[member]])[0];
  };
  return {
    assignment,
    money: applyRule(market, rule, {
      ranges: () => findRanges(market),
      leastValues: () => listOf(n, (j) => matrix.value(holderOf[j], j)),
      favoured: () => assignment[rule === "count" ? largestGroup()[0] : agent],
    }),
  };
}

function slacksOf(
  matrix: ScaledMatrix,
  { money, isFromFloats }: ExactAssignment,
  holderOf: Int32Array,
): Slacks<Rational> {
  const { n, denominator, floats } = matrix;
  if (floats && isFromFloats) {
    const x = money.map(Number);
    const slack = (a: number, b: number) =>
      floats[holderOf[a] * n + a] - floats[holderOf[a] * n + b] + x[a] - x[b];
    const row = [...x],
      rowFrom = (a: number) => {
        for (let b = 0; b < n; b++) row[b] = slack(a, b);
        return row;
      };
    return wholeSlacks(n, floatSlacks(n, slack, undefined, rowFrom), denominator);
  }
  const { rows } = matrix, own = money.map((x, a) => rows[holderOf[a]][a] + x);
  const slack = (a: number, b: number) => own[a] - rows[holderOf[a]][b] - money[b];
  return exactSlacks(n, (a, b) => ({ numerator: slack(a, b), denominator }), denominator);
}
