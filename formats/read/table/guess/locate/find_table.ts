/** Finds the table in a sheet, among titles, footnotes and other tables. */
import type { Note } from "../../../../../household/types.ts";
import { show } from "../../../../../text/quote.ts";
import type { Grid } from "../../../cells/grid.ts";
import * as faults from "../../../faults.ts";
import { median } from "../../../median.ts";
import * as notes from "../../../notes.ts";
import type { ReadOptions } from "../../../options.ts";
import type { GivenRoles } from "../../given_roles.ts";
import { BOOKKEEPING, CHOICE, PERSON, says, saysAny, SUMMARY } from "../../headings.ts";
import { numberColumns, range, sample, Sheet } from "../../view.ts";
import { knownHeadings, type Profile } from "../profile.ts";
import { nameOfRows, Search, withoutEmptyRows } from "./blocks.ts";
import { keepTableColumns } from "./column_blocks.ts";
import { findGaps } from "./gaps.ts";
import { type Body, findHeader, type Header, MAX_TITLE_ROWS } from "./header.ts";
import { keepTableRows } from "./row_blocks.ts";
import { type LoneAmount, loneAmountsAround, takeTotal } from "./stated_total.ts";

export interface Table {
  /** Begins with the header, if there is one. */
  sheet: Sheet;
  rent?: string;
  loneAmounts: LoneAmount[];
  /** The words above the table, and in its header. */
  captions: string[];
  /** What was set aside round the table. */
  assumptions: Note[];
}

/** Footnotes are looked for among so many last rows. */
const MAX_FOOTNOTES = 5;
/** A header of choices is looked for down to this row. */
const MAX_CHOICES_ROW = 5;
/** A grid with this many places for each cell that it holds is no table. */
const MAX_SPARSENESS = 4;
const ALWAYS_SPANNED = 1e6;
/** A typical row has this share of the cells of the median row. */
const TYPICAL_FULLNESS = 0.7;

/** With `missing`, it leaves `grid.gaps` set, so that the table looks full to all later guesses. */
export function findTable(
  grid: Grid,
  given: GivenRoles,
  options: ReadOptions,
  profile: Profile,
): Table {
  const whole = new Sheet(grid);
  checkShape(whole, options);
  const opening = `${whole.rowName(0)} starts ${show(whole.text(0, whole.firstFilled(0)))}`;
  checkNoChoices(whole);
  const rent = takeTotal(whole, given, options, profile);
  if (options.missing) grid.gaps = findGaps(grid);
  const search = new Search(
    given,
    options.rent ?? rent,
    (options.beds ?? "single") !== "single",
    profile,
  );

  const filled = withoutCount(withoutEmptyRows(whole), search);
  const { block, looseRows } = findBlock(filled, search);
  const body = findBody(block, profile);
  if (!body) {
    const mayBeGaps = !profile.isEmptyZero && grid.countNumbers() > grid.width;
    throw mayBeGaps ? faults.mostlyEmpty(opening) : faults.noTable(opening);
  }
  const header = findHeader(block, body);
  const table = withoutTitlesAndFootnotes(block, header, body, search).withRowsOf(looseRows);
  return {
    sheet: header.headings ? table.withHeader(header.headings) : table,
    rent,
    loneAmounts: loneAmountsAround(table),
    captions: captionsOf(whole, block.rows[header.start]),
    assumptions: search.assumptions,
  };
}

/** Under "First choice" and "Second choice" stand rooms, by name or by number. */
function checkNoChoices(sheet: Sheet): void {
  const choices = captionsOf(sheet, MAX_CHOICES_ROW).filter((caption) => says(CHOICE, caption));
  if (choices.length < 2) return;
  const holdsValues = sheet.grid.countNumbers() > 0 && choices.length < sheet.width - 2;
  if (!holdsValues) throw faults.ranks(choices[0]);
}

function findBody(block: Sheet, profile: Profile): Body | undefined {
  const typical = typicalRows(block);
  const hasNumber = (column: number) => typical.some((row) => block.isNumber(row, column));
  const mostlyNumbers = numberColumns(block, typical);
  const isSparse = profile.isEmptyZero && mostlyNumbers.length === 0;
  const valueColumns = isSparse ? range(0, block.width).filter(hasNumber) : mostlyNumbers;
  if (valueColumns.length === 0) return undefined;
  const known = [PERSON, SUMMARY, BOOKKEEPING, ...knownHeadings(profile)];
  return {
    firstRow: typical[0],
    nameColumn: block.firstFilled(typical.at(-1)!),
    valueColumns,
    isKnown: (label) => saysAny(known, label),
  };
}

/** Those that the user wants kept go to the end, so that the header stays first. */
function withoutTitlesAndFootnotes(
  block: Sheet,
  header: Header,
  body: Body,
  search: Search,
): Sheet {
  const { start } = header;
  const { valueColumns, nameColumn } = body;
  const hasNoHeader = !block.isEmpty(start, nameColumn) &&
    valueColumns.every((column) => block.isValue(start, column));
  // Above a table without a header, a row with numbers is a person whose row is too short.
  const isShortRow = (row: number) =>
    hasNoHeader && valueColumns.some((column) => block.isNumber(row, column));
  const isOutside = (row: number) => {
    if (row <= start) return row < start && !isShortRow(row);
    const isTableFull = row - start > valueColumns.length;
    return row >= block.height - MAX_FOOTNOTES && isFootnote(block, row, isTableFull);
  };

  const outside = rowsNearEnds(block, start + 1, MAX_FOOTNOTES)
    .filter((row) => row !== header.upper && isOutside(row));
  const kept = outside.filter((row) => search.given.keepsRow(block, row));
  for (const row of outside) if (!kept.includes(row)) search.setAside(block, [row]);
  const inside = block.without(header.upper === undefined ? outside : [...outside, header.upper]);
  return inside.withRowsOf(block.part(kept));
}

/** So many first rows, and so many last. */
function rowsNearEnds({ height }: Sheet, first: number, last: number): number[] {
  return [...range(0, Math.min(first, height)), ...range(Math.max(first, height - last), height)];
}

function checkShape({ height, width, grid }: Sheet, { missing }: ReadOptions): void {
  if (height === 0) throw faults.emptyFile();
  if (missing) return;
  if (height * width <= MAX_SPARSENESS * grid.span + ALWAYS_SPANNED) return;
  throw faults.raggedRows();
}

/** Programs write the size of a matrix above it: its rows, and perhaps its columns. */
function withoutCount(sheet: Sheet, search: Search): Sheet {
  const sizes = [sheet.height - 1, sheet.width];
  const cells = sheet.filled(0);
  const isCount = cells.length < sheet.width &&
    cells.every((column, at) => sheet.text(0, column) === String(sizes[at]));
  if (!isCount || search.given.keepsRow(sheet, 0)) return sheet;
  search.assume(notes.countingRow(nameOfRows(sheet, [0])));
  return sheet.part(range(1, sheet.height));
}

function findBlock(
  sheet: Sheet,
  search: Search,
): { block: Sheet; looseRows: Sheet } {
  const narrow = keepTableColumns(sheet, search);
  const loose = findLooseRows(narrow, search.profile);
  const short = keepTableRows(narrow.without(loose), search);
  // A table below ours may have filled the empty column that parts ours from one beside it.
  const mayHaveNewGaps = short.width === sheet.width && short.height < narrow.height;
  const block = mayHaveNewGaps ? keepTableColumns(short, search) : short;
  return { block, looseRows: narrow.part(loose) };
}

/** Such as the beds in each room. Of rows with one label, the first counts. */
function findLooseRows(sheet: Sheet, { looseRows }: Profile): number[] {
  const rows = rowsNearEnds(sheet, MAX_TITLE_ROWS, MAX_TITLE_ROWS).filter((row) => {
    const firstCell = sheet.firstLabel(row);
    const kind = looseRows.find(({ label }) => says(label, firstCell));
    if (!kind) return false;
    const numbers = sheet.filled(row).filter((column) => sheet.isNumber(row, column));
    return numbers.length >= kind.fewestNumbers;
  });
  const labels = rows.map((row) => sheet.firstLabel(row));
  return rows.filter((_, at) => labels.indexOf(labels[at]) === at);
}

/** A sample of the rows that have numbers and are about as full as most of those. */
function typicalRows(sheet: Sheet): number[] {
  const columns = sample(range(0, sheet.width), 200);
  const rows = sample(range(0, sheet.height), 200)
    .filter((row) => columns.some((column) => sheet.isNumber(row, column)));
  const counts = rows.map((row) => columns.filter((column) => !sheet.isEmpty(row, column)).length);
  const usual = median(counts) ?? 0;
  return rows.filter((_, at) => counts[at] > TYPICAL_FULLNESS * usual);
}

/** A lone name is a person who has not answered, unless it stands apart from a full table. */
function isFootnote(sheet: Sheet, row: number, isTableFull: boolean): boolean {
  const cells = sheet.filled(row);
  if (cells.length > 1 || sheet.width === 1 || sheet.isNumber(row, cells[0])) return false;
  const text = sheet.label(row, cells[0]);
  const readsLikeNote = /^[#*(]|:|\d{4}/.test(text) || text.split(" ").length > 3;
  const lineOf = (at: number) => sheet.grid.lines[sheet.rows[at]];
  const standsApart = lineOf(row) > lineOf(row - 1) + 1;
  return readsLikeNote || (standsApart && isTableFull);
}

function captionsOf(whole: Sheet, headerRow: number): string[] {
  return range(0, Math.min(headerRow + 1, MAX_TITLE_ROWS)).flatMap((row) =>
    whole.filled(row).slice(0, 50).map((column) => whole.label(row, column))
  );
}
