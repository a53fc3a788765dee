/** Formats 2 to 4 kept heads as weights, and let a couple take one bed of several. */
import { overfullGroups } from "../../../household/notes/parties.ts";
import { countIn } from "../../model/cells.ts";
import { bedsOf, type Draft, namesIn } from "../../model/draft.ts";
import type { PersonField } from "../../model/fields.ts";
import { assess, hasCouple } from "./assess.ts";
import { descriptionOf, solve } from "./solve.ts";

export function fieldOfWeight(text: string): PersonField {
  return countIn(text) ? "heads" : "weight";
}

export function newsSinceFormat4(draft: Draft): string | undefined {
  const hasSharedRoom = bedsOf(draft).some((count) => count > 1);
  if (!hasCouple(draft) || !hasSharedRoom || assess(draft).faults.size > 0) return undefined;
  const people = draft.people.map((one) => ({
    ...one,
    heads: "",
    weight: one.weight || one.heads,
  }));
  const bills = billsIn(draft);
  if (bills !== undefined && bills === billsIn({ ...draft, people })) return undefined;
  return `The bills of ${
    namesIn(draft)
  } may not be the same as when they were saved. A room with ` +
    "several beds now goes only to single people. For a couple to take it, let it whole.";
}

/** It gives nothing for a clash, a refusal, or a room with more heads than beds. */
function billsIn(draft: Draft): string | undefined {
  if (solve(draft).status !== "settled") return undefined;
  const { household, division } = descriptionOf(draft)!;
  if (overfullGroups(household, division).length > 0) return undefined;
  return JSON.stringify(division.shares.map(({ room, bill }) => [room, bill]));
}
