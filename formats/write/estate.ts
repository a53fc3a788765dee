/** An estate's result, for a terminal or a spreadsheet. */
import type { Reasons, Style } from "../../estate/explain.ts";
import type { CheckedEstate } from "../../estate/input.ts";
import { cashIn, type Outcome, outcomeOf, sumsIn } from "../../estate/outcome.ts";
import type { EstateDivision, Settlement } from "../../estate/types.ts";
import * as words from "../../estate/words.ts";
import { csvText } from "./data.ts";
import type { Cells } from "./tables.ts";
import { paragraphs, table } from "./text.ts";

/** A division, or one of the two ways out of it, as the terminal and the report both show it. */
export interface Way {
  /** There if somebody is over budget. */
  title?: string;
  things: Cells;
  heirs: Cells;
  payments: string[];
  promises: string[];
}

export function waysOf(estate: CheckedEstate, division: EstateDivision, style: Style): Way[] {
  const { decimals, money } = style;
  const wayOf = (settlement: Settlement, promisesOf: (outcome: Outcome) => string[]): Way => {
    const outcome = outcomeOf(estate, settlement);
    const ofSale = outcome.potOfSale === undefined ? [] : [words.BETTER_THAN_A_SALE];
    return {
      things: thingCells(outcome, style),
      heirs: heirCells(outcome, settlement, style),
      payments: settlement.transfers.map((payment) => words.paymentSentence(payment, money)),
      promises: [...ofSale, ...promisesOf(outcome)],
    };
  };
  const first = wayOf(division, ({ areSharesEqual }) => [
    words.fairnessSentence(areSharesEqual),
    words.gainSentence(division, decimals, money),
  ]);
  if (!division.withinBudgets) return [first];

  const debts = words.owingSentences(division, money);
  const second = wayOf(division.withinBudgets, () => [words.WITHIN_BUDGETS]);
  return [
    { ...first, title: `1. ${words.WAYS_OUT.owing}`, promises: [...debts, ...first.promises] },
    { ...second, title: `2. ${words.WAYS_OUT.withinBudgets}` },
  ];
}

function thingCells(outcome: Outcome, { money }: Style): Cells {
  const { items, heirs, pot } = outcome;
  const cash = cashIn(outcome);
  return {
    head: ["Thing", "Goes to", "Price"],
    body: items.map((
      { name, price, taker },
    ) => [name, taker === null ? "(sold)" : heirs[taker].name, money(price)]),
    foot: [["Cash", "", money(cash)], ["The pot", "", money(pot)]],
    textColumns: 2,
  };
}

function heirCells(outcome: Outcome, { shares }: Settlement, { decimals, money }: Style): Cells {
  const sums = sumsIn(outcome, decimals);
  const paysIn = (heir: number) => Number(shares[heir].bill) > 0;
  const columns: Record<string, (heir: number) => string> = {
    "Heir": (heir) => shares[heir].person,
    "Share": (heir) => words.shareText(outcome.heirs[heir].share),
    "Of the pot": (heir) => money(sums[heir].due),
    "In things": (heir) => money(sums[heir].takes),
    "Pays in": (heir) => paysIn(heir) ? money(shares[heir].bill) : "",
    "Receives": (heir) => paysIn(heir) ? "" : money(shares[heir].bill.replace("-", "")),
  };
  if (outcome.potOfSale !== undefined) {
    columns["If all were sold"] = (heir) => money(sums[heir].dueOfSale!);
  }
  if (shares[0].exactPays !== undefined) {
    columns["Pays exactly"] = (heir) => shares[heir].exactPays!;
  }
  const body = shares.map((_, heir) => Object.values(columns).map((cellOf) => cellOf(heir)));
  return { head: Object.keys(columns), body, foot: [], textColumns: 1 };
}

export function* estateText(
  estate: CheckedEstate,
  division: EstateDivision,
  style: Style,
  reasons: Iterable<Reasons> = [],
): Generator<string> {
  const ways = waysOf(estate, division, style);
  yield paragraphs(
    ways.length > 1 && words.WAYS_OUT.opening,
    ...ways.flatMap(({ title, things, heirs, payments, promises }) => [
      title,
      table(things),
      table(heirs),
      payments.length > 0 && ["To settle:", ...payments].join("\n  "),
      promises.join("\n"),
    ]),
  );
  for (const { explanation } of reasons) yield `\n${explanation.text}\n`;
}

/** An heir's items stand in one cell. */
export function estateCsv({ shares }: Settlement): string {
  const isExact = shares[0].exactPays !== undefined;
  return csvText([
    ["person", "items", "pays", ...isExact ? ["exact_pays"] : []],
    ...shares.map((
      { person, items, bill, exactPays },
    ) => [person, items.join("; "), bill, ...isExact ? [exactPays!] : []]),
  ]);
}
