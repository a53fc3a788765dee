/** Things about a division that the people in it would want to be told. */
import { type Amount, RULES, toFloat } from "../../core/mod.ts";
import type { MoneyText } from "../../text/amounts.ts";
import { printable } from "../../text/quote.ts";
import type { Setting } from "../../text/remedy.ts";
import { listNames } from "../../text/words.ts";
import { divideChecked } from "../divide.ts";
import type { CheckedHousehold } from "../input/household.ts";
import { InfeasibleError } from "../infeasible.ts";
import type { Request } from "../input/request.ts";
import { solve } from "../solve/mod.ts";
import type { Solved } from "../solve/solved.ts";
import type { Division } from "../types.ts";
import { NEVER } from "../input/values.ts";

export interface Remark {
  text: string;
  setting?: Setting;
  /** What may be said in its place among people who keep their values to themselves. */
  discreet?: string;
}

/** Values that add up to less than this share of the rent may be marks. */
const SMALL_SHARE = 1 / 4;
/** Sums this many times apart suggest different scales. */
const SCALE_RATIO = 5;
/** A negative value this many times the typical one, and twice the rent, may mean "never". */
const HUGE_RATIO = 10;

export function remarks<T>(
  household: CheckedHousehold,
  outcome: Solved<T>,
  division: Division,
  money: MoneyText,
  agent?: string,
): Remark[] {
  const { decimals } = outcome.seated;
  // By person: their values over all the beds, with nothing for a room that they cannot take.
  const sums = household.values.map((row) => {
    let all = 0;
    for (let j = 0; j < row.length; j++) {
      if (row[j] !== NEVER) all += household.beds[j] * toFloat(row[j]);
    }
    return all;
  });
  const scale = doubtfulScale(household, sums, money);
  return [
    outcome.isDoubtful && {
      text:
        "These values differ too much in size for floats, and are too many for exact arithmetic. " +
        `The bills fail their own check: write "never" in place of huge numbers.`,
    },
    household.common === undefined && household.weights.some((weight) => weight !== undefined) &&
    {
      text: "The weights change nothing, because no part of the rent is common.",
      setting: "common" as const,
    },
    corneredCaps(household, outcome, division, money),
    hugeNegatives(household, division, { rule: division.rule, agent, decimals }),
    scale,
    negativeRents(household, division, decimals),
    !scale && overpayment(household, division, sums, decimals, money),
  ].filter((remark) => typeof remark === "object");
}

function corneredCaps<T>(
  household: CheckedHousehold,
  { seated: setup, arrangement: plan }: Solved<T>,
  { shares }: Division,
  money: MoneyText,
): Remark | undefined {
  const rows = [...shares.keys()].filter((row) => plan.cornered[setup.numberOf[row]]);
  if (rows.length === 0) return undefined;
  const caps = rows.map((row) => {
    const { person, room } = shares[row], budget = household.budgets[row];
    const text = (amount: Amount) => money(toFloat(amount));
    return budget === undefined
      ? `${person}'s value of ${
        text(household.values[row][household.rooms.indexOf(room)])
      } for ${room}`
      : `${person}'s budget of ${text(budget)}`;
  });
  const who = listNames(rows.map((row) => shares[row].person));
  const lead = `Because of "never", envy puts no cap on the rent of ${who}. It is capped by`;
  return {
    text: `${lead} ${listNames(caps)}.`,
    discreet: `${lead} their budget, or else by what they said that their room is worth.`,
  };
}

function hugeNegatives(
  household: CheckedHousehold,
  division: Division,
  request: Request,
): Remark | undefined {
  const sample = household.values.slice(0, 100).flatMap((row) =>
    Array.from(row, (v) => Math.abs(toFloat(v)))
  )
    .filter((size) => size > 0 && size < Infinity).sort((a, b) => a - b);
  const huge = -Math.max(2 * Math.abs(division.rent), HUGE_RATIO * sample[sample.length >> 2]);
  const isHuge = (value: Amount) => value !== NEVER && toFloat(value) <= huge;
  const row = household.values.findIndex((values) => Array.prototype.some.call(values, isHuge));
  if (row < 0) return undefined;
  const values = household.values.map((given) =>
    Array.from(given, (value) => isHuge(value) ? NEVER : value)
  );
  try {
    const { shares } = divideChecked({ ...household, values }, request);
    if (shares.every(({ bill }, i) => bill === division.shares[i].bill)) return undefined;
  } catch (error) {
    // With "never" there is no such split, so the numbers do drive this one.
    if (!(error instanceof RangeError || error instanceof InfeasibleError)) throw error;
  }
  const column = Array.prototype.findIndex.call(household.values[row], isHuge);
  const advice =
    `is taken as money, and drives the bills. For a room that somebody cannot take, write "never".`;
  return {
    text: printable(
      `${household.people.list[row]}'s ${household.values[row][column]} for ${
        household.rooms.list[column]
      } ${advice}`,
    ),
    discreet: `A huge negative value ${advice}`,
  };
}

function doubtfulScale(
  household: CheckedHousehold,
  sums: number[],
  text: MoneyText,
): Remark | undefined {
  const rent = toFloat(household.rent) - toFloat(household.common ?? 0);
  // A row with "never" or negative values has a sum that says little.
  const rows = [...sums.keys()].filter((i) => sums[i] > 0).sort((a, b) => sums[a] - sums[b]);
  if (rent <= 0 || rows.length === 0) return undefined;
  const high = rows.at(-1)!,
    isWhole = (i: number) =>
      Array.prototype.every.call(household.values[i], (v) => toFloat(v) >= 0);
  const arePercentages = rent > 110 && sums.every((all) => Math.abs(all - 100) < 0.5);
  if (arePercentages || sums[high] < SMALL_SHARE * rent) {
    const advice = "They were read as money. If they are marks or shares, read them as points.";
    return {
      text: `Nobody's values add up to more than ${text(sums[high])}, beside a rent of ${
        text(rent)
      }. ${advice}`,
      discreet: `The values are small beside the rent. ${advice}`,
      setting: "points",
    };
  }
  const low = rows.find(isWhole) ?? high, people = household.people.list;
  if (sums[high] < SCALE_RATIO * sums[low]) return undefined;
  const advice = "Look for a slip. If people used different scales, read the values as points.";
  return {
    text: printable(
      `${people[low]}'s values add up to ${text(sums[low])}, and ${people[high]}'s to ${
        text(sums[high])
      }. ${advice}`,
    ),
    discreet: `Somebody's values are many times larger than another's. ${advice}`,
    setting: "points",
  };
}

function negativeRents(
  household: CheckedHousehold,
  division: Division,
  decimals: number,
): Remark | undefined {
  const paid = division.shares.filter(({ bill }) => bill.startsWith("-"));
  // Where money is shared out along with the objects, being paid is no surprise.
  if (paid.length === 0 || division.rent <= 0) return undefined;
  const minRent = household.minRent.map((bound) =>
    bound !== undefined && toFloat(bound) > 0 ? bound : 0
  );
  const fits = solve(
    { ...household, minRent },
    { decimals },
    ({ arrangement }) => arrangement.overrun === undefined,
  );
  const who = `${listNames(paid.map(({ person }) => person))} ${
    paid.length === 1 ? "is" : "are"
  } paid to live here.`;
  const ruleChange = RULES[division.rule].takesLimits ? "" : ", under the rule gains";
  return fits
    ? { text: `${who} A minimum rent of 0 would avoid that${ruleChange}.`, setting: "minRent" }
    : { text: `${who} A minimum rent of 0 would not help: no envy-free split meets it.` };
}

function overpayment(
  household: CheckedHousehold,
  division: Division,
  sums: number[],
  decimals: number,
  money: MoneyText,
): Remark | undefined {
  const { shares } = division, rent = division.rent - toFloat(household.common ?? 0);
  // With a "never", a person's values have no sum that could be held against the rent.
  const short = [...shares.keys()].filter((i) =>
    shares[i].utility < -(10 ** -decimals) &&
    !Array.prototype.includes.call(household.values[i], NEVER)
  );
  if (short.length === 0 || rent <= 0) return undefined;
  // Values may also be mere differences between rooms, and then their level means nothing.
  const isCommonPractice = sums.some((sum) => Math.abs(sum - rent) <= rent / 100) ||
    (sums.length > 1 && sums.every((sum) => Math.abs(sum - sums[0]) < Math.abs(sums[0]) / 100));
  const meant = short.filter((i) => isCommonPractice || Math.abs(sums[i] - rent) <= rent / 4);
  if (meant.length === 0) return undefined;
  const { person, room, utility } = shares[meant[0]];
  const perBed = household.beds.some((count) => count > 1) ? " over all the beds" : "";
  const others = meant.slice(1).map((i) => shares[i].person);
  const text = printable(
    `${person} pays ${money(-utility)} more than they said ${room} is worth: ` +
      `their values add up to ${money(sums[meant[0]])}${perBed}, and the ${
        household.common === undefined ? "rent is" : "rooms cost"
      } ` +
      `${money(rent)}.` +
      (others.length > 0 ? ` The same goes for ${listNames(others)}.` : ""),
  );
  return { text, discreet: "Somebody pays more than they said that their room is worth." };
}
