/** An estate's result: who takes what, who pays whom, and why that is fair to each. */
import type { Amount } from "../../../core/mod.ts";
import { explainer } from "../../../estate/explain.ts";
import type { CheckedEstate } from "../../../estate/input.ts";
import type { EstateDivision } from "../../../estate/types.ts";
import * as words from "../../../estate/words.ts";
import { type Settlement, settlementOf, settlementText } from "../../kinds/estate/settlement.ts";
import { personWith } from "../../model/draft.ts";
import { moneyText } from "../../model/money.ts";
import { useHousehold, useLink, usePage } from "../../parts/context.ts";
import { Fold, Title, type View } from "../../parts/controls.tsx";
import { Copy } from "../../parts/sending.tsx";
import { invitationId } from "../../saved/sealed.ts";
import { ownAnswer } from "../../state/own_answer.ts";

/** With more heirs, a card for each would be a wall. */
const MAX_CARDS = 12;

function Heirs({ settlement }: { settlement: Settlement }): View {
  const { heirs, items, transfers } = settlement;
  const money = moneyText(settlement);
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
          {heirs.map(({ name, bill }, heir) => (
            <tr key={name}>
              <th scope="row">
                <bdi>{name}</bdi>
                {items.filter(({ taker }) => taker === heir).map((item) => (
                  <span key={item.name} class="room">
                    <bdi>{item.name}</bdi>, {words.pricePhrase(item.price, money)}
                  </span>
                ))}
              </th>
              <td class="amount">
                {money(bill.replace("-", ""))}
                <small>{Number(bill) > 0 ? "to pay in" : "to receive"}</small>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {transfers.length > 0 && <h2>To settle</h2>}
      <ul>
        {transfers.map((payment, at) => <li key={at}>{words.paymentSentence(payment, money)}</li>)}
      </ul>
    </>
  );
}

function HeirsCard(
  { settlement, heir, bids }: { settlement: Settlement; heir: number; bids: ArrayLike<Amount> },
): View {
  const money = moneyText(settlement);
  const explainTo = explainer(settlement, { decimals: settlement.decimals, money });
  const { explanation: reasons, verdict } = explainTo(heir, { bids, budget: undefined });
  return (
    <section class="card reasons">
      <h2>{words.openingOf(reasons, settlement.heirs[heir].bill, money)}</h2>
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
                <small>{taker === reasons.person ? "yours" : <bdi>{taker}</bdi>}</small>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        <b>{verdict[0]}</b> {verdict.slice(1).join(" ")}
      </p>
    </section>
  );
}

/** From the bids that were given in this browser. */
function OwnCard({ settlement }: { settlement: Settlement }): View {
  const own = ownAnswer(usePage().model, settlement);
  if (!own) {
    return (
      <p class="note">This browser holds no bids of yours. Open the link where you gave them.</p>
    );
  }
  const bids = own.said.discounts.filter((bid) => typeof bid === "number");
  if (bids.length < settlement.items.length) {
    return <p class="note">This result has a thing that you did not bid on here.</p>;
  }
  return <HeirsCard settlement={settlement} heir={own.row} bids={bids} />;
}

export function EstateResult(
  { estate, division }: { estate: CheckedEstate; division: EstateDivision },
): View {
  const { draft, host, isPrivate } = useHousehold();
  const settlement = settlementOf(draft, estate, division, host && invitationId(host.publicKey));
  const link = useLink({ kind: "settlement", settlement });
  const hasCards = !isPrivate && draft.people.length <= MAX_CARDS;
  return (
    <>
      <div class="result">
        <Title>Who takes what</Title>
        <Heirs settlement={settlement} />
        <p>
          {words.fairnessSentence(settlement.areSharesEqual)}{" "}
          {!isPrivate && words.gainSentence(division, draft.decimals, moneyText(draft))}
        </p>
        <Copy
          kind="primary"
          label="Copy for the chat"
          text={settlementText(settlement)}
          link={host && link}
        />
      </div>
      {division.notes.map(({ text }) => <p key={text} class="note">{text}</p>)}
      <div class="deals">
        {hasCards &&
          estate.values.map((bids, heir) => (
            <HeirsCard key={heir} settlement={settlement} heir={heir} bids={bids} />
          ))}
      </div>
      {host && (
        <Fold title={`Why it is fair to ${personWith(draft, host.person)!.name}`}>
          {() => <OwnCard settlement={settlement} />}
        </Fold>
      )}
    </>
  );
}

export function ReceivedSettlement({ settlement }: { settlement: Settlement }): View {
  return (
    <>
      <Title>Who takes what</Title>
      <Heirs settlement={settlement} />
      <OwnCard settlement={settlement} />
    </>
  );
}
