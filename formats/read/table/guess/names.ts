/** The rules that find the column of people's names. Each holds back if one has been found. */
import { ANONYMOUS, BOOKKEEPING, PERSON, ROOM, says, SURNAME } from "../headings.ts";
import { sample } from "../view.ts";
import { forColumns, type Known, type Proposal, type Rule, sure } from "./rule.ts";
import type { Column } from "./survey.ts";

function asNames({ names }: Known, column: Column | undefined, reason: string): Proposal[] {
  return names.length === 0 && column ? forColumns([column], "person", sure(reason)) : [];
}

function filled({ rooms }: Known): Column[] {
  return rooms.filter(({ content }) => content !== "nothing");
}

/** Microsoft Forms adds a column "Name" of its own, which is empty or says "anonymous". */
export function namesByHeading(known: Known): Proposal[] {
  const { sheet, rows, rooms } = known;
  const variety = ({ index }: Column) => {
    const names = sample(rows).map((row) => sheet.text(row, index));
    return new Set(names.filter((name) => name && !says(ANONYMOUS, name))).size;
  };
  const titled = rooms.filter(({ heading }) => says(PERSON, heading));
  const [best] = titled.sort((a, b) => variety(b) - variety(a));
  const hasOtherWords = rooms.some((column) => column !== best && column.content === "words");
  if (!best || (variety(best) === 0 && hasOtherWords)) return [];
  return asNames(known, best, "its heading says so");
}

/** In a turned table, the corner still speaks of what is now the header. */
export function namesUnderTurnedCorner(known: Known): Proposal[] {
  if (!known.sheet.isTransposed) return [];
  const corner = filled(known).find(({ heading }) => says(ROOM, heading));
  return asNames(known, corner, "the table is turned round");
}

export function surnames({ names, rooms }: Known): Proposal[] {
  const column = rooms.find(({ heading }) => says(SURNAME, heading));
  const hasFirstNames = names.length === 1 && says(PERSON, names[0].heading);
  return hasFirstNames && column ? forColumns([column], "person", sure("it holds surnames")) : [];
}

/** A comment after the numbers is no name. */
export function firstWords(known: Known): Proposal[] {
  const columns = filled(known);
  const firstNumbers = columns.findIndex(({ content }) => content === "numbers");
  const words = columns.find(({ content, heading }, at) =>
    content === "words" && (at < firstNumbers || !says(BOOKKEEPING, heading))
  );
  return asNames(known, words, "it is the first column of words");
}

export function emailsAsNames(known: Known): Proposal[] {
  const column = filled(known).find(({ heading }) => /mail|^id$/i.test(heading));
  return asNames(known, column, "nothing else tells people apart");
}

/** As pandas and R write them. */
export function numbersUnderEmptyCorner(known: Known): Proposal[] {
  const [first, ...rest] = filled(known);
  const isCorner = first?.heading === "" && rest.length > 0 && rest.every(({ heading }) => heading);
  return asNames(known, isCorner ? first : undefined, "it stands under an empty corner");
}

export const NAME_RULES: Rule[] = [
  namesByHeading,
  namesUnderTurnedCorner,
  surnames,
  firstWords,
  emailsAsNames,
  numbersUnderEmptyCorner,
];
