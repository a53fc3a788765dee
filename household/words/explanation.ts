/** Why one person would not swap, in words. */
import { type MoneyText, visibleText } from "../../text/amounts.ts";
import { printable } from "../../text/quote.ts";
import { counted, listNames } from "../../text/words.ts";
import type { Explanation } from "../types.ts";

type Facts = Omit<Explanation, "text">;

interface Terms {
  pays: number;
  /** Their part of the rent for shared space. */
  common: number;
  nights?: number;
  /** The taken rooms that they cannot take. */
  refused: string[];
}

export function explanationText(
  facts: Facts,
  terms: Terms,
  decimals: number,
  money: MoneyText,
): string {
  const lines = facts.options.map(({ room, value, rent, utility }) =>
    `  ${room}: worth ${money(value)} to you, less ${money(rent)} rent, leaves ${money(utility)}`
  );
  return [
    billSentence(facts, terms, money),
    ...lines,
    ...terms.refused.map((name) => `  ${name}: you cannot take it`),
    verdictSentence(facts, decimals, money),
  ].map(printable).join("\n");
}

export function billSentence(
  { person, room }: Facts,
  { pays, common, nights }: Omit<Terms, "refused">,
  money: MoneyText,
): string {
  const bill = pays < 0 ? `receive ${money(-pays)}` : `pay ${money(pays)}`;
  const shared = common
    ? ` Of your bill, ${money(common)} is for shared space, whichever room you take.`
    : "";
  const stay = nights === undefined ? "" : ` for ${counted(nights, "night")}`;
  return `${person}, you take ${room}${stay} and ${bill}.${shared}`;
}

export function verdictSentence(facts: Facts, decimals: number, money: MoneyText): string {
  const { room: own, options, verdict, runnerUp } = facts;
  if (verdict === "no-choice") return "There is no other room that you could swap with.";
  const next = options.find(({ room }) => room === runnerUp)!;
  const alike = options.filter(({ room, utility }) => room !== own && utility === next.utility);
  const rivals = listNames(alike.map(({ room }) => room));
  const margin = visibleText(Math.abs(facts.margin!), decimals, money);
  switch (verdict) {
    case "best":
      return `${own} is your best deal, by ${margin} over ${rivals}.`;
    case "level":
      return `${own} is your best deal, level with ${rivals}: a swap gains nothing.`;
    case "rounding":
      return `${own} is your best deal, but for ${margin} that rounding the bills gave to ${rivals}.`;
    case "envy":
      return `This split is not envy-free: ${rivals} would leave you ${margin} more.`;
  }
}
