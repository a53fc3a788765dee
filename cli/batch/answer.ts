/** Answers some lines of a batch. It may run on any thread, so what goes in and out is plain data. */
import { loadJson } from "../../formats/read/complete.ts";
import { parseJson } from "../../formats/read/json/parse.ts";
import { terminalSafe } from "../../formats/write/data.ts";
import { divideChecked } from "../../household/divide.ts";
import { explainEach } from "../../household/explain.ts";
import type { Note } from "../../household/types.ts";
import { type Coded, factsIn } from "../../text/fault.ts";
import type { Arguments } from "../arguments.ts";
import { BAD_INPUT, errorText, exitStatus } from "../failure.ts";
import { rowToExplain, withFlags } from "../overrides.ts";
import { forEachLine } from "./lines.ts";

/** A line that could not be read at all. */
export interface Refusal extends Coded {
  error: string;
}

export interface Block {
  /** The number of the first line. */
  first: number;
  /** A string may hold several lines. */
  lines: (string | Refusal)[];
}

export interface Answers {
  bytes: Uint8Array;
  status: number;
  failures: number;
  /** What the reader noticed, each with its line. */
  notes: Note[];
}

export function refusalOf(error: unknown): Refusal {
  const { code, path } = error as Coded;
  return { error: errorText(error), code, path, ...factsIn(error as Coded) };
}

export function answerBlock({ first, lines }: Block, args: Arguments): Answers {
  const tally = { status: 0, failures: 0, notes: [] as Note[] };
  const failure = (line: number, refusal: Refusal, status: number) => {
    tally.status = Math.max(tally.status, status);
    tally.failures++;
    return { line, ...refusal };
  };

  function answer(text: string, line: number): string {
    let id: string | undefined;
    const noticed: Note[] = [];
    try {
      const json = parseJson(text, args);
      id = json.id;
      return jsonLine(divideOne(json.value, args, noticed), id);
    } catch (error) {
      return jsonLine(failure(line, refusalOf(error), exitStatus(error)), id);
    } finally {
      for (const one of noticed) tally.notes.push({ ...one, text: `Line ${line}: ${one.text}` });
    }
  }

  let text = "";
  let line = first;
  for (const some of lines) {
    if (typeof some !== "string") {
      text += jsonLine(failure(line++, some, BAD_INPUT));
      continue;
    }
    const start = line;
    line += forEachLine(some, (one, index) => {
      if (one.trim() !== "") text += answer(one, start + index);
    });
  }
  return { ...tally, bytes: safeBytes(text) };
}

/** The reader's notes are added to `noticed`. */
function divideOne(json: unknown, args: Arguments, noticed: Note[]): object {
  const { rule, agent, exact, decimals, trace, decimalMark, scale, missing, unplaced } = args;
  const note = (one: Note) => noticed.push(one);
  const options = { exact, decimalMark, scale, missing, unplaced, note };
  const household = withFlags(loadJson(json, options), args, options);
  const division = divideChecked(household, { rule, agent, exact, decimals, trace });
  division.notes.unshift(...noticed);
  if (!args.explain) return division;
  const only = rowToExplain(args, household.people);
  return { ...division, explanations: [...explainEach(household, division, only)] };
}

/** The id is copied as text, so that a 64-bit number keeps its digits. */
function jsonLine(result: object, id?: string): string {
  const json = JSON.stringify(result);
  return id === undefined ? `${json}\n` : `{"id":${id},${json.slice(1)}\n`;
}

function safeBytes(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  // Counting the bytes shows far sooner than a search that all is ASCII.
  const isPlain = bytes.length === text.length && !text.includes("\x7f");
  return isPlain ? bytes : new TextEncoder().encode(terminalSafe(text));
}
