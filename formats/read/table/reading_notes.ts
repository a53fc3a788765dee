/** Tells the user how a sheet was read, leaving out what goes without saying. */
import type { Note } from "../../../household/types.ts";
import { show } from "../../../text/quote.ts";
import { listNames } from "../../../text/words.ts";
import * as notes from "../notes.ts";
import { type Part, type Reading, withRole } from "./reading.ts";

/** Each row that is set aside gets a note of its own, up to so many. */
const MAX_ROW_NOTES = 20;

function named({ place, heading }: Part): string {
  return heading ? `${place} (${show(heading)})` : place;
}

export function notesOnReading({ assumptions, specialRows, columns }: Reading): Note[] {
  const rows = specialRows.filter(({ isGiven }) => !isGiven);
  const guessed = columns.filter(({ isGiven }) => !isGiven);
  const plainlyAside = guessed.filter(({ role, isSure }) => role === "ignore" && isSure);
  const aboutRoles = ({ code }: Note) => code === "guessed-role";
  return [
    ...assumptions.filter((assumption) => !aboutRoles(assumption)),
    ...rows.slice(0, MAX_ROW_NOTES).map(noteOn),
    ...together(rows.slice(MAX_ROW_NOTES).filter(({ role }) => role === "ignore")),
    ...together(plainlyAside),
    ...guessed.filter(({ isSure }) => !isSure).map(noteOn),
    ...withRole(guessed, "nights").map((part) => notes.readAsNights(named(part), part.heading)),
    ...assumptions.filter(aboutRoles),
  ];
}

function together(asides: Part[]): Note[] {
  if (asides.length === 0) return [];
  return [notes.setAside(listNames(asides.map(named)))];
}

function noteOn(part: Part): Note {
  return notes.roleOf(named(part), part);
}
