/** The sentence of each note on a division. */
import { type Amount, toFloat } from "../../core/mod.ts";
import type { MoneyText } from "../../text/amounts.ts";
import type { Facts } from "../../text/fault.ts";
import { printable } from "../../text/quote.ts";
import { listNames } from "../../text/words.ts";
import { LET_BY_THE_BED, LET_IT_WHOLE } from "../input/faults.ts";
import { NO_ROOM } from "../input/parties/unplaced.ts";
import type { Note } from "../types.ts";
import { OF_BEST_PLACES } from "../words/clash.ts";

export function doubtfulBills(): Note {
  const text = "These values differ too much in size for floats, and are too many for exact " +
    `arithmetic. The bills may be wrong: write "never" in place of huge numbers.`;
  return { code: "doubtful-bills", text };
}

export function idleWeights(): Note {
  const text = "Heads count only toward the rent for shared space, and none is set, so here they " +
    "change nobody's part of the rent.";
  return { code: "idle-weights", text };
}

export function weightsFromNights(people: string[]): Note {
  const text =
    `No weight is given for ${listNames(people)}, so their part of shared space goes by ` +
    "heads times nights. Check that the weights that are given count nights too.";
  return { code: "weights-from-nights", text, people };
}

export function moreHeadsThanBeds(people: string[], rooms: string[]): Note {
  const text =
    `Counted by their weights, ${listNames(people)} are more people than there are beds in ${
      listNames(rooms)
    }. ` +
    "A weight is no count of people: for a couple, give their heads.";
  return { code: "more-heads-than-beds", text, people, rooms };
}

export function letByTheBed(parties: string[], rooms: string[]): Note {
  const text =
    `${LET_BY_THE_BED}, so ${listNames(parties)} cannot take ${listNames(rooms, "or")}. ` +
    `${LET_IT_WHOLE}.`;
  return { code: "let-by-the-bed", text, people: parties, rooms };
}

/** The one who pays most comes first, and pays `amount`. */
export function paysForNoRoom(people: string[], amount: number, money: MoneyText): Note {
  const fact = people.length === 1
    ? `${printable(people[0])} gets no room, and still pays ${money(amount)}.`
    : `${listNames(people)} get no room, and still pay up to ${money(amount)} each.`;
  const text = `${fact} Those without a room share the rent too, shared space included. If they ` +
    "should not, divide it again without them.";
  return { code: "pays-for-no-room", text, people, rooms: [NO_ROOM], amount };
}

export interface Cornering {
  people: string[];
  keepsEqualShare: boolean;
  hasLimits: boolean;
  mayNameBudget: boolean;
}

/** It quotes no value, because that may not have been typed. */
export function cornered({ people, keepsEqualShare, hasLimits, mayNameBudget }: Cornering): Note {
  const isOne = people.length === 1;
  const danger = `${listNames(people)} ${isOne ? "has" : "have"} few rooms to go to, so envy ` +
    "alone would let the others charge them any rent.";
  const who = isOne ? "they get" : "whichever of them does worst gets";
  const within = hasLimits ? " within the limits" : "";
  const instead = keepsEqualShare
    ? "Instead, their rent is capped so that their deal is at least as good as the average one."
    : `Instead, ${who} as good a deal as any envy-free split${within} allows.`;
  const budget = mayNameBudget
    ? " Naming a budget would not raise their own rent, and may lower it."
    : "";
  const promise = keepsEqualShare ? "average-deal" : "best-possible";
  return { code: "cornered", text: `${danger} ${instead}${budget}`, people, promise };
}

export function generousBudget(people: string[], rooms: string[]): Note {
  const text =
    `${listNames(people)} can pay more than ${listNames(rooms)} ${
      rooms.length === 1 ? "is" : "are"
    } worth to them, ` +
    `and ${
      people.length === 1 ? "has" : "have"
    } few other rooms to go to. So somebody who claimed to want ` +
    `${
      rooms.length === 1 ? "that room" : "those rooms"
    } more might push their rent up. A lower budget would limit that.`;
  return { code: "generous-budget", text, people, rooms };
}

export function hugeNegative(person: string, room: string, typed: Amount): Note {
  const text = `${printable(person)}'s ${typed} for ${printable(room)} is taken as money, and ` +
    `drives the bills. For a room that somebody cannot take, write "never".`;
  return { code: "huge-negative", text, people: [person], rooms: [room], amount: toFloat(typed) };
}

export function readAsDecimals(typed: Amount, whose: Facts): Note {
  const amount = toFloat(typed);
  const digits = `${typed}`.trim();
  const text = `Read "${digits}" as ${amount}, which is far less than most of the values. If it ` +
    `means ${digits.replace(".", "")}, write it without the point.`;
  return { code: "guessed-decimal-mark", text, ...whose, amount };
}

export function smallValues(largestSum: number, rent: number, money: MoneyText): Note {
  const text = `Nobody's values add up to more than ${money(largestSum)}, beside a rent of ` +
    `${money(rent)}. They were read as money. If they are marks or shares, read them as points.`;
  return { code: "small-values", text, amount: largestSum };
}

export function smallRent(leastSum: number, rent: number, money: MoneyText): Note {
  const text = `The rent is ${money(rent)}, and everybody's values add up to ${money(leastSum)} ` +
    "or more. If the rent has a thousands mark, write it without.";
  return { code: "small-rent", text, amount: rent };
}

/** The first of the two has the lower sum. */
export function unevenValues(people: string[], sums: number[], money: MoneyText): Note {
  const [low, high] = people.map(printable);
  const text = `${low}'s values add up to ${money(sums[0])}, and ${high}'s to ${money(sums[1])}. ` +
    "Look for a slip. If people used different scales, read the values as points.";
  return { code: "uneven-values", text, people };
}

export function columnsAddUp(): Note {
  const text = "The columns add up to the rent, and the rows do not. If the rows are rooms and " +
    "the columns people, turn the table round.";
  return { code: "maybe-transposed", text };
}

function paidToLiveHere(people: string[]): string {
  return `${listNames(people)} ${people.length === 1 ? "is" : "are"} paid to live here.`;
}

export function avoidableNegativeRent(people: string[], needsOtherRule: boolean): Note {
  const ruleChange = needsOtherRule ? ", under the rule gains" : "";
  const text = `${paidToLiveHere(people)} A minimum rent of 0 would avoid that${ruleChange}.`;
  return { code: "negative-rent", text, people };
}

export function neededNegativeRent(people: string[], hasSpare: boolean, isSure: boolean): Note {
  const which = hasSpare ? ` ${OF_BEST_PLACES}` : "";
  const meets = isSure ? "meets" : "was found that meets";
  const text = `${paidToLiveHere(people)} A minimum rent of 0 would not help: no envy-free ` +
    `split${which} ${meets} it.`;
  return { code: "negative-rent-needed", text, people };
}

/** The taken places that a person could have: what they cost, and what the person said of them. */
export interface Choice {
  rooms: number;
  worth: number;
  cost: number;
  hasNever: boolean;
}

/** The room, the amount and the choice are those of the first of the people, who overpays most. */
export interface Overpayment {
  people: string[];
  room: string;
  amount: number;
  choice: Choice;
  hasSpare: boolean;
  hasShortStays: boolean;
  hasSharedRooms: boolean;
  hasCommon: boolean;
}

export function paysAboveValue(fact: Overpayment, money: MoneyText): Note {
  const { people, room, amount } = fact;
  const others = people.slice(1);
  const likewise = others.length > 0
    ? ` ${listNames(others)} ${others.length === 1 ? "pays" : "pay"} more than they said, too.`
    : "";
  const text = `${printable(people[0])} pays ${money(amount)} more than they said ` +
    `${printable(room)} is worth: ${causeOfOverpayment(fact, money)}.${likewise}`;
  return { code: "pays-above-value", text, people, rooms: [room], amount };
}

/** Their own room is their best deal, so each of those places costs more than they said. */
function causeOfOverpayment(fact: Overpayment, money: MoneyText): string {
  const { choice, hasSpare, hasShortStays, hasSharedRooms, hasCommon } = fact;
  const inUse = hasSpare ? " in use" : "";
  if (choice.hasNever && choice.rooms === 1) {
    return `it is the only room${inUse} that they can take`;
  }
  const worth = money(choice.worth);
  const cost = money(choice.cost);
  const open = choice.hasNever ? " that they can take" : "";
  if (hasShortStays) {
    return `counting each place only for the nights that it is taken, the places${open} are worth ` +
      `${worth} to them, and cost ${cost}`;
  }
  if (choice.hasNever || hasSpare) {
    return `their values for the places${inUse}${open} add up to ${worth}, and those cost ${cost}`;
  }
  const overBeds = hasSharedRooms ? " over all the beds" : "";
  return `their values add up to ${worth}${overBeds}, and ${
    hasCommon ? "the rooms cost" : "the rent is"
  } ${cost}`;
}

export function exactChanged(field: "room" | "bill", people: string[]): Note {
  const text = `Exact arithmetic changed the ${field} of ${listNames(people)}.`;
  return { code: "exact-differs", text, people };
}

export function exactComponents(inFloats: number, exactly: number): Note {
  const text = `Exact arithmetic changed the indifference components: floats found ${inFloats}, ` +
    `and there are ${exactly}.`;
  return { code: "exact-differs", text };
}

export function exactFoundSplit(): Note {
  return { code: "exact-differs", text: "Exact arithmetic found a split where floats found none." };
}
