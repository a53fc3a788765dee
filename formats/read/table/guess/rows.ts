/** The rules that tell which rows are no people. */
import { median } from "../../median.ts";
import {
  BEDS,
  BOOKKEEPING,
  BUDGET,
  GRAND_TOTAL,
  LIKELY_RESULT,
  RESULT,
  ROOM_FACT,
  says,
  saysAny,
  SIDE_FACT,
  SUMMARY,
} from "../headings.ts";
import { sample } from "../view.ts";
import { type Known, labelOf, type Proposal, propose, sure, unsure } from "./rule.ts";

/** "Max" is somebody's name. */
const MAXIMUM_IN_FULL = /^maximum\W*$/i;

/** People's totals are within this factor of each other. */
const ALIKE = 2;

function labelled(known: Known, ...patterns: RegExp[]): number[] {
  return known.people.filter((row) => saysAny(patterns, labelOf(known, row)));
}

/** Whether its amounts add up to about what most people's do. Somebody may be called "M2" or "Price". */
function looksLikeTheOthers({ sheet, people, rooms }: Known, row: number): boolean {
  const mark = sheet.grid.likelyMark;
  const sumOf = (one: number) =>
    sample(rooms).reduce((all, { index }) => all + (sheet.number(one, index, mark) || 0), 0);
  const usual = median(sample(people).filter((other) => other !== row).map(sumOf));
  const ratio = sumOf(row) / (usual ?? NaN);
  return ratio > 1 / ALIKE && ratio < ALIKE;
}

export function bedsRow(known: Known): Proposal[] {
  return propose("row", labelled(known, BEDS), "beds", sure("its first cell says so"));
}

export function resultRows(known: Known): Proposal[] {
  const sizes = labelled(known, ROOM_FACT).filter((row) => !looksLikeTheOthers(known, row));
  const rows = [...labelled(known, SUMMARY, RESULT), ...sizes];
  return propose("row", rows, "ignore", sure("it is a total, a result or a size"));
}

export function factRows(known: Known): Proposal[] {
  const rows = labelled(known, LIKELY_RESULT, SIDE_FACT, BUDGET, MAXIMUM_IN_FULL);
  const isNeeded = (row: number) =>
    known.people.length === known.rooms.length && says(LIKELY_RESULT, labelOf(known, row)) &&
    looksLikeTheOthers(known, row);
  return [
    ...propose("row", rows.filter(isNeeded), "person", unsure("its numbers are like the others'")),
    ...propose("row", rows, "ignore", unsure("its first cell names no person")),
  ];
}

/** Units under the headings, or remarks. A name with no numbers is somebody who has not answered. */
export function remarkRows(known: Known): Proposal[] {
  const { sheet, names, rooms, people } = known;
  if (names.length === 0) return [];
  const isNobody = (row: number) =>
    sheet.isEmpty(row, names[0].index) || says(BOOKKEEPING, labelOf(known, row));
  const hasNumbers = (row: number) => rooms.some(({ index }) => sheet.isNumber(row, index));
  const rows = people.filter((row) => isNobody(row) && !hasNumbers(row));
  return propose("row", rows, "ignore", sure("it has no name and no numbers"));
}

export function rowsAfterTotal(known: Known): Proposal[] {
  const { rows, people } = known;
  const isPerson = new Set(people);
  const total = rows.find((row) =>
    row > people[0] && !isPerson.has(row) && says(GRAND_TOTAL, labelOf(known, row))
  );
  const after = total === undefined ? [] : people.filter((row) => row > total);
  return propose("row", after, "ignore", unsure("it comes after the total"));
}
