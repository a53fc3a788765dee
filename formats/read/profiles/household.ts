/** How a household's sheet is read. */
import type { Note } from "../../../household/types.ts";
import * as notes from "../notes.ts";
import * as columns from "../table/guess/columns.ts";
import { guessDirection } from "../table/guess/direction.ts";
import { NAME_RULES } from "../table/guess/names.ts";
import type { Profile } from "../table/guess/profile.ts";
import * as rows from "../table/guess/rows.ts";
import type { Hints, Layout } from "../table/guess/survey.ts";
import { workedOutColumns, workedOutRows } from "../table/guess/worked_out.ts";
import {
  BEDS,
  BUDGET,
  HEADS,
  LIKELY_BUDGET,
  NIGHTS,
  OF_AN_ESTATE,
  RENT,
  says,
  WEIGHT,
} from "../table/headings.ts";
import { bodyRows, type Part, type Reading, withRole } from "../table/reading.ts";

export const HOUSEHOLD: Profile = {
  columns: "room",
  nouns: { person: "person", room: "room", rooms: "rooms", weights: "weights" },
  total: { name: "rent", hint: /rent|miete|loyer/i, label: RENT },
  roles: {
    people: {
      column: ["person", "room", "budget", "weight", "heads", "nights", "ignore"],
      row: ["person", "beds", "ignore"],
    },
    pairs: {
      column: ["person", "room", "budget", "weight", "heads", "nights", "beds", "ignore"],
      row: ["person", "ignore"],
    },
  },
  headings: {
    budget: [BUDGET, LIKELY_BUDGET],
    beds: [BEDS],
    weight: [WEIGHT],
    heads: [HEADS],
    nights: [NIGHTS],
  },
  toldRoles: ["nights"],
  // A lone number may count the bedrooms.
  looseRows: [{ label: BEDS, fewestNumbers: 2 }],
  isEmptyZero: false,
  // Headings come first, then what the counts allow, and last what the numbers show.
  rules: [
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
    columns.remainingRooms,
  ],
  direction: guessDirection,
  doubts: (layout, reading, hints) => [
    ...signsOfEstate(layout, reading),
    ...spareRooms(layout, reading, hints),
  ],
};

function signsOfEstate({ sheet, columns }: Layout, reading: Reading): Note[] {
  const labels = bodyRows(reading).map((row) => sheet.firstLabel(row));
  const sign = [...columns.map(({ heading }) => heading), ...labels]
    .find((heading) => says(OF_AN_ESTATE, heading));
  return sign === undefined ? [] : [notes.likeEstate(sign)];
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
