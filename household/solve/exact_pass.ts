/** When a result in floats is worked out again in fractions, and when that one is preferred. */
import { amountsIn, mapRow, type Rational, toFloat, type ValueRow } from "../../core/mod.ts";
import { codeOf } from "../../text/fault.ts";
import type { CheckedHousehold } from "../input/household.ts";
import { release } from "./seat.ts";
import type { Solved } from "./solved.ts";
import { isUntrusted, type Verdict } from "./verify.ts";

/** Up to this many values, any doubt leads to the exact pass. Beyond, only untrusted bills do. */
const MAX_DOUBTED_VALUES = 300 * 300;

type SolveExactly = (household: CheckedHousehold, groups?: number[][]) => Solved<Rational>;

/** The exact result, if it is to take the place of the one in floats. */
export function secondOpinion(
  inFloats: Solved<number>,
  verdict: Verdict,
  solveExactly: SolveExactly,
): Solved<Rational> | undefined {
  const household = inFloats.seated.given;
  const isSmall = household.values.length * household.beds.length <= MAX_DOUBTED_VALUES;
  // A search that was cut short promises nothing that fractions could confirm.
  const isCutShort = inFloats.fit.kind === "clash" && inFloats.fit.isCutShort;
  const isInDoubt = verdict !== "passes" && !isCutShort;
  const isWanted = isUntrusted(verdict) || (isInDoubt && isSmall);
  if (!isWanted) return undefined;

  // Values that a program computed carry its rounding, so their ties stay as floats judged them.
  const keepsGroups = inFloats.rule === "count" && !household.values.every(looksTyped);
  const groups = keepsGroups ? inFloats.groups : undefined;
  // Fractions with too many denominators can still be solved exactly as the floats nearest to them.
  const exact = unlessTooLarge(() => solveExactly(household, groups)) ??
    unlessTooLarge(() => solveExactly(withFloatValues(household), groups));

  // Bills that pass their check are not given up for a refusal.
  const hasPassed = verdict === "coarse" || verdict === "blurred";
  if (!exact || (hasPassed && exact.fit.kind === "clash")) return undefined;
  release(inFloats.seated);
  return exact;
}

function unlessTooLarge<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (codeOf(error) === "too-large-for-exact") return undefined;
    throw error;
  }
}

function withFloatValues(household: CheckedHousehold): CheckedHousehold {
  return { ...household, values: household.values.map((row) => mapRow(row, toFloat)) };
}

function looksTyped(row: ValueRow): boolean {
  const isShort = (value: number) => Number(value.toPrecision(15)) === value;
  return Array.from(amountsIn(row)).every((value) => typeof value !== "number" || isShort(value));
}
