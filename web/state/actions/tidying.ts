/** On the way from the first screen, lines that were left unused go, and those without a name get one. */
import { kindOf, wordsOf } from "../../kinds/kinds.ts";
import {
  type Draft,
  FIRST_LINES,
  freeName,
  hasBegun,
  isBlank,
  isNamed,
  isUntouched,
  isValued,
  type Line,
} from "../../model/draft.ts";
import { type List, LISTS } from "../../model/fields.ts";
import type { Edit } from "../../saved/edits.ts";
import { homeOf, type Model } from "../model.ts";
import { edit } from "../undo_log.ts";

export function tidyUp(model: Model): void {
  if (isBlank(homeOf(model).draft)) return;
  edit(model, { label: "tidying the unnamed lines" }, (change, draft) => {
    const used = withoutUnusedLines(draft);
    for (const list of LISTS) {
      const lines: Line[] = used[list];
      for (const line of draft[list].filter((one) => !lines.includes(one))) {
        change.remove(list, line.id);
      }
      giveNames(change, used, list);
    }
  });
}

function isUnused(list: List, line: Line): boolean {
  return isUntouched(list, line) && line.formerName === undefined;
}

/** Of the rooms, only the blank form's last ones go, and only while there are places to spare. */
function withoutUnusedLines(draft: Draft): Draft {
  const people = draft.people.some(isNamed)
    ? draft.people.filter((person) => hasBegun(person) || !isUnused("people", person))
    : draft.people;
  const used = { ...draft, people, rooms: [...draft.rooms] };
  for (let last = draft.rooms.length - 1; last > 0 && kindOf(draft).sparePlaces(used) > 0; last--) {
    const room = draft.rooms[last];
    if (room.id >= FIRST_LINES || !isUnused("rooms", room) || isValued(draft, last)) break;
    used.rooms.pop();
  }
  return used;
}

/** A name that was cleared, and not typed again, is as it was. */
function giveNames(change: Edit, draft: Draft, list: List): void {
  const taken: { name: string }[] = [...draft[list]];
  draft[list].forEach((line, at) => {
    if (isNamed(line)) return;
    const name = line.formerName ?? freeName(wordsOf(draft)[list].label, taken, at + 1);
    taken.push({ name });
    change.setField(list, line.id, "name", name);
    change.setFormerName(list, line.id, undefined);
  });
}
