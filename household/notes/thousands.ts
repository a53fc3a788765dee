/** A string such as "1.100" is a little over one, but whoever typed it may have meant 1100. */
import { type Amount, entriesIn, toFloat } from "../../core/mod.ts";
import { type CheckedHousehold, hasLimits } from "../input/household.ts";
import type { Note } from "../types.ts";
import type { Survey } from "./subject.ts";
import { typicalSize } from "./values.ts";
import * as words from "./words.ts";

const LIKE_THOUSANDS = /^\s*-?[1-9]\d{0,2}\.\d{3}\s*$/;
/** Beyond this factor, an amount is nearer to the typical one if it is read in thousands. */
const FAR_BELOW = 32;

export function maybeThousands(household: CheckedHousehold, { hasText }: Survey): Note | undefined {
  if (!hasText && household.common === undefined && !hasLimits(household)) return undefined;
  const { values, budgets, minRent, maxRent, common, people, rooms } = household;
  let typical: number | undefined;
  const isDoubtful = (amount: Amount | undefined) => {
    if (typeof amount !== "string" || !LIKE_THOUSANDS.test(amount)) return false;
    typical ??= typicalSize(values);
    return FAR_BELOW * Math.abs(toFloat(amount)) < typical;
  };

  for (let row = 0; hasText && row < values.length; row++) {
    const entry = entriesIn(values[row]).find(([, value]) => isDoubtful(value));
    if (!entry) continue;
    const [room, value] = entry;
    return words.readAsDecimals(value, { people: [people.list[row]], rooms: [rooms.list[room]] });
  }
  const row = budgets.findIndex(isDoubtful);
  if (row >= 0) return words.readAsDecimals(budgets[row]!, { people: [people.list[row]] });
  const other = minRent.find(isDoubtful) ?? maxRent.find(isDoubtful) ?? common;
  return isDoubtful(other) ? words.readAsDecimals(other!, {}) : undefined;
}
