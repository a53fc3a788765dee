/** An apostrophe keeps a spreadsheet from running text as a formula, or taking it for a date. */

/** A spreadsheet may split a line at any of these, whatever our quotes say, and trim what follows. */
const FORMULA = /(?<=^|[,;|])(?=['"\s]*[=+\-@])/;
/** It may split at spaces too. Only "=" is guarded there, which spares "Ana + Abe". */
const SPACED_FORMULA = /(?<=\s)(?=['"]*=)/;
const FRACTION = /^(?='*\d+\/\d+$)/;

const RISKY = [FORMULA, SPACED_FORMULA, FRACTION].map(({ source }) => source).join("|");
const PLACE = new RegExp(RISKY, "g");
const GUARD = new RegExp(`(?:${RISKY})'`, "g");

export function guarded(text: string): string {
  return text.replace(PLACE, "'");
}

/** A text that starts with apostrophes of its own has had one more put before them. */
export function unguarded(text: string): string {
  return text.includes("'") ? text.replace(GUARD, "") : text;
}
