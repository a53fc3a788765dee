/** Reads one amount as people write it, under both conventions for the decimal mark. */
import { plainText } from "../cells/markup.ts";
import type { DecimalMark } from "../options.ts";
import {
  inWesternDigits,
  type Period,
  timesThousand,
  withoutPeriod,
  withoutThousands,
} from "./units.ts";

/** Plain decimal text, or a fraction, for each convention under which the cell is a number. */
export interface Readings extends Partial<Record<DecimalMark, string>> {
  /** The currency sign or code, if there was one. */
  currency?: string;
  isPercent?: true;
  period?: Period;
}

const CURRENCY_WORDS =
  /^(?:[a-z]{0,3}\p{Sc}|\p{Sc}[a-z]{2,3}|kr|zł|kč|ft|s?fr|rs|rp|lei|лв|руб|грн|円|元|원|euros?|dollars?|pounds?)\.?$/iu;
/** Where these stand in front, a comma before three digits marks thousands. */
const POINT_CURRENCY = /^(?:US|CA?|AU?|NZ|HK|S)?[$£¥₹]$/i;
/** "R1" and "R 2" are rooms. */
const RAND = /R \d[\d., ]/;
let currencyCodes: Set<string> | undefined;

export function isCurrency(word: string): boolean {
  if (CURRENCY_WORDS.test(word)) return true;
  currencyCodes ??= new Set(Intl.supportedValuesOf("currency"));
  // Written like a word, "Top 1" or "All 2" is more likely a room than Tongan or Albanian money.
  return !/^[A-Z][a-z]/.test(word) && currencyCodes.has(word.toUpperCase());
}

const UNIT = String.raw`([\p{L}\p{Sc}]{1,7}\.?)?`;
const AMOUNT = new RegExp(
  String.raw`^([(+-])? ?${UNIT} ?([(+-])? ?([.,]?\d(?:[\d.,' ]*\d)?(?:[.,]-{0,2})?)` +
    String.raw`(e[+-]?\d+)? ?([)-])? ?${UNIT} ?(\))?$`,
  "iu",
);
const FRACTION = /^[+-]?\d+ ?\/ ?\d+$/;
/** Thousands, or India's lakhs, with one kind of mark. */
const GROUPED = /^[1-9]\d{0,2}([.,' ])(?:\d{2,3}\1)*\d{3}$/;
const LONGEST = 2100;
const ARABIC_DECIMAL_MARK = "\u066b";
const ARABIC_THOUSANDS_MARK = "\u066c";

export function readNumber(cell: string): Readings | undefined {
  if (cell.length > LONGEST || !/\p{Nd}/u.test(cell)) return undefined;
  const { amount, period } = withoutPeriod(tidy(cell));
  const inThousands = withoutThousands(amount);
  let readings = readAmount(inThousands ?? amount);
  if (readings && inThousands !== undefined) readings = scaledUp(readings);
  // This mark can only be a decimal one, whatever the file's convention.
  if (readings && cell.includes(ARABIC_DECIMAL_MARK)) readings.comma = readings.point;
  return readings && period ? { ...readings, period } : readings;
}

function scaledUp(readings: Readings): Readings | undefined {
  const { point, comma, isPercent } = readings;
  if (isPercent || /[e/]/i.test(point ?? comma!)) return undefined;
  return {
    ...readings,
    point: point && timesThousand(point),
    comma: comma && timesThousand(comma),
  };
}

function readAmount(text: string): Readings | undefined {
  const percent = /^% ?([^%]+)$|^([^%]*[^% ]) ?%$/.exec(text);
  if (percent) {
    const readings = readAmount(percent[1] ?? percent[2]);
    return readings && !readings.currency ? { ...readings, isPercent: true } : undefined;
  }
  if (FRACTION.test(text)) return { point: text, comma: text };
  const match = AMOUNT.exec(text);
  if (!match) return undefined;
  const [, lead = "", before, inner = "", digits, exponent = "", trail = "", after, close = ""] =
    match;
  const signs = lead + inner + trail + close;
  if (!["", "+", "-", "()"].includes(signs)) return undefined;
  const isRand = before === "R" && RAND.test(text);
  if ((before && !isCurrency(before) && !isRand) || (after && !isCurrency(after))) return undefined;
  const under = (mark: string) => {
    const plain = plainDigits(digits, mark);
    return plain && `${signs === "-" || signs === "()" ? "-" : ""}${plain}${exponent}`;
  };
  // Nobody groups thousands in front of an exponent.
  const point = exponent && digits.includes(",") ? undefined : under(".");
  const isThousands = point && digits.includes(",") && POINT_CURRENCY.test(before ?? "");
  const comma = isThousands || (exponent && digits.includes(".")) ? undefined : under(",");
  return point || comma ? { point, comma, currency: before ?? after } : undefined;
}

function tidy(cell: string): string {
  // Spreadsheets mark text that looks like a number with a leading apostrophe, or as ="…".
  const text = plainText(cell.trim()).replace(/^'|^="(.*)"$/, "$1");
  if (!/[^ -~]/.test(text)) return text;
  return inWesternDigits(text)
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060-\u2069\u061c\ufeff]/g, "")
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"))
    .replaceAll(ARABIC_DECIMAL_MARK, ".")
    .replaceAll(ARABIC_THOUSANDS_MARK, "'")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[’‘ʼ]/g, "'")
    .replace(/\s+/g, " ")
    .trim();
}

function plainDigits(digits: string, mark: string): string | undefined {
  const [whole, fraction = "", surplus] = digits.split(mark);
  // "1200,-" and "1200.–" have a dash for no cents.
  if (surplus !== undefined || !/^(?:\d*|-+)$/.test(fraction)) return undefined;
  if (!/^\d*$/.test(whole) && !GROUPED.test(whole)) return undefined;
  const cents = fraction.replaceAll("-", "");
  return `${whole.replace(/\D/g, "") || "0"}${cents && "."}${cents}`;
}

export function isAmbiguous({ point, comma }: Readings): boolean {
  return point !== undefined && comma !== undefined && point !== comma;
}
