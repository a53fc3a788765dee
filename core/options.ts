/** Unknown options are ignored, unless they look like a slip for one that was left out. */
import { likelyMeant } from "../text/words.ts";
import * as faults from "./faults.ts";
import { checkNumber, checkObject, sizeOf, TOLERANCE, TOTAL } from "./input.ts";
import type { Economy } from "./types.ts";

/** Other words for an option. */
const SYNONYMS = new Map([["rent", "total"], ["alpha", "total"]]);

export function checkOptions(options: object, known: readonly string[], example: string): void {
  checkObject(options, "options", example);
  checkSpelling(options, known);
}

export function checkSpelling(given: object, known: readonly string[]): void {
  for (const key in given) {
    if (known.includes(key)) continue;
    const meant = SYNONYMS.get(key) ?? likelyMeant(key, known);
    if (meant === undefined || !known.includes(meant)) continue;
    const isLeftOut = given[meant as keyof object] === undefined;
    if (isLeftOut && given[key as keyof object] !== undefined) {
      throw faults.misspeltOption(key, meant);
    }
  }
}

const ECONOMY_KEYS = ["values", "total", "tolerance"];

export function checkEconomyKeys(economy: object): void {
  checkObject(economy, "an economy", "{ values, total }");
  checkSpelling(economy, ECONOMY_KEYS);
  refuseLimits(economy);
}

const LIMITS = ["budgets", "minRent", "maxRent", "beds"];

/** To ignore these would give an allocation that breaks them. */
export function refuseLimits(given: object): void {
  for (const key in given) {
    if (!LIMITS.includes(key)) continue;
    const limit: unknown = given[key as keyof object] ?? {};
    const isEmpty = typeof limit === "object" && Object.keys(limit!).length === 0;
    if (!isEmpty) throw faults.limitsInEconomy(key);
  }
}

/** Returns n. */
export function checkEconomy(economy: Economy): number {
  checkEconomyKeys(economy);
  const { values, total = 0, tolerance = 0 } = economy;
  checkNumber(total, TOTAL);
  if (checkNumber(tolerance, TOLERANCE) < 0) {
    throw faults.outOfRange(tolerance, TOLERANCE, "give 0 or more");
  }
  return sizeOf(values);
}
