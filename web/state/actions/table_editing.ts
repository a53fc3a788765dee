/** Changes to the table of values. */
import { nameKey } from "../../../household/input/names.ts";
import type { Scale } from "../../../household/types.ts";
import { counted } from "../../../text/words.ts";
import { cellsOf, kindOf, wordsOf } from "../../kinds/kinds.ts";
import { pastingOf } from "../../kinds/paste.ts";
import { freeName, type Line } from "../../model/draft.ts";
import { type List, LISTS } from "../../model/fields.ts";
import type { Edit } from "../../saved/edits.ts";
import { homeOf, type Model } from "../model.ts";
import { edit } from "../undo_log.ts";
import { withLine } from "./changes.ts";
import { hangsOn, rename } from "./renaming.ts";

export function setValue(model: Model, person: number, room: number, text: string): void {
  withLine(model, "people", person, (_, personsName) => {
    withLine(model, "rooms", room, (_, roomsName) => {
      const label = `the change of ${personsName}'s amount for ${roomsName}`;
      const field = `values/${person}/${room}`;
      edit(model, { label, field }, (change) => change.typeCells(person, [[room, text]]));
    });
  });
}

/** Answers are in money, so under another scale their values stay as they stand. */
export function setScale(model: Model, scale: Scale, report?: string): void {
  edit(model, { label: `reading the values as ${scale}`, report }, (change, draft) => {
    for (const { id } of draft.people) change.keepAsTyped(id);
    change.setTerm("scale", scale);
  });
}

/** The questions do not ask what a room is worth beside none, so the values stay as they stand. */
export function setUnplaced(model: Model, unplaced: boolean): void {
  edit(model, { label: "the choice to leave some without a room" }, (change, draft) => {
    for (const { id } of draft.people) change.keepAsTyped(id);
    change.setTerm("unplaced", unplaced);
  });
}

export function clearValues(model: Model): void {
  edit(model, { label: "clearing the table", report: "The table is cleared." }, (change, draft) => {
    for (const { id } of draft.people) {
      change.clearAnswer(id);
      change.setField("people", id, "budget", "");
      change.setFormerName("people", id, undefined);
    }
  });
}

/** People become rooms, and rooms people. A row of budgets, or of shares, becomes those. */
export function transpose(model: Model): void {
  const hasBudgets = homeOf(model).draft.people.some(({ budget }) => budget !== "");
  const budgets = hasBudgets ? " The budgets are kept for when you turn it back." : "";
  const report = `Rows and columns have changed places.${budgets}`;
  edit(model, { label: "turning the table", report }, (change, draft) => {
    const { fieldHeaded } = kindOf(draft);
    const headed = draft.people.filter(({ name }) => fieldHeaded(name));
    const special = headed.length < draft.people.length ? headed : [];
    const people = draft.people.filter((person) => !special.includes(person));
    const rows = people.map((person) => cellsOf(draft, person));
    for (const { id } of draft.people) change.keepAsTyped(id);
    for (const list of LISTS) {
      for (const { id } of draft[list]) change.remove(list, id);
    }
    for (const person of people) appendTurned(change, "rooms", person);
    draft.rooms.forEach((room, column) => {
      const id = appendTurned(change, "people", room);
      change.typeCells(id, people.map((person, at) => [turnedId(person.id), rows[at][column]]));
      for (const row of special) {
        change.setField("people", id, fieldHeaded(row.name)!, cellsOf(draft, row)[column]);
      }
    });
  });
}

function appendTurned(change: Edit, list: List, line: Line): number {
  const id = turnedId(line.id);
  change.append(list, id);
  change.setField(list, id, "name", line.name);
  return id;
}

/** A room's id may be a person's too, so it gets another. A second turn gives it back. */
function turnedId(id: number): number {
  return (id ^ 2 ** 15) >>> 0;
}

/** `cell` is the id of the field that is pasted into. */
export function paste(model: Model, cell: string, cells: string[][]): void {
  const pasting = pastingOf(homeOf(model).draft, cell, cells);
  if (!pasting) return;
  const report = `Pasted ${counted(cells.flat().length, "cell")}.`;
  edit(model, { label: "the paste", report }, (change, draft) => {
    const ids = {
      people: growTo(change, "people", pasting.sizes.people),
      rooms: growTo(change, "rooms", pasting.sizes.rooms),
    };
    for (const { list, at, field, text } of pasting.fields) {
      const line = draft[list].at(at);
      if (line && field === "name") rename(change, list, line, text, hangsOn(model, change, line));
      else change.setField(list, ids[list][at], field, text);
    }
    for (const { at, first, values, name, budget } of pasting.rows) {
      const id = ids.people[at];
      change.typeCells(id, values.map((text, column) => [ids.rooms[first + column], text]));
      if (name !== undefined) {
        const isSomebodyElse = nameKey(name) !== nameKey(draft.people.at(at)?.name || name);
        if (isSomebodyElse) change.setField("people", id, "budget", "");
        change.setField("people", id, "name", name);
        change.setFormerName("people", id, undefined);
      }
      if (budget !== undefined) change.setField("people", id, "budget", budget);
    }
  });
}

/** Returns the ids of all the lines. */
function growTo(change: Edit, list: List, size: number): number[] {
  const { draft } = change.home;
  const lines = draft[list].map(({ id, name }) => ({ id, name }));
  while (lines.length < size) {
    const name = freeName(wordsOf(draft)[list].label, lines);
    lines.push({ id: change.add(list, name), name });
  }
  return lines.map(({ id }) => id);
}
