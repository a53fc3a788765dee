/** On somebody's own device: why their room is their best deal. */
import { type Bills, reasonsFor, withoutClosed } from "../../kinds/rent/bills.ts";
import { negated } from "../../model/answer.ts";
import { moneyText } from "../../model/money.ts";
import type { View } from "../../parts/controls.tsx";
import type { OwnAnswer } from "../../state/own_answer.ts";
import { DealCard } from "./deals.tsx";

export function OwnDeal({ posted: bills, own }: { posted: Bills; own: OwnAnswer }): View {
  const { person, room, bill } = bills.shares[own.row];
  // A card shows only the differences between values, so any level will do.
  const values = negated(own.said.discounts);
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
