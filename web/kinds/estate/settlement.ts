/** An estate's result as it is shown and sent. It holds nobody's bids. */
import type { CheckedEstate } from "../../../estate/input.ts";
import { type Outcome, outcomeOf } from "../../../estate/outcome.ts";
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
  return [...shares, ...transfers.map((payment) => words.paymentSentence(payment, money))].join(
    "\n",
  );
}
