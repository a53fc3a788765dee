/** Another household opens beside this one: from a link, a table or the example. */
import { isDoubt } from "../../../formats/read/notes.ts";
import { counted } from "../../../text/words.ts";
import { type Imported, importTable, type Source } from "../../kinds/import_table.ts";
import { exampleDraft, wordsOf } from "../../kinds/kinds.ts";
import { type Draft, isBlank, namesIn } from "../../model/draft.ts";
import { packDraft } from "../../saved/draft.ts";
import { areAlike } from "../../saved/facts.ts";
import { allHomes, homeOf, type Model, type Screen } from "../model.ts";
import { otherReadings } from "../other_readings.ts";
import { beginHome, eraseHome, show } from "./changes.ts";
import { refuse } from "./navigation.ts";

/** If the browser holds that very household already, it is shown and not stored twice. */
export function openDraft(
  model: Model,
  draft: Draft,
  origin: string,
  screen: Screen,
  notes: string[] = [],
): void {
  const before = homeOf(model);
  const same = allHomes(model).find((home) =>
    !home.isPrivate && areAlike(outlineOf(home.draft), outlineOf(draft))
  );
  show(model, screen);
  if (same?.id === before.id && notes.length === 0) return;

  if (same) model.tab.home = same.id;
  else beginHome(model, { draft, isPrivate: false });
  const { people, rooms } = wordsOf(draft);
  const read = `Read ${counted(draft.people.length, people.one, people.many)} and ` +
    `${counted(draft.rooms.length, rooms.one, rooms.many)} from ${origin}.`;
  model.notice = { lines: [read, ...notes], offers: [] };
  if (before.id === homeOf(model).id) return;
  if (isBlank(before.draft)) return eraseHome(model, before.id);
  model.notice.lines[0] += ` What was here (${namesIn(before.draft)}) is kept.`;
  model.notice.offers!.push(["Go back to that", ["switchHome", before.id]]);
}

/** It is the same however the draft's keys are ordered. */
function outlineOf(draft: Draft): unknown {
  return Object.entries(packDraft(draft)).sort(([a], [b]) => a < b ? -1 : 1);
}

export function openExample(model: Model): void {
  const { draft } = homeOf(model);
  openDraft(model, exampleDraft(draft, draft.kind), "the example", "bills");
}

export function readTable(model: Model, source: Source): void {
  takeTable(model, importTable(source, homeOf(model).draft));
}

function takeTable(model: Model, imported: Imported): void {
  if (imported.preview) {
    show(model, "reading");
    model.imported = imported;
  } else if (imported.fault) {
    refuse(model, imported.fault.text, otherReadings(imported));
  } else {
    openImported(model, imported);
  }
}

export function acceptReading(model: Model): void {
  if (model.imported?.draft) openImported(model, model.imported);
}

function openImported(model: Model, imported: Imported): void {
  const { draft, source, notes, preview } = imported;
  // What the preview has shown, and the user has agreed to, needs no note.
  const news = preview ? notes.filter((note) => !isDoubt(note)) : notes;
  openDraft(model, draft!, source.origin, "table", news.map(({ text }) => text));
  model.notice?.offers?.push(...otherReadings(imported));
}
