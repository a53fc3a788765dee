/** Says why no envy-free split fits the limits, and what would. */
import { type Arithmetic, greatest, narrow } from "../../core/mod.ts";
import { type MoneyText, unitsText, visibleText } from "../../text/amounts.ts";
import { printable } from "../../text/quote.ts";
import { listNames } from "../../text/words.ts";
import { InfeasibleError } from "../infeasible.ts";
import { boundsOf, breachesOf, type Limit } from "../solve/limits.ts";
import type { Seated } from "../solve/seat.ts";
import type { Solved } from "../solve/solved.ts";
import type { ClosestSplits, Overrun } from "../types.ts";

const NOUNS = { budgets: "budget", maxRent: "maximum rent", minRent: "minimum rent" };

/** An amount in whole units, rounded up (1) or down (−1). */
function rounded<T>({ math, decimals }: Seated<T>, amount: T, way: 1 | -1): string {
  const unit = 10 ** decimals;
  const down = way > 0 ? math.negate(amount) : amount;
  let units = math.floor(math.times(down, unit));
  if (!math.exceeds(math.divide(math.from(units + 1n), unit), down)) units++;
  return unitsText(way > 0 ? -units : units, decimals);
}

/** The limits that the closest split passes. With each moved to `wouldDo`, that split fits. */
export function overrunsOf<T>({ seated, arrangement, money }: Solved<T>): Overrun[] {
  const { math } = seated;
  return breachesOf(math, arrangement.limits, money).map(({ limit, by }) => {
    const { key, name, node, common } = limit;
    const wouldDo = rounded(seated, math.subtract(common, money[node]), key === "minRent" ? -1 : 1);
    return { limit: key, name, by: math.toNumber(by), wouldDo };
  });
}

/** "a budget of 566.67 for Cy", whole however long it is: half a remedy would not work. */
export function remedyText(overruns: Overrun[], money: MoneyText = String): string {
  const parts = overruns.map(({ limit, name, wouldDo }) =>
    `a ${NOUNS[limit]} of ${money(wouldDo)} for ${name}`
  );
  return listNames(parts, "and", Infinity);
}

interface Option {
  title: string;
  lines: string[];
  /** What may be said in their place: names and amounts would give budgets and values away. */
  discreet: string;
}

/** Lists of people and limits are cut short after this many lines. */
const MAX_LINES = 12;

export function closestWords(
  { withinLimits, withoutEnvy }: ClosestSplits,
  decimals: number,
  money?: MoneyText,
): { opening: string; withinLimits: Option; withoutEnvy: Option } {
  const text = (amount: number) => visibleText(amount, decimals, money);
  const brief = (lines: string[]) =>
    lines.length <= MAX_LINES
      ? lines
      : [...lines.slice(0, MAX_LINES), `And ${lines.length - MAX_LINES} more.`];
  const keepingLimits = (): Omit<Option, "title"> => {
    if (!withinLimits?.envies.length) {
      const line = withinLimits
        ? "Nobody envies anybody, but somebody would rather have an empty place at the lowest rent paid."
        : "No split was found that meets the limits, with or without envy.";
      return { lines: [line], discreet: line };
    }
    const envies = withinLimits.envies.map(({ person, envied, by }) =>
      printable(`${person} envies ${envied} by ${text(by)}.`)
    );
    return {
      lines: [
        ...brief(envies),
        withinLimits.isLeast
          ? "No split within the limits has a smaller largest envy."
          : "Not every assignment was searched, so this may not be the least envy.",
      ],
      discreet: "Everybody is within their limits, but somebody would rather have another's room.",
    };
  };
  const passed = withoutEnvy.overruns.map(({ limit, name, by }) =>
    `${printable(name)}'s ${NOUNS[limit]} is ${limit === "minRent" ? "undercut" : "passed"} by ${
      text(by)
    }.`
  );
  return {
    opening: withoutEnvy.overrun === 0
      ? "Nothing has to give way: this split is envy-free, and within the limits."
      : "No envy-free split fits the limits, so one or the other has to give way.",
    withinLimits: { title: "Keep the limits", ...keepingLimits() },
    withoutEnvy: {
      title: "Keep it envy-free",
      lines: [...brief(passed), "No envy-free split passes the limits by less."],
      discreet:
        "Nobody would swap, but a limit is passed. Each of you should check that you can pay this.",
    },
  };
}

export function clashError<T>(outcome: Solved<T>): InfeasibleError {
  const { seated: setup, arrangement: plan } = outcome,
    { math } = setup,
    { limits, gap, reason } = findClash(outcome);
  const names = (ofPeople: boolean) => [
    ...new Set(
      limits.filter(({ key }) => (key === "budgets") === ofPeople).map(({ name }) => name),
    ),
  ];
  const cornered = limits.filter(({ isValue }) => isValue).map(({ name }) => name);
  const message = [
    // Which places are taken may change with the rent, so then no total is promised.
    `No envy-free split fits ${
      plan.places.spare.length > 0 ? describe(math, limits) : `the limits: ${reason}`
    }.`,
    cornered.length > 0 &&
    `Because of "never", envy puts no cap on the rent of ${
      listNames(cornered)
    }, so their own value does.`,
    `Instead, ${briefRemedy(outcome)} would do.`,
  ].filter(Boolean).join(" ");
  return new InfeasibleError(message, math.toNumber(gap), names(true), names(false));
}

/** For a hall, one amount takes the place of a list of thousands. */
function briefRemedy<T>(solved: Solved<T>): string {
  const { seated, arrangement, money } = solved;
  const breaches = breachesOf(seated.math, arrangement.limits, money);
  if (breaches.length <= MAX_LINES || breaches.some(({ limit }) => limit.isValue)) {
    return remedyText(overrunsOf(solved));
  }
  const most = greatest(seated.math, breaches.map(({ by }) => by));
  return `loosening every limit by ${rounded(seated, most, 1)}`;
}

function describe<T>(math: Arithmetic<T>, limits: Limit<T>[]): string {
  return listNames(
    limits.map(({ key, name, money, common, isValue }) =>
      isValue
        ? `${name}'s value of ${math.toNumber(math.negate(money))} for their room`
        : `${name}'s ${NOUNS[key]} of ${math.toNumber(math.subtract(common, money))}`
    ),
  );
}

/** One of the three ways in which limits fail. */
function findClash<T>(
  { seated: setup, arrangement: plan }: Solved<T>,
): { limits: Limit<T>[]; gap: T; reason: string } {
  const { math, household } = setup;
  const { market } = plan;
  const { floors: least, caps: most } = narrow(market, boundsOf(math, plan.places, plan.limits));
  const floors = plan.limits.filter(({ key }) => key === "minRent");
  const ceilings = plan.limits.filter(({ key }) => key !== "minRent");
  const worst = (limits: Limit<T>[], money: T[]) =>
    breachesOf(math, limits, money).sort((a, b) => math.compare(b.by, a.by)).at(0);

  // Envy-freeness ties two rents too closely for a ceiling on one and a floor on the other.
  const floor = worst(floors, least);
  const ceiling = floor &&
    worst(ceilings, market.lower(boundsOf(math, plan.places, [floor.limit]).caps));
  if (floor && ceiling) {
    const limits = [ceiling.limit, floor.limit];
    return {
      limits,
      gap: floor.by,
      reason: `${describe(math, limits)} clash by ${rounded(setup, floor.by, 1)}`,
    };
  }

  const isTooHigh = math.compare(market.sum(least), market.total) > 0,
    money = isTooHigh ? least : most;
  const limits = (isTooHigh ? ceilings : floors).filter(({ node, money: bound }) =>
    !math.exceeds(bound, money[node]) && !math.exceeds(money[node], bound)
  );
  const excess = math.subtract(market.sum(money), market.total),
    gap = isTooHigh ? excess : math.negate(excess);
  const rent = rounded(setup, math.subtract(math.from(household.rent), excess), isTooHigh ? -1 : 1);
  const reason =
    `with ${describe(math, limits)}, the ${isTooHigh ? "highest" : "lowest"} total rent is ` +
    `${rent}, which is ${rounded(setup, gap, 1)} too ${isTooHigh ? "little" : "much"}`;
  return { limits, gap, reason };
}
