/** The corner of a sheet as it was read, with the people down the side. */
import type { Guessed } from "../../formats/read/table/guess/mod.ts";
import { ALLOWED_ROLES, type Part, type Role } from "../../formats/read/table/reading.ts";
import { plainName } from "./draft.ts";

/** Beyond these, only rows and columns with a guess that is not sure are shown. */
const MAX_ROWS = 12;
const MAX_COLUMNS = 12;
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

export function previewOf({ sheet, reading }: Guessed): Preview {
  const short = (text: string) => plainName(text).slice(0, MAX_CELL_LENGTH);
  const special = new Map(reading.specialRows.map((part) => [part.index, part]));
  const isDoubted = (part?: Part) => part !== undefined && (!part.isSure || part.isGiven);
  const columns = reading.columns.filter((part, at) => at < MAX_COLUMNS || isDoubted(part));
  const rows = reading.rows
    .filter((row, at) => at < MAX_ROWS || isDoubted(special.get(row)))
    .slice(0, 2 * MAX_ROWS);
  return {
    isTurned: reading.isTurned,
    isPartial: columns.length < reading.columns.length || rows.length < reading.rows.length,
    columns: columns.map(({ heading, name, place, role, isSure }) => {
      const choices = ALLOWED_ROLES[reading.shape].column;
      return { heading: short(name ?? heading), place, role, isSure, choices };
    }),
    rows: rows.map((row) => ({
      heading: short(sheet.firstLabel(row)),
      place: sheet.rowName(row),
      role: special.get(row)?.role ?? "person",
      isSure: special.get(row)?.isSure ?? true,
      choices: ALLOWED_ROLES[reading.shape].row,
      cells: columns.map(({ index }) => short(sheet.text(row, index))),
    })),
  };
}
