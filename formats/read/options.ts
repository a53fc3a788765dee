import type { Scale } from "../../household/input/scales.ts";
import type { Place } from "../../text/fault.ts";
import type { OnNote } from "./notes.ts";
import type { RoleEntry } from "./table/given_roles.ts";

export type DecimalMark = "point" | "comma";

/** Whether beds will be added to the file's rooms, so that there may be more people than rooms. */
export type Beds = "single" | "shared" | "unknown";

export interface ReadOptions {
  /** Keep long numbers as text, so that no digit is lost. */
  exact?: boolean;
  /** Whether rows are rooms, and columns are people. If it is left out, that is guessed. */
  transpose?: boolean;
  /** What some columns and rows are, whatever would be guessed. */
  roles?: RoleEntry[];
  decimalMark?: DecimalMark;
  /** The name of a workbook's sheet. */
  sheet?: string;
  /** The label of a code page, for text that has no byte-order mark. */
  encoding?: string;
  /** The rent, or an estate's cash, as typed. It overrules the file's, and helps to tell 1.200 from 1,200. */
  rent?: string;
  /** Where that was typed, for a message. */
  rentPlace?: Place;
  /** What the values are. The default is money, unless the cells are percentages. */
  scale?: Scale;
  /** The default is `"single"`. */
  beds?: Beds;
  /** With `"never"`, an empty cell or a pair that is left out is "never". */
  missing?: "never";
  /** Whether "No room" is to be added to the file's rooms. */
  unplaced?: boolean;
  /** Words that stand for "never" in this sheet. */
  never?: string[];
  /** The most memory that the engine may use, in bytes, if that is known. */
  memory?: number;
  note: OnNote;
}
