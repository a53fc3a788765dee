/** Why a room is its taker's best deal: as a picture for everybody, and as a card for each. */
import type { ComponentChildren } from "npm:preact@11.3.0";
import { difference } from "../../../core/mod.ts";
import type { Explanation } from "../../../household/types.ts";
import { billSentence, verdictSentence } from "../../../household/words/explanation.ts";
import { type Bills, equalShareOf } from "../../kinds/rent/bills.ts";
import type { Said } from "../../model/draft.ts";
import { billText, moneyText } from "../../model/money.ts";
import type { View } from "../../parts/controls.tsx";

/** How much worse each room would leave the person than their own. It is below 0 if better. */
function lossesOf({ room: own, options }: Explanation): { room: string; loss: number }[] {
  const mine = options.find(({ room }) => room === own)!;
  return options.map(({ room, utility }) => ({ room, loss: difference(mine.utility, utility) }));
}

/** A line for each person, with a dot for each room. Their own is the furthest to the right. */
export function SwapPicture({ everybody }: { everybody: Explanation[] }): View {
  const losses = everybody.flatMap((one) => lossesOf(one).map(({ loss }) => loss));
  const worst = Math.max(...losses);
  const proviso = losses.some((loss) => loss < 0) ? ", but for rounding" : "";
  const placeOf = (loss: number) => `${100 - 100 * Math.max(0, loss) / (worst || 1)}%`;
  return (
    <figure class="card swaps">
      <figcaption>
        <h2>Nobody would swap</h2>
        <span class="soft">
          For each of you, no other room ○ is a better deal than your own ●{proviso}.
        </span>
      </figcaption>
      <div class="lines" aria-hidden="true">
        {everybody.map((one) => (
          <div key={one.person}>
            <div class="ends">
              <bdi>{one.person}</bdi>
              <b>
                <bdi>{one.room}</bdi>
              </b>
            </div>
            <div class="line">
              {lossesOf(one).map(({ room, loss }) => (
                <i
                  key={room}
                  title={room}
                  class={room === one.room ? "own" : undefined}
                  style={{ left: placeOf(loss) }}
                />
              ))}
            </div>
          </div>
        ))}
        <div class="ends soft">
          <span>a worse deal</span>
          <span>the best deal</span>
        </div>
      </div>
    </figure>
  );
}

interface DealProps {
  bills: Bills;
  reasons: Explanation;
  /** There if the values were worked out from an answer, by room of the bills. */
  said?: Said;
  /** Whether the person typed these very values. */
  showsWorth?: boolean;
  children?: ComponentChildren;
}

/** It quotes only figures that the person gave themselves. */
export function DealCard({ bills, reasons, said, showsWorth, children }: DealProps): View {
  const money = moneyText(bills);
  const { bill, common = 0, nights } = bills.shares.find(({ person }) =>
    person === reasons.person
  )!;
  const losses = lossesOf(reasons);
  const compared = (loss: number) =>
    loss === 0 ? "as good" : `${money(Math.abs(loss))} ${loss > 0 ? "worse" : "better"}`;
  const isRent = equalShareOf(bills) > 0;
  const brief = moneyText(bills, true);
  const ownWords = (room: string, value: number) => {
    const discount = said?.discounts[bills.rooms.indexOf(room)];
    if (typeof discount !== "number") {
      const apart = common > 0 ? ", without shared space" : "";
      return showsWorth && isRent && `worth ${brief(value)} to you${apart}`;
    }
    if (discount === 0) return "as good as any to you";
    const span = nights === bills.term ? "" : ` for ${bills.term} nights`;
    return `you wanted ${brief(discount)} ${isRent ? "off" : "more"}${span}`;
  };
  return (
    <section class="card reasons">
      <h2>{billSentence(reasons, { pays: Number(bill), common, nights }, money)}</h2>
      <table>
        <thead>
          <tr>
            <th scope="col">Room</th>
            <th scope="col" class="amount">{isRent ? "Your bill" : "Money"}</th>
          </tr>
        </thead>
        <tbody>
          {reasons.options.map(({ room, value, rent }, at) => (
            <tr key={room} class={room === reasons.room ? "own" : undefined}>
              <th scope="row">
                <bdi>{room}</bdi>
                <small>{ownWords(room, value)}</small>
              </th>
              <td class="amount">
                {billText(money, rent + common, "receive")}
                <small>{room === reasons.room ? "yours" : compared(losses[at].loss)}</small>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p>
        <b>{verdictSentence(reasons, bills.decimals, money)}</b>
      </p>
      {children}
    </section>
  );
}
