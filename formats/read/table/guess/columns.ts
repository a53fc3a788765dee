/** The rules that tell which columns are no rooms. */
import { MARKS } from "../../amounts/convention.ts";
import {
  BOOKKEEPING,
  bracketed,
  BUDGET,
  GRAND_TOTAL,
  HEAD_COUNT,
  HEADS,
  LIKELY_BUDGET,
  LIKELY_RESULT,
  MAXIMUM,
  NIGHTS,
  PERSON,
  RESULT,
  ROOM,
  says,
  saysAny,
  SIDE_FACT,
  SUMMARY,
  WEIGHT,
} from "../headings.ts";
import { countsUp } from "../view.ts";
import { forColumns, type Known, onlyOne, type Proposal, sure, unsure } from "./rule.ts";
import type { Column } from "./survey.ts";

function titled({ rooms }: Pick<Known, "rooms">, ...patterns: RegExp[]): Column[] {
  return rooms.filter(({ heading }) => saysAny(patterns, heading));
}

export function budgets(known: Known): Proposal[] {
  const plain = titled(known, BUDGET);
  const likely = titled(known, LIKELY_BUDGET).filter((column) => !plain.includes(column));
  return onlyOne([
    ...forColumns(plain, "budget", sure("its heading says so")),
    ...forColumns(likely, "budget", unsure("its heading suggests it")),
  ], known.roles.has("budget"));
}

/** It comes after the summaries, which take a "Max" that was worked out from the values. */
export function maximumAsBudget(known: Known): Proposal[] {
  const guess = unsure("its heading suggests it");
  return onlyOne(forColumns(titled(known, MAXIMUM), "budget", guess), known.roles.has("budget"));
}

export function weights(known: Known): Proposal[] {
  const columns = forColumns(titled(known, WEIGHT), "weight", sure("its heading says so"));
  return onlyOne(columns, known.roles.has("weight"));
}

export function heads(known: Known): Proposal[] {
  const { sheet, rows } = known;
  const hasNames = known.columns.some(({ content }) => content === "words");
  const counts = titled(known, HEAD_COUNT).filter(({ content }) =>
    hasNames && content === "numbers"
  );
  const columns = [...new Set([...titled(known, HEADS), ...counts])];
  const isPartOfOne = (count: number) => count === 0 || count % 1 > 0;
  const hasParts = ({ index }: Column) =>
    rows.some((row) => MARKS.some((mark) => isPartOfOne(sheet.number(row, index, mark))));
  if (columns.length > 0 && hasParts(columns[0])) {
    const guess = unsure("it has numbers that are no count of people");
    return onlyOne(forColumns(columns, "weight", guess), known.roles.has("weight"));
  }
  return onlyOne(
    forColumns(columns, "heads", sure("its heading says so")),
    known.roles.has("heads"),
  );
}

export function nights(known: Known): Proposal[] {
  const columns = forColumns(titled(known, NIGHTS), "nights", sure("its heading says so"));
  return onlyOne(columns, known.roles.has("nights"));
}

export function bookkeeping({ rooms }: Known): Proposal[] {
  const columns = rooms.filter(({ content, heading }) =>
    content === "stamps" || says(BOOKKEEPING, heading)
  );
  return forColumns(columns, "ignore", sure("it holds times, addresses or comments"));
}

/** To the left of the names. An index without a heading may have gaps, as after a filter. */
export function rowNumbers({ sheet, rows, rooms, names, hasHeader }: Known): Proposal[] {
  const isIndex = ({ index, heading }: Column) => {
    const cells = rows.map((row) => sheet.text(row, index)).filter((text) => text !== "");
    const isUnderEmptyCorner = hasHeader && index === 0 && heading === "";
    return countsUp(cells, 1) || (isUnderEmptyCorner && cells.every((text) => /^\d+$/.test(text)));
  };
  const columns = rooms.filter((column) => column.index < names[0]?.index && isIndex(column));
  return forColumns(columns, "ignore", sure("it numbers the rows"));
}

export function resultColumns(known: Known): Proposal[] {
  const words = titled(known, PERSON, ROOM).filter(({ content }) => content !== "numbers");
  const columns = [...titled(known, SUMMARY, RESULT), ...words];
  return forColumns(columns, "ignore", sure("it is a total or a result"));
}

export function factColumns(known: Known): Proposal[] {
  return forColumns(titled(known, SIDE_FACT), "ignore", unsure("its heading names no room"));
}

/** In a form, the rooms are the questions with a name in brackets, and the others are not. */
export function formQuestions({ rooms }: Known): Proposal[] {
  const questions = rooms.filter(({ heading }) => bracketed(heading));
  const names = questions.map(({ heading }) => bracketed(heading)!);
  if (questions.length < 2 || new Set(names).size < names.length) return [];
  const others = rooms.filter((column) => !questions.includes(column));
  return [
    ...forColumns(questions, "room", sure("the form asks about it"))
      .map((proposal, at) => ({ ...proposal, name: names[at] })),
    ...forColumns(others, "ignore", sure("it is another question of the form")),
  ];
}

/** A column of words that is needed as a room is kept, so that its cells are reported. */
export function remarkColumns({ sheet, rooms, people, hasBedsRow }: Known): Proposal[] {
  const remarks = rooms.filter(({ index, content }) =>
    content !== "nothing" && !people.some((row) => sheet.isValue(row, index))
  );
  const left = rooms.length - remarks.length;
  const areEnoughLeft = left >= people.length || (hasBedsRow && left > 0);
  return areEnoughLeft ? forColumns(remarks, "ignore", sure("it holds no numbers")) : [];
}

/** Rooms down the side end at their total. Across the top they do if there are enough before it. */
export function columnsAfterTotal({ sheet, columns, rooms, people }: Known): Proposal[] {
  const total = columns.find(({ heading, index }) =>
    says(GRAND_TOTAL, heading) && index > rooms[0]?.index
  );
  if (!total || rooms.includes(total)) return [];
  const after = rooms.filter(({ index }) => index > total.index);
  const isEnd = sheet.isTransposed || rooms.length - after.length >= people.length;
  return isEnd ? forColumns(after, "ignore", unsure("it comes after the total")) : [];
}

/** "Deposit" or "Share" is a room only if the people need it. */
export function likelyResults(known: Known): Proposal[] {
  const columns = titled(known, LIKELY_RESULT);
  const left = known.rooms.length - columns.length;
  const areEnoughLeft = left >= known.people.length || (known.hasBeds && left > 1);
  return areEnoughLeft
    ? forColumns(columns, "ignore", unsure("its heading names no room"))
    : forColumns(columns, "room", unsure("there would be too few rooms without it"));
}

export function remainingRooms({ rooms }: Known): Proposal[] {
  return forColumns(rooms, "room", sure("nothing says that it is anything else"));
}
