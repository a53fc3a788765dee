/** What `envyfree/read` exports. The command and the page take the same steps, and add their own. */
import { type Amount, checkOptions, checkSwitch } from "../../core/mod.ts";
import { checkAmount } from "../../household/input/amounts.ts";
import { type CheckedHousehold, RENT } from "../../household/input/household.ts";
import { hasNights } from "../../household/input/parties/stays.ts";
import { plainHousehold } from "../../household/input/plain.ts";
import { isRecord } from "../../household/input/records.ts";
import { checkScale } from "../../household/input/scales.ts";
import { checkMissing } from "../../household/input/values.ts";
import type { Household, Note, Scale } from "../../household/types.ts";
import { checkDecimalMark } from "./amounts/convention.ts";
import { checkEncoding } from "./bytes/decode.ts";
import { complete } from "./complete.ts";
import * as faults from "./faults.ts";
import { readHouseholdFile } from "./household_file.ts";
import type { ReadOptions } from "./options.ts";
import { readRole } from "./table/given_roles.ts";

/** The command's options for reading a file. */
export interface ReadHouseholdOptions {
  /** The total. It overrules the file's. */
  rent?: Amount;
  /** What the cells are. Points and costs come back as money. */
  values?: Scale;
  /** Whether rows are rooms, and columns are people. If it is left out, that is guessed. */
  transpose?: boolean;
  /** What a column or a row is: `{ Limit: "budget" }`, or `["Limit=budget"]`. */
  role?: Record<string, string> | readonly string[] | string;
  /** The sheet's own words for "never". */
  never?: readonly string[] | string;
  /** With `"never"`, an empty cell or a pair that is left out is a room that cannot be taken. */
  missing?: "never";
  /** The sheet of a workbook. */
  sheet?: string;
  /** The code page of a text file, such as `"windows-1251"`. */
  encoding?: string;
  /** It settles whether 1.200 is a little over one, or twelve hundred. */
  decimalMark?: "point" | "comma";
  /** Keep numbers that a float would round, as strings. */
  exact?: boolean;
}

/** What {@link readHousehold} gives. */
export interface ReadResult {
  /** Plain data, with a name for each person and room. */
  household: Household;
  /** What was set aside, assumed or surprising. */
  notes: Note[];
}

const OPTIONS = [
  "rent",
  "values",
  "transpose",
  "role",
  "never",
  "missing",
  "sheet",
  "encoding",
  "decimalMark",
  "exact",
];

/**
 * Reads a sheet, a workbook, lines from a chat or JSON, as the command does.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { readHousehold } from "envyfree/read";
 *
 * const { household, notes } = readHousehold("Name;Attic;Box\nAna;700 €;300 €\nBen;500 €;500 €");
 * assert.deepEqual(household.values, [[700, 300], [500, 500]]);
 * assert.deepEqual([household.rent, notes[0].code], [1000, "rent-from-values"]);
 * ```
 */
export function readHousehold(
  source: Uint8Array | ArrayBuffer | string,
  options: ReadHouseholdOptions = {},
): ReadResult {
  const told: Note[] = [];
  const settings = { ...checkReadOptions(options), note: (note: Note) => told.push(note) };
  const loaded = readHouseholdFile(checkSource(source), settings);
  const household = complete(loaded, settings);
  const isSheet = loaded.guessed !== undefined;
  return {
    household: plainHousehold(isSheet ? withHeadsAsWeights(household) : household),
    notes: told,
  };
}

/** It changes no bill. Programs find a sheet's column of heads under `weights` too. */
function withHeadsAsWeights(household: CheckedHousehold): CheckedHousehold {
  if (hasNights(household)) return household;
  const weights = household.weights.map((weight, row) => weight ?? household.heads[row]);
  return { ...household, weights };
}

function checkSource(source: unknown): Uint8Array | string {
  if (typeof source === "string") return source;
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (!ArrayBuffer.isView(source)) throw faults.notAFile(source);
  return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
}

function checkReadOptions(options: ReadHouseholdOptions): Omit<ReadOptions, "note"> {
  checkOptions(options, OPTIONS, "{ rent: 3000 }");
  const { rent, values, transpose, role = [], never = [], sheet, encoding, decimalMark, exact } =
    options;
  checkSwitch(transpose, "transpose");
  const entries = isRecord(role)
    ? Object.entries(role).map((entry) => entry.join("="))
    : [role].flat();
  return {
    rent: rent === undefined || typeof rent === "string"
      ? rent
      : unmistakable(checkAmount(rent, RENT)),
    scale: values === undefined ? undefined : checkScale(values),
    transpose,
    roles: entries.map((entry) => readRole(`${entry}`, "as a role")),
    missing: checkMissing(options.missing) ? "never" : undefined,
    never: [never].flat().map(String),
    sheet: sheet === undefined ? undefined : `${sheet}`,
    encoding: encoding === undefined ? undefined : checkEncoding(encoding),
    decimalMark: checkDecimalMark(decimalMark),
    exact: exact === true,
  };
}

/** A fourth decimal shows that the point marks no thousands. */
function unmistakable(amount: Amount): string {
  return `${amount}`.replace(/\.\d{3}$/, "$&0");
}
