/** Tells the user how a sheet was read, leaving out what goes without saying. */
import { show } from "../../../text/quote.ts";
import { listNames } from "../../../text/words.ts";
import type { Assumption, Part, Reading } from "./reading.ts";

/** Each row that is set aside gets a note of its own, up to so many. */
const MAX_ROW_NOTES = 20;

const VERBS: Record<Part["role"], (what: string) => string> = {
  ignore: (what) => `Set aside ${what}`,
  person: (what) => `Kept ${what} as a person`,
  room: (what) => `Kept ${what} as a room`,
  value: (what) => `Read ${what} as the values`,
  budget: (what) => `Read ${what} as the budgets`,
  weight: (what) => `Read ${what} as the weights`,
  beds: (what) => `Read ${what} as the beds in each room`,
};

function named({ place, heading }: Part): string {
  return heading ? `${place} (${show(heading)})` : place;
}

export function notesOn({ assumptions, specialRows, columns }: Reading): Assumption[] {
  const rows = specialRows.filter(({ isGiven }) => !isGiven);
  const guessed = columns.filter(({ isGiven }) => !isGiven);
  const plainlyAside = guessed.filter(({ role, isSure }) => role === "ignore" && isSure);
  const aboutRoles = ({ setting }: Assumption) => setting === "role";
  return [
    ...assumptions.filter((assumption) => !aboutRoles(assumption)),
    ...rows.slice(0, MAX_ROW_NOTES).map(noteOn),
    ...together(rows.slice(MAX_ROW_NOTES).filter(({ role }) => role === "ignore")),
    ...together(plainlyAside),
    ...guessed.filter(({ isSure }) => !isSure).map(noteOn),
    ...assumptions.filter(aboutRoles),
  ];
}

function together(asides: Part[]): Assumption[] {
  if (asides.length === 0) return [];
  return [{ text: `Set aside ${listNames(asides.map(named))}.`, isSure: true }];
}

function noteOn(part: Part): Assumption {
  const what = VERBS[part.role](named(part));
  if (part.isSure) return { text: `${what}.`, isSure: true };
  const text = `${what}, because ${part.reason}. If that is wrong, say what it is.`;
  return { text, setting: "role", isSure: false };
}
