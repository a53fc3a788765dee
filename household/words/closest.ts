/** What is said about the two ways out when no envy-free split fits the limits. */
import { areLevel, linkedMoney, marketOf } from "../../core/mod.ts";
import { type MoneyText, plainMoney, visibleText } from "../../text/amounts.ts";
import { printable } from "../../text/quote.ts";
import { listNames } from "../../text/words.ts";
import { withClosest } from "../closest/closest.ts";
import type { CheckedHousehold } from "../input/household.ts";
import { checkDecimals } from "../input/request.ts";
import { type Breach, breachesOf } from "../solve/limits.ts";
import type { Solved } from "../solve/solved.ts";
import type { ClosestSplits, DivideOptions } from "../types.ts";
import { budgetShortfall, CUT_SHORT, MAX_LISTED, OF_BEST_PLACES } from "./clash.ts";

export interface WayOut {
  title: string;
  lines: string[];
  /** What may be said in their place: names and amounts would give budgets and values away. */
  discreet: string;
}

export interface ClosestDescription {
  splits: ClosestSplits;
  opening: string;
  withinLimits: WayOut;
  withoutEnvy: WayOut;
}

type Text = (amount: number) => string;

export function describeClosest(
  household: CheckedHousehold,
  options: DivideOptions,
  money: MoneyText = plainMoney(checkDecimals(options.decimals)),
): ClosestDescription {
  return withClosest(household, options, (splits, solved) => {
    const text = (amount: number) => visibleText(amount, solved.seated.decimals, money);
    return {
      splits,
      opening: opening(splits, solved),
      withinLimits: { title: "Keep the limits", ...keepingLimits(splits, solved, text, money) },
      withoutEnvy: { title: "Keep it envy-free", ...keepingEnvyAway(solved, text) },
    };
  });
}

function opening<T>(
  { withoutEnvy }: ClosestSplits,
  { arrangement, isCutShort }: Solved<T>,
): string {
  if (withoutEnvy.overrun === 0) {
    return "Nothing has to give way: this split is envy-free, and within the limits.";
  }
  if (arrangement.places.spare.length === 0) {
    return "No envy-free split fits the limits, so one or the other has to give way.";
  }
  return isCutShort
    ? `No envy-free split ${OF_BEST_PLACES} was found that fits the limits. ${CUT_SHORT}`
    : `No envy-free split ${OF_BEST_PLACES} fits the limits. The first way out tries others too.`;
}

/** `line` is called only for those that are shown. */
function briefly<Item>(items: Item[], line: (item: Item) => string): string[] {
  const lines = items.slice(0, MAX_LISTED).map((item) => printable(line(item)));
  return items.length > MAX_LISTED ? [...lines, `And ${items.length - MAX_LISTED} more.`] : lines;
}

function keepingLimits<T>(
  { withinLimits }: ClosestSplits,
  { seated }: Solved<T>,
  text: Text,
  money: MoneyText,
): Omit<WayOut, "title"> {
  if (!withinLimits) {
    const line = "No split was found that meets the limits, with or without envy.";
    const shortfall = budgetShortfall(seated, money);
    return { lines: shortfall ? [line, shortfall] : [line], discreet: line };
  }
  if (withinLimits.envies.length === 0) {
    const line =
      "In these places nobody envies anybody, though somebody may prefer an empty place.";
    return { lines: [line], discreet: line };
  }
  const { envies, isLeast } = withinLimits;
  const alike = seated.household.beds.some((count) => count > 1)
    ? ", with roommates paying alike where they can,"
    : "";
  return {
    lines: [
      ...briefly(envies, ({ person, envied, by }) => `${person} envies ${envied} by ${text(by)}.`),
      isLeast
        ? `No split within the limits${alike} brings the worst envy any lower.`
        : "Not every assignment was searched, so this may not be the least envy.",
    ],
    discreet: "Everybody is within their limits, but somebody would rather have another's room.",
  };
}

function keepingEnvyAway<T>(solved: Solved<T>, text: Text): Omit<WayOut, "title"> {
  const { seated, arrangement, money, isCutShort } = solved;
  const breaches = breachesOf(seated.math, arrangement.limits, money);
  const which = arrangement.places.spare.length > 0 ? ` ${OF_BEST_PLACES}` : "";
  const claim = isCutShort
    ? "Other places may come closer to the limits."
    : `No envy-free split${which} comes closer to the limits.`;
  return {
    lines: [...briefly(breaches, (breach) => breachSentence(solved, breach, text)), claim],
    discreet: "Nobody would swap, but it goes beyond a limit. Check that you can each pay this.",
  };
}

function breachSentence<T>(solved: Solved<T>, { limit, by }: Breach<T>, text: Text): string {
  const amount = text(solved.seated.math.toNumber(by));
  if (limit.key === "maxRent") return `${limit.name} costs ${amount} more than its maximum rent.`;
  if (limit.key === "minRent") return `${limit.name} costs ${amount} less than its minimum rent.`;
  if (!limit.isValue) return `${limit.name} pays ${amount} over budget.`;
  return corneredSentences(solved, limit.name, amount, text);
}

function corneredSentences<T>(solved: Solved<T>, name: string, over: string, text: Text): string {
  const { household, math, seating } = solved.seated;
  const { roomOf, nodeOf, spare } = solved.arrangement.places;
  const person = household.people.indexOf(name);
  const rooms = household.rooms.list;
  const own = rooms[roomOf[person]];
  const possible = rooms.filter((_, room) => math.isFinite(seating.value(person, room)));
  const choice = `${name} can take only ${listNames(possible, "or")}`;
  const excess = `${over} more than they said it is worth`;
  if (!paysTheLeast(solved, nodeOf[person])) return `${choice}. ${own} costs them ${excess}.`;

  const rent = text(math.toNumber(math.negate(solved.money[nodeOf[person]])));
  const among = spare.length > 0 ? ", with these places taken" : "";
  return `${choice}, and somebody else wants ${own} too. ${rent} is the lowest rent at which ` +
    `nobody envies ${name}${among}. That is ${excess}.`;
}

/** Whether the node has the most money of any envy-free split of these places, limits aside. */
function paysTheLeast<T>({ seated, arrangement, money }: Solved<T>, node: number): boolean {
  const { math, seating, total } = seated;
  const market = marketOf(seating, arrangement.places, total, false);
  const isBounded = market.distances(node, "to").every((distance) => math.isFinite(distance));
  return isBounded && areLevel(math, linkedMoney(market, node)[node], money[node]);
}
