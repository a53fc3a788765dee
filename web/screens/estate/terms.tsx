/** What an heir should know before they bid. */

import { listNames } from "../../../text/words.ts";
import { numberIn } from "../../model/cells.ts";
import type { Draft } from "../../model/draft.ts";
import { moneyText } from "../../model/money.ts";
import type { View } from "../../parts/controls.tsx";

export function Terms({ draft }: { draft: Draft }): View {
  const cash = numberIn(draft.total, draft);
  const heirs = draft.people.map(({ name, share }) =>
    share.trim() ? `${name} (share: ${share.trim()})` : name
  );
  return (
    <dl class="card">
      <dt>{cash < 0 ? "Debt" : "Cash"}</dt>
      <dd>{moneyText(draft, true)(Math.abs(cash))}</dd>
      <dt>Things</dt>
      <dd>{listNames(draft.rooms.map(({ name }) => name))}</dd>
      <dt>Heirs</dt>
      <dd>{listNames(heirs)}</dd>
    </dl>
  );
}
