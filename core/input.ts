/** Checks of what callers pass in. The rest of the core trusts its input. */
import { entryOf, type Place, placeAt } from "../text/fault.ts";
import { show } from "../text/quote.ts";
import * as faults from "./faults.ts";
import type { AllocationLike } from "./types.ts";

export const MAX_SIZE = 10_000;
/** Sums of n² such numbers still fit in a float. */
export const MAX_MAGNITUDE = 1e290;
const MIN_VALUE = -MAX_MAGNITUDE;

export const TOTAL: Place = { name: "the total", path: ["total"] };
export const TOLERANCE: Place = { name: "the tolerance", path: ["tolerance"] };

export function isList(value: unknown): value is ArrayLike<unknown> {
  return typeof value === "object" && value !== null &&
    typeof (value as ArrayLike<unknown>).length === "number";
}

export function isFlat(values: unknown): values is Float64Array {
  // The tag also recognises arrays from another realm, such as a test sandbox or a frame.
  return values instanceof Float64Array ||
    (ArrayBuffer.isView(values) && (values as Float64Array)[Symbol.toStringTag] === "Float64Array");
}

export function checkObject(value: unknown, name: string, example: string): void {
  if (typeof value !== "object" || value === null || isList(value)) {
    throw faults.wrongType(value, placeAt(name), `pass an object like ${example}`);
  }
}

export function checkSize(size: unknown): number {
  if (typeof size !== "number") {
    throw faults.wrongType(size, placeAt("the size", "size"), "give the number of agents");
  }
  if (!Number.isInteger(size) || size < 1 || size > MAX_SIZE) {
    throw faults.badSize(size, MAX_SIZE);
  }
  return size;
}

/** Returns n, having checked that `values` is n × n. The cells are checked as they are read. */
export function sizeOf(values: unknown): number {
  if (!isList(values)) {
    throw faults.wrongType(values, entryOf("values"), "pass rows, or a Float64Array");
  }
  if (values.length === 0) throw faults.noAgents();
  if (isFlat(values)) {
    const n = Math.sqrt(values.length);
    if (Number.isInteger(n)) return checkSize(n);
    throw faults.notSquare(values.length);
  }
  const n = checkSize(values.length);
  for (let i = 0; i < n; i++) {
    const row = values[i];
    if (!isList(row)) {
      const remedy = "pass a row for each agent, or one Float64Array";
      throw faults.wrongType(row, entryOf("values", i), remedy);
    }
    if (row.length !== n) {
      throw faults.rowLength(i, row.length, n);
    }
  }
  return n;
}

export function badNumber(value: unknown, place: Place): Error {
  if (typeof value !== "number") return faults.notANumber(value, place, "give a number");
  if (Number.isFinite(value)) {
    const remedy = `sums would overflow; scale down to ±${MAX_MAGNITUDE}`;
    return faults.outOfRange(value, place, remedy, value);
  }
  const never = value === -Infinity ? ` (divideRent takes "never" for a room that is out)` : "";
  return faults.notFinite(value, place, `give a finite number${never}`);
}

export function checkNumber(value: unknown, place: Place): number {
  // Plain comparisons make no new number, even before the engine has optimised them.
  if (typeof value === "number" && value >= MIN_VALUE && value <= MAX_MAGNITUDE) return value;
  throw badNumber(value, place);
}

export function checkAgent(agent: unknown, n: number): number {
  if (Number.isInteger(agent) && (agent as number) >= 0 && (agent as number) < n) {
    return agent as number;
  }
  throw faults.badAgent(agent, n);
}

export function checkSwitch(isOn: unknown, name: string): void {
  if (isOn !== undefined && typeof isOn !== "boolean") {
    throw faults.wrongType(isOn, entryOf(name), "pass true or false");
  }
}

export function checkCallback(callback: unknown, name: string): void {
  if (callback !== undefined && typeof callback !== "function") {
    throw faults.wrongType(callback, entryOf(name), "pass a function");
  }
}

export function checkAllocationShape(allocation: AllocationLike<unknown>, n: number): void {
  checkObject(allocation, "an allocation", "{ assignment, money }");
  for (const field of ["assignment", "money"] as const) {
    const list = allocation[field];
    if (!isList(list)) throw faults.wrongType(list, entryOf(field), "pass an array");
    if (list.length !== n) {
      throw faults.allocationLength(field, list.length, n);
    }
  }
}

/** Finds the first reason why `assignment` is no permutation. */
export function permutationFault(
  assignment: ArrayLike<number>,
): { agents: number[]; message: string } | undefined {
  const n = assignment.length;
  const holder = new Int32Array(n).fill(-1);
  for (let agent = 0; agent < n; agent++) {
    const object = assignment[agent];
    if (!Number.isInteger(object) || object < 0 || object >= n) {
      const message = `assignment[${agent}] is ${show(object)}; give an object from 0 to ${n - 1}`;
      return { agents: [agent], message };
    }
    if (holder[object] >= 0) {
      const message = `agents ${holder[object]} and ${agent} both hold object ${object}; ` +
        `the assignment must be a permutation`;
      return { agents: [holder[object], agent], message };
    }
    holder[object] = agent;
  }
}

/**
 * An engine slows a loop down for good once it has met several kinds of list. This test keeps typed
 * arrays and rows of text away from the loops over plain numbers.
 */
export function startsWithNumber(row: unknown): row is unknown[] {
  // With `row[0]`, V8 would box every number in the caller's row once it had seen a row of text.
  // Older engines have no `at`.
  return Array.isArray(row) && typeof (row.at ? row.at(0) : row[0]) === "number";
}

/** Whether it is an array of numbers that are all in range. */
export function isPlainRow(row: unknown): row is number[] {
  if (!startsWithNumber(row)) return false;
  for (let at = 0; at < row.length; at++) {
    const value = row[at];
    if (typeof value !== "number" || !(Math.abs(value) <= MAX_MAGNITUDE)) return false;
  }
  return true;
}
