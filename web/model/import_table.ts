/** Brings a file or a pasted table into a draft. */
import { type Amount, wholeRow } from "../../core/mod.ts";
import type { Loaded } from "../../formats/read/complete.ts";
import { type LoadedEstate, readEstateFile } from "../../formats/read/estate_file.ts";
import { readHouseholdFile, type SheetFault } from "../../formats/read/household_file.ts";
import type { OnNote } from "../../formats/read/notes.ts";
import type { ReadOptions } from "../../formats/read/options.ts";
import { decideRent } from "../../formats/read/rent.ts";
import { isSure } from "../../formats/read/table/reading.ts";
import type { Note } from "../../household/types.ts";
import { codeOf } from "../../text/fault.ts";
import { cellText } from "./cells.ts";
import { checkPageSize, type Draft, newPerson, newRoom, plainName } from "./draft.ts";
import { currencyOf, withCurrency } from "./money.ts";
import { type Preview, previewOf } from "./preview.ts";
import { sentenceOf } from "./refusals.ts";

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

/** The settings of `current` carry over, and so does its rent if the table has none. */
export function importTable(source: Source, current: Draft): Imported {
  const notes: Imported["notes"] = [];
  const note: OnNote = (one) => notes.push(one);
  // Beds can be added in the form afterwards.
  const options = { ...source.settings, beds: "unknown" as const, note };
  const previewFor = (guessed: Loaded["guessed"]) => {
    const isCorrected = source.settings.transpose !== undefined;
    const isPasted = typeof source.content === "string";
    return guessed && (isPasted || isCorrected || !isSure(guessed.reading))
      ? previewOf(guessed)
      : undefined;
  };
  try {
    if (current.kind === "estate") {
      const loaded = readEstateFile(source.content, options);
      return {
        source,
        notes,
        draft: estateDraftOf(loaded, current),
        preview: previewFor(loaded.guessed),
      };
    }
    const loaded = readHouseholdFile(source.content, options);
    return {
      source,
      notes,
      draft: draftOf(loaded, current, note),
      preview: previewFor(loaded.guessed),
    };
  } catch (error) {
    const { guessed, choices } = error as SheetFault & { choices?: string[] };
    const fault = { text: sentenceOf(error), code: codeOf(error), choices };
    return { source, notes, fault, preview: previewFor(guessed) };
  }
}

function draftOf(loaded: Loaded, current: Draft, note: OnNote): Draft {
  const { people, rooms, values, budgets, weights, beds, minRent, maxRent, common } =
    loaded.household;
  checkPageSize(Math.max(people.list.length, rooms.list.length));
  const text = (amount?: Amount) => amount === undefined ? "" : cellText(amount, current.mark);
  return {
    ...withCurrency(current, currencyOf(loaded.convention.currency, current.currency)),
    keepsLimits: false,
    agent: 0,
    common: text(common),
    scale: loaded.scale ?? "money",
    total: rentFor(loaded, current, note),
    people: people.list.map((name, id) => ({
      id,
      name: plainName(name),
      values: Array.from(wholeRow(values[id]), text),
      budget: text(budgets[id]),
      weight: text(weights[id]),
    })),
    rooms: rooms.list.map((name, id) => ({
      id,
      name: plainName(name),
      beds: `${beds[id]}`,
      minRent: text(minRent[id]),
      maxRent: text(maxRent[id]),
    })),
  };
}

function estateDraftOf({ estate, convention, hasCash }: LoadedEstate, current: Draft): Draft {
  const { people, items, values, weights, cash } = estate;
  checkPageSize(Math.max(people.list.length, items.list.length));
  const text = (amount: Amount) => cellText(amount, current.mark);
  const hasShares = weights.some((weight) => weight !== undefined);
  return {
    ...withCurrency(current, currencyOf(convention.currency, current.currency)),
    agent: 0,
    total: hasCash ? text(cash) : current.total,
    people: people.list.map((name, id) => ({
      ...newPerson(id, plainName(name), []),
      values: Array.from(wholeRow(values[id]), text),
      weight: hasShares ? text(weights[id] ?? 1) : "",
    })),
    rooms: items.list.map((name, id) => newRoom(id, plainName(name))),
  };
}

/** A rent that was typed gives way to one that the table states, and never to a guess. */
function rentFor(loaded: Loaded, current: Draft, note: OnNote): string {
  const isStated = (loaded.rent ?? loaded.statedRent) !== undefined;
  try {
    if (isStated || current.total.trim() === "") {
      return cellText(decideRent(loaded, loaded.scale ?? "money", { note }), current.mark);
    }
  } catch (error) {
    if (isStated) throw error;
  }
  note({ code: "no-rent", text: "The table gives no rent: check the total rent." });
  return current.total;
}
