/** Guesses what each row and column is, in a table with a row for each person. */
import type { Note } from "../../../../household/types.ts";
import * as notes from "../../notes.ts";
import type { GivenRoles } from "../given_roles.ts";
import { ALLOWED_ROLES, bodyRows, type Part, type Reading, withRole } from "../reading.ts";
import * as columns from "./columns.ts";
import { givenColumns, givenRows, Verdicts } from "./given.ts";
import * as names from "./names.ts";
import * as rows from "./rows.ts";
import { forColumns, type Known, type Rule, sure } from "./rule.ts";
import * as shares from "./shares.ts";
import type { Hints, Layout } from "./survey.ts";
import { workedOutColumns, workedOutRows } from "./worked_out.ts";

const remainingRooms: Rule = ({ rooms }) =>
  forColumns(rooms, "room", sure("nothing says that it is anything else"));

const NAME_RULES: Rule[] = [
  names.namesByHeading,
  names.namesUnderTurnedCorner,
  names.surnames,
  names.firstWords,
  names.emailsAsNames,
  names.numbersUnderEmptyCorner,
];

/** An estate has no budgets or beds, and its items may be called "Deposit" or "Beds". */
const ESTATE_RULES: Rule[] = [
  ...NAME_RULES,
  columns.bookkeeping,
  columns.rowNumbers,
  shares.totalRows,
  shares.shareColumn,
  shares.totalColumns,
  columns.formQuestions,
  rows.remarkRows,
  rows.rowsAfterTotal,
  columns.remarkColumns,
  columns.columnsAfterTotal,
  workedOutRows,
  workedOutColumns,
  shares.largeShareColumn,
  remainingRooms,
];

/** Headings come first, then what the counts allow, and last what the numbers show. */
export const RULES: Rule[] = [
  columns.weights,
  columns.heads,
  columns.nights,
  ...NAME_RULES,
  columns.budgets,
  columns.bookkeeping,
  columns.rowNumbers,
  columns.resultColumns,
  columns.formQuestions,
  columns.factColumns,
  rows.bedsRow,
  rows.resultRows,
  rows.factRows,
  rows.remarkRows,
  rows.rowsAfterTotal,
  columns.remarkColumns,
  columns.columnsAfterTotal,
  columns.likelyResults,
  workedOutRows,
  workedOutColumns,
  columns.maximumAsBudget,
  remainingRooms,
];

export function guessRowPerPerson(layout: Layout, given: GivenRoles, hints: Hints): Reading {
  const verdicts = new Verdicts(layout);
  verdicts.add(givenColumns(layout, given, ALLOWED_ROLES.people.column));
  verdicts.add(givenRows(layout, given, ALLOWED_ROLES.people.row));
  const isEstate = hints.columns === "item";
  for (const rule of isEstate ? ESTATE_RULES : RULES) {
    verdicts.add(rule(knownFrom(layout, verdicts, hints)));
  }

  const reading = verdicts.asReading("people", knownFrom(layout, verdicts, hints).names);
  if (isEstate) return reading;
  return { ...reading, assumptions: spareRooms(layout, reading, hints) };
}

export function knownFrom(layout: Layout, verdicts: Verdicts, hints: Hints): Known {
  const having = (role: Part["role"]) =>
    layout.columns.filter(({ index }) => (verdicts.columns.get(index)?.role ?? "room") === role);
  const specialRows = [...verdicts.rows.values()];
  const hasBedsRow = specialRows.some(({ role }) => role === "beds");
  const isPerson = (row: number) => (verdicts.rows.get(row)?.role ?? "person") === "person";
  return {
    ...layout,
    names: having("person"),
    rooms: having("room"),
    people: specialRows.length === 0 ? layout.rows : layout.rows.filter(isPerson),
    roles: new Set([...verdicts.columns.values()].map(({ role }) => role)),
    hasBedsRow,
    hasBeds: hints.beds !== "single" || hasBedsRow,
    rent: hints.rent,
  };
}

/** As many rooms as people confirm each other. With more, any of them may be something else. */
function spareRooms({ sheet }: Layout, reading: Reading, { beds }: Hints): Note[] {
  const rooms = withRole(reading.columns, "room");
  const guessed = rooms.filter(({ isGiven }) => !isGiven);
  const people = bodyRows(reading).length;
  const [bedsRow] = withRole(reading.specialRows, "beds");
  const bedsIn = ({ index }: Part) => (bedsRow && sheet.number(bedsRow.index, index)) || 1;
  const places = guessed.reduce((all, room) => all + bedsIn(room), 0);
  const mayHaveSpare = places > people || (beds === "shared" && places === people);
  const hasDoubtfulColumn = reading.columns.some(({ role, isSure }) => role !== "room" && !isSure);
  if (guessed.length === 0 || !(mayHaveSpare || hasDoubtfulColumn)) return [];

  const names = rooms.map(({ name, heading, place }) => name ?? (heading || place));
  return [notes.readAsRooms(names, places > people)];
}
