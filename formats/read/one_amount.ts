/** One amount on its own. It stands apart from the reader of files, so that a bundle stays small. */
import { type Amount, checkOptions } from "../../core/mod.ts";
import { checkAmount } from "../../household/input/amounts.ts";
import { placeAt } from "../../text/fault.ts";
import { ambiguity, checkDecimalMark, markByCurrency, toAmount } from "./amounts/convention.ts";
import { isAmbiguous, type Readings, readNumber } from "./amounts/number.ts";
import * as faults from "./faults.ts";
import type { DecimalMark } from "./options.ts";

/**
 * Reads one amount as a sheet's cell is read. It is a string only if a float would round it.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readAmount } from "envyfree/read";
 *
 * assert.equal(readAmount("£1,150 pcm"), 1150);
 * assert.equal(readAmount("1.200", { decimalMark: "comma" }), 1200);
 * assert.throws(() => readAmount("1.200"), { code: "ambiguous-number" });
 * ```
 */
export function readAmount(
  text: string,
  options: { decimalMark?: "point" | "comma" } = {},
): Amount {
  checkOptions(options, ["decimalMark"], `{ decimalMark: "comma" }`);
  const named = checkDecimalMark(options.decimalMark);
  if (typeof text !== "string" || text.trim() === "") {
    throw faults.badTypedAmount(text, placeAt("the amount"));
  }
  const witness = { text: text.trim(), place: placeAt("The amount") };
  const readings = readNumber(text);
  if (!readings || readings.isPercent) throw faults.notANumber(witness);

  const mark = named ?? ownMark(readings);
  if (!mark) throw ambiguity(witness);
  const plain = readings[mark];
  if (plain === undefined) throw faults.otherDecimalMark(witness, mark);
  const amount = toAmount(plain);
  if (typeof amount === "string") checkAmount(amount, witness.place);
  return amount;
}

function ownMark(readings: Readings): DecimalMark | undefined {
  if (isAmbiguous(readings)) return markByCurrency(readings);
  return readings.point === undefined ? "comma" : "point";
}
