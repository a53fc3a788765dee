/** Remarks on bills that would surprise the person who pays them. */
import { bestMoney, RULES, toFloat } from "../../../core/mod.ts";
import { printable } from "../../../text/quote.ts";
import { listNames } from "../../../text/words.ts";
import { NEVER } from "../../input/values.ts";
import { fits, underHardCeilings } from "../../solve/arrangement.ts";
import { solve } from "../../solve/mod.ts";
import type { Solved } from "../../solve/solved.ts";
import { OF_BEST_PLACES } from "../clash.ts";
import type { Remark, Subject } from "./remark.ts";

interface Cornered {
  name: string;
  room: string;
  value: number;
  budget: number | undefined;
  /** Whether their budget, less their part of the common rent, is above their value. */
  isGenerous: boolean;
}

function corneredPeople<T>({ solved, division }: Subject<T>): Cornered[] {
  const { given, numberOf } = solved.seated;
  return division.shares.flatMap(({ person, room, common = 0 }, row) => {
    if (!solved.arrangement.cornered[numberOf[row]]) return [];
    const value = toFloat(given.values[row][given.rooms.indexOf(room)]);
    const budget = given.budgets[row] === undefined ? undefined : toFloat(given.budgets[row]);
    const isGenerous = budget !== undefined && budget - common > value;
    return [{ name: person, room, value, budget, isGenerous }];
  });
}

export function corneredCeilings<T>(subject: Subject<T>): Remark | undefined {
  const { money } = subject;
  const people = corneredPeople(subject);
  if (people.length === 0) return undefined;
  const ceilings = people.map(({ name, room, value, budget, isGenerous }) =>
    budget === undefined || isGenerous
      ? `${name}'s value of ${money(value)} for ${room}`
      : `${name}'s budget of ${money(budget)}`
  );
  const who = listNames(people.map(({ name }) => name));
  const lead = `${who} cannot take every room, so the others could push their rent up and up.`;
  const beyond = people.some(({ isGenerous }) => isGenerous)
    ? " A higher budget is used only as far as a split needs it."
    : "";
  return {
    text: `${lead} To prevent that, it is capped by ${listNames(ceilings)}.${beyond}`,
    discreet: `${lead} To prevent that, they pay no more than they said their room is worth, ` +
      "unless a split needs it and their budget allows it.",
  };
}

/** The bills leave a part of such a budget alone, and a liar could get at that part. */
export function unusedBudgets<T>(subject: Subject<T>): Remark | undefined {
  const people = corneredPeople(subject).filter(({ isGenerous }) => isGenerous);
  if (people.length === 0 || !widensGains(subject.solved)) return undefined;
  const who = listNames(people.map(({ name }) => name));
  const rooms = listNames([...new Set(people.map(({ room }) => room))]);
  return {
    text:
      `The gain by lying is as large as it is because the others could claim to want ${rooms} ` +
      `more, and so make ${who} pay more of their budget. A lower budget would limit it.`,
    discreet: "A budget that is far above what somebody said their room is worth lets the others " +
      "gain more by lying. A lower one would limit that.",
  };
}

/** Whether anybody could get more under the hard ceilings than under those that the bills heed. */
function widensGains<T>({ seated, arrangement }: Solved<T>): boolean {
  const { market, bounds } = arrangement;
  const fair = bestMoney(market, bounds).numerators;
  const hard = bestMoney(market, underHardCeilings(seated, arrangement).bounds).numerators;
  return hard.some((money, node) => market.math.exceeds(money, fair[node]));
}

export function negativeRents<T>({ solved, division }: Subject<T>): Remark | undefined {
  const { given, decimals } = solved.seated;
  const paid = division.shares.filter(({ bill }) => bill.startsWith("-"));
  // Where money is shared out along with the objects, being paid is no surprise.
  if (paid.length === 0 || division.rent <= 0) return undefined;
  const names = listNames(paid.map(({ person }) => person));
  const who = `${names} ${paid.length === 1 ? "is" : "are"} paid to live here.`;

  const minRent = given.minRent.map((bound) =>
    bound !== undefined && toFloat(bound) > 0 ? bound : 0
  );
  const { helps, isCutShort } = solve({ ...given, minRent }, { decimals }, (bounded) => ({
    helps: fits(bounded.arrangement),
    isCutShort: bounded.isCutShort,
  }));
  if (helps) {
    const ruleChange = RULES[division.rule].takesLimits ? "" : ", under the rule gains";
    return {
      text: `${who} A minimum rent of 0 would avoid that${ruleChange}.`,
      setting: "minRent",
    };
  }
  const which = division.emptyRooms ? ` ${OF_BEST_PLACES}` : "";
  const meets = isCutShort ? "was found that meets" : "meets";
  return {
    text: `${who} A minimum rent of 0 would not help: no envy-free split${which} ${meets} it.`,
  };
}

/** The taken places that a person could have: what they cost, and what the person said of them. */
interface Choice {
  rooms: number;
  worth: number;
  cost: number;
  hasNever: boolean;
}

export function overpayment<T>(subject: Subject<T>): Remark | undefined {
  const { solved: { seated, arrangement }, division: { shares }, sums, roomRent, money } = subject;
  const unit = 10 ** -seated.decimals;
  const overpayers = [...shares.keys()].filter((row) => shares[row].utility < -unit);
  if (overpayers.length === 0 || roomRent <= 0) return undefined;

  // Values may also be mere differences between rooms, and then their level means nothing.
  const isNear = (a: number, b: number, share: number) => Math.abs(a - b) <= Math.abs(b) * share;
  const isCommonPractice = sums.some((sum) => isNear(sum, roomRent, 1 / 100)) ||
    (sums.length > 1 && sums[0] !== 0 && sums.every((sum) => isNear(sum, sums[0], 1 / 100)));
  const meansItsLevel = (row: number) => {
    if (isCommonPractice || arrangement.cornered[seated.numberOf[row]]) return true;
    const { worth, cost } = choiceOf(subject, row);
    return isNear(sums[row], roomRent, 1 / 4) || isNear(worth, cost, 1 / 4);
  };
  const [first, ...others] = overpayers.filter(meansItsLevel);
  if (first === undefined) return undefined;

  const { person, room, utility } = shares[first];
  const fact = `${person} pays ${money(-utility)} more than they said ${room} is worth`;
  const likewise = others.length > 0
    ? ` ${listNames(others.map((row) => shares[row].person))} ` +
      `${others.length === 1 ? "pays" : "pay"} more than they said, too.`
    : "";
  return {
    text: printable(
      `${fact}: ${causeOfOverpayment(subject, choiceOf(subject, first))}.${likewise}`,
    ),
    discreet: "Somebody pays more than they said that their room is worth.",
  };
}

function choiceOf<T>({ solved: { seated, arrangement, money } }: Subject<T>, row: number): Choice {
  const { household, math, numberOf } = seated;
  const { rooms, sizes } = arrangement.places;
  const values = household.values[numberOf[row]];
  const choice = { rooms: 0, worth: 0, cost: 0, hasNever: false };
  rooms.forEach((room, node) => {
    if (values[room] === NEVER) {
      choice.hasNever = true;
      return;
    }
    choice.rooms++;
    choice.worth += sizes[node] * toFloat(values[room]);
    choice.cost -= sizes[node] * math.toNumber(money[node]);
  });
  return choice;
}

/** Their own room is their best deal, so each of those places costs more than they said. */
function causeOfOverpayment<T>({ solved, money }: Subject<T>, choice: Choice): string {
  const { beds, common } = solved.seated.given;
  const hasSpare = solved.arrangement.places.spare.length > 0;
  const worth = money(choice.worth);
  const cost = money(choice.cost);
  if (choice.hasNever) {
    const inUse = hasSpare ? " in use" : "";
    return choice.rooms === 1
      ? `it is the only room${inUse} that they can take`
      : `their values for the places${inUse} that they can take add up to ${worth}, and those ` +
        `cost ${cost}`;
  }
  if (hasSpare) {
    return `their values for the places in use add up to ${worth}, and those cost ${cost}`;
  }
  const overBeds = beds.some((count) => count > 1) ? " over all the beds" : "";
  const rent = common === undefined ? "the rent is" : "the rooms cost";
  return `their values add up to ${worth}${overBeds}, and ${rent} ${cost}`;
}
