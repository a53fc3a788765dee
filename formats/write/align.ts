import stringWidth from "npm:string-width@8.3.0";
import { printable } from "../../text/quote.ts";

/** A row of cells, or a line across the table. */
export type Row = string[] | "rule";

/** Lays cells out for a terminal. The first `textColumns` are set left, and the amounts right. */
export function align(rows: Row[], textColumns: number): string {
  const widthOf = (cell: string) => /[^ -~]/.test(cell) ? stringWidth(cell) : cell.length;
  const safe = rows.map((row) => row === "rule" ? row : row.map(printable));
  const widths: number[] = [];
  for (const row of safe) {
    if (row !== "rule") {
      row.forEach((cell, k) => widths[k] = Math.max(widths[k] ?? 0, widthOf(cell)));
    }
  }
  const pad = (cell: string, k: number) => {
    const space = " ".repeat(widths[k] - widthOf(cell));
    return k < textColumns ? cell + space : space + cell;
  };
  return safe
    .map((row) => (row === "rule" ? widths.map((width) => "-".repeat(width)) : row.map(pad)))
    .map((cells) => cells.join("  ").trimEnd())
    .join("\n");
}
