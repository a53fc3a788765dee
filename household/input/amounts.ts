/** Checks one amount. */
import {
  type Amount,
  checkNumber,
  MAX_MAGNITUDE,
  NEVER,
  outOfRange,
  readAmount,
  toFloat,
} from "../../core/mod.ts";
import type { Place } from "../../text/fault.ts";

export function saysNever(value: unknown): boolean {
  return value === NEVER || value === "never" ||
    (typeof value === "string" && /^\s*(?:never|x|no|cannot|[-−]inf(?:inity)?)\s*$/i.test(value));
}

export function checkAmount(amount: unknown, place: Place): Amount {
  if (typeof amount !== "string" && typeof amount !== "bigint") return checkNumber(amount, place);
  readAmount(amount, () => place);
  if (Math.abs(toFloat(amount)) <= MAX_MAGNITUDE) return amount;
  throw outOfRange(amount, place, `stay within ±${MAX_MAGNITUDE}`, Number(amount));
}

export function checkNotNegative(given: unknown, place: Place, remedy: string): Amount {
  const amount = checkAmount(given, place);
  if (toFloat(amount) >= 0) return amount;
  throw outOfRange(given, place, remedy, toFloat(amount));
}
