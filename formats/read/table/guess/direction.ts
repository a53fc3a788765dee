/** Whether the rooms stand down the side, by what the user, the corner and the numbers say. */
import type { Note } from "../../../../household/types.ts";
import * as notes from "../../notes.ts";
import type { GivenRoles } from "../given_roles.ts";
import { BUDGET, HEIRS_BUDGET, MARKET, NAME, PERSON, ROOM, says, saysAny } from "../headings.ts";
import { bodyRows, COUNT_ROLES, type Part, type Reading, type Role, withRole } from "../reading.ts";
import { sample, type Sheet } from "../view.ts";
import { looksLikeShares } from "./estate_rules.ts";
import type { Profile } from "./profile.ts";
import type { Hints, Layout } from "./survey.ts";

/** With a corner that says "Room", the columns' totals must be this many times more alike. */
const AGREEING_RATIO = 2;
/** Numbers alone must be clearer, and clearer still against a corner that says "Name". */
const TELLING = { ratio: 4, meansRatio: 2, offRent: 0.15 };
const OVERRULING = { ratio: 8, meansRatio: 8, offRent: 0.05 };
/** Rooms whose totals differ by less than this share could as well be people. */
const LEAST_SPREAD = 0.1;
const MAX_SIDE = 300;

/** What the given roles show, if anything: a room can be a row only if rooms are down the side. */
export function givenDirection(layout: Layout, given: GivenRoles): boolean | undefined {
  const { sheet, rows, columns } = layout;
  if (given.isEmpty) return undefined;
  const hasWords = columns.some(({ content }) => content === "words");
  for (const { index, heading, content } of columns) {
    const role = given.of(heading, sheet.columnName(index));
    if (role === "beds" || role === "market") return true;
    if (role === "budget" || COUNT_ROLES.some((count) => count === role)) return false;
    if (role === "room") return content === "words";
    if (role === "person") return content === "numbers" && hasWords && index > 0;
  }
  for (const row of rows) {
    const role = given.of(sheet.firstLabel(row), sheet.rowName(row));
    if (role && role !== "ignore") return !["person", "beds", "market"].includes(role);
  }
  return undefined;
}

export interface Direction {
  isTurned: boolean;
  assumptions: Note[];
}

/** `upright` is the reading with people down the side. */
export function guessDirection(sheet: Sheet, upright: Reading, hints: Hints): Direction {
  const corner = withRole(upright.columns, "person")[0]?.heading ?? "";
  const totals = totalsOf(sheet, upright, hints.profile);
  const wordsSaySo = cornerSaysRooms(corner) ||
    upright.specialRows.some(({ heading }) => says(BUDGET, heading));
  const asItStands = (...assumptions: Note[]) => ({ isTurned: false, assumptions });

  if (wordsSaySo && totals && spreadOf(totals.rows) > AGREEING_RATIO * spreadOf(totals.columns)) {
    return { isTurned: true, assumptions: [notes.turned()] };
  }
  if (wordsSaySo) return asItStands(notes.headingsSuggestRooms());
  if (!totals) return asItStands();
  const bar = says(PERSON, corner) ? OVERRULING : TELLING;
  if (numbersSayTurned(totals, hints, bar)) return asItStands(notes.columnsAddUp(!!hints.rent));
  if (rowsDifferMore(totals, hints, bar)) return asItStands(notes.rowsDifferMore());
  return asItStands();
}

/** An estate's items often stand down the side, and differ far more than its heirs' totals do. */
export function guessEstateDirection(sheet: Sheet, upright: Reading, hints: Hints): Direction {
  const corner = withRole(upright.columns, "person")[0]?.heading ?? "";
  const bids = withRole(upright.columns, "room");
  const hasRole = (parts: Part[], ...roles: Role[]) =>
    roles.some((role) => withRole(parts, role).length > 0);
  const isAboutHeirs = (row: number) => {
    const label = sheet.firstLabel(row);
    const cells = sample(bids, MAX_SIDE).map(({ index }) => sheet.text(row, index));
    return saysAny([BUDGET, HEIRS_BUDGET], label) || looksLikeShares(label, cells);
  };
  const isUpright = hasRole(upright.columns, "weight", "budget") ||
    hasRole(upright.specialRows, "market");
  const hasMarketColumn = bids.some(({ heading }) => says(MARKET, heading));
  const lastRows = upright.rows.slice(-MAX_SIDE);
  const hasHeirsRow = [...upright.rows.slice(0, MAX_SIDE), ...lastRows].some(isAboutHeirs);
  if (cornerSaysRooms(corner)) return { isTurned: true, assumptions: [] };
  if (isUpright) return { isTurned: false, assumptions: [] };
  if (hasMarketColumn || hasHeirsRow) return { isTurned: true, assumptions: [] };
  // A bare matrix comes from a program, which writes a row for each heir.
  if (!upright.hasHeader) return { isTurned: false, assumptions: [] };
  const totals = totalsOf(sheet, upright, hints.profile);
  const ratio = totals ? variationOf(totals.rows) / variationOf(totals.columns) : 0;
  if (says(PERSON, corner)) {
    if (!(ratio > OVERRULING.meansRatio)) return { isTurned: false, assumptions: [] };
    const isTurned = says(NAME, corner);
    return {
      isTurned,
      assumptions: [isTurned ? notes.thingsDownTheSide() : notes.heirsDownTheSide()],
    };
  }
  const isTurned = ratio > 1 || (bids.length > 1 && bodyRows(upright).length === 1);
  return {
    isTurned,
    assumptions: [isTurned ? notes.thingsDownTheSide() : notes.heirsDownTheSide()],
  };
}

/** In "Room / Person", the first word speaks of the rows. */
function cornerSaysRooms(corner: string): boolean {
  return says(ROOM, corner.replace(/\s*[/\\|↓].*/, ""));
}

interface Totals {
  rows: number[];
  columns: number[];
}

/** A cell that is no number, such as "never", counts as the mean. */
function totalsOf(sheet: Sheet, reading: Reading, { isEmptyZero }: Profile): Totals | undefined {
  const rows = bodyRows(reading);
  const columns = withRole(reading.columns, "room").map(({ index }) => index);
  if (Math.min(rows.length, columns.length) < 2) return undefined;
  const mark = sheet.grid.likelyMark ?? "point";
  const otherMark = mark === "point" ? "comma" : "point";
  const numberAt = (row: number, column: number) => {
    if (isEmptyZero && sheet.isEmpty(row, column)) return 0;
    return sheet.number(row, column, mark) || sheet.number(row, column, otherMark);
  };
  const someColumns = sample(columns, MAX_SIDE);
  const cells = sample(rows, MAX_SIDE).map((row) =>
    someColumns.map((column) => numberAt(row, column))
  );
  const totalOf = (line: number[], length: number) => {
    const numbers = line.filter(Number.isFinite);
    return numbers.reduce((all, x) => all + x, 0) / numbers.length * length;
  };
  return {
    rows: cells.map((line) => totalOf(line, columns.length)),
    columns: someColumns.map((_, at) => totalOf(cells.map((line) => line[at]), rows.length)),
  };
}

/** The range, as a share of the largest. */
function spreadOf(totals: number[]): number {
  const range = Math.max(...totals) - Math.min(...totals);
  return range / Math.max(...totals.map(Math.abs));
}

/** People's totals are alike, and often near the rent, while rooms' totals differ. */
function numbersSayTurned({ rows, columns }: Totals, hints: Hints, bar: typeof TELLING): boolean {
  const { rent, beds } = hints;
  const isOff = (total: number) => Math.abs(total - rent!) / Math.abs(rent!);
  const addsUpExactly = !!rent && columns.every((total) => isOff(total) < 1e-9);
  if (addsUpExactly) return spreadOf(rows) > 1e-9;
  const isPlausible = rent
    ? columns.every((total) => isOff(total) <= bar.offRent)
    : beds !== "shared" && spreadOf(columns) <= bar.offRent;
  return isPlausible && spreadOf(rows) > Math.max(LEAST_SPREAD, bar.ratio * spreadOf(columns));
}

/** The standard deviation, as a share of the mean. So totals of any length compare as their means. */
function variationOf(totals: number[]): number {
  const mean = totals.reduce((a, b) => a + b) / totals.length;
  const squares = totals.reduce((all, total) => all + (total - mean) ** 2, 0);
  return Math.sqrt(squares / totals.length) / Math.abs(mean);
}

/** Without any rent to go by, or with one that the rows do not add up to. */
function rowsDifferMore({ rows, columns }: Totals, { rent }: Hints, bar: typeof TELLING): boolean {
  const isNearRent = (total: number) => Math.abs(total - rent!) <= bar.offRent * Math.abs(rent!);
  if (rent && 2 * rows.filter(isNearRent).length > rows.length) return false;
  const variation = variationOf(rows);
  return variation > LEAST_SPREAD && variation > bar.meansRatio * variationOf(columns);
}
