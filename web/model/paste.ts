/** Pasted cells go where they are pasted, as in a spreadsheet. */
import { readNumber } from "../../formats/read/amounts/number.ts";
import { NO_LIMIT, PERSON, says } from "../../formats/read/table/headings.ts";
import { saysNever } from "../../household/input/values.ts";
import { cellId } from "./assess.ts";
import { asTyped } from "./answer.ts";
import { addPerson, addRoom, checkPageSize, type Draft, plainName, rename } from "./draft.ts";

const isValue = (cell: string) => cell === "" || saysNever(cell) || readNumber(cell) !== undefined;

/** Rows of cells. A comma separates them only before a space, or in a line that starts with a name. */
export function cellsIn(text: string): string[][] {
  const lines = text.replace(/[\r\n]+$/, "").split(/\r\n?|\n/);
  const startsWithName = lines.every((line) => /^[^,]*\p{L}[^,]*,/u.test(line) && !isValue(line));
  const separator = ["\t", ";", ", "].find((mark) => text.includes(mark)) ??
    (startsWithName ? "," : ", ");
  return lines.map((line) => line.split(separator).map((cell) => cell.trim()));
}

/**
 * Fills the draft from the cell with this id on: values across and down, people's rows with their
 * names, or a list of names, budgets, beds and so on. Returns false if the cells do not fit there.
 */
export function pasteCells(
  draft: Draft,
  id: string,
  rows: string[][],
  newId: () => number,
): boolean {
  const cells = rows.flat();
  const [kind, first, field] = id.split("-");
  const start = Number(first);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const grow = (people: number, rooms: number) => {
    checkPageSize(Math.max(people, rooms));
    while (draft.people.length < people) addPerson(draft, newId());
    while (draft.rooms.length < rooms) addRoom(draft, newId());
  };
  const fill = (left: number, values: string[][]) => {
    grow(start + rows.length, left + values.reduce((most, row) => Math.max(most, row.length), 0));
    values.forEach((row, at) => {
      const person = draft.people[start + at];
      asTyped(draft, person);
      person.values.splice(left, row.length, ...row);
    });
    return true;
  };
  if (kind === "value" && cells.every(isValue)) return fill(Number(field), rows);

  const arePeople = width > 1 &&
    rows.every(([name, ...values]) =>
      !isValue(name) && !says(PERSON, name) && values.every(isValue)
    );
  if (arePeople && (kind === "value" || id === cellId.person(start, "name"))) {
    fill(0, rows.map((row) => row.slice(1)));
    rows.forEach(([name], i) => draft.people[start + i].name = plainName(name));
    return true;
  }

  if ((kind !== "person" && kind !== "room") || (width > 1 && rows.length > 1)) return false;
  const list: object[] = kind === "person" ? draft.people : draft.rooms;
  if (field === "name") {
    // Rooms may be numbered. A number among people's names is a value gone astray.
    if (kind === "person" && cells.some((cell) => readNumber(cell))) return false;
    grow(kind === "person" ? start + cells.length : 0, kind === "room" ? start + cells.length : 0);
  } else if (cells.length > 1 && !isValue(cells[0]) && !says(NO_LIMIT, cells[0])) cells.shift();
  if (start + cells.length > list.length) return false;
  cells.forEach((cell, at) => {
    const person = kind === "person" && field === "name" && draft.people[start + at];
    if (person) rename(person, cell, person.said !== undefined);
    else Object.assign(list[start + at], { [field]: plainName(cell) });
  });
  return true;
}
