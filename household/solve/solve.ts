/** Solves in floats, and again exactly if the result cannot be trusted to the unit. */
import { greater, negate, RULES, toFloat, TooLargeForExact } from "../../core/mod.ts";
import type { CheckedHousehold } from "../input/household.ts";
import { checkRequest, type Request } from "../input/request.ts";
import { faultsOf } from "./bills.ts";
import { findOutcome, type Outcome } from "./outcome.ts";
import { type Money, setUp } from "./setup.ts";

/** Up to this many values, a mere doubt is reason enough. Beyond, only bills that fail their check. */
const MAX_DOUBTED_VALUES = 300 * 300;

/** If no split fits the limits, the outcome is the closest one, and its plan has an overrun. */
export function solve(household: CheckedHousehold, request: Request): Outcome {
  const rule = checkRequest(household, request), listener = request.onProgress;
  // Each stage counts from 0, and there may be several.
  let shown = 0;
  const onProgress = listener &&
    ((done: number) => done > shown && done < 1 && listener(shown = done));
  const setup = setUp(household, { exact: request.exact, decimals: request.decimals, onProgress });
  let outcome = findOutcome(setup, rule, request);
  if (!request.exact) outcome = rescued(household, request, outcome);
  listener?.(1);
  return outcome;
}

function rescued(household: CheckedHousehold, request: Request, floats: Outcome): Outcome {
  const fits = floats.plan.overrun === undefined, passes = fits && passesCheck(floats);
  const isSmall = household.values.length * household.beds.length <= MAX_DOUBTED_VALUES;
  if (passes ? !isSmall || !isTooCoarse(floats) : !fits && !isSmall) return floats;
  // Values that a program computed carry its rounding, so their ties stay as floats judged them.
  const groups = floats.rule === "count" && !household.values.every(looksTyped)
    ? floats.groups
    : undefined;
  // Fractions with too many denominators can still be solved exactly as the floats nearest to them.
  const rounded = () => ({
    ...household,
    values: household.values.map((row) => Array.from(row, toFloat)),
  });
  for (const attempt of [() => household, rounded]) {
    try {
      const setup = setUp(attempt(), { exact: true, decimals: request.decimals });
      const exact = findOutcome(setup, floats.rule, request, groups);
      return passes && exact.plan.overrun !== undefined ? floats : exact;
    } catch (error) {
      if (!(error instanceof TooLargeForExact)) throw error;
    }
  }
  return passes || !fits ? floats : { ...floats, isDoubtful: true };
}

/** Rounding may leave a unit of envy, and pass a limit by less. The bills add up by their making. */
function passesCheck({ setup, plan, bills }: Outcome): boolean {
  const { envy, overrun } = faultsOf(setup, plan, bills),
    { math } = setup,
    unit = 10 ** setup.decimals;
  return math.toNumber(envy) * unit < 1.001 && math.toNumber(overrun) * unit < 0.999;
}

/** Whether rounding noise comes within a thousandth of a unit, which could move a bill unseen. */
function isTooCoarse({ setup, plan, rule, money, gains }: Outcome): boolean {
  const { math, seated } = setup, { nodeOf, roomOf } = plan.nodes, { needsDistances } = RULES[rule];
  let size = math.zero;
  const count = (amount: Money) =>
    size = greater(math, size, greater(math, amount, negate(math, amount)));
  nodeOf.forEach((node, i) => {
    count(money[node]);
    if (needsDistances) count(gains[i]);
    if (rule === "maximin") count(seated.value(i, roomOf[i]));
  });
  const step = math.scale(math.from(1), 1, 1000 * 10 ** setup.decimals);
  return !math.exceeds(math.add(size, step), size);
}

function looksTyped(row: CheckedHousehold["values"][0]): boolean {
  return Array.from(row).every((v) => typeof v !== "number" || Number(v.toPrecision(15)) === v);
}
