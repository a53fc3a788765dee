/** A name that is typed over may be a correction, or stand for somebody or something else. */
import { nameKey } from "../../../household/input/names.ts";
import { isAnsweredAbout, type Line } from "../../model/draft.ts";
import type { List } from "../../model/fields.ts";
import type { Edit } from "../../saved/edits.ts";
import type { Model } from "../model.ts";
import { placeOf } from "../turns.ts";

/** If something `hangsOnIt`, it is left open whether this is still the same person or room. */
export function rename(
  change: Edit,
  list: List,
  line: Line,
  name: string,
  hangsOnIt: boolean,
): void {
  const former = line.formerName ?? line.name;
  const isInDoubt = hangsOnIt && nameKey(former) !== "" && nameKey(former) !== nameKey(name);
  change.setField(list, line.id, "name", name);
  change.setFormerName(list, line.id, isInDoubt ? former : undefined);
}

/** Whether an answer or a budget goes by this name. From separate phones, one may be on its way. */
export function hangsOn(model: Model, { home: { draft, host } }: Edit, line: Line): boolean {
  if (host || line.formerName !== undefined) return true;
  if (!("values" in line)) return isAnsweredAbout(draft, draft.rooms.indexOf(line));
  const isBeingAsked = `${placeOf(model)}/${line.id}` in model.tab.answers;
  return isBeingAsked || line.said !== undefined || line.budget !== "";
}

/** Whether the typing in this field began on a line that had no name. */
export function isNamingAnew({ tab }: Model, field: string): boolean {
  const step = tab.undo.at(-1);
  return step?.field === field &&
    step.changes.some(([key, before]) => key.endsWith(field) && !before);
}
