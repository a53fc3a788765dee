/** What the actions share. Each of them changes a copy of the model, which `update` has made. */

import { nameAt } from "../../kinds/kinds.ts";
import type { Line } from "../../model/draft.ts";
import type { List } from "../../model/fields.ts";
import { Edit } from "../../saved/edits.ts";
import { type Changes, newId, timeAfter, withChanges } from "../../saved/facts.ts";
import {
  type Contents,
  type Home,
  homeIds,
  lastShown,
  prefixOf,
  readHome,
} from "../../saved/home.ts";
import type { Keys } from "../../saved/links/sealed.ts";
import { homeOf, type Model, type Screen, UNSAVED } from "../model.ts";

export function show(model: Model, screen: Screen): void {
  model.screen = screen;
  model.guest = undefined;
  model.imported = undefined;
  model.notice = undefined;
}

export function write(model: Model, changes: Changes): void {
  model.facts = withChanges(model.facts, changes);
}

/** Writes facts of a household, and the time that its invitations bear. */
export function writeHome(model: Model, id: string, changes: Changes): void {
  const key = `${prefixOf(id)}changed`;
  write(model, new Map([...changes, [key, timeAfter(model.facts.get(key) as number ?? 0)]]));
}

function timeAfterAllHomes({ facts }: Model): number {
  return timeAfter(Math.max(0, ...homeIds(facts).map((id) => lastShown(facts, id))));
}

/** A new tab opens the household that was last worked on. */
export function markAsShown(model: Model): void {
  const { id } = homeOf(model);
  if (id === UNSAVED || id === homeIds(model.facts)[0]) return;
  write(model, new Map([[`${prefixOf(id)}shown`, timeAfterAllHomes(model)]]));
}

/** Stores a household beside the others, and shows it in this tab. */
export function beginHome(model: Model, first: Contents, id: string = `${newId()}`): void {
  const whole = new Edit(readHome(model.facts, id, model.locale));
  whole.restate(first);
  writeHome(model, id, new Map([...whole.records, ...whole.changes]));
  write(model, new Map([[`${prefixOf(id)}begun`, timeAfterAllHomes(model)]]));
  if (first.host) keepKeys(model, id, first.host);
  model.tab.home = id;
}

/** No step of Undo holds them, so a reply can be opened whatever is undone. */
export function keepKeys(model: Model, id: string, { publicKey, privateKey }: Keys): void {
  write(model, new Map([[`${prefixOf(id)}keys`, { publicKey, privateKey }]]));
}

export function eraseHome(model: Model, id: string): void {
  const keys = [...model.facts.keys()].filter((key) => key.startsWith(prefixOf(id)));
  write(model, new Map(keys.map((key) => [key, undefined])));
  forgetHalfDone(model, id);
}

export function forgetHalfDone({ tab }: Model, id: string): void {
  tab.undo = tab.undo.filter(({ home }) => home !== id);
  tab.redo = tab.redo.filter(({ home }) => home !== id);
  delete tab.turns[id];
  for (const key of Object.keys(tab.answers)) {
    if (key.startsWith(`${id}/`)) delete tab.answers[key];
  }
}

/** The household, stored first if it is still the blank one that a new browser shows. */
export function storedHome(model: Model): Home {
  if (homeOf(model).id === UNSAVED) beginHome(model, homeOf(model));
  model.tab.home = homeOf(model).id;
  return homeOf(model);
}

/** Another tab may have removed the line, and then there is nothing to change. */
export function withLine(
  model: Model,
  list: List,
  id: number,
  work: (line: Line, name: string) => void,
): void {
  const { draft } = storedHome(model);
  const at = draft[list].findIndex((line) => line.id === id);
  if (at >= 0) work(draft[list][at], nameAt(draft, list, at));
  else model.notice = { lines: ["That line has been removed in another tab."], isBad: true };
}
