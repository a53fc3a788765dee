/** Applies a reading to a table with a row for each person and a column for each room. */
import { defaultNames, Names } from "../../../../household/input/names.ts";
import { checkTableSize } from "../../../../household/input/values.ts";
import { placeAt } from "../../../../text/fault.ts";
import { printable } from "../../../../text/quote.ts";
import * as faults from "../../faults.ts";
import { median } from "../../median.ts";
import { bodyRows, type Part, type Reading, withRole } from "../reading.ts";
import { countsUp, type Sheet } from "../view.ts";
import {
  type Entries,
  givesAmount,
  onlyPart,
  placeOfBudget,
  placeOfMarketValue,
  type Wanted,
} from "./entries.ts";

interface Table {
  sheet: Sheet;
  hasHeader: boolean;
  rows: number[];
  names: Part[];
  columns: Part[];
}

export function applyRowPerPerson(
  sheet: Sheet,
  reading: Reading,
  { kind, allowsGaps }: Wanted,
): Entries {
  const rows = bodyRows(reading);
  if (rows.length === 0) {
    throw faults.onlyTotals();
  }
  const columns = withRole(reading.columns, "room");
  const names = withRole(reading.columns, "person");
  const budget = onlyPart(reading.columns, "budget");
  const beds = onlyPart(reading.specialRows, "beds");
  const table = { sheet, hasHeader: reading.hasHeader, rows, names, columns };
  checkTableSize(rows.length, columns.length, allowsGaps);
  checkFlawedNames(table);

  const nameIn = (row: number) =>
    names.map(({ index }) => sheet.label(row, index)).join(" ").trim();
  const givenPeople = names.length > 0 ? rows.map(nameIn) : undefined;
  const people = nameAll(givenPeople, rows.map((row) => sheet.rowName(row)), "person");
  // Where a cell cannot be left empty, a short row does not tell which of its values is missing.
  const mayBeShort = allowsGaps && !sheet.grid.isPositional;
  if (!allowsGaps || kind === "item") checkRowLengths(table, people, { kind, mayBeShort });
  checkWordsBetween(table, withRole(reading.columns, "ignore"));
  const givenRooms = reading.hasHeader ? columns.map(roomName) : undefined;
  const rooms = nameAll(givenRooms, columns.map(({ place }) => place), kind);

  const whose = (person: number) => `${printable(people[person])}'s`;
  const budgetOf = [...rows.keys()].filter((person) => givesAmount(sheet, rows[person], budget));
  const market = onlyPart(reading.specialRows, "market");
  const turned = sheet.transposed();
  const marketOf = [...columns.keys()].filter((item) =>
    givesAmount(turned, columns[item].index, market)
  );
  const extras = [
    ...budgetOf.map((person) => ({
      at: sheet.at(rows[person], budget!.index),
      place: placeOfBudget(people[person], ` (${sheet.rowName(rows[person])})`),
    })),
    ...marketOf.map((item) => ({
      at: sheet.at(market!.index, columns[item].index),
      place: placeOfMarketValue(rooms[item], ` (${columns[item].place})`),
    })),
  ];
  const listed = allowsGaps ? roomsGiven(table) : undefined;
  const across = columns.map(({ index }) => index);
  const roomAt = (person: number, place: number) => listed?.[person][place] ?? place;
  return {
    people,
    rooms,
    listed,
    budgetOf,
    marketOf,
    beds: beds ? rooms.map((room, j) => [room, sheet.at(beds.index, columns[j].index)]) : [],
    countsOf(role) {
      const column = onlyPart(reading.columns, role);
      return column ? people.map((person, i) => [person, sheet.at(rows[i], column.index)]) : [];
    },
    grid: sheet.grid,
    valuesFor: kind,
    rows: rows.map((row, i) => sheet.cellsIn(row, listed?.[i].map((j) => across[j]) ?? across)),
    extras: Int32Array.from(extras, ({ at }) => at),
    place: (i, j) =>
      i < rows.length
        ? {
          name: `${whose(i)} value for ${printable(rooms[roomAt(i, j)])} (${
            sheet.rowName(rows[i])
          })`,
          path: ["values", i, roomAt(i, j)],
          people: [people[i]],
          rooms: [rooms[roomAt(i, j)]],
        }
        : extras[j].place,
  };
}

function roomName({ name, heading }: Part): string {
  return name ?? heading;
}

/** By person: the rooms whose cells are not empty. */
function roomsGiven({ sheet, rows, columns }: Table): number[][] {
  const roomIn = new Map(columns.map(({ index }, room) => [index, room]));
  return rows.map((row) => sheet.filled(row).flatMap((column) => roomIn.get(column) ?? []));
}

function checkFlawedNames({ sheet, hasHeader, rows, names, columns }: Table): void {
  const { grid } = sheet;
  if (grid.flaws.size === 0) return;
  for (const row of rows) {
    for (const { index } of names) {
      grid.checkFlaw(
        sheet.at(row, index),
        () => placeAt(`The name in ${sheet.rowName(row)}`, "people"),
      );
    }
  }
  if (!hasHeader) return;
  for (const { index, place } of columns) {
    grid.checkFlaw(sheet.at(0, index), () => placeAt(`The heading of ${place}`, "rooms"));
  }
}

/** The header, or else most rows, say how many values there should be. */
function checkRowLengths(
  { sheet, hasHeader, rows, columns }: Table,
  people: string[],
  { kind, mayBeShort }: { kind: string; mayBeShort: boolean },
): void {
  if (mayBeShort && !hasHeader) return;
  const lengthOf = (row: number) =>
    columns.findLastIndex(({ index }) => !sheet.isEmpty(row, index)) + 1;
  const lengths = rows.map(lengthOf);
  const needed = hasHeader
    ? columns.findLastIndex(({ heading }) => heading !== "") + 1
    : median(lengths)!;
  const odd = lengths.findIndex((length) => length > needed || (length < needed && !mayBeShort));
  if (odd < 0 && needed > 0) return;
  if (odd < 0) throw faults.noRooms();

  const row = rows[odd];
  const given = columns.filter(({ index }) => !sheet.isEmpty(row, index)).length;
  const oddRow = { person: people[odd], index: odd, place: sheet.rowName(row), given, needed };
  if (lengths[odd] > needed) throw faults.longRow(oddRow, columns[lengths[odd] - 1].place);
  const empty = columns.slice(0, needed).filter(({ index }) => sheet.isEmpty(row, index));
  throw faults.shortRow(oddRow, empty.map((column) => roomName(column) || column.place), kind);
}

/** Without a header, words between the amounts may name the rooms, in any order. */
function checkWordsBetween({ sheet, hasHeader, rows, columns }: Table, asides: Part[]): void {
  if (hasHeader) return;
  const isBetween = ({ index }: Part) => index > columns[0].index && index < columns.at(-1)!.index;
  for (const { index, place } of asides.filter((part) => isBetween(part) && !part.isGiven)) {
    const row = rows.find((row) => sheet.text(row, index) !== sheet.text(rows[0], index));
    if (row === undefined) continue;
    throw faults.wordsBetween(sheet.text(row, index), sheet.rowName(row), place);
  }
}

/** Checks the names that the file gives, or numbers the people or rooms. */
function nameAll(given: string[] | undefined, places: string[], kind: Names["kind"]): string[] {
  // A count from 0 is a program's index, and nobody's name.
  if (!given || countsUp(given, 0)) return [...defaultNames(kind, places.length).list];
  const unnamed = given.indexOf("");
  if (unnamed >= 0) throw faults.noName(kind, places[unnamed], unnamed);
  const [clash] = new Names(given, kind).clashes();
  if (!clash) return given;
  throw faults.namedInBoth(given[clash[1]], kind, clash.map((at) => places[at]), clash[1]);
}
