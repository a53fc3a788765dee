/** On somebody's own device: why their room is their best deal. */
import { levelled, review, typedValues, valuesOf } from "../model/answer.ts";
import { type Bills, equalShareOf, reasonsFor } from "../model/bills.ts";
import { bedsOf, hasAnswered, personWith } from "../model/draft.ts";
import { moneyText } from "../model/money.ts";
import { BillsTable } from "../parts/bills_table.tsx";
import { usePage } from "../parts/context.ts";
import { Title, type View } from "../parts/controls.tsx";
import { DealCard } from "../parts/deals.tsx";
import { invitationId } from "../saved/sealed.ts";
import { type Model, visitWith } from "../state/model.ts";

interface OwnAnswer {
  /** Their place among the bills. */
  row: number;
  /** By room of the bills. */
  values: (number | undefined)[];
  budget?: number;
}

function hostsAnswer(
  { store: { state: { host, draft } } }: Model,
  bills: Bills,
): OwnAnswer | undefined {
  if (!host || invitationId(host.publicKey) !== bills.id) return undefined;
  const person = personWith(draft, host.person)!;
  if (!hasAnswered(person)) return undefined;
  const values = person.said ? valuesOf(draft, person.said) : typedValues(draft, person);
  const valueOf = (id: number) => values[draft.rooms.findIndex((room) => room.id === id)];
  return { row: bills.personIds.indexOf(person.id), values: bills.roomIds.map(valueOf) };
}

/** The rent and the rooms may have changed since the guest answered, so the bills set the level. */
function guestsAnswer(model: Model, bills: Bills): OwnAnswer | undefined {
  const visit = visitWith(model, bills.id);
  if (!visit?.sent) return undefined;
  const { draft } = visit.invitation;
  const { said, budget } = review(draft, visit.sent.answer);
  const rooms = bills.roomIds.map((id) => draft.rooms.findIndex((room) => room.id === id));
  const discounts = rooms.map((room) => said.discounts[room] ?? null);
  const beds = rooms.map((room) => bedsOf(draft)[room] ?? 1);
  const row = bills.personIds.indexOf(visit.sent.answer.person);
  return { row, values: levelled(discounts, beds, equalShareOf(bills)), budget };
}

export function OwnDeal({ bills }: { bills: Bills }): View {
  const { model } = usePage();
  const own = hostsAnswer(model, bills) ?? guestsAnswer(model, bills);
  if (!own || own.row < 0) {
    return (
      <p class="note">
        This browser holds no answer of yours. Open the link where you answered, to see why your
        room is your best deal.
      </p>
    );
  }
  const { person, room, bill } = bills.shares[own.row];
  if (own.values.includes(undefined)) {
    return (
      <p class="note">{person}, these bills have a room that you were not asked about here.</p>
    );
  }
  const reasons = reasonsFor(bills, own.row, own.values as number[]);
  if (!reasons) {
    return (
      <p class="note">
        {person}, these bills give you {room}, which you said that you cannot take.
      </p>
    );
  }
  const isOverBudget = own.budget !== undefined && Number(bill) > own.budget;
  return (
    <DealCard bills={bills} reasons={reasons}>
      {isOverBudget && (
        <p class="note">This bill is over your budget of {moneyText(bills)(own.budget!)}.</p>
      )}
      <p class="soft">This comes from your own answer, and is shown only on this device.</p>
    </DealCard>
  );
}

export function ReceivedBills({ bills }: { bills: Bills }): View {
  return (
    <>
      <Title>The bills</Title>
      <BillsTable bills={bills} />
      <OwnDeal bills={bills} />
    </>
  );
}
