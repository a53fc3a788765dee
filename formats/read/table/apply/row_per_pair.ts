/** Applies a reading to a table with a row for each pair of a person and a room. */
import { listOf } from "../../../../core/mod.ts";
import { checkTableSize } from "../../../../household/input/values.ts";
import type { Place } from "../../../../text/fault.ts";
import { printable } from "../../../../text/quote.ts";
import * as faults from "../../faults.ts";
import { bodyRows, type Part, type Reading, type Role, withRole } from "../reading.ts";
import type { Sheet } from "../view.ts";
import {
  type Entries,
  givesAmount,
  onlyPart,
  placeOfBudget,
  placeOfMarketValue,
  type Wanted,
} from "./entries.ts";
import { NameColumn } from "./name_column.ts";

export function applyRowPerPair(sheet: Sheet, reading: Reading, wanted: Wanted): Entries {
  const [person] = withRole(reading.columns, "person");
  const [room] = withRole(reading.columns, "room");
  const [value] = withRole(reading.columns, "value");
  if (!person || !room || !value) throw faults.incompletePairs();
  const people = new NameColumn(sheet, person, "person");
  const rooms = new NameColumn(sheet, room, wanted.kind);
  const rows = bodyRows(reading);
  for (const row of rows) {
    people.read(row);
    rooms.read(row);
    checkTableSize(people.names.length, rooms.names.length, wanted.allowsGaps);
  }
  const roomIn = rooms.numberIn;

  const facts = { sheet, rows, columns: reading.columns };
  const budgets = repeatedFact(facts, "budget", people, (name) => `${name}'s budget`);
  const market = repeatedFact(facts, "market", rooms, (name) => `The market value of ${name}`);
  const beds = repeatedFact(facts, "beds", rooms, (name) => `The number of beds in ${name}`);

  const valueOf = (i: number, j: number) => `${people.names[i]}'s value for ${rooms.names[j]}`;
  // Sorting by room and then by person leaves each person's rows in the order of the rooms.
  const rowsOf = people.group(rooms.sort(rows));
  rowsOf.forEach((own, i) => {
    const again = own.findIndex((row, at) => at > 0 && roomIn[row] === roomIn[own[at - 1]]);
    if (again > 0) {
      throw givenTwice(sheet, valueOf(i, roomIn[own[again]]), own[again - 1], own[again]);
    }
  });
  const placeOfPair = (person: number, room: number, where = ""): Place => ({
    name: printable(valueOf(person, room)) + where,
    path: ["values", person, room],
    people: [people.names[person]],
    rooms: [rooms.names[room]],
  });
  const incomplete = rowsOf.findIndex((own) => own.length < rooms.names.length);
  if (incomplete >= 0 && !wanted.allowsGaps) {
    const j = rooms.names.findIndex((_, at) => roomIn[rowsOf[incomplete][at]] !== at);
    throw faults.emptyValue(
      placeOfPair(incomplete, j),
      wanted.kind,
    );
  }

  const isGiven = (row: number) => !sheet.isEmpty(row, value.index);
  const given = wanted.allowsGaps ? rowsOf.map((own) => own.filter(isGiven)) : rowsOf;
  const budgetOf = [...budgets.keys()];
  const placeOfValue = (i: number, row: number) =>
    placeOfPair(i, roomIn[row], ` (${sheet.rowName(row)})`);
  const marketOf = [...market.keys()];
  const placeOfExtra = (at: number) =>
    at < budgetOf.length
      ? placeOfBudget(people.names[budgetOf[at]])
      : placeOfMarketValue(rooms.names[marketOf[at - budgetOf.length]]);
  return {
    people: people.names,
    rooms: rooms.names,
    listed: wanted.allowsGaps
      ? given.map((own) => listOf(own.length, (at) => roomIn[own[at]]))
      : undefined,
    budgetOf,
    marketOf,
    beds: [...beds].map(([j, at]) => [rooms.names[j], at]),
    countsOf(role) {
      const cells = repeatedFact(facts, role, people, (name) => `${name}'s ${role}`);
      return [...cells].map(([i, at]) => [people.names[i], at]);
    },
    grid: sheet.grid,
    valuesFor: wanted.kind,
    rows: given.map((own) => own.map((row) => sheet.at(row, value.index))),
    extras: Int32Array.from([...budgets.values(), ...market.values()]),
    place: (i, j) => i < given.length ? placeOfValue(i, given[i][j]) : placeOfExtra(j),
  };
}

function givenTwice(sheet: Sheet, what: string, earlier: number, row: number): Error {
  const places = `${sheet.rowName(earlier)} and ${sheet.rowName(row)}`;
  return faults.givenInBoth(what, places);
}

/**
 * A fact about a person or a room, which any of their rows may give, as long as they agree. The
 * result is by person or room: the cell that first gives it.
 */
function repeatedFact(
  { sheet, rows, columns }: { sheet: Sheet; rows: number[]; columns: Part[] },
  role: Role,
  owners: NameColumn,
  describe: (name: string) => string,
): Map<number, number> {
  const column = onlyPart(columns, role);
  if (!column) return new Map();
  const isGiven = (row: number) =>
    role === "budget" || role === "market"
      ? givesAmount(sheet, row, column)
      : !sheet.isEmpty(row, column.index);
  const firstRows = new Map<number, number>();
  for (const row of rows.filter(isGiven)) {
    const owner = owners.numberIn[row];
    const earlier = firstRows.get(owner) ?? row;
    const agrees = sheet.text(earlier, column.index) === sheet.text(row, column.index);
    if (!agrees) throw givenTwice(sheet, describe(owners.names[owner]), earlier, row);
    firstRows.set(owner, earlier);
  }
  return new Map([...firstRows].map(([owner, row]) => [owner, sheet.at(row, column.index)]));
}
