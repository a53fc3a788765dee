import { listedByRoom } from "../../../formats/write/tables.ts";
import { type Bills, stayText, totalOf } from "../../kinds/rent/bills.ts";
import { moneyText } from "../../model/money.ts";
import type { View } from "../../parts/controls.tsx";

/** A room stands under its taker's name, which leaves a phone the width for both. */
export function BillsTable({ posted: bills }: { posted: Bills }): View {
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
              {share.nights !== undefined && <small>{stayText(share, money)}</small>}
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
