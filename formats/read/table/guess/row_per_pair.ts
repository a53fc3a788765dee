/** Recognises a table with a row for each pair of a person and a room. */
import * as notes from "../../notes.ts";
import type { GivenRoles } from "../given_roles.ts";
import {
  ANY_ID,
  BOOKKEEPING,
  PERSON,
  PERSON_ID,
  ROOM,
  ROOM_ID,
  says,
  saysAny,
  SUMMARY,
  VALUE,
} from "../headings.ts";
import type { Reading, Role } from "../reading.ts";
import { asLabel } from "../view.ts";
import { givenColumns, givenRows, Verdicts } from "./given.ts";
import { knownHeadings, type Profile } from "./profile.ts";
import { forColumns, type Proposal, propose, sure } from "./rule.ts";
import type { Column, Layout } from "./survey.ts";

const FEWEST_PAIRS = 6;

interface Keys {
  person: Column;
  room: Column;
  value: Column;
}

/** It gives nothing if the table has another shape. */
export function guessRowPerPair(
  layout: Layout,
  given: GivenRoles,
  { profile, isTransposed }: { profile: Profile; isTransposed: boolean },
): Reading | undefined {
  const found = findKeys(layout, given, profile);
  if (!found) return undefined;
  const { value } = found;
  const [person, room] = isTransposed ? [found.room, found.person] : [found.person, found.room];

  const verdicts = new Verdicts(layout);
  const allowed = { roles: profile.roles.pairs, nouns: profile.nouns };
  verdicts.add(givenColumns(layout, given, allowed));
  verdicts.add(givenRows(layout, given, allowed));
  const byShape = sure("each row is a person, a room and a value");
  verdicts.add(forColumns([person], "person", byShape));
  verdicts.add(forColumns([room], "room", byShape));
  verdicts.add(forColumns([value], "value", byShape));
  for (const [role, patterns] of Object.entries(profile.headings) as [Role, RegExp[]][]) {
    const isTaken = [...verdicts.columns.values()].some((verdict) => verdict.role === role);
    const titled = layout.columns.filter(({ heading }) => !isTaken && saysAny(patterns, heading));
    verdicts.add(forColumns(titled.slice(0, 1), role, sure("its heading says so")));
  }
  verdicts.add(forColumns(layout.columns, "ignore", sure("a pair has no use for it")));
  verdicts.add(headingsAndTotals(layout, { person, room, value }));

  const isTold = ({ heading, index }: Column) =>
    saysAny([PERSON, ROOM, PERSON_ID, ROOM_ID], heading) || verdicts.columns.get(index)!.isGiven;
  const assumptions = isTold(person) || isTold(room)
    ? []
    : [notes.whichArePeople(layout.sheet.columnName(person.index))];
  return { ...verdicts.asReading("pairs", [person]), isTurned: isTransposed, assumptions };
}

/** By their headings or given roles, or as two columns of words that both repeat. */
function findKeys(layout: Layout, given: GivenRoles, profile: Profile): Keys | undefined {
  const { sheet, columns } = layout;
  const roleOf = ({ heading, index }: Column) => given.of(heading, sheet.columnName(index));
  const find = (role: Role | undefined, pattern: RegExp) =>
    columns.find((column) => role && roleOf(column) === role) ??
      columns.find((column) => !roleOf(column) && says(pattern, column.heading));
  // "House" over numbers is more likely a thing than a list of them.
  const idOf = (pattern: RegExp) =>
    columns.find((column) =>
      !roleOf(column) && says(pattern, column.heading) &&
      (column.content === "words" || says(ANY_ID, column.heading))
    );
  const person = find("person", PERSON) ?? find(undefined, PERSON_ID);
  const room = find("room", ROOM) ?? idOf(ROOM_ID);
  const value = find(undefined, VALUE);
  const repeats = (column: Column) => isRepetitive(layout, column);

  const rest = columns.filter((column) =>
    column === person || column === room || (!roleOf(column) && !isExtra(column, layout, profile))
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
      : [person, room].includes(column) || column.content === "words" ||
        says(ANY_ID, column.heading);
  const keys = rest.filter(isKey);
  if (rest.length !== 3 || keys.length !== 2 || !keys.every(repeats)) return undefined;
  if (keys[0] === room || keys[1] === person) keys.reverse();
  return { person: keys[0], room: keys[1], value: rest.find((column) => !keys.includes(column))! };
}

function isRepetitive({ sheet, rows }: Layout, { index }: Column): boolean {
  return new Set(rows.map((row) => sheet.text(row, index))).size <= rows.length / 2;
}

/** Three columns of numbers, of which the first two are whole, repeat, and give each pair once in order. */
export function looksLikePairs(layout: Layout): boolean {
  const { sheet, rows, columns } = layout;
  const isThreeNumbers = columns.length === 3 &&
    columns.every(({ content }) => content === "numbers");
  if (!isThreeNumbers || rows.length < FEWEST_PAIRS) return false;
  // The first row may count the others.
  const pairs = rows.slice(1).map((row) =>
    columns.slice(0, 2).map(({ index }) => sheet.number(row, index))
  );
  const isInOrder = ([person, room]: number[], at: number) => {
    const [lastPerson, lastRoom] = pairs[at - 1] ?? [-Infinity];
    return person > lastPerson || (person === lastPerson && room !== lastRoom);
  };
  return pairs.flat().every(Number.isInteger) && pairs.every(isInOrder) &&
    columns.slice(0, 2).every((column) => isRepetitive(layout, column));
}

function isExtra(
  { heading, content, index }: Column,
  { columns }: Layout,
  profile: Profile,
): boolean {
  const isRowNumber = columns.length > 3 && index === 0 && heading === "" && content === "numbers";
  const patterns = [BOOKKEEPING, ...knownHeadings(profile)];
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
