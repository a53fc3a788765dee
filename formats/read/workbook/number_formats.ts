/** What a cell's number format makes of its number: a date, a percentage or money. */
import { isCurrency } from "../amounts/number.ts";
import { type Parts, visitXml } from "./archive.ts";

export interface NumberFormat {
  isDate?: true;
  /** 0.5 is shown as 50%. */
  isPercent?: true;
  /** A currency or "%" that is shown beside the number as it is. */
  unit?: string;
}

/** Formats that are known by number alone, with the East Asian and Thai ones. */
const DATE_RANGES = [[14, 22], [27, 36], [45, 47], [50, 58], [71, 81]];
const PERCENT_IDS = [9, 10, 67, 68];
/** Quoted text, an escaped or padding character, or a colour, condition or locale. */
const LITERAL = /"[^"]*"|[\\_*].|\[[^\]]*\]/g;

function formatOfCode(code: string): NumberFormat {
  const bare = code.slice(0, 255).replace(/\[(h+|m+|s+)\]/gi, "$1").replace(LITERAL, "");
  const hasDigits = /[0#?]|general|standard/i.test(bare.replace(/s[.,]0+/gi, "s"));
  if (!hasDigits && /[dmyhs]/i.test(bare)) return { isDate: true };
  if (bare.includes("%")) return { isPercent: true };
  const shown = code.slice(0, 255).replace(
    LITERAL,
    (part) =>
      /^[_*]/.test(part)
        ? ""
        : part[0] === "["
        ? /^\[\$([^\]-]*)/.exec(part)?.[1] ?? ""
        : part.replace(/["\\]/g, ""),
  );
  return { unit: /[%\p{Sc}]/u.exec(shown)?.[0] ?? shown.match(/\p{L}{2,}/gu)?.find(isCurrency) };
}

/** By a cell's style. */
export function readFormats(parts: Parts, path: string): NumberFormat[] {
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let list = "";
  const builtIn = (id: number): NumberFormat =>
    DATE_RANGES.some(([first, last]) => id >= first && id <= last)
      ? { isDate: true }
      : PERCENT_IDS.includes(id)
      ? { isPercent: true }
      : {};
  visitXml(parts, path, {
    open(name, attributes): void {
      if (name === "numFmt" && list === "numFmts") {
        const { numFmtId, formatCode = "" } = attributes();
        custom.set(Number(numFmtId), formatOfCode(formatCode));
      } else if (name === "xf" && list === "cellXfs") {
        const id = Number(attributes().numFmtId);
        formats.push(custom.get(id) ?? builtIn(id));
      } else if (/^(?:numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) list = name;
    },
  });
  // One currency says nothing, and plain numbers are read faster than text.
  const currencies = new Set(
    formats.map(({ unit }) => unit).filter((unit) => unit && unit !== "%"),
  );
  return currencies.size > 1
    ? formats
    : formats.map((format) => format.unit === "%" ? format : { ...format, unit: undefined });
}

const DAY_MS = 86_400_000;
/** Days from a workbook's day 0 to 1970. */
const UNIX_DAY = 25_569;

export function shownAs(
  number: number,
  { isDate, isPercent, unit }: NumberFormat = {},
): string | number {
  if (isDate) {
    const date = new Date(Math.round((number - UNIX_DAY) * DAY_MS));
    return Number.isNaN(+date) ? "a date" : date.toISOString().replace(/T00:00:00.*|\..*/, "");
  }
  if (!isPercent && !unit) return number;
  // A fourth decimal keeps the point from passing for a thousands mark.
  const digits = `${isPercent ? Number((100 * number).toPrecision(15)) : number}`.replace(
    /\.\d{3}$/,
    "$&0",
  );
  return isPercent || unit === "%" ? `${digits}%` : `${digits} ${unit}`;
}
