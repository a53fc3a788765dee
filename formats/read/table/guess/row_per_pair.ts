/** Recognises a table with a row for each pair of a person and a room. */
import * as notes from "../../notes.ts";
import type { GivenRoles } from "../given_roles.ts";
import {
  BEDS,
  BOOKKEEPING,
  BUDGET,
  HEADS,
  LIKELY_BUDGET,
  NIGHTS,
  PERSON,
  ROOM,
  says,
  saysAny,
  SUMMARY,
  VALUE,
  WEIGHT,
} from "../headings.ts";
import { ALLOWED_ROLES, type Reading, type Role } from "../reading.ts";
import { asLabel } from "../view.ts";
import { givenColumns, givenRows, Verdicts } from "./given.ts";
import { forColumns, type Proposal, propose, sure } from "./rule.ts";
import type { Column, Layout } from "./survey.ts";

interface Keys {
  person: Column;
  room: Column;
  value: Column;
}

const EXTRAS: [Role, RegExp[]][] = [
  ["budget", [BUDGET, LIKELY_BUDGET]],
  ["beds", [BEDS]],
  ["weight", [WEIGHT]],
  ["heads", [HEADS]],
  ["nights", [NIGHTS]],
];

/** It gives nothing if the table has another shape. */
export function guessRowPerPair(
  layout: Layout,
  given: GivenRoles,
  isTransposed: boolean,
): Reading | undefined {
  const found = findKeys(layout, given);
  if (!found) return undefined;
  const { value } = found;
  const [person, room] = isTransposed ? [found.room, found.person] : [found.person, found.room];

  const verdicts = new Verdicts(layout);
  verdicts.add(givenColumns(layout, given, ALLOWED_ROLES.pairs.column));
  verdicts.add(givenRows(layout, given, ALLOWED_ROLES.pairs.row));
  const byShape = sure("each row is a person, a room and a value");
  verdicts.add(forColumns([person], "person", byShape));
  verdicts.add(forColumns([room], "room", byShape));
  verdicts.add(forColumns([value], "value", byShape));
  for (const [role, patterns] of EXTRAS) {
    const isTaken = [...verdicts.columns.values()].some((verdict) => verdict.role === role);
    const titled = layout.columns.filter(({ heading }) => !isTaken && saysAny(patterns, heading));
    verdicts.add(forColumns(titled.slice(0, 1), role, sure("its heading says so")));
  }
  verdicts.add(forColumns(layout.columns, "ignore", sure("a pair has no use for it")));
  verdicts.add(headingsAndTotals(layout, { person, room, value }));

  const isTold = ({ heading, index }: Column) =>
    saysAny([PERSON, ROOM], heading) || verdicts.columns.get(index)!.isGiven;
  const assumptions = isTold(person) || isTold(room)
    ? []
    : [notes.whichArePeople(layout.sheet.columnName(person.index))];
  return { ...verdicts.asReading("pairs", [person]), isTurned: isTransposed, assumptions };
}

/** By their headings or given roles, or as two columns of words that both repeat. */
function findKeys(layout: Layout, given: GivenRoles): Keys | undefined {
  const { sheet, rows, columns } = layout;
  const roleOf = ({ heading, index }: Column) => given.of(heading, sheet.columnName(index));
  const find = (role: Role | undefined, pattern: RegExp) =>
    columns.find((column) => role && roleOf(column) === role) ??
      columns.find((column) => !roleOf(column) && says(pattern, column.heading));
  const person = find("person", PERSON);
  const room = find("room", ROOM);
  const value = find(undefined, VALUE);
  const repeats = ({ index }: Column) =>
    new Set(rows.map((row) => sheet.text(row, index))).size <= rows.length / 2;

  const rest = columns.filter((column) =>
    column === person || column === room || (!roleOf(column) && !isExtra(column, layout))
  );
  // "Name, Attic, Garden, Room, Rent" has its results beside it, and a row for each person.
  const hasMoreNumbers = rest.filter(({ content }) => content === "numbers").length > 2;
  if (person && room && value && (!hasMoreNumbers || repeats(person))) {
    return { person, room, value };
  }

  // Beside a room and a value, the third column is the people, even if they go by numbers.
  const isKey = (column: Column) =>
    room && value
      ? column !== value
      : [person, room].includes(column) || column.content === "words";
  const keys = rest.filter(isKey);
  if (rest.length !== 3 || keys.length !== 2 || !keys.every(repeats)) return undefined;
  if (keys[0] === room || keys[1] === person) keys.reverse();
  return { person: keys[0], room: keys[1], value: rest.find((column) => !keys.includes(column))! };
}

function isExtra({ heading, content, index }: Column, { columns }: Layout): boolean {
  const isRowNumber = columns.length > 3 && index === 0 && heading === "" && content === "numbers";
  const patterns = [BOOKKEEPING, ...EXTRAS.flatMap(([, own]) => own)];
  return content === "stamps" || isRowNumber || saysAny(patterns, heading);
}

function headingsAndTotals({ sheet, rows }: Layout, { person, room, value }: Keys): Proposal[] {
  const isAside = (row: number) => {
    const [name, roomName] = [person, room].map(({ index }) => sheet.label(row, index));
    const repeatsHeader = ["", person.heading].includes(name) &&
      ["", room.heading].includes(roomName);
    return (repeatsHeader && !sheet.isNumber(row, value.index)) || says(SUMMARY, roomName || name);
  };
  // Most rows are ruled out by one cell, which holds one of few texts.
  const mayBeAside = sheet.grid.byText((at) => {
    const label = asLabel(sheet.grid.textAt(at));
    return ["", room.heading].includes(label) || says(SUMMARY, label);
  });
  const asides = rows.filter((row) => mayBeAside(sheet.at(row, room.index)) && isAside(row));
  return propose("row", asides, "ignore", sure("it is a heading or a total"));
}
