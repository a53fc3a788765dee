/** Results for programs and spreadsheets. */
import type { DivisionStep, Note, Share } from "../../household/types.ts";
import { printable } from "../../text/quote.ts";
import { guarded } from "../../text/spreadsheet.ts";

/** Escapes what JSON allows raw but a terminal would obey. It parses back to the same text. */
export function terminalSafe(json: string): string {
  return json.replace(/[^\t\n -~]+/g, printable);
}

export function jsonText(value: unknown, indent = 0): string {
  return terminalSafe(JSON.stringify(value, null, indent));
}

function csvCell(cell: string): string {
  if (/^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/.test(cell)) return cell;
  const text = guarded(printable(cell).trim());
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvText(rows: string[][]): string {
  return rows.map((row) => `${row.map(csvCell).join(",")}\n`).join("");
}

export function divisionCsv({ shares }: { shares: CsvShare[] }, decimals: number): string {
  const columns: [heading: string, cellOf: (share: CsvShare) => string | undefined][] = [
    ["person", ({ person }) => person],
    ["room", ({ room }) => room],
    ["pays", ({ bill }) => bill],
    ["exact_pays", ({ exactPays }) => exactPays],
    ["common", ({ common }) => common?.toFixed(decimals)],
    ["nights", ({ nights }) => nights?.toString()],
  ];
  const filled = columns.filter(([, cellOf]) => cellOf(shares[0]) !== undefined);
  return csvText([
    filled.map(([heading]) => heading),
    ...shares.map((share) => filled.map(([, cellOf]) => cellOf(share)!)),
  ]);
}

/** In pieces, because the explanations of a large household are too long for one string. */
export function* divisionJson(
  division: { notes: Note[]; steps?: DivisionStep[] },
  explanations: Iterable<object> | undefined,
  indent: number,
): Generator<string> {
  const { steps, ...rest } = division;
  const [newLine, gap] = indent > 0 ? ["\n", " ".repeat(indent)] : ["", ""];
  yield jsonText(rest, indent).slice(0, -1).trimEnd();
  for (const [key, items] of Object.entries({ steps, explanations })) {
    if (!items) continue;
    let before = "";
    yield `,${newLine}${gap}"${key}":${gap && " "}[`;
    for (const item of items) {
      yield before + `${newLine}${jsonText(item, indent)}`.replaceAll("\n", `\n${gap}${gap}`);
      before = ",";
    }
    yield `${before && newLine + gap}]`;
  }
  yield `${newLine}}\n`;
}

type CsvShare = Pick<Share, "person" | "room" | "bill" | "exactPays" | "common" | "nights">;
