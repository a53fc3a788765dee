/** Tells the user how a sheet was read, leaving out what goes without saying. */
import type { Note } from "../../../household/types.ts";
import { show } from "../../../text/quote.ts";
import { listNames } from "../../../text/words.ts";
import * as notes from "../notes.ts";
import type { Profile } from "./guess/profile.ts";
import type { Part, Reading } from "./reading.ts";

/** Each row that is set aside gets a note of its own, up to so many. */
const MAX_ROW_NOTES = 20;

function named({ place, heading }: Part): string {
  return heading ? `${place} (${show(heading)})` : place;
}

export function notesOnReading(
  { assumptions, specialRows, columns }: Reading,
  profile: Profile,
): Note[] {
  const noteOn = (part: Part) => notes.roleOf(named(part), part, profile.nouns);
  const isTold = ({ role, isSure }: Part) =>
    !isSure || profile.toldRoles.some((told) => told === role);
  const rows = specialRows.filter(({ isGiven }) => !isGiven);
  const guessed = columns.filter(({ isGiven }) => !isGiven);
  const plainlyAside = guessed.filter(({ role, isSure }) => role === "ignore" && isSure);
  const aboutRoles = ({ code }: Note) => code === "guessed-role";
  return [
    ...assumptions.filter((assumption) => !aboutRoles(assumption)),
    ...rows.slice(0, MAX_ROW_NOTES).map(noteOn),
    ...together(rows.slice(MAX_ROW_NOTES).filter(({ role }) => role === "ignore")),
    ...together(plainlyAside),
    ...guessed.filter(isTold).map(noteOn),
    ...assumptions.filter(aboutRoles),
  ];
}

function together(asides: Part[]): Note[] {
  if (asides.length === 0) return [];
  return [notes.setAside(listNames(asides.map(named)))];
}
