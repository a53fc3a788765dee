/** Reads an amount as the number that was written. */
import { type Place, placeAt } from "../../text/fault.ts";
import * as faults from "../faults.ts";
import { badNumber } from "../input.ts";
import type { Amount } from "../types.ts";
import type { Arithmetic } from "./arithmetic.ts";
import {
  abs,
  bitLength,
  exactArithmetic,
  lcm,
  type Rational,
  rationalToNumber,
} from "./rational.ts";

const MAX_DIGITS = 1000;
const MAX_EXPONENT = 1000;
const MAX_RESULT_DIGITS = 10_000;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const FRACTION = /^([+-]?\d+) ?\/ ?(\d+)$/;

/** `place` names the amount in errors. */
export function readAmount(
  amount: unknown,
  place: () => Place,
  maxDigits: number = MAX_DIGITS,
): Rational {
  const tooLong = () => faults.outOfRange(amount, place(), `give at most ${maxDigits} digits`);
  if (typeof amount === "bigint") {
    if (abs(amount) >> 64n !== 0n && abs(amount) >= 10n ** BigInt(maxDigits)) throw tooLong();
    return { numerator: amount, denominator: 1n };
  }
  if (typeof amount === "number" ? !Number.isFinite(amount) : typeof amount !== "string") {
    throw badNumber(amount, place());
  }
  const text = String(amount).trim();
  if (text.length > 2 * maxDigits + 20) throw tooLong();
  const decimal = DECIMAL.exec(text);
  if (decimal) {
    const [, sign, whole, fraction = "", exponent = "0"] = decimal;
    if (whole.length + fraction.length > maxDigits) throw tooLong();
    if (Math.abs(Number(exponent)) > MAX_EXPONENT) {
      throw faults.outOfRange(amount, place(), `give an exponent within ±${MAX_EXPONENT}`);
    }
    const digits = BigInt(sign + whole + fraction);
    const power = Number(exponent) - fraction.length;
    return power >= 0
      ? { numerator: digits * powerOfTen(power), denominator: 1n }
      : { numerator: digits, denominator: powerOfTen(-power) };
  }
  const parts = FRACTION.exec(text);
  if (!parts) throw faults.notANumber(amount, place(), 'give a number, such as 1200.5 or "1/3"');
  if (Math.max(parts[1].length, parts[2].length) > maxDigits) throw tooLong();
  const denominator = BigInt(parts[2]);
  if (denominator === 0n) {
    throw faults.notFinite(amount, place(), "give a denominator that is not zero");
  }
  return { numerator: BigInt(parts[1]), denominator };
}

/** Reads the money of an allocation, which may be an exact result with its longer fractions. */
export function readMoney(money: ArrayLike<unknown>, place: (at: number) => Place): Rational[] {
  let common = 1n;
  return Array.from(money, (amount, at) => {
    const value = readAmount(amount, () => place(at), MAX_RESULT_DIGITS);
    common = lcm(common, value.denominator);
    if (bitLength(common) * Math.log10(2) <= MAX_RESULT_DIGITS) return value;
    throw faults.tooFineForExact(place(at), MAX_RESULT_DIGITS, "round the amounts");
  });
}

const powers: bigint[] = [];

function powerOfTen(exponent: number): bigint {
  return powers[exponent] ??= 10n ** BigInt(exponent);
}

/** Reads an amount that has been checked, or that this library wrote. */
function toRational(amount: Amount): Rational {
  if (amount === -Infinity) return { numerator: -1n, denominator: 0n };
  if (Number.isSafeInteger(amount)) return { numerator: BigInt(amount), denominator: 1n };
  return typeof amount === "bigint"
    ? { numerator: amount, denominator: 1n }
    : readAmount(amount, () => placeAt("an amount"), Infinity);
}

/** The nearest float to an amount that has been checked. */
export function toFloat(amount: Amount): number {
  if (typeof amount === "number") return amount;
  const isFraction = typeof amount === "string" && amount.includes("/");
  return isFraction ? rationalToNumber(toRational(amount)) : Number(amount);
}

export const EXACT: Arithmetic<Rational> = /* @__PURE__ */ exactArithmetic(toRational);
