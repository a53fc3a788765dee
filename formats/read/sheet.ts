/** The steps that a sheet takes, whatever it holds. */

import { isFault } from "../../text/fault.ts";
import type { Grid } from "./cells/grid.ts";
import type { ReadOptions } from "./options.ts";
import type { Entries } from "./table/apply/entries.ts";
import { applyRowPerPair } from "./table/apply/row_per_pair.ts";
import { applyRowPerPerson } from "./table/apply/row_per_person.ts";
import { type Guessed, guessReading } from "./table/guess/mod.ts";
import type { Profile } from "./table/guess/profile.ts";
import { notesOnReading } from "./table/reading_notes.ts";

/** A fault in a sheet also tells how the sheet was being read, since another reading may mend it. */
export type SheetFault = Error & { guessed?: Guessed };

/** Guesses how the sheet is meant, tells of that, and lets `apply` follow the reading. */
export function readSheet<Result>(
  grid: Grid,
  options: ReadOptions,
  profile: Profile,
  apply: (guessed: Guessed) => Result,
): Result {
  const guessed = guessReading(grid, options, profile);
  for (const note of notesOnReading(guessed.reading, profile)) options.note(note);
  try {
    return apply(guessed);
  } catch (error) {
    // It is too large to be printed with the error.
    if (isFault(error)) {
      Object.defineProperty(error, "guessed", { value: guessed, enumerable: false });
    }
    throw error;
  }
}

export function entriesOf({ sheet, reading, profile }: Guessed, { missing }: ReadOptions): Entries {
  const apply = reading.shape === "pairs" ? applyRowPerPair : applyRowPerPerson;
  return apply(sheet, reading, {
    kind: profile.columns,
    allowsGaps: profile.isEmptyZero || missing !== undefined,
  });
}
