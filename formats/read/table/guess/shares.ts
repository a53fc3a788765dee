/** The rules that find the heirs' shares in an estate. */
import { toFloat } from "../../../../core/mod.ts";
import { readNumber } from "../../amounts/number.ts";
import { says, SHARE, SUMMARY } from "../headings.ts";
import { forColumns, type Known, labelOf, type Proposal, propose, sure, unsure } from "./rule.ts";
import type { Column } from "./survey.ts";

/** Plain numbers under "Share" that are larger than this may be money that was worked out. */
const MAX_PLAIN_SHARE = 100;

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
  return says(SHARE, heading) && cells.every((text) => proportionIn(text) >= 0 || isSmall(text));
}

export function shareColumn({ sheet, rooms, people, roles }: Known): Proposal[] {
  const cellsOf = ({ index }: Column) => people.map((row) => sheet.text(row, index));
  const mayBe = ({ heading, index }: Column) =>
    says(SHARE, heading) || proportionIn(sheet.text(people[0], index)) >= 0;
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
  const columns = rooms.filter(({ heading }) => says(SUMMARY, heading));
  return forColumns(columns, "ignore", sure("it is a total"));
}

export function totalRows(known: Known): Proposal[] {
  const rows = known.people.filter((row) => says(SUMMARY, labelOf(known, row)));
  return propose("row", rows, "ignore", sure("it is a total"));
}
