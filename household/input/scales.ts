/** Turns values that are not money into money. */
import {
  type Amount,
  entriesIn,
  EXACT,
  fractionText,
  mapRow,
  outOfRange,
  type Rational,
  sum,
  toFloat,
  type ValueRow,
} from "../../core/mod.ts";
import { printable } from "../../text/quote.ts";
import type { Scale } from "../types.ts";
import * as faults from "./faults.ts";
import type { CheckedHousehold } from "./household.ts";

export type { Scale };
export const SCALES: readonly Scale[] = ["money", "points", "costs"];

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
  const values = scale === "costs"
    ? household.values.map((row) => mapRow(row, negated))
    : pointsInMoney(household, exact ? asAmount : EXACT.toNumber);
  return { ...household, values, scale };
}

function negated(cost: Amount): Amount {
  return typeof cost === "number" ? 0 - cost : asAmount(EXACT.negate(EXACT.from(cost)));
}

/** A bed that somebody cannot take counts at an equal share, and their points share out the rest. */
function pointsInMoney(
  household: CheckedHousehold,
  write: (money: Rational) => Amount,
): ValueRow[] {
  const { beds, common = 0 } = household;
  const rent = EXACT.subtract(EXACT.from(household.rent), EXACT.from(common));
  if (rent.numerator <= 0n) {
    throw faults.noRentForPoints(EXACT.toNumber(rent), common);
  }
  const allBeds = beds.reduce((all, count) => all + count);
  return household.values.map((row, person) => {
    const allPoints = sumOfPoints(household, person);
    const ownBeds = entriesIn(row).reduce((all, [room]) => all + beds[room], 0);
    const rest = ownBeds === allBeds ? rent : EXACT.divide(EXACT.times(rent, ownBeds), allBeds);
    return mapRow(row, (points) => {
      const { numerator, denominator } = EXACT.from(points);
      return write({
        numerator: numerator * rest.numerator * allPoints.denominator,
        denominator: denominator * rest.denominator * allPoints.numerator,
      });
    });
  });
}

/** Each room counts once for each of its beds. */
function sumOfPoints({ people, rooms, values, beds }: CheckedHousehold, person: number): Rational {
  const whose = `${printable(people.list[person])}'s`;
  const byRoom = entriesIn(values[person]).map(([room, points]) => {
    if (toFloat(points) >= 0) return EXACT.times(EXACT.from(points), beds[room]);
    const place = {
      name: `${whose} points for ${printable(rooms.list[room])}`,
      path: ["values", person, room],
      people: [people.list[person]],
      rooms: [rooms.list[room]],
    };
    throw outOfRange(points, place, 'give 0 or more, or "never"', toFloat(points));
  });
  const all = sum(EXACT, byRoom);
  if (all.numerator > 0n) return all;
  throw faults.noPoints(people.list[person], person);
}

/** Options that were spread from a household hold its table here, which says nothing. */
export function checkScale(scale: unknown = "money"): Scale {
  if (typeof scale === "object") return "money";
  if (SCALES.includes(scale as Scale)) return scale as Scale;
  throw faults.unknownChoice(scale, "values", SCALES);
}
