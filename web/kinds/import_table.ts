/** Brings a file or a pasted table into a draft. */
import type { Loaded } from "../../formats/read/complete.ts";
import { isDoubt, type OnNote } from "../../formats/read/notes.ts";
import type { ReadOptions } from "../../formats/read/options.ts";
import type { SheetFault } from "../../formats/read/sheet.ts";
import { isSure } from "../../formats/read/table/reading.ts";
import type { Note } from "../../household/types.ts";
import { codeOf } from "../../text/fault.ts";
import { type Draft, emptyDraft } from "../model/draft.ts";
import { type Preview, previewOf } from "../model/preview.ts";
import { sentenceOf } from "../model/refusals.ts";
import { kindOf } from "./kinds.ts";

/** A table, and what the user has said about it so far. */
export interface Source {
  content: Uint8Array | string;
  /** Such as the name of the file. */
  origin: string;
  settings: Pick<ReadOptions, "roles" | "transpose" | "sheet" | "encoding" | "decimalMark">;
}

/** It has a draft, or else a fault. */
export interface Imported {
  source: Source;
  draft?: Draft;
  /** `choices` are the sheets of a workbook. */
  fault?: { text: string; code?: string; choices?: string[] };
  notes: Note[];
  /** There for a pasted sheet, and for a file with a guess that is not sure or has been corrected. */
  preview?: Preview;
}

/** By the code with which one kind refuses a file of the other. */
const KINDS_BY_REFUSAL: Record<string, Draft["kind"]> = {
  "is-an-estate": "estate",
  "is-a-household": "rent",
};

/** The settings of `current` carry over, unless the file is of the other kind. */
export function importTable(source: Source, current: Draft, mayBeOtherKind = true): Imported {
  const notes: Imported["notes"] = [];
  const note: OnNote = (one) => notes.push(one);
  const options = { ...source.settings, note };
  const previewFor = (guessed: Loaded["guessed"]) => {
    const isCorrected = source.settings.transpose !== undefined;
    const isPasted = typeof source.content === "string";
    return guessed && (isPasted || isCorrected || !isSure(guessed.reading) || notes.some(isDoubt))
      ? previewOf(guessed)
      : undefined;
  };
  try {
    const { draft, guessed } = kindOf(current).read(source.content, options, current);
    return { source, notes, draft, preview: previewFor(guessed) };
  } catch (error) {
    const kind = KINDS_BY_REFUSAL[codeOf(error) ?? ""];
    if (kind && mayBeOtherKind) return importTable(source, { ...emptyDraft(current), kind }, false);
    const { guessed, choices } = error as SheetFault & { choices?: string[] };
    const fault = { text: sentenceOf(error), code: codeOf(error), choices };
    return { source, notes, fault, preview: previewFor(guessed) };
  }
}
