/** The rules that tell which rows and columns of an estate are no bids. */
import { toFloat } from "../../../../core/mod.ts";
import { MARKS } from "../../amounts/convention.ts";
import { readNumber } from "../../amounts/number.ts";
import {
  BUDGET,
  HEIRS_BUDGET,
  LIKELY_MARKET,
  MARKET,
  NO_LIMIT,
  says,
  saysAny,
  SHARE,
  SHARES,
  SPEAKS_OF_MONEY,
  SUMMARY,
  TOP_BID,
} from "../headings.ts";
import type { Axis } from "../reading.ts";
import { sample, type Sheet } from "../view.ts";
import {
  forColumns,
  type Known,
  labelOf,
  onlyOne,
  type Proposal,
  propose,
  sure,
  unsure,
} from "./rule.ts";
import { findSummaries } from "./summaries.ts";
import type { Column } from "./survey.ts";
import { isBare } from "./worked_out.ts";

/** Plain numbers under "Share" that are larger than this may be money that was worked out. */
const MAX_PLAIN_SHARE = 100;

/** Beside a bid of this size, such small numbers stand out. */
const LARGE_BID = 1000;
/** With more lines of small numbers than this, they are trinkets. */
const MAX_UNLIKE = 3;

/** A fraction or a percentage, as a number. It is NaN for any other cell. */
function proportionIn(text: string): number {
  const { point, comma, isPercent } = readNumber(text) ?? {};
  const plain = point ?? comma ?? "";
  if (isPercent) return toFloat(plain) / 100;
  return /^\d+ ?\/ ?0*[1-9]\d*$/.test(plain) ? toFloat(plain) : NaN;
}

/** In any language, fractions or percentages that add up to 1 are shares. */
export function looksLikeShares(heading: string, cells: string[]): boolean {
  const proportions = cells.filter(Boolean).map(proportionIn);
  if (Math.abs(proportions.reduce((a, b) => a + b, 0) - 1) < 0.02) return true;
  const isSmall = (text: string) =>
    Math.abs(toFloat(readNumber(text)?.point ?? 0)) <= MAX_PLAIN_SHARE;
  const isNamed = saysAny([SHARE, SHARES], heading);
  return isNamed && cells.every((text) => proportionIn(text) >= 0 || isSmall(text));
}

export function shareColumn(known: Known): Proposal[] {
  const { sheet, rooms, people, roles } = known;
  const cellsOf = ({ index }: Column) => people.map((row) => sheet.text(row, index));
  const mayBe = ({ heading, index }: Column) =>
    says(SHARE, heading) || (says(SHARES, heading) && hasLargeBids(known)) ||
    proportionIn(sheet.text(people[0], index)) >= 0;
  const column = rooms.find((one) => mayBe(one) && looksLikeShares(one.heading, cellsOf(one)));
  return column && !roles.has("weight")
    ? forColumns([column], "weight", sure("it holds the shares"))
    : [];
}

/** It comes after the summaries, which take a "Share" that was worked out from the bids. */
export function largeShareColumn({ rooms, roles }: Known): Proposal[] {
  const columns = rooms.filter(({ heading }) => !roles.has("weight") && says(SHARE, heading));
  return forColumns(columns.slice(0, 1), "weight", unsure("its heading suggests it"));
}

/** Any other heading may name an heirloom. */
export function totalColumns({ rooms }: Known): Proposal[] {
  const columns = rooms.filter(({ heading }) => saysAny([SUMMARY, TOP_BID], heading));
  return forColumns(columns, "ignore", sure("it is a total"));
}

export function totalRows(known: Known): Proposal[] {
  const rows = known.people.filter((row) => saysAny([SUMMARY, TOP_BID], labelOf(known, row)));
  return propose("row", rows, "ignore", sure("it is a total"));
}

export function marketRow(known: Known): Proposal[] {
  const labelled = (pattern: RegExp) =>
    known.people.filter((row) => says(pattern, labelOf(known, row)));
  return onlyOne([
    ...propose("row", labelled(MARKET), "market", sure("its heading says so")),
    ...propose("row", labelled(LIKELY_MARKET), "market", unsure("its heading suggests it")),
  ], known.roles.has("market"));
}

export function budgetColumn({ rooms, roles }: Known): Proposal[] {
  const columns = rooms.filter(({ heading }) => saysAny([BUDGET, HEIRS_BUDGET], heading));
  return onlyOne(forColumns(columns, "budget", sure("its heading says so")), roles.has("budget"));
}

/** A word that may mean "no bid" does not count, so that its cell is reported. */
function holdsOnlyWords(sheet: Sheet, row: number, columns: number[]): boolean {
  const filled = sample(columns).filter((column) => !sheet.isEmpty(row, column));
  const isWord = (column: number) =>
    !sheet.isValue(row, column) && !says(NO_LIMIT, sheet.text(row, column));
  const isNumber = (column: number) => sheet.isNumber(row, column);
  return 2 * filled.filter(isWord).length > filled.length &&
    filled.filter(isNumber).length < filled.length / 3;
}

/** Such as where each thing is kept. */
export function wordRows({ sheet, people, rooms }: Known): Proposal[] {
  const columns = rooms.map(({ index }) => index);
  const rows = people.filter((row) => holdsOnlyWords(sheet, row, columns));
  return rows.length < people.length
    ? propose("row", rows, "ignore", unsure("it holds words"))
    : [];
}

export function wordColumns({ sheet, people, rooms }: Known): Proposal[] {
  const turned = sheet.transposed();
  const columns = rooms.filter(({ index }) => holdsOnlyWords(turned, index, people));
  return columns.length < rooms.length
    ? forColumns(columns, "ignore", unsure("it holds words"))
    : [];
}

/** An heir or a thing, seen as a row of `sheet` across the columns `across`. */
interface Line {
  axis: Axis;
  index: number;
  heading: string;
}

interface Side {
  sheet: Sheet;
  lines: Line[];
  across: number[];
  role: "person" | "room";
}

function sidesOf(known: Known): Side[] {
  const { sheet, people, rooms } = known;
  const heirs = people.map((index): Line => ({
    axis: "row",
    index,
    heading: known.names.length > 0 ? sheet.label(index, known.names[0].index) : "",
  }));
  const things = rooms.map(({ index, heading }): Line => ({ axis: "column", index, heading }));
  return [
    { sheet, lines: heirs, across: rooms.map(({ index }) => index), role: "person" },
    { sheet: sheet.transposed(), lines: things, across: people, role: "room" },
  ];
}

/** Round bids often add up by chance, and to disinherit somebody is worse than to keep a total. */
export function workedOutLines(known: Known): Proposal[] {
  if (isBare(known)) return [];
  return sidesOf(known).flatMap(({ sheet, lines, across, role }) => {
    const hasNames = lines.some(({ heading }) => heading !== "");
    return findSummaries(sheet, lines.map(({ index }) => index), across).flatMap(
      ({ at, kind, isWeak }) => {
        const { axis, index, heading } = lines[at];
        const isDividedOut = role === "room" && !isWeak &&
          (kind === "mean" || kind === "equal share");
        const isNobody = (hasNames && heading === "") || says(SHARE, heading) || isDividedOut;
        return isNobody
          ? propose(axis, [index], "ignore", unsure(`it is the ${kind} of the others`))
          : propose(axis, [index], role, unsure(`it may be the ${kind} of the others by chance`));
      },
    );
  });
}

function hasLargeBids({ sheet, people, rooms }: Known): boolean {
  const isLarge = (row: number, column: number) =>
    MARKS.some((mark) => Math.abs(sheet.number(row, column, mark)) >= LARGE_BID);
  return sample(people).some((row) => sample(rooms).some(({ index }) => isLarge(row, index)));
}

/** They are kept, since no heading is sure enough to take anything from anybody. */
export function unlikeLines(known: Known): Proposal[] {
  if (isBare(known)) return [];
  const areBidsLarge = hasLargeBids(known);
  return sidesOf(known).flatMap(({ sheet, lines, across, role }) => {
    const isSmall = ({ index }: Line) => {
      const cells = sample(across).filter((at) => !sheet.isEmpty(index, at));
      const numbers = cells.map((at) => sheet.number(index, at));
      const isSmallWhole = (x: number) => Number.isInteger(x) && Math.abs(x) <= MAX_PLAIN_SHARE;
      return numbers.some(Boolean) && numbers.every(isSmallWhole);
    };
    const few = (odd: Line[]) => odd.length < lines.length && odd.length <= MAX_UNLIKE ? odd : [];
    const doubted = (odd: Line[], reason: string) =>
      few(odd).flatMap(({ axis, index }) => propose(axis, [index], role, unsure(reason)));
    return [
      ...doubted(
        lines.filter(({ heading }) => says(SPEAKS_OF_MONEY, heading)),
        "it may be one, though its heading speaks of an amount",
      ),
      ...doubted(
        areBidsLarge ? lines.filter(isSmall) : [],
        "it may be one, though its numbers are small beside the other bids",
      ),
    ];
  });
}
