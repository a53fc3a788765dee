/** Amounts of money, as text. */

const POWERS_OF_TEN = [1, 10, 100, 1000];

/** 100 for two decimals. Engines are slow to raise to a power. */
export function unitsInOne(decimals: number): number {
  return POWERS_OF_TEN[decimals] ?? 10 ** decimals;
}

/** Writes 103333n with two decimals as "1033.33". */
export function unitsText(units: bigint | number, decimals: number): string {
  if (units < 0) return `-${unitsText(-units, decimals)}`;
  if (decimals === 2 && units <= Number.MAX_SAFE_INTEGER) return centsText(Number(units));
  const digits = `${units}`.padStart(decimals + 1, "0");
  return decimals > 0 ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits;
}

/** Nearly all bills are in cents, and small numbers become text several times as fast. */
function centsText(cents: number): string {
  const odd = cents % 100;
  return `${(cents - odd) / 100}${odd < 10 ? ".0" : "."}${odd}`;
}

/** An amount for reading, rounded to the nearest unit. */
export function amountText(amount: number, decimals: number): string {
  if (Math.abs(amount) >= 1e21) return String(amount);
  const cents = Math.round(100 * amount);
  if (decimals === 2 && cents / 100 === amount && Math.abs(cents) < 1e15) {
    return unitsText(cents, 2);
  }
  const text = amount.toFixed(decimals);
  return amount < 0 && Number(text) === 0 ? text.slice(1) : text;
}

/** The same, but an amount that is not zero never reads as zero. */
export function visibleText(
  amount: number,
  decimals: number,
  money: MoneyText = plainMoney(decimals),
): string {
  const isLost = Number(amountText(amount, decimals)) === 0 && amount !== 0;
  return isLost ? String(Number(amount.toPrecision(2))) : money(amount);
}

/** Writes an amount, or a bill that is already text, for a reader. */
export type MoneyText = (amount: number | string) => string;

export function plainMoney(decimals: number): MoneyText {
  return (amount) => typeof amount === "string" ? amount : amountText(amount, decimals);
}
