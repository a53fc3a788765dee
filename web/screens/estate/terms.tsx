/** What an heir should know before they bid. */

import { listNames } from "../../../text/words.ts";
import { isNoLimit, numberIn } from "../../model/cells.ts";
import type { Draft, Room } from "../../model/draft.ts";
import { moneyText } from "../../model/money.ts";
import type { View } from "../../parts/controls.tsx";

export function thingWithMarket(draft: Draft, { name, market }: Room): string {
  if (isNoLimit(market)) return name;
  return `${name} (market value: ${moneyText(draft, true)(numberIn(market, draft))})`;
}

export function Terms({ draft }: { draft: Draft }): View {
  const cash = numberIn(draft.total, draft);
  const heirs = draft.people.map(({ name, share }) =>
    share.trim() ? `${name} (share: ${share.trim()})` : name
  );
  const things = draft.rooms.map((thing) => thingWithMarket(draft, thing));
  return (
    <dl class="card">
      <dt>{cash < 0 ? "Debt" : "Cash"}</dt>
      <dd>{moneyText(draft, true)(Math.abs(cash))}</dd>
      <dt>Things</dt>
      <dd>{listNames(things)}</dd>
      <dt>Heirs</dt>
      <dd>{listNames(heirs)}</dd>
    </dl>
  );
}
