/** On somebody's own device: why their room is their best deal. */
import { type Bills, reasonsFor, withoutClosed } from "../../kinds/rent/bills.ts";
import { negated } from "../../model/answer.ts";
import { moneyText } from "../../model/money.ts";
import { usePage } from "../../parts/context.ts";
import { Title, type View } from "../../parts/controls.tsx";
import { ownAnswer } from "../../state/own_answer.ts";
import { BillsTable } from "./bills_table.tsx";
import { DealCard } from "./deals.tsx";

export function OwnDeal({ bills }: { bills: Bills }): View {
  const { model } = usePage();
  const own = ownAnswer(model, bills);
  if (!own) {
    return (
      <p class="note">
        This browser holds no answer of yours. Open the link where you answered, to see why your
        room is your best deal.
      </p>
    );
  }
  const { person, room, bill } = bills.shares[own.row];
  // A card shows only the differences between values, so any level will do.
  const values = negated(own.said.discounts);
  if (values.includes(undefined)) {
    return (
      <p class="note">{person}, these bills have a room that you were not asked about here.</p>
    );
  }
  const reasons = reasonsFor(bills, own.row, withoutClosed(bills, own.row, values as number[]));
  if (!reasons) {
    return (
      <p class="note">
        {person}, these bills give you {room}, which you said that you cannot take.
      </p>
    );
  }
  const isOverBudget = own.budget !== undefined && Number(bill) > own.budget;
  return (
    <DealCard bills={bills} reasons={reasons} said={own.said}>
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
