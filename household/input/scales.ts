/** Turns values that are not money into money. */
import { type Amount, EXACT, fractionText, type Rational, sum, toFloat } from "../../core/mod.ts";
import { printable } from "../../text/quote.ts";
import type { CheckedHousehold } from "./household.ts";
import { NEVER } from "./values.ts";

export const SCALES = ["money", "points", "costs"] as const;
export type Scale = typeof SCALES[number];

/** A number where that is exact, and otherwise a fraction. */
function asAmount(amount: Rational): Amount {
  const float = EXACT.toNumber(amount);
  return EXACT.compare(EXACT.from(float), amount) === 0 ? float : fractionText(amount);
}

/** Points are scaled in floats unless `exact`, because each row brings a denominator of its own. */
export function inMoney(
  household: CheckedHousehold,
  scale: Scale,
  exact: boolean,
): CheckedHousehold {
  if (scale === "money") return household;
  const convert = (row: ArrayLike<Amount>, change: (value: Amount) => Amount) =>
    Array.from(row, (value) => value === NEVER ? value : change(value));
  if (scale === "costs") {
    const negated = (cost: Amount) =>
      typeof cost === "number" ? 0 - cost : asAmount(EXACT.negate(EXACT.from(cost)));
    return { ...household, values: household.values.map((row) => convert(row, negated)) };
  }
  const rent = EXACT.subtract(EXACT.from(household.rent), EXACT.from(household.common ?? 0));
  if (rent.numerator <= 0n) {
    throw new RangeError(
      `Points are shares of what the rooms cost, which here is ${
        EXACT.toNumber(rent)
      }: give a rent ` +
        `above ${household.common ?? 0}, or the values in money`,
    );
  }
  const values = household.values.map((row, i) => {
    const whose = `${printable(household.people.list[i])}'s`;
    const all = sum(
      EXACT,
      Array.from(row, (points, j) => {
        if (points === NEVER) return EXACT.zero;
        if (toFloat(points) >= 0) return EXACT.times(EXACT.from(points), household.beds[j]);
        throw new RangeError(
          `Cannot use ${points} as ${whose} points for ${
            printable(household.rooms.list[j])
          }: give 0 or more, or "never"`,
        );
      }),
    );
    if (all.numerator === 0n) {
      throw new RangeError(`${whose} points add up to 0: give some to at least one room`);
    }
    return convert(row, (points) => {
      const { numerator, denominator } = EXACT.from(points);
      const money = {
        numerator: numerator * rent.numerator * all.denominator,
        denominator: denominator * rent.denominator * all.numerator,
      };
      return exact ? asAmount(money) : EXACT.toNumber(money);
    });
  });
  return { ...household, values };
}
