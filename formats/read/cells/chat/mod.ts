/** Lines from a chat or a list, to the grid of a sheet with a row for each person. */
import { defaultName, nameKey, Register } from "../../../../household/input/names.ts";
import { checkTableSize, MAX_PEOPLE } from "../../../../household/input/values.ts";
import { show } from "../../../../text/quote.ts";
import { withPlainLineEnds } from "../../bytes/line_ends.ts";
import * as faults from "../../faults.ts";
import { checkEmptyLines } from "../../limits.ts";
import * as notes from "../../notes.ts";
import {
  BUDGET,
  LIKELY_BUDGET,
  MAXIMUM,
  PERSON,
  RENT,
  says,
  saysAny,
} from "../../table/headings.ts";
import { Grid } from "../grid.ts";
import { amountsIn, type Answer, answersIn, countName, isAnswer, type Item } from "./answers.ts";
import { MAX_LINE_LENGTH, type Message, readMessage } from "./message.ts";

const SAMPLE_LINES = 40;
/** A speaker's name ends within so many characters. */
const MAX_NAME_END = 100;

/** It gives nothing if the lines are rather the rows of a sheet. */
export function readChat(
  text: string,
  columns: "room" | "item",
  exact?: boolean,
): Grid | undefined {
  const start = withPlainLineEnds(text.slice(0, SAMPLE_LINES * MAX_LINE_LENGTH))
    .split("\n", SAMPLE_LINES);
  if (start.some((line) => line.length > MAX_LINE_LENGTH)) return undefined;
  if (!isChat(messagesIn(start).filter((message) => !statesRent(message)))) return undefined;

  const whole = withPlainLineEnds(text);
  checkEmptyLines(whole);
  const lines = whole.split("\n");
  checkSpeakers(lines);
  const all = messagesIn(lines);
  const answers = answersIn(all.filter((message) => !statesRent(message)));
  const hasRoomNames = answers.some(({ items }) => items.some(namesRoom));
  answers.forEach((answer) => checkUnderstood(answer, hasRoomNames));

  const rest = all.filter((message) => statesRent(message) || !isAnswer(message));
  const header = hasRoomNames ? undefined : findHeader(rest, answers[0]);
  const table = tabulate(answers, columns, header?.rooms);
  const grid = new Grid({ exact });
  for (const message of rest.filter(statesRent)) grid.addRow(message.line, [message.text]);
  grid.addRow(header?.message.line ?? answers[0].message.line, ["", ...table.headings]);
  for (const { line, cells } of table.rows) grid.addRow(line, cells);
  grid.isGathered = true;
  grid.isPositional = !hasRoomNames;
  const isTalk = (message: Message) =>
    message !== header?.message && !statesRent(message) && message.pieces.length > 0;
  for (const { line, text } of rest.filter(isTalk)) {
    grid.remarks.push(notes.talk(line, text));
  }
  return grid;
}

/** Messages take far more memory than their text, so too many people are looked for first. */
function checkSpeakers(lines: string[]): void {
  if (lines.length <= MAX_PEOPLE) return;
  const speakers = new Set<string>();
  for (const line of lines) {
    speakers.add(/\p{L}[^:]*(?=:)|\p{L}\S*/u.exec(line.slice(0, MAX_NAME_END))?.[0] ?? "");
    checkTableSize(speakers.size - Number(speakers.has("")), 1);
  }
}

function messagesIn(lines: string[]): Message[] {
  return lines.flatMap((line, at) => line.trim() === "" ? [] : [readMessage(line, at + 1)]);
}

function statesRent(message: Message): boolean {
  return message.speaker !== undefined && says(RENT, message.speaker) &&
    message.pieces.length === 1;
}

function isBudget({ room }: Item): boolean {
  return room !== undefined && saysAny([BUDGET, LIKELY_BUDGET, MAXIMUM], room);
}

function namesRoom(item: Item): boolean {
  return item.room !== undefined && !isBudget(item);
}

/** How often each room is named. Amounts with no room beside them count under the empty name. */
function countMentions(answers: Answer[]): Map<string, number> {
  const mentions = new Map<string, number>();
  for (const { room } of answers.flatMap(({ items }) => items)) countName(mentions, room ?? "");
  return mentions;
}

/** Most of the fullest lines have a speaker or a bullet, or name the same rooms beside their amounts. */
function isChat(messages: Message[]): boolean {
  const answers = answersIn(messages);
  const long = answers.filter(({ message }) => amountsIn(message).length > 1);
  const telling = long.length > 0 ? long : answers;
  const most = (test: (answer: Answer) => boolean) =>
    2 * telling.filter(test).length > telling.length;
  const isCellByCell = ({ message }: Answer) => /[\t|]/.test(message.text);
  if (most(({ message, person }) => message.isMarked && person !== "") && !most(isCellByCell)) {
    return true;
  }

  const mentions = countMentions(answers);
  const isShared = ({ room }: Item) => room !== undefined && mentions.get(nameKey(room))! > 1;
  const namesItsRooms = ({ items, strays }: Answer) => strays.length === 0 && items.every(isShared);
  // With one amount in each line, separators make a sheet of pairs, which has its own headings.
  const isSheetOfPairs = long.length === 0 &&
    most(({ message }) => /[,;\t|"]| {2}/.test(message.text));
  const isOneRoom = mentions.size < 2;
  const hasColumnOfWords = most(isCellByCell) && mentions.has("");
  return most(namesItsRooms) && !isSheetOfPairs && !isOneRoom && !hasColumnOfWords;
}

/** Words between the amounts are understood or refused, and never dropped. */
function checkUnderstood({ message, person, items, strays }: Answer, hasRoomNames: boolean): void {
  const place = `row ${message.line} (${show(message.text)})`;
  if (person === "") {
    throw faults.noSpeaker(place);
  }
  if (strays.length > 0) {
    throw faults.strayWords(strays[0], place);
  }
  const nameless = hasRoomNames && items.find(({ room }) => room === undefined);
  if (!nameless) return;
  throw faults.amountWithoutRoom(nameless.amount, place);
}

/** A line above the answers that lists as many names as there are amounts, or "Name" and as many. */
function findHeader(
  messages: Message[],
  first: Answer,
): { message: Message; rooms: string[] } | undefined {
  const message = messages.findLast((other) =>
    other.line < first.message.line && !statesRent(other)
  );
  if (!message) return undefined;
  const phrases = message.pieces.map(({ text }) => text);
  const names = phrases.length > 1 ? phrases : phrases[0]?.split(" ") ?? [];
  const count = first.items.filter((item) => !isBudget(item)).length;
  const hasCorner = names.length === count + 1 && says(PERSON, names[0]);
  const rooms = hasCorner ? names.slice(1) : names;
  const readsLikeNames = phrases.length > 1 || rooms.every((name) => !/^\p{Ll}/u.test(name));
  return rooms.length === count && readsLikeNames ? { message, rooms } : undefined;
}

interface Table {
  headings: string[];
  rows: { line: number; cells: string[] }[];
}

/** A person's lines are joined. Amounts with no room beside them go to the rooms in order. */
function tabulate(answers: Answer[], kind: "room" | "item", rooms: string[] = []): Table {
  const people = new Register();
  const columns = new Register();
  const rows: Table["rows"] = [];
  for (const { message, person, items } of answers) {
    const row = people.enter(person);
    rows[row] ??= { line: message.line, cells: [person] };
    items.forEach((item, at) => {
      const room = isBudget(item) ? "Budget" : item.room ?? rooms[at] ?? defaultName(kind, at);
      const column = columns.enter(room) + 1;
      checkTableSize(row + 1, column);
      if (rows[row].cells[column] !== undefined) {
        throw faults.givenAgain(person, room, message.line);
      }
      rows[row].cells[column] = item.amount;
    });
  }
  const filled = rows.map(({ line, cells }) => ({
    line,
    cells: Array.from(cells, (cell) => cell ?? ""),
  }));
  return { headings: columns.names, rows: filled };
}
