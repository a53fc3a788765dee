/** What is said about an estate. */
import type { Note } from "../household/types.ts";
import { type MoneyText, visibleText } from "../text/amounts.ts";
import { printable } from "../text/quote.ts";
import { listNames } from "../text/words.ts";
import type { Reasons } from "./explain.ts";
import type { HeirsSum, Outcome } from "./outcome.ts";
import type { EstateDivision, EstateExplanation, Payment, Settlement } from "./types.ts";

type Facts = Omit<EstateExplanation, "text">;

function itOrThem(items: string[]): string {
  return items.length === 1 ? "it" : "them";
}

export function unwanted(items: string[], takers: string[]): Note {
  const text =
    `Nobody bid more than 0 for ${listNames(items)}. All the same, ${listNames(takers)} ` +
    `${takers.length === 1 ? "takes" : "take"} ${
      itOrThem(items)
    }. A market value above 0 would have ${itOrThem(items)} sold.`;
  return { code: "unwanted-item", text, people: takers, rooms: items };
}

export function burden(items: string[], takers: string[]): Note {
  const text =
    `Everybody sees a burden in ${listNames(items)}. The estate pays ${listNames(takers)}, ` +
    `who ${takers.length === 1 ? "minds" : "mind"} least, to take ${itOrThem(items)}.`;
  return { code: "burden", text, people: takers, rooms: items };
}

export function tiedBids(items: string[], takers: string[]): Note {
  const text =
    `The highest bids for ${listNames(items)} are equal, so that bid is the price. A tie goes ` +
    "to the bidder who has fewer things, and then by name.";
  return { code: "tied-bids", text, people: takers, rooms: items };
}

/** `sum` is 1 for the whole estate. */
export function sharesScaled(sum: number): Note {
  const percent = Number((100 * sum).toPrecision(3));
  const text = `The shares add up to ${percent}%, so they were scaled to make 100%. ` +
    "Check that each is right, and that no heir is left out.";
  return { code: "shares-scaled", text, amount: sum };
}

export function largePayment(
  { person, bill, items }: Settlement["shares"][0],
  money: MoneyText,
): Note {
  const takes = items.length > 0 ? `takes ${listNames(items)}, and ` : "";
  const text = `${printable(person)} ${takes}must pay in ${money(bill)}. ` +
    "Make sure that they can raise it. If they cannot, give their budget to see the ways out.";
  return { code: "large-payment", text, people: [person], rooms: items, amount: Number(bill) };
}

export function overBudget(person: string, by: number, money: MoneyText): Note {
  const text =
    `${printable(person)} must pay in ${money(by)} more than their budget. Either they ` +
    "owe that for now, or the estate is divided within the budgets.";
  return { code: "over-budget", text, people: [person], amount: by };
}

/** `unsaleable` are the items without a market value. */
export function noneWithinBudgets(unsaleable: string[]): Note {
  const remedy = unsaleable.length > 0
    ? `Give a market value for ${listNames(unsaleable)}, so that a sale is possible.`
    : "Even selling everything leaves a debt that somebody cannot pay their share of.";
  const text = `No division within the budgets was found. ${remedy}`;
  return { code: "none-within-budgets", text, rooms: unsaleable };
}

export const WAYS_OUT = {
  opening: "Not everybody can pay, so one thing or the other has to give way.",
  owing: "Keep the division, and owe the rest",
  withinBudgets: "Keep the budgets",
};

/** There is one for each heir who is over budget. */
export function owingSentences({ notes }: EstateDivision, money: MoneyText): string[] {
  return notes.filter(({ code }) => code === "over-budget").map(({ people, amount }) =>
    `${printable(people![0])} pays in their budget, and owes ${money(amount!)} more.`
  );
}

export const WITHIN_BUDGETS =
  "Nobody pays in more than their budget, or more for a thing than they " +
  "bid. This way promises nothing about false bids.";

export const BETTER_THAN_A_SALE = "Each heir gets at least their share of selling everything.";

/** A fraction with a larger denominator is written as a percentage, if that is short. */
const PLAIN_DENOMINATOR = 12;
const MAX_DENOMINATOR = 10_000;

/** "1/3" or "35%", as one would use it on paper. */
export function shareText(share: number): string {
  const isWhole = (amount: number) => Math.abs(amount - Math.round(amount)) < 1e-9;
  let denominator = 1;
  while (denominator <= MAX_DENOMINATOR && !isWhole(share * denominator)) denominator++;
  const isShortPercentage = denominator > PLAIN_DENOMINATOR && isWhole(10_000 * share);
  if (denominator === 1 || denominator > MAX_DENOMINATOR || isShortPercentage) {
    return `${Number((100 * share).toPrecision(9))}%`;
  }
  return `${Math.round(share * denominator)}/${denominator}`;
}

/** "pays 100", "receives 100", or with `isYou` "pay 100". */
export function moneyPhrase(bill: string, money: MoneyText, isYou = false): string {
  const ending = isYou ? "" : "s";
  if (Number(bill) === 0) return `pay${ending} nothing`;
  return bill.startsWith("-")
    ? `receive${ending} ${money(bill.slice(1))}`
    : `pay${ending} ${money(bill)}`;
}

/** A burden's price is below 0, and a minus is easily missed. */
export function pricePhrase(price: number, money: MoneyText): string {
  return price < 0 ? `with ${money(-price)} for taking it` : `for ${money(price)}`;
}

export function shareSentence(
  person: string,
  items: string[],
  bill: string,
  money: MoneyText,
): string {
  const things = items.length > 0 ? listNames(items, "and", Infinity) : "no things";
  return `${printable(person)} takes ${things}, and ${moneyPhrase(bill, money)}.`;
}

export function paymentSentence({ from, to, amount }: Payment, money: MoneyText): string {
  if (to === null) return printable(`${from} pays ${money(amount)} toward the estate's debt.`);
  return printable(`${from ?? "The estate"} pays ${to} ${money(amount)}.`);
}

export function fairnessSentence(areSharesEqual: boolean): string {
  const byItem = "Nobody would rather buy or give up a thing at its price.";
  return areSharesEqual ? `${byItem} Nobody would swap with another heir, rounding aside.` : byItem;
}

export function gainSentence(
  { maxGain }: Pick<EstateDivision, "maxGain">,
  decimals: number,
  money: MoneyText,
): string {
  if (maxGain === 0) return "Nobody could gain anything by false bids.";
  return `Nobody could gain more than ${visibleText(maxGain, decimals, money)} by false bids.`;
}

export function openingOf({ person, items }: Facts, bill: string, money: MoneyText): string {
  const own = items.filter(({ taker }) => taker === person).map(({ item }) => item);
  return `${person}, you take ${own.length > 0 ? listNames(own) : "no things"}, and ${
    moneyPhrase(bill, money, true)
  }.`;
}

export const VERDICTS = {
  fair: "What you take costs no more than you bid, and all else goes for at least what you bid.",
  withinBudget: "What you take costs no more than you bid. All else goes for at least what you " +
    "bid, or for at least what you could pay.",
  unfair: "These prices do not agree with your bids.",
};

export function ownOverrunSentence(by: number, decimals: number, money: MoneyText): string {
  return `Your bill is ${visibleText(by, decimals, money)} more than your budget.`;
}

export function sumSentences(
  { heirs, pot }: Outcome,
  heir: number,
  { due, takes, dueOfSale }: HeirsSum,
  money: MoneyText,
): string[] {
  const { share, bill } = heirs[heir];
  const sentences = [
    `The pot is ${money(pot)}, and your share of ${shareText(share)} is ${money(due)}.`,
    `The things that you take come to ${money(takes)}, so you ${moneyPhrase(bill, money, true)}.`,
  ];
  if (dueOfSale === undefined) return sentences;
  return [...sentences, `If everything were sold, your share would be ${money(dueOfSale)}.`];
}

export function bundlesSentence(
  { person, bundles = [] }: Facts,
  money: MoneyText,
): string | undefined {
  const others = bundles.filter((bundle) => bundle.person !== person);
  if (others.length === 0) return undefined;
  const own = bundles.find((bundle) => bundle.person === person)!;
  const next = others.reduce((best, bundle) => bundle.worth > best.worth ? bundle : best);
  return `By your own bids, your things and money are worth ${money(own.worth)}. The best of the ` +
    `others' is ${next.person}'s, at ${money(next.worth)}.`;
}

export function reasonsText(
  { person, items }: Facts,
  { opening, sum, verdict }: Omit<Reasons, "explanation">,
  money: MoneyText,
): string {
  const lines = items.map(({ item, bid, price, taker }) => {
    const fate = taker === null
      ? `is sold for ${money(price)}`
      : `goes to ${taker === person ? "you" : taker} ${pricePhrase(price, money)}`;
    return `  ${item}: you bid ${money(bid)}, and it ${fate}`;
  });
  return [opening, ...lines, sum.join(" "), ...verdict].map(printable).join("\n");
}
