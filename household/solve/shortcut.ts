/**
 * Scripts divide millions of small households that have nothing but values in whole units. Without
 * ties, the rule `gains` needs no choices there, and all its sums are exact in floats.
 */
import { type Amount, listOf, untiedRanges } from "../../core/mod.ts";
import { unitsText } from "../../text/amounts.ts";
import { type CheckedHousehold, hasLimits } from "../input/household.ts";
import { checkRequest, type Request } from "../input/request.ts";
import type { Division } from "../types.ts";

const MAX_PEOPLE = 16;
/** n³ amounts of this many units still add exactly. */
const MAX_UNITS = 2 ** 38;

/** What the general route would give, or nothing if the household is not that plain. */
export function dividePlainly(household: CheckedHousehold, request: Request): Division | undefined {
  const { values, beds, rent } = household, n = values.length;
  if (n > MAX_PEOPLE || beds.length !== n || beds.some((count) => count !== 1)) return;
  if (
    household.common !== undefined || hasLimits(household) ||
    checkRequest(household, request) !== "gains"
  ) {
    return;
  }
  if (request.exact || request.onProgress || request.start) return;
  const { decimals = 2 } = request, unit = 10 ** decimals;
  const units = (amount: Amount) => {
    const whole = typeof amount === "number" ? Math.floor(amount * unit + 0.5) : NaN;
    return whole / unit === amount && Math.abs(whole) < MAX_UNITS ? whole : NaN;
  };
  const total = -units(rent), rows = values.map((row) => listOf(n, (j) => units(row[j])));
  if (Number.isNaN(rows.reduce((all, row) => row.reduce((a, b) => a + b, all), total))) return;
  const ranges = untiedRanges(rows, total);
  if (!ranges) return;

  // Money is counted in n² parts of a unit.
  const { roomOf, best, worst } = ranges, parts = n * n;
  const gain = best.reduce((a, b) => a + b) - n * total, money = best.map((x) => n * x - gain);
  const floors = money.map((x) => Math.floor(x / parts));
  const remainder = (room: number) => money[room] - parts * floors[room];
  for (let missing = floors.reduce((a, b) => a - b, total); missing > 0; missing--) {
    floors[household.rooms.order.reduce((a, b) => remainder(b) > remainder(a) ? b : a)]++;
  }
  const people = household.people.list, maxGain = gain / parts / unit;
  return {
    rule: "gains",
    rent: rent as number,
    shares: roomOf.map((room, i) => ({
      person: people[i],
      room: household.rooms.list[room],
      pays: 0 - money[room] / parts / unit,
      bill: unitsText(-floors[room], decimals),
      utility: (rows[i][room] + money[room] / parts) / unit,
      gain: maxGain,
      leastPays: 0 - best[room] / n / unit,
      mostPays: 0 - worst[room] / n / unit,
    })),
    maxGain,
    manipulators: gain > 0 ? people.slice() : [],
    components: people.map((person) => [person]),
  };
}
