import { type Amount, NEVER, valueIn } from "../../../core/mod.ts";
import { listedByRoom } from "../../../formats/write/tables.ts";
import type { CheckedHousehold } from "../../../household/input/household.ts";
import { type Bills, billsOf, chatText, totalOf } from "../../kinds/rent/bills.ts";
import { moneyText } from "../../model/money.ts";
import { assessmentOf } from "../../model/result.ts";
import { useLink } from "../../parts/context.ts";
import type { View } from "../../parts/controls.tsx";
import { Copy } from "../../parts/sending.tsx";
import type { Home } from "../../saved/home.ts";
import { invitationId } from "../../saved/sealed.ts";

/** A room stands under its taker's name, which leaves a phone the width for both. */
export function BillsTable({ bills }: { bills: Bills }): View {
  const money = moneyText(bills);
  const isReceived = ({ bill }: Bills["shares"][0]) => bill.startsWith("-");
  const goesBothWays = bills.shares.some(isReceived);
  const [totalLabel, total] = totalOf(bills);
  return (
    <table class="bills card">
      <thead>
        <tr>
          <th scope="col">Person and room</th>
          <th scope="col" class="amount">{goesBothWays ? "Money" : "Pays"}</th>
        </tr>
      </thead>
      <tbody>
        {listedByRoom(bills.shares, bills.rooms).flat().map((share) => (
          <tr key={share.person}>
            <th scope="row">
              <bdi>{share.person}</bdi>
              <span class="room">
                <bdi>{share.room}</bdi>
              </span>
            </th>
            <td class="amount">
              {money(share.bill.replace(/^-/, ""))}
              {goesBothWays && <small>{isReceived(share) ? "received" : "to pay"}</small>}
              {share.common !== undefined && (
                <small>with {money(share.common)} for shared space</small>
              )}
            </td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{totalLabel}</th>
          <td class="amount">{total}</td>
        </tr>
      </tfoot>
    </table>
  );
}

/** A host's message ends with a link to the bills, which each housemate's device can explain. */
export function CopyBills(
  { bills, kind, label = "Copy for the chat" }: { bills: Bills; kind?: string; label?: string },
): View {
  const link = useLink({ kind: "bills", bills });
  return <Copy kind={kind} label={label} text={chatText(bills)} link={bills.id && link} />;
}

/** `solved` is the household that the shares come from. It may keep a couple out of more rooms. */
export function ourBills(
  { draft, host }: Home,
  shares: Bills["shares"],
  solved: CheckedHousehold,
): Bills {
  const bills = billsOf(draft, shares, host && invitationId(host.publicKey));
  const values = assessmentOf(draft).household!.values as Amount[][];
  const closed = values.flatMap((own, share) =>
    own.flatMap((value, room): [number, number][] =>
      value !== "never" && valueIn(solved.values[share], room) === NEVER ? [[share, room]] : []
    )
  );
  return closed.length > 0 ? { ...bills, closed } : bills;
}
