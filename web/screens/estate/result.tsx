/** An estate's result: who takes what, who pays whom, and why that is fair to each. */
import { explainer, type Own } from "../../../estate/explain.ts";
import { sumsIn } from "../../../estate/outcome.ts";
import * as words from "../../../estate/words.ts";
import { potSentence, type Settlement } from "../../kinds/estate/settlement.ts";
import { dividedOf } from "../../kinds/estate/solve.ts";
import { moneyText } from "../../model/money.ts";
import { useHousehold } from "../../parts/context.ts";
import type { View } from "../../parts/controls.tsx";
import type { OwnAnswer } from "../../state/own_answer.ts";

/** With more heirs, a card for each would be a wall. */
const MAX_CARDS = 12;

export function Heirs({ posted: settlement }: { posted: Settlement }): View {
  const { heirs, items, transfers } = settlement;
  const money = moneyText(settlement);
  const sums = sumsIn(settlement, settlement.decimals);
  const sold = items.filter(({ taker }) => taker === null);
  return (
    <>
      <table class="bills card">
        <thead>
          <tr>
            <th scope="col">Heir and things</th>
            <th scope="col" class="amount">Money</th>
          </tr>
        </thead>
        <tbody>
          {heirs.map(({ name, bill, share }, heir) => (
            <tr key={name}>
              <th scope="row">
                <bdi>{name}</bdi>
                {items.filter(({ taker }) => taker === heir).map((item) => (
                  <span key={item.name} class="room">
                    <bdi>{item.name}</bdi>, {words.pricePhrase(item.price, money)}
                  </span>
                ))}
                <small>{words.shareText(share)} of the pot is {money(sums[heir].due)}</small>
              </th>
              <td class="amount">
                {money(bill.replace("-", ""))}
                <small>{Number(bill) > 0 ? "to pay in" : "to receive"}</small>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {sold.map(({ name, price }) => (
        <p key={name}>
          <bdi>{name}</bdi> is sold for {money(price)}.
        </p>
      ))}
      <p class="soft">
        {potSentence(settlement)}{" "}
        Each heir pays the prices of their things, less their part of the pot.
      </p>
      {transfers.length > 0 && <h2>To settle</h2>}
      <ul>
        {transfers.map((payment, at) => <li key={at}>{words.paymentSentence(payment, money)}</li>)}
      </ul>
    </>
  );
}

function HeirsCard(
  { settlement, heir, own }: { settlement: Settlement; heir: number; own: Own },
): View {
  const money = moneyText(settlement);
  const explainTo = explainer(settlement, { decimals: settlement.decimals, money });
  const { explanation: reasons, opening, sum, verdict } = explainTo(heir, own);
  return (
    <section class="card reasons">
      <h2>{opening}</h2>
      <table>
        <thead>
          <tr>
            <th scope="col">Thing</th>
            <th scope="col" class="amount">Price</th>
          </tr>
        </thead>
        <tbody>
          {reasons.items.map(({ item, bid, price, taker }) => (
            <tr key={item} class={taker === reasons.person ? "own" : undefined}>
              <th scope="row">
                <bdi>{item}</bdi>
                <small>you bid {moneyText(settlement, true)(bid)}</small>
              </th>
              <td class="amount">
                {money(price)}
                <small>{taker === reasons.person ? "yours" : <bdi>{taker ?? "sold"}</bdi>}</small>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>{sum.join(" ")}</p>
      <p>
        <b>{verdict[0]}</b> {verdict.slice(1).join(" ")}
      </p>
    </section>
  );
}

export function OwnCard({ posted, own }: { posted: Settlement; own: OwnAnswer }): View {
  const bids = own.said.discounts as number[];
  return <HeirsCard settlement={posted} heir={own.row} own={{ bids, budget: own.budget }} />;
}

export function Cards({ posted }: { posted: Settlement }): View | null {
  const { values, budgets } = dividedOf(useHousehold().draft).estate;
  if (values.length > MAX_CARDS) return null;
  return (
    <div class="deals">
      {values.map((bids, heir) => (
        <HeirsCard
          key={heir}
          settlement={posted}
          heir={heir}
          own={{ bids, budget: budgets[heir] }}
        />
      ))}
    </div>
  );
}
