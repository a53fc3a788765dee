/** Changes to the household: its rent, its rooms, its people and its table. Lines go by their ids. */
import { RULES } from "../../core/mod.ts";
import type { DecimalMark } from "../../formats/read/options.ts";
import type { Overrun, Scale } from "../../household/types.ts";
import { counted } from "../../text/words.ts";
import { asTyped } from "../model/answer.ts";
import { cellId, type PersonField, type RoomField } from "../model/assess.ts";
import { changeMark, numberIn } from "../model/cells.ts";
import * as drafts from "../model/draft.ts";
import type { Draft, List, Person, Room } from "../model/draft.ts";
import { withCurrency } from "../model/money.ts";
import { pasteCells } from "../model/paste.ts";
import { acceptRemedy } from "../model/result.ts";
import { newId } from "../saved/facts.ts";
import type { Editable } from "../saved/home.ts";
import type { Trial } from "../saved/tab.ts";
import { homeOf, type Model } from "./model.ts";
import { placeOf } from "./turns.ts";
import { edit, editAndTell } from "./undo_log.ts";

type Terms = Pick<Draft, "rent" | "common" | "rule" | "agent" | "decimals" | "keepsLimits">;

const TERM_LABELS: Record<keyof Terms, string> = {
  rent: "the change of the total",
  common: "the change of the rent for shared space",
  rule: "the change of the rule",
  agent: "the change of the chosen person",
  decimals: "the change of the rounding",
  keepsLimits: "the choice of bills",
};

export function setTerms(model: Model, terms: Partial<Terms>): void {
  const [field] = Object.keys(terms) as (keyof Terms)[];
  edit(model, { label: TERM_LABELS[field], field }, (draft) => Object.assign(draft, terms));
}

export function setCurrency(model: Model, currency: string): void {
  const doing = { label: "the change of the currency", field: "currency" };
  edit(model, doing, (draft) => Object.assign(draft, withCurrency(draft, currency)));
}

export function setMark(model: Model, mark: DecimalMark): void {
  edit(model, { label: "the change of the decimal mark" }, (draft) => changeMark(draft, mark));
}

/** Answers are in money, so under another scale their values stay as they stand. */
function rescale(draft: Draft, scale: Scale): void {
  for (const person of draft.people) asTyped(draft, person);
  draft.scale = scale;
}

export function setScale(model: Model, scale: Scale): void {
  edit(model, { label: `reading the values as ${scale}` }, (draft) => rescale(draft, scale));
}

/** Another tab may have removed the line, and then there is nothing to change. */
function withLine(
  model: Model,
  list: List,
  id: number,
  work: (at: number, name: string) => void,
): void {
  const { draft } = homeOf(model);
  const at = draft[list].findIndex((line) => line.id === id);
  if (at >= 0) work(at, drafts.nameAt(draft, list, at));
  else model.notice = { lines: ["That line has been removed in another tab."], isBad: true };
}

export function setField(
  model: Model,
  list: List,
  id: number,
  field: PersonField | RoomField,
  text: string,
): void {
  withLine(model, list, id, (at, name) => {
    const doing = { label: `the change to ${name}`, field: `${list}/${id}/${field}` };
    const isFirstName = isNamingAnew(model, doing.field);
    edit(model, doing, (draft, home) => {
      const line = draft[list][at];
      if (field === "name") drafts.rename(line, text, !isFirstName && mayHangOn(model, home, line));
      else Object.assign(line, { [field]: drafts.plainName(text) });
    });
  });
}

/** Whether the typing in this field began on a line that had no name. */
function isNamingAnew({ tab }: Model, field: string): boolean {
  const step = tab.undo.at(-1);
  return step?.field === field &&
    step.changes.some(([key, before]) => key.endsWith(field) && !before);
}

/** From separate phones, a reply that goes by the former name may be on its way. */
function mayHangOn(
  model: Model,
  { draft, host, isPrivate }: Editable,
  line: Person | Room,
): boolean {
  const hasHiddenBudget = isPrivate && "budget" in line && line.budget !== "";
  const isBeingAsked = "budget" in line && `${placeOf(model)}/${line.id}` in model.tab.answers;
  return !!host || hasHiddenBudget || isBeingAsked || drafts.hangsOn(draft, line);
}

export function keepLine(model: Model, list: List, id: number): void {
  withLine(
    model,
    list,
    id,
    (at, name) =>
      edit(
        model,
        { label: `keeping the answers for ${name}` },
        (draft) => delete draft[list][at].formerName,
      ),
  );
}

/** Nothing of the former person's or room's stays: no answer, no budget, and no claim to a reply. */
export function replaceLine(model: Model, list: List, id: number): void {
  withLine(model, list, id, (at, name) => {
    const { formerName } = homeOf(model).draft[list][at];
    const next = list === "people" ? "gives their own answer" : "everybody is asked about it";
    const report = `${name} takes the place of ${formerName}, and ${next}.`;
    editAndTell(model, `replacing ${formerName}`, report, (draft, { host }) => {
      if (list === "rooms") return drafts.replaceRoom(draft, at, newId());
      draft.people[at] = drafts.newPerson(newId(), name, draft.rooms);
      if (host?.person === id) host.person = draft.people[at].id;
    });
  });
}

export function setValue(model: Model, person: number, room: number, text: string): void {
  withLine(model, "people", person, (row, name) =>
    withLine(model, "rooms", room, (column) => {
      const doing = { label: `the change to ${name}'s row`, field: `values/${person}/${room}` };
      edit(model, doing, (draft) => {
        asTyped(draft, draft.people[row]);
        draft.people[row].values[column] = text;
      });
    }));
}

/** Without a name it gets a number. */
export function add(model: Model, list: List, name?: string): void {
  const at = homeOf(model).draft[list].length;
  const addLine = list === "people" ? drafts.addPerson : drafts.addRoom;
  edit(model, { label: "adding a line" }, (draft) => addLine(draft, newId(), name));
  model.notice = undefined;
  model.focus = list === "people" ? cellId.person(at, "name") : cellId.room(at, "name");
}

export function remove(model: Model, list: List, id: number): void {
  if (homeOf(model).draft[list].length === 1) return;
  const removeLine = list === "people" ? drafts.removePerson : drafts.removeRoom;
  withLine(
    model,
    list,
    id,
    (at, name) =>
      editAndTell(model, `removing ${name}`, `Removed ${name}.`, (draft) => removeLine(draft, at)),
  );
}

export function clearValues(model: Model): void {
  editAndTell(model, "clearing the table", "The table is cleared.", drafts.eraseAnswersAndBudgets);
}

export function transpose(model: Model): void {
  const hasBudgets = homeOf(model).draft.people.some(({ budget }) => budget !== "");
  const budgets = hasBudgets ? " The budgets are kept for when you turn it back." : "";
  editAndTell(
    model,
    "turning the table",
    `Rows and columns have changed places.${budgets}`,
    (draft) => {
      for (const person of draft.people) asTyped(draft, person);
      drafts.transpose(draft);
    },
  );
}

export function readAsPoints(model: Model): void {
  const report = "The values are now read as points.";
  editAndTell(model, "reading the values as points", report, (draft) => rescale(draft, "points"));
}

export function forbidNegativeRents(model: Model): void {
  editAndTell(model, "the minimum rent", "No room's rent can now be below 0.", (draft) => {
    for (const room of draft.rooms) {
      if (numberIn(room.minRent, draft) <= 0) room.minRent = "0";
    }
    if (!RULES[draft.rule].takesLimits) draft.rule = "gains";
  });
}

export function moveLimits(model: Model, overruns: Overrun[], report: string): void {
  editAndTell(model, "moving the limits", report, (draft) => acceptRemedy(draft, overruns));
}

/** The cells must fit there, which `pasteCells` on a copy tells. */
export function paste(model: Model, id: string, rows: string[][]): void {
  const report = `Pasted ${counted(rows.flat().length, "cell")}.`;
  editAndTell(model, "the paste", report, (draft) => pasteCells(draft, id, rows, newId));
}

export function setTrial(model: Model, trial: Trial | undefined): void {
  model.tab.trial = trial;
}
