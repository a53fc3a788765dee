/** Why a room is its taker's best deal, on their own device. */
import type { Amount } from "../../core/mod.ts";
import { difference } from "../../household/explain.ts";
import { NEVER } from "../../household/input/values.ts";
import { app, visitWith } from "../app.ts";
import { review } from "../model/answer.ts";
import { numberIn } from "../model/cells.ts";
import { hasAnswered } from "../model/draft.ts";
import { moneyText } from "../model/money.ts";
import { type Bills, reasonsFor } from "../model/result.ts";
import { invitationId } from "../saved/sealed.ts";
import { BillsTable } from "../parts/bills_table.tsx";
import { Title, type View } from "../parts/controls.tsx";

/** This device's own answer to the invitation that the bills come from. */
function ownAnswer(
  { id, shares, rooms }: Bills,
): { person: number; values: ArrayLike<Amount> } | undefined {
  const { host, draft } = app.state;
  const visit = visitWith(id);
  const answer = visit?.sent?.answer;
  const own = host && invitationId(host.publicKey) === id && hasAnswered(draft.people[host.person])
    ? {
      person: host.person,
      values: draft.people[host.person].values.map((text) => numberIn(text, draft, NEVER)),
    }
    : answer && { person: answer.person, values: review(visit.invitation.draft, answer).values };
  return own && own.person < shares.length && own.values.length === rooms.length ? own : undefined;
}

export function OwnReasons({ bills }: { bills: Bills }): View {
  const own = ownAnswer(bills);
  if (!own) {
    return (
      <p class="note">
        This browser holds no answer of yours. Open the link where you answered, to see why your
        room is your best deal.
      </p>
    );
  }
  const { person, room, bill } = bills.shares[own.person];
  const money = moneyText(bills);
  const reasons = reasonsFor(bills, own.person, own.values);
  if (!reasons) {
    return (
      <p class="note">
        {person}, these bills give you {room}, which you said that you cannot take.
      </p>
    );
  }
  const visit = visitWith(bills.id);
  const budget = visit?.sent && review(visit.invitation.draft, visit.sent.answer).budget;
  const lines = reasons.text.split("\n");
  const mine = reasons.options.find((option) => option.room === room)!;
  const compared = (utility: number) => {
    const lead = difference(mine.utility, utility);
    return lead === 0 ? "as good" : (
      <>
        {money(Math.abs(lead))}
        <small>{lead > 0 ? "worse" : "better"}</small>
      </>
    );
  };
  return (
    <section class="card reasons">
      <h2>{lines[0]}</h2>
      <table>
        <thead>
          <tr>
            <th scope="col">Room</th>
            <th scope="col" class="amount">Rent</th>
            <th scope="col" class="amount">For you</th>
          </tr>
        </thead>
        <tbody>
          {reasons.options.map((option) => (
            <tr key={option.room} class={option.room === room ? "own" : undefined}>
              <th scope="row">
                {option.room}
                <small>worth {moneyText(bills, true)(option.value)} to you</small>
              </th>
              <td class="amount">{money(option.rent)}</td>
              <td class="amount">{option.room === room ? "yours" : compared(option.utility)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        <b>{lines.at(-1)}</b>
      </p>
      {budget !== undefined && Number(bill) > budget && (
        <p class="note">This bill is over your budget of {money(budget)}.</p>
      )}
      <p class="soft">This comes from your own answer, and is shown on this device alone.</p>
    </section>
  );
}

export function ReceivedBills({ bills }: { bills: Bills }): View {
  return (
    <>
      <Title>The bills</Title>
      <BillsTable bills={bills} />
      <OwnReasons bills={bills} />
    </>
  );
}
