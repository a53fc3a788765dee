/** The sentence of each note on how a file was read. */
import { type Amount, toFloat } from "../../core/mod.ts";
import type { Note } from "../../household/types.ts";
import { printable, show } from "../../text/quote.ts";
import { counted, listNames } from "../../text/words.ts";
import type { Part } from "./table/reading.ts";

/** Hears of everything that was set aside, assumed or surprising. */
export type OnNote = (note: Note) => void;

/** Whether it is a guess about what a row or column is, which the user may want to correct. */
export function isDoubt({ code }: Note): boolean {
  return ["guessed-role", "guessed-header", "maybe-transposed", "read-as-estate"].includes(code);
}

/** What a household and an estate each call their parts. */
export interface Nouns {
  person: string;
  room: string;
  rooms: string;
  weights: string;
}

export function withArticle(noun: string): string {
  return `${noun === "heir" ? "an" : "a"} ${noun}`;
}

function guessedRole(text: string): Note {
  return { code: "guessed-role", text };
}

export function setAside(what: string): Note {
  return { code: "set-aside", text: `Set aside ${what}.` };
}

export function hidden(places: string[]): Note {
  return setAside(`what is hidden: ${listNames(places)}`);
}

export function countingRow(what: string): Note {
  return setAside(`${what}, which counts the rows`);
}

export function talk(line: number, text: string): Note {
  return setAside(`row ${line} (${show(text)}), which has no amounts`);
}

export function splitRow(place: string, name: string): Note {
  return setAside(`${place} of the split (${show(name)})`);
}

export function rowsThatMayBelong(what: string): Note {
  return guessedRole(`Set aside ${what}. If a row there belongs to the table, say what it is.`);
}

export function beyondEmptyColumn(what: string, isSure: boolean): Note {
  const note = setAside(`what stands beyond an empty column: ${what}`);
  return isSure ? note : guessedRole(`${note.text} If it belongs to the table, say what it is.`);
}

const VERBS: Record<Part["role"], (what: string, nouns: Nouns) => string> = {
  ignore: (what) => `Set aside ${what}`,
  person: (what, { person }) => `Kept ${what} as ${withArticle(person)}`,
  room: (what, { room }) => `Kept ${what} as ${withArticle(room)}`,
  value: (what) => `Read ${what} as the values`,
  budget: (what) => `Read ${what} as the budgets`,
  weight: (what, { weights }) => `Read ${what} as the ${weights}`,
  heads: (what) => `Read ${what} as the number of people in each row`,
  nights: (what) => `Read ${what} as how many nights each person stays`,
  beds: (what) => `Read ${what} as the beds in each room`,
  market: (what) => `Read ${what} as the market values`,
};

export function roleOf(what: string, { role, isSure, reason, heading }: Part, nouns: Nouns): Note {
  const done = VERBS[role](what, nouns);
  if (role === "nights") return readAsNights(done, heading);
  if (!isSure) return guessedRole(`${done}, because ${reason}. If that is wrong, say what it is.`);
  return { code: role === "ignore" ? "set-aside" : "read-role", text: `${done}.` };
}

function readAsNights(done: string, heading: string): Note {
  const text = `${done}, so a short stay pays less for its room. To count the nights ` +
    `toward shared space alone, give them another role (--role ${printable(heading)}=weight).`;
  return { code: "read-as-nights", text };
}

export function readAsRooms(rooms: string[], hasSpare: boolean): Note {
  const spare = hasSpare ? ", which leaves places to spare" : "";
  const text = `Read ${
    listNames(rooms)
  } as the rooms${spare}. If one of them is no room, say what it is.`;
  return { ...guessedRole(text), rooms };
}

export function struckThrough(lines: number[]): Note {
  const rows = listNames(lines.map((line) => `row ${line}`));
  return guessedRole(
    `What is struck through in ${rows} was read like the rest. To leave a row or a ` +
      "column out, say that it is to be ignored.",
  );
}

export function guessedHeader(place: string, { rooms }: Nouns): Note {
  return { code: "guessed-header", text: `Read ${place} as the names of the ${rooms}.` };
}

export function turned(): Note {
  return guessedRole(
    "Read the rows as rooms and the columns as people, as both the headings and the " +
      "numbers suggest. If the rows are people, say that the first column is the person.",
  );
}

function maybeTransposed(text: string): Note {
  return { code: "maybe-transposed", text };
}

export function headingsSuggestRooms(): Note {
  return maybeTransposed(
    "Read the rows as people, though the headings suggest rooms. If they are rooms, " +
      "turn the table round.",
  );
}

const IF_TURNED = "If the rows are rooms and the columns people, turn the table round.";

export function columnsAddUp(toRent: boolean): Note {
  const addUp = toRent ? "add up to the rent, or nearly," : "add up alike,";
  return maybeTransposed(`The columns ${addUp} and the rows do not. ${IF_TURNED}`);
}

export function rowsDifferMore(): Note {
  return maybeTransposed(
    "The rows differ far more than the columns, as rooms do more than people. " + IF_TURNED,
  );
}

export function thingsDownTheSide(): Note {
  return guessedRole(
    "Read the rows as things and the columns as heirs. If the rows are heirs, say that column 1 is the person.",
  );
}

export function heirsDownTheSide(): Note {
  return maybeTransposed(
    "Read the rows as heirs and the columns as things. If the rows are things, turn the table round.",
  );
}

export function readAsEstate(heirs: string[], things: string[]): Note {
  const text =
    `Read ${listNames(heirs)} as the ${heirs.length === 1 ? "heir" : "heirs"}, and found ` +
    `${counted(things.length, "thing")}.`;
  return { code: "read-as-estate", text, people: heirs, rooms: things };
}

/** `first` says which the first of the empty bids is. */
export function emptyBids(count: number, first: string): Note {
  const others = count > 1 ? ` The same goes for ${counted(count - 1, "more bid")}.` : "";
  return { code: "empty-bids", text: `${first} is empty, and counts as 0.${others}` };
}

export function likePoints(sum: number): Note {
  const text = `Everybody's bids add up to ${sum}, so they look like points. The prices and the ` +
    "payments are then points too. For payments in money, bid in money.";
  return { code: "like-points", text, amount: sum };
}

export function statedCash(text: string, amount: number): Note {
  return { code: "cash-from-file", text: `Took the cash, ${text}, from the file.`, amount };
}

export function whichArePeople(place: string): Note {
  return maybeTransposed(
    `Read ${place} as the people. If they are not, turn the table round.`,
  );
}

export function guessedMark(cell: string, amount: number, mark: string): Note {
  const text = `Read ${show(cell)} as ${amount}, with a decimal ${mark}.`;
  return { code: "guessed-decimal-mark", text, amount };
}

export function guessedEncoding(): Note {
  const text = "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save " +
    "it as UTF-8, or name its encoding.";
  return { code: "guessed-encoding", text };
}

export function hiddenSheets(names: string[]): Note {
  const text = `Set aside the hidden ${names.length === 1 ? "sheet" : "sheets"} ${
    listNames(names.map(show))
  }.`;
  return { code: "other-sheets", text };
}

export function choseSheet(name: string, others: string[]): Note {
  const text = `Read the sheet ${show(name)}, and set aside ${listNames(others.map(show))}.`;
  return { code: "other-sheets", text };
}

export function faultySheet(name: string, fault: Error): Note {
  return { code: "faulty-sheet", text: `The sheet ${show(name)} does not load. ${fault.message}.` };
}

export function likeRanks(): Note {
  const text =
    "The values look like ranks, but the highest number is read as the best. Ranks say " +
    "nothing about money: ask each person what each room is worth to them.";
  return { code: "like-ranks", text };
}

export function percentages(): Note {
  return { code: "percentages", text: "Read the percentages as shares of the rent." };
}

export function wordForNever(word: string): Note {
  return {
    code: "read-as-never",
    text: `Read ${show(word)} as "never": they cannot take that room.`,
  };
}

export function statedRent(text: string, amount: number): Note {
  return { code: "rent-from-file", text: `Took the rent, ${text}, from the file.`, amount };
}

export function likelyRent(label: string, cell: string, amount: number): Note {
  const text =
    `Took ${show(label)}, ${
      printable(cell)
    }, as the rent, since the values add up to about that. ` +
    "If that is wrong, give the rent.";
  return { code: "guessed-rent", text, amount };
}

export function inferredRent(amount: number): Note {
  const text = `No rent is given. Everybody's values add up to ${amount}, so that is the rent.`;
  return { code: "rent-from-values", text, amount };
}

export function amountsDisagree(person: string, pays: Amount): Note {
  const text = `The split has different amounts for ${printable(person)}. Used "pays", ${pays}.`;
  return { code: "two-amounts", text, people: [person], amount: toFloat(pays) };
}

/** `plural` says what the two are, such as "budgets". */
export function givenTwice(name: string, plural: string, first: unknown, last: unknown): Note {
  const text = `${
    printable(name)
  } was given two ${plural}, ${first} and ${last}. The last one counts.`;
  return { code: "two-amounts", text };
}

export function likeEstate(heading: string): Note {
  const text = `${show(heading)} suggests an estate, but this was read as a rent, in which each ` +
    "person takes one room. If heirs may take several things, divide it as an estate.";
  return { code: "like-estate", text };
}
