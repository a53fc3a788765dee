import { RULE_DESCRIPTIONS } from "../../../household/words/rules.ts";
import { listNames } from "../../../text/words.ts";
import { isNoLimit, numberIn } from "../../model/cells.ts";
import { bedsOf, type Draft } from "../../model/draft.ts";
import { moneyText } from "../../model/money.ts";
import type { View } from "../../parts/controls.tsx";

/** What somebody should know before they answer. */
export function Terms({ draft }: { draft: Draft }): View {
  const money = moneyText(draft, true);
  const text = (cell: string) => money(numberIn(cell, draft));
  const rent = numberIn(draft.total, draft);
  const allBeds = bedsOf(draft);
  const rooms = draft.rooms.map(({ name, minRent, maxRent }, j) => {
    const beds = allBeds[j];
    const facts = [
      beds > 1 && `${beds} beds`,
      !isNoLimit(minRent) && `at least ${text(minRent)}`,
      !isNoLimit(maxRent) && `at most ${text(maxRent)}`,
    ].filter(Boolean);
    return facts.length > 0 ? `${name} (${facts.join(", ")})` : name;
  });
  const people = draft.people.map(({ name, heads, nights, weight }) => {
    const facts = Object.entries({ heads, nights, weight })
      .filter(([, typed]) => typed.trim())
      .map(([field, typed]) => `${field}: ${typed.trim()}`);
    return facts.length > 0 ? `${name} (${facts.join(", ")})` : name;
  });
  return (
    <dl class="card">
      <dt>{rent < 0 ? "To share out" : "Rent"}</dt>
      <dd>
        {money(Math.abs(rent))}
        {draft.term.trim() && ` for ${draft.term.trim()} nights`}
        {draft.common.trim() && `, of which ${text(draft.common)} is for shared space`}
      </dd>
      <dt>Rooms</dt>
      <dd>{listNames(rooms)}</dd>
      <dt>People</dt>
      <dd>{listNames(people)}</dd>
      <dt>Rule</dt>
      <dd>
        {RULE_DESCRIPTIONS[draft.rule]}
        {draft.rule === "linked" && `: ${draft.people[draft.agent].name}`}
      </dd>
    </dl>
  );
}
