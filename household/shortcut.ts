/**
 * Scripts divide millions of small households that have nothing but values in whole units. Without
 * ties, the rule `gains` needs no choices there, and all its sums are exact in floats. This route is
 * about four times as fast as the general one.
 */
import {
  type Amount,
  inSmallSteps,
  toFloat,
  type UntiedRanges,
  untiedRanges,
  valueIn,
} from "../core/mod.ts";
import { plainMoney, unitsInOne, unitsText } from "../text/amounts.ts";
import { type CheckedHousehold, hasLimits } from "./input/household.ts";
import { hasNights } from "./input/parties/stays.ts";
import { checkDecimals, type Request } from "./input/request.ts";
import { notesOnBills } from "./notes/mod.ts";
import type { Division } from "./types.ts";

const MAX_PEOPLE = 16;

/** What the general route would give, or nothing if the household is not that plain. */
export function dividePlainly(household: CheckedHousehold, request: Request): Division | undefined {
  if (!isSmallAndPlain(household) || !asksOnlyForGains(request)) return undefined;
  const decimals = checkDecimals(request.decimals);
  const unit = unitsInOne(decimals);
  const total = -inSmallSteps(household.rent, unit);
  if (Number.isNaN(total)) return undefined;
  // So few rooms are never held as short lists.
  const ranges = untiedRanges(household.values as ArrayLike<Amount>[], unit, total);
  if (!ranges) return undefined;
  const split = equalGains(ranges, total);
  const units = roundToUnits(household, split, total);
  if (!billsPass(household, ranges.roomOf, units, unit)) return undefined;
  const division = divisionOf(household, ranges, split, units, decimals);
  division.notes = notesOnBills({
    household,
    division,
    decimals,
    money: request.money ?? plainMoney(decimals),
    columnOf: ranges.roomOf,
    totals: undefined,
    isCornered: () => false,
    withoutNegatives: () => total <= ranges.mostWithoutPaying ? "fits" : "clashes",
  });
  return division;
}

/** Anything else, right or wrong, is left to the general route and its checks. */
function asksOnlyForGains(
  { rule = "gains", agent, exact, trace, start, onProgress }: Request,
): boolean {
  const isOff = (option: unknown) => option === undefined || option === false;
  const hasExtras = agent !== undefined || start !== undefined || onProgress !== undefined;
  return rule === "gains" && isOff(exact) && isOff(trace) && !hasExtras;
}

function isSmallAndPlain(household: CheckedHousehold): boolean {
  const { values, beds, common } = household;
  const isSquare = beds.length === values.length && beds.every((count) => count === 1);
  const hasExtras = common !== undefined || hasLimits(household) || hasNights(household);
  return values.length <= MAX_PEOPLE && isSquare && !hasExtras;
}

/** In n² parts of a unit, in which all of it is whole. */
interface Split {
  parts: number;
  /** Everybody's gain. */
  beta: number;
  /** By room. */
  money: number[];
}

/** `x[k] = best[k] − β`, with `β = (Σbest − α) ÷ n`. */
function equalGains({ best }: UntiedRanges, total: number): Split {
  const n = best.length;
  const beta = best.reduce((a, b) => a + b) - n * total;
  return { parts: n * n, beta, money: best.map((x) => n * x - beta) };
}

/** As in verify.ts: by the values alone, rounding has left at most one unit of envy. */
export function billsPass(
  { values }: CheckedHousehold,
  roomOf: number[],
  units: number[],
  unit: number,
): boolean {
  for (let person = 0; person < values.length; person++) {
    const row = values[person] as number[];
    const own = roomOf[person];
    const utility = row[own] * unit + units[own];
    for (let room = 0; room < units.length; room++) {
      if (row[room] * unit + units[room] >= utility + 1.5) return false;
    }
  }
  return true;
}

function divisionOf(
  household: CheckedHousehold,
  { roomOf, best, worst }: UntiedRanges,
  { parts, beta, money }: Split,
  units: number[],
  decimals: number,
): Division {
  const n = roomOf.length;
  const unit = unitsInOne(decimals);
  const people = household.people.list;
  const maxGain = beta / parts / unit;
  const shares = roomOf.map((room, person) => {
    const value = inSmallSteps(valueIn(household.values[person], room), unit);
    return {
      person: people[person],
      room: household.rooms.list[room],
      pays: 0 - money[room] / parts / unit,
      bill: unitsText(-units[room], decimals),
      utility: (value + money[room] / parts) / unit,
      gain: maxGain,
      leastPays: 0 - best[room] / n / unit,
      mostPays: 0 - worst[room] / n / unit,
    };
  });
  return {
    rule: "gains",
    rent: toFloat(household.rent),
    shares,
    maxGain,
    manipulators: beta > 0 ? people.slice() : [],
    components: people.map((person) => [person]),
    notes: [],
  };
}

function roundToUnits(
  { rooms }: CheckedHousehold,
  { money, parts }: Split,
  total: number,
): number[] {
  const units = money.map((x) => Math.floor(x / parts));
  const missing = units.reduce((left, own) => left - own, total);
  const remainders = money.map((x, room) => x - parts * units[room]);
  // The missing units go to the largest remainders, and ties go by name.
  const { ranks } = rooms;
  return units.map((own, room) => {
    let ahead = 0;
    for (let other = 0; other < units.length; other++) {
      const lead = remainders[other] - remainders[room];
      if (lead > 0 || (lead === 0 && ranks[other] < ranks[room])) ahead++;
    }
    return ahead < missing ? own + 1 : own;
  });
}
