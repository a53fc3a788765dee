/** What is said about the two ways out when no envy-free split fits the limits. */
import { indices } from "../../core/mod.ts";
import { type MoneyText, plainMoney, visibleText } from "../../text/amounts.ts";
import { printable } from "../../text/quote.ts";
import { withClosest } from "../closest/closest.ts";
import type { CheckedHousehold } from "../input/household.ts";
import { checkDecimals } from "../input/request.ts";
import { type Breach, breachesOf } from "../solve/limits.ts";
import type { Seated } from "../solve/seat.ts";
import type { Solved } from "../solve/solved.ts";
import { billedMoney } from "../solve/verify.ts";
import type { ClosestSplits, DivideOptions } from "../types.ts";
import {
  budgetShortfall,
  couldTakeOtherPlaces,
  CUT_SHORT,
  MAX_LISTED,
  OF_BEST_PLACES,
  wereAllTiesTried,
} from "./clash.ts";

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
  return withClosest(household, options, (splits, solved, offered) => {
    const text = (amount: number) => visibleText(amount, solved.seated.decimals, money);
    return {
      splits,
      opening: opening(solved),
      withinLimits: { title: "Keep the limits", ...keepingLimits(splits, solved, text, money) },
      withoutEnvy: { title: "Keep it envy-free", ...keepingEnvyAway(solved, offered, text) },
    };
  });
}

function opening<T>(solved: Solved<T>): string {
  const { fit } = solved;
  if (fit.kind === "fits") {
    return "Nothing has to give way: this split is envy-free, and within the limits.";
  }
  if (!couldTakeOtherPlaces(solved)) {
    return "No envy-free split fits the limits, so one or the other has to give way.";
  }
  const fits = wereAllTiesTried(solved) ? "fits" : "was found that fits";
  const others = fit.isCutShort ? CUT_SHORT : "The first way out tries others too.";
  return `No envy-free split ${OF_BEST_PLACES} ${fits} the limits. ${others}`;
}

/** A short stay's envy or overrun weighs as if it lasted the whole term. */
function byTheNight<T>({ stays }: Seated<T>): string {
  return stays.areWhole ? "" : ", counted by the night";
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
        ? `No split within the limits${alike} brings the worst envy any lower${byTheNight(seated)}.`
        : "Not every assignment was searched, so this may not be the least envy.",
    ],
    discreet: "Everybody is within their limits, but somebody would rather have another's room.",
  };
}

function keepingEnvyAway<T, U>(
  solved: Solved<T>,
  offered: Solved<U>,
  text: Text,
): Omit<WayOut, "title"> {
  const { seated, arrangement, money } = offered;
  const breaches = breachesOf(seated.math, arrangement.limits, money);
  const which = couldTakeOtherPlaces(solved) ? ` ${OF_BEST_PLACES}` : "";
  const claim = wereAllTiesTried(solved)
    ? `No envy-free split${which} comes closer to the limits${byTheNight(seated)}.`
    : "Other places may come closer to the limits.";
  return {
    lines: [...briefly(breaches, (breach) => breachSentence(offered, breach, text)), claim],
    discreet: "Nobody would swap, but it goes beyond a limit. Check that you can each pay this.",
  };
}

/** By the bill that passes the limit furthest. Rounding may bring all within it, and then by `by`. */
function billedBreach<T>(solved: Solved<T>, { limit, by }: Breach<T>): number {
  const { seated: { math, stays, decimals }, arrangement: { places } } = solved;
  const side = limit.key === "minRent" ? 1 : -1;
  const billed = billedMoney(solved);
  const breachBy = (person: number) =>
    side * math.toNumber(math.subtract(billed[person], limit.money));
  const isBudget = limit.person !== undefined;
  const payers = isBudget
    ? [limit.person!]
    : indices(billed.length).filter((person) => places.nodeOf[person] === limit.node);
  const part = isBudget ? stays.partOf(limit.person!) : 1;
  const largest = part * payers.map(breachBy).reduce((a, b) => Math.max(a, b));
  return largest > 10 ** -decimals / 2 ? largest : part * math.toNumber(by);
}

function breachSentence<T>(solved: Solved<T>, breach: Breach<T>, text: Text): string {
  const { limit } = breach;
  const amount = text(billedBreach(solved, breach));
  if (limit.key === "maxRent") return `${limit.name} costs ${amount} more than its maximum rent.`;
  if (limit.key === "minRent") return `${limit.name} costs ${amount} less than its minimum rent.`;
  return `${limit.name} pays ${amount} over budget.`;
}
