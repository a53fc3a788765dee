/** What is said of a bad economy, allocation or option. */
import type { ErrorCode } from "../text/codes.ts";
import { type Coded, coded, type Path, type Place, rangeFault, typeFault } from "../text/fault.ts";
import { show } from "../text/quote.ts";

/** A value of the right type is a `RangeError`, and any other a `TypeError`. */
function byType(isRightType: boolean, code: ErrorCode, path: Path, message: string): Error {
  return (isRightType ? rangeFault : typeFault)(code, path, message);
}

function cannotUse(value: unknown, place: Place, remedy: string): string {
  return `Cannot use ${show(value)} as ${place.name}: ${remedy}`;
}

export function wrongType(value: unknown, place: Place, remedy: string): Error {
  return typeFault("wrong-type", place, cannotUse(value, place, remedy));
}

export function notANumber(value: unknown, place: Place, remedy: string): Error {
  return typeFault("not-a-number", place, cannotUse(value, place, remedy));
}

/** It is written like a number, but has no finite value. */
export function notFinite(value: unknown, place: Place, remedy: string): Error {
  return rangeFault("not-a-number", place, cannotUse(value, place, remedy));
}

/** `amount` is the value as a float, where a program may want it. */
export function outOfRange(value: unknown, place: Place, remedy: string, amount?: number): Error {
  return rangeFault("out-of-range", place, cannotUse(value, place, remedy), { amount });
}

export function badAgent(agent: unknown, n: number): Error {
  const message = `Cannot use ${show(agent)} as the agent: give an index from 0 to ${n - 1}`;
  return byType(typeof agent === "number", "out-of-range", ["agent"], message);
}

export function unknownRule(rule: unknown, known: string[]): Error {
  const message = `Unknown rule ${show(rule)}: choose one of ${known.join(", ")}`;
  return byType(typeof rule === "string", "unknown-choice", ["rule"], message);
}

export function misspeltOption(key: string, meant: string): Error {
  return typeFault(
    "misspelt-option",
    [key],
    `Unknown option ${show(key)}: did you mean "${meant}"?`,
  );
}

export function tooFineForExact(place: Place, most: number, remedy: string): Error {
  return rangeFault(
    "too-large-for-exact",
    place,
    `Cannot work exactly: by ${place.name} the common denominator has more than ` +
      `${most} digits; ${remedy}`,
  );
}

/** `fault` is about one economy alone. */
export function inBatch(index: number, fault: Error & Coded): Error {
  const error = new RangeError(`Economy ${index} of the batch: ${fault.message}`);
  return coded(error, fault.code, ["values", index, ...fault.path.slice(1)], {
    amount: fault.amount,
  });
}

export function badSize(size: number, most: number): Error {
  return rangeFault(
    "out-of-range",
    ["size"],
    `Cannot solve for ${size} agents: the size must be a whole number from 1 to ${most}`,
  );
}

export function noAgents(): Error {
  return rangeFault("empty", ["values"], "Cannot solve: values is empty; add an agent");
}

export function notSquare(count: number): Error {
  return rangeFault(
    "wrong-length",
    ["values"],
    `Cannot read ${count} values as a square matrix: give n × n of them, row by row`,
  );
}

export function rowLength(i: number, length: number, n: number): Error {
  return rangeFault(
    "wrong-length",
    ["values", i],
    `Cannot solve: values[${i}] has ${length} values and needs ${n}; ` +
      `the matrix must be square, with one object for each agent`,
  );
}

export function allocationLength(field: string, length: number, n: number): Error {
  return rangeFault(
    "wrong-length",
    [field],
    `Cannot use the allocation: ${field} has ${length} entries and needs ${n}`,
  );
}

export function agentNeeded(): Error {
  return typeFault(
    "agent-needed",
    ["agent"],
    `The rule "linked" needs an agent: say whom to favour`,
  );
}

export function agentNotTaken(rule: unknown): Error {
  return rangeFault(
    "does-not-apply",
    ["agent"],
    `The rule "${rule}" takes no agent: leave it out, or choose "linked"`,
  );
}

export function tooManyForRule(rule: unknown, maxSize: number, n: number): Error {
  return rangeFault(
    "too-large",
    ["rule"],
    `The rule "${rule}" takes at most ${maxSize} agents, not ${n}: choose another rule`,
  );
}

export function tooManyForExact(n: number, most: number): Error {
  return rangeFault(
    "too-large-for-exact",
    ["values"],
    `Exact arithmetic takes at most ${most} agents, not ${n}: solve in floats`,
  );
}

export function notAPermutation(reason: string): Error {
  return rangeFault("bad-allocation", ["assignment"], `Cannot use the allocation: ${reason}`);
}

export function notBalanced(sum: number, total: number): Error {
  return rangeFault(
    "bad-allocation",
    ["money"],
    `Cannot use the allocation: it is not balanced, as its money sums to ${sum} ` +
      `and the total is ${total}; correct either one`,
  );
}

export function notEnvyFree(agent: number, envied: number, envy: number): Error {
  return rangeFault(
    "bad-allocation",
    ["money"],
    `Cannot use the allocation: agent ${agent} envies agent ${envied} by ` +
      `${envy}; pass an envy-free one, such as envyFree() returns, or set a tolerance`,
  );
}

export function solverBusy(): Error {
  return typeFault(
    "solver-busy",
    [],
    "Cannot solve from this Solver's own onProgress: make another Solver",
  );
}

export function otherSize(n: number, size: number): Error {
  return rangeFault(
    "wrong-length",
    ["values"],
    `Cannot solve for ${n} agents: this Solver has size ${size}; make another`,
  );
}

export function batchLength(length: number, n: number): Error {
  return rangeFault(
    "wrong-length",
    ["values"],
    `Cannot cut ${length} values into economies of size ${n}: give a multiple of ${n * n}`,
  );
}

export function householdTooLargeForExact(people: number, values: number): Error {
  return rangeFault(
    "too-large-for-exact",
    ["values"],
    `Exact arithmetic takes at most ${people} people in rooms of their own, and ` +
      `${values} values: solve in floats`,
  );
}

export function limitsInEconomy(key: string): Error {
  return typeFault("does-not-apply", [key], `An economy cannot heed ${key}: use divideRent`);
}

export function countOfTotals(totals: number, economies: number): Error {
  return rangeFault(
    "wrong-length",
    ["total"],
    `There are ${totals} totals and ${economies} economies: give one total for each, or one number`,
  );
}

export function badStart(problem: string): Error {
  return rangeFault(
    "bad-allocation",
    ["start"],
    `Cannot use the allocation: ${problem}; pass an envy-free one, such as solveExact() returns`,
  );
}
