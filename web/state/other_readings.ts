import { MARKS } from "../../formats/read/amounts/convention.ts";
import type { Imported, Source } from "../kinds/import_table.ts";
import { EXAMPLES } from "../model/cells.ts";
import type { Command } from "./commands.ts";
import type { Offer } from "./model.ts";

/** Offered where a file is not UTF-8. */
const ENCODINGS = {
  "Central European": "windows-1250",
  Cyrillic: "windows-1251",
  Greek: "windows-1253",
  Turkish: "windows-1254",
  Japanese: "shift_jis",
  Chinese: "gb18030",
};

export function readAgain(source: Source, settings: Source["settings"]): Command {
  return ["readTable", { ...source, settings: { ...source.settings, ...settings } }];
}

/** The buttons that read a table again with the setting that its fault or its notes name. */
export function otherReadings({ source, notes, fault }: Imported): Offer[] {
  const offer = (
    label: string,
    more: Source["settings"],
  ): Offer => [label, readAgain(source, more)];
  if (fault?.code === "ambiguous-number" || fault?.code === "other-decimal-mark") {
    return MARKS.map((decimalMark) =>
      offer(`Numbers are like ${EXAMPLES[decimalMark]}`, { decimalMark })
    );
  }
  if (fault) {
    return (fault.choices ?? []).map((sheet) => offer(`Read the sheet ${sheet}`, { sheet }));
  }
  if (!notes.some(({ code }) => code === "guessed-encoding")) return [];
  return Object.entries(ENCODINGS).map(([name, encoding]) =>
    offer(`Read as ${name}`, { encoding })
  );
}
