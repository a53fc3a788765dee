/** An estate's result as it is shown and sent. It holds nobody's bids. */
import type { CheckedEstate } from "../../../estate/input.ts";
import { cashIn, type Outcome, outcomeOf } from "../../../estate/outcome.ts";
import type { Payment, Settlement as Divided } from "../../../estate/types.ts";
import * as words from "../../../estate/words.ts";
import type { Draft } from "../../model/draft.ts";
import { moneyText } from "../../model/money.ts";
import { type Posted, postedOf } from "../../model/result.ts";

export interface Settlement extends Posted, Outcome {
  transfers: Payment[];
}

export function settlementOf(
  draft: Draft,
  estate: CheckedEstate,
  division: Divided,
): Settlement {
  return { ...postedOf(draft), ...outcomeOf(estate, division), transfers: division.transfers };
}

export function settlementText(settlement: Settlement): string {
  const { heirs, items, transfers } = settlement;
  const money = moneyText(settlement);
  const shares = heirs.map(({ name, bill }, heir) => {
    const own = items.filter(({ taker }) => taker === heir).map((item) => item.name);
    return words.shareSentence(name, own, bill, money);
  });
  const sales = items.filter(({ taker }) => taker === null)
    .map(({ name, price }) => `${name} is sold for ${money(price)}.`);
  const payments = transfers.map((payment) => words.paymentSentence(payment, money));
  return [...sales, ...shares, potSentence(settlement), ...payments].join("\n");
}

export function potSentence(settlement: Settlement): string {
  const money = moneyText(settlement);
  const cash = Number(cashIn(settlement).toFixed(settlement.decimals));
  const prices = `the prices, which come to ${money(settlement.pot - cash)}`;
  const rest = cash < 0 ? `less a debt of ${money(-cash)}` : `and ${money(cash)} in cash`;
  return `The pot is ${money(settlement.pot)}: ${prices}, ${rest}.`;
}
