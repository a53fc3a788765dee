/** A matrix as MATLAB, NumPy or Julia prints it, to lines of cells. */

const OPENING = /^\s*(?:\w+ *= *)?(?:[\w.]*(?:array|matrix)\()?\[/;
const CLOSING = /\](?:, *dtype=[\w.']+)?\)?;?\s*$/;
/** JSON has none of these. */
const NOT_JSON = /^\s*\w|;|[\d.] +[-\d]/;
const START_LENGTH = 2000;

/** It gives nothing for any other text. */
export function withoutBrackets(text: string): string | undefined {
  const start = text.slice(0, START_LENGTH);
  const opening = OPENING.exec(start)?.[0];
  const closing = CLOSING.exec(text.slice(-START_LENGTH))?.[0];
  if (!opening || !closing || !NOT_JSON.test(start)) return undefined;
  const body = text.slice(opening.length, -closing.length);
  if (/[^-+\d.eE,;[\]\s]/.test(body)) return undefined;
  const rows = body.split(body.includes("[") ? "]" : /[;\n]/);
  return rows.flatMap((row) => row.match(/[^,;[\s]+/g)?.join(" ") ?? []).join("\n");
}
