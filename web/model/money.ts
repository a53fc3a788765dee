/** A household's currency and number format. */
import type { DecimalMark } from "../../formats/read/options.ts";
import { type MoneyText, plainMoney } from "../../text/amounts.ts";
import type { Locale } from "./draft.ts";
import { DECIMALS } from "./fields.ts";

/** A first guess by country. Any other currency can be chosen. */
const CURRENCIES =
  "US:USD GB:GBP CA:CAD AU:AUD NZ:NZD IN:INR JP:JPY CN:CNY KR:KRW CH:CHF SE:SEK NO:NOK DK:DKK PL:PLN CZ:CZK HU:HUF BR:BRL MX:MXN ZA:ZAR SG:SGD HK:HKD IL:ILS TR:TRY";
const EURO_AREA = "AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK";

function ownLanguage(): string {
  return new Intl.NumberFormat().resolvedOptions().locale;
}

function markOf(language: string): DecimalMark {
  return (1.5).toLocaleString(language).includes(",") ? "comma" : "point";
}

export function decimalsOf(currency: string): number {
  const digits = currency &&
    new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions()
      .maximumFractionDigits;
  return DECIMALS.find((decimals) => decimals === digits) ?? 2;
}

export function guessLocale(): Locale {
  const region = /-([A-Z]{2})\b/.exec(navigator.language)?.[1] ??
    new Intl.Locale(ownLanguage()).maximize().region ?? "??";
  const currency = EURO_AREA.includes(region)
    ? "EUR"
    : CURRENCIES.split(" ").find((pair) => pair.startsWith(region))?.slice(3) ?? "";
  return { mark: markOf(ownLanguage()), currency, decimals: decimalsOf(currency) };
}

/** In the reader's own style if that has the household's decimal mark. With `isBrief`, 900.00 is 900. */
export function moneyText({ mark, currency, decimals }: Locale, isBrief = false): MoneyText {
  const language = markOf(ownLanguage()) === mark ? ownLanguage() : mark === "comma" ? "de" : "en";
  const format = new Intl.NumberFormat(language, {
    ...currency ? { style: "currency", currency, currencyDisplay: "narrowSymbol" } : {},
    numberingSystem: "latn",
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    trailingZeroDisplay: isBrief ? "stripIfInteger" : "auto",
  });
  // A bill is passed as text, so that none of its digits is lost.
  return (amount) => format.format(plainMoney(decimals)(amount) as `${number}`);
}

/** A bill in words. Money that is shared out is received, and is no negative payment. */
export function billText(money: MoneyText, bill: number | string, verb = "receives"): string {
  const text = String(bill);
  return text.startsWith("-")
    ? `${verb} ${money(typeof bill === "number" ? -bill : text.slice(1))}`
    : money(bill);
}

/** A rounding that was chosen stays. One that came with the old currency goes with it. */
export function withCurrency<Terms extends Locale>(terms: Terms, currency: string): Terms {
  const wasChosen = terms.decimals !== decimalsOf(terms.currency);
  return { ...terms, currency, decimals: wasChosen ? terms.decimals : decimalsOf(currency) };
}

/** The currency that a sheet's sign or code stands for. Many share "$", so the present one comes first. */
export function currencyOf(written: string | undefined, present: string): string {
  if (written === undefined) return present;
  const code = written.toUpperCase();
  if (Intl.supportedValuesOf("currency").includes(code)) return code;
  const sign = /\p{Sc}/u.exec(written)?.[0] ?? written.replace(/\.$/, "");
  const signOf = (currency: string) =>
    new Intl.NumberFormat("en", { style: "currency", currency, currencyDisplay: "narrowSymbol" })
      .formatToParts(0).find(({ type }) => type === "currency")!.value;
  const likely = [present, "EUR", ...CURRENCIES.split(" ").map((pair) => pair.slice(3))];
  return likely.find((currency) => currency && signOf(currency) === sign) ?? present;
}
