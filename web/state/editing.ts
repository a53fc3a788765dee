/** Changes to the household: its rent, its rooms, its people and its table. */
import { RULES } from "../../core/mod.ts";
import type { DecimalMark } from "../../formats/read/options.ts";
import type { Scale } from "../../household/input/scales.ts";
import type { Overrun } from "../../household/types.ts";
import { counted } from "../../text/words.ts";
import { asTyped } from "../model/answer.ts";
import { cellId, type PersonField, type RoomField } from "../model/assess.ts";
import { changeMark, numberIn } from "../model/cells.ts";
import * as drafts from "../model/draft.ts";
import { decimalsOf } from "../model/money.ts";
import { pasteCells } from "../model/paste.ts";
import { acceptRemedy } from "../model/result.ts";
import type { Model } from "./model.ts";
import { beginStep, editable, newId, offerUndo } from "./steps.ts";

type Terms = Pick<drafts.Draft, "rent" | "common" | "rule" | "agent" | "decimals">;

export function setTerms(model: Model, terms: Partial<Terms>): void {
  Object.assign(editable(model), terms);
}

export function setCurrency(model: Model, currency: string): void {
  Object.assign(editable(model), { currency, decimals: decimalsOf(currency) });
}

export function setMark(model: Model, mark: DecimalMark): void {
  beginStep(model);
  changeMark(editable(model), mark);
}

/** Answers are in money, so under another scale their values stay as they stand. */
export function setScale(model: Model, scale: Scale): void {
  const draft = editable(model);
  for (const person of draft.people) asTyped(draft, person);
  draft.scale = scale;
}

export function setRoom(model: Model, at: number, field: RoomField, text: string): void {
  editable(model).rooms[at][field] = drafts.plainName(text);
}

export function setPerson(model: Model, at: number, field: PersonField, text: string): void {
  const { host, isPrivate, answer } = model.store.state;
  const person = editable(model).people[at];
  if (field !== "name") {
    person[field] = text;
    return;
  }
  // From separate phones, a reply in the former name may be on its way.
  const hasHiddenBudget = isPrivate && person.budget !== "";
  const isPersonal = !!person.said || answer?.person === person.id || hasHiddenBudget ||
    !!host || person.formerName !== undefined;
  drafts.rename(person, text, isPersonal);
}

export function keepPerson(model: Model, at: number): void {
  delete editable(model).people[at].formerName;
}

/** Nothing of the former person's stays: no answer, no budget, and no claim to their reply. */
export function replacePerson(model: Model, at: number): void {
  beginStep(model);
  const { host } = model.store.state;
  const person = editable(model).people[at];
  const { formerName } = person;
  const id = newId(model);
  if (host?.person === person.id) host.person = id;
  drafts.eraseAnswer(person);
  Object.assign(person, { id, budget: "", weight: "" });
  offerUndo(model, `${person.name} takes the place of ${formerName}, and gives their own answer.`);
}

export function setValue(model: Model, at: number, room: number, text: string): void {
  const draft = editable(model);
  asTyped(draft, draft.people[at]);
  draft.people[at].values[room] = text;
  delete model.store.state.answer;
}

/** Without a name it gets a number. */
export function add(model: Model, list: drafts.List, name?: string): void {
  beginStep(model);
  const draft = editable(model);
  const at = draft[list].length;
  if (list === "people") drafts.addPerson(draft, newId(model), name);
  else drafts.addRoom(draft, newId(model), name);
  model.notice = undefined;
  model.focus = list === "people" ? cellId.person(at, "name") : cellId.room(at, "name");
}

export function remove(model: Model, list: drafts.List, at: number): void {
  beginStep(model);
  const draft = editable(model);
  const name = drafts.nameAt(draft, list, at);
  if (list === "people") drafts.removePerson(draft, at);
  else drafts.removeRoom(draft, at);
  offerUndo(model, `Removed ${name}.`);
}

export function clearValues(model: Model): void {
  beginStep(model);
  drafts.eraseAnswersAndBudgets(editable(model));
  offerUndo(model, "The values and budgets are cleared.");
}

export function transpose(model: Model): void {
  beginStep(model);
  const draft = editable(model);
  for (const person of draft.people) asTyped(draft, person);
  drafts.transpose(draft);
  offerUndo(model, "People and rooms have changed places.");
}

export function readAsPoints(model: Model): void {
  beginStep(model);
  setScale(model, "points");
  offerUndo(model, "The values are now read as points.");
}

export function forbidNegativeRents(model: Model): void {
  beginStep(model);
  const draft = editable(model);
  for (const room of draft.rooms) {
    if (numberIn(room.minRent, draft) <= 0) room.minRent = "0";
  }
  if (!RULES[draft.rule].takesLimits) draft.rule = "gains";
  offerUndo(model, "No room's rent can now be below 0.");
}

export function moveLimits(model: Model, overruns: Overrun[], report: string): void {
  beginStep(model);
  acceptRemedy(editable(model), overruns);
  offerUndo(model, report);
}

/** The cells must fit there, which `pasteCells` on a copy tells. */
export function paste(model: Model, id: string, rows: string[][]): void {
  beginStep(model);
  pasteCells(editable(model), id, rows, () => newId(model));
  offerUndo(model, `Pasted ${counted(rows.flat().length, "cell")}.`);
}
