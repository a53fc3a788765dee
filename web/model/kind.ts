/** All that differs between a rent and an estate. Shared code takes a Kind, and never asks which. */
import type { ReadOptions } from "../../formats/read/options.ts";
import type { Guessed } from "../../formats/read/table/guess/mod.ts";
import type { Answer, Review } from "./answer.ts";
import type { Draft, Person, Said } from "./draft.ts";
import type { PersonField, RoomField } from "./fields.ts";
import type { Assessment } from "./form.ts";
import type { Clash, Posted, Result, WayName } from "./result.ts";
import type { Words } from "./words.ts";

export interface Kind<Shown extends Posted = Posted> {
  words: Words;
  example: Example;
  questions: Questions;
  /** What the table shows beside the values, and beneath them. */
  tableFields: { people: PersonField[]; rooms: RoomField[] };
  /** The field that a row with this heading fills, once its table is turned round. */
  fieldHeaded(heading: string): PersonField | undefined;
  /** The field for this text, which formats 2 to 4 kept as a weight whatever it meant. */
  fieldOfWeight(text: string): PersonField;
  /** What to tell of a draft that was saved in those formats, if its result may no longer be the same. */
  newsSinceFormat4(draft: Draft): string | undefined;
  /** How many more people the rooms could take. */
  sparePlaces(draft: Draft): number;
  assess(draft: Draft): Assessment;
  /** For a draft without faults. */
  solve(draft: Draft): Result;
  /** For a draft whose result is a clash. It may take a second or more. */
  waysOut(draft: Draft): Clash;
  chatText(posted: Shown): string;
  /** The settings of `current` carry over. */
  read(content: Uint8Array | string, options: ReadOptions, current: Draft): FromFile;
  files(draft: Draft, chosen?: WayName): Files;
}

export interface Example {
  total: string;
  rooms: string[];
  rows: Record<string, number[]>;
}

export interface Questions {
  /** Whether a turn begins with the choice of a favourite. */
  asksFavourite: boolean;
  blank(draft: Draft, person: number): Answer;
  /** Starts from what the person said before, or from their row of the table. */
  reopened(draft: Draft, person: Person): Answer;
  review(draft: Draft, answer: Answer): Review;
  /** By room. There is none for a room that was not asked about. */
  valuesOf(draft: Draft, said: Said): (number | undefined)[];
}

export interface FromFile {
  draft: Draft;
  /** There for a sheet: how it was read. */
  guessed?: Guessed;
}

/** Each gives a file's content. One is left out if there is nothing to put in it yet. */
export interface Files {
  input?: () => unknown;
  csv?: () => string;
  report?: () => string;
  /** What follows `envyfree` in the command that gives the same result from the input's file. */
  command: string[];
  /** What that file does not hold. */
  leftOut: string[];
}
