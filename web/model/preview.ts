/** A sheet as it was read, with the people down the side. */
import type { Guessed } from "../../formats/read/table/guess/mod.ts";
import type { Part, Role } from "../../formats/read/table/reading.ts";
import { MAX_PAGE_SIZE, plainName } from "./draft.ts";

/** Every row and column has its choice. Cells are shown only within so many of the first. */
const MAX_SHOWN = 12;
const MAX_CELL_LENGTH = 40;

export interface Heading extends Pick<Part, "heading" | "place" | "role" | "isSure"> {
  choices: Role[];
}

export interface Preview {
  isTurned: boolean;
  columns: Heading[];
  rows: (Heading & { cells: string[] })[];
  isPartial: boolean;
}

export function previewOf({ sheet, reading, profile }: Guessed): Preview {
  const short = (text: string) => plainName(text).slice(0, MAX_CELL_LENGTH);
  const special = new Map(reading.specialRows.map((part) => [part.index, part]));
  // The page takes no more than this, whatever is left out.
  const columns = reading.columns.slice(0, 2 * MAX_PAGE_SIZE);
  const rows = reading.rows.slice(0, 2 * MAX_PAGE_SIZE);
  return {
    isTurned: reading.isTurned,
    isPartial: rows.length < reading.rows.length ||
      Math.min(columns.length, rows.length) > MAX_SHOWN,
    columns: columns.map(({ heading, name, place, role, isSure }) => {
      const choices = profile.roles[reading.shape].column;
      return { heading: short(name ?? heading), place, role, isSure, choices };
    }),
    rows: rows.map((row, at) => ({
      heading: short(sheet.firstLabel(row)),
      place: sheet.rowName(row),
      role: special.get(row)?.role ?? "person",
      isSure: special.get(row)?.isSure ?? true,
      choices: profile.roles[reading.shape].row,
      cells: columns.slice(0, at < MAX_SHOWN ? undefined : MAX_SHOWN).map(({ index }) =>
        short(sheet.text(row, index))
      ),
    })),
  };
}
