/** Says why no envy-free split fits the limits, and what would. */
import { type Arithmetic, greater, negate } from "../../core/mod.ts";
import { type MoneyText, unitsText, visibleText } from "../../text/amounts.ts";
import { printable } from "../../text/quote.ts";
import { listNames } from "../../text/words.ts";
import { InfeasibleError } from "../infeasible.ts";
import { boundsOf, breach, type Limit } from "../solve/limits.ts";
import type { Outcome } from "../solve/outcome.ts";
import type { Plan } from "../solve/plan.ts";
import type { Money, Setup } from "../solve/setup.ts";
import type { ClosestSplits, Overrun } from "../types.ts";

const NOUNS = { budgets: "budget", maxRent: "maximum rent", minRent: "minimum rent" };

/** An amount in whole units, rounded up (1) or down (−1). */
function rounded({ math, decimals }: Setup, amount: Money, way: 1 | -1): string {
  const unit = 10 ** decimals, down = way > 0 ? negate(math, amount) : amount;
  let units = math.floor(math.scale(down, unit, 1));
  if (!math.exceeds(math.scale(math.from(units + 1n), 1, unit), down)) units++;
  return unitsText(way > 0 ? -units : units, decimals);
}

/** The limits that the closest split passes. With each moved to `wouldDo`, that split fits. */
export function overrunsOf({ setup, plan, money }: Outcome): Overrun[] {
  const { math } = setup;
  return plan.limits.flatMap((limit) => {
    const by = breach(math, limit, money), { key, name, node, common } = limit;
    if (by === undefined) return [];
    const wouldDo = rounded(setup, math.subtract(common, money[node]), key === "minRent" ? -1 : 1);
    return [{ limit: key, name, by: math.toNumber(by), wouldDo }];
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

export function clashError(outcome: Outcome): InfeasibleError {
  const { setup, plan } = outcome,
    { math } = setup,
    { limits, gap, reason } = findClash(setup, plan);
  const names = (ofPeople: boolean) => [
    ...new Set(
      limits.filter(({ key }) => (key === "budgets") === ofPeople).map(({ name }) => name),
    ),
  ];
  const cornered = limits.filter(({ isValue }) => isValue).map(({ name }) => name);
  const message = [
    // Which places are taken may change with the rent, so then no total is promised.
    `No envy-free split fits ${
      plan.nodes.spare.length > 0 ? describe(math, limits) : `the limits: ${reason}`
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
function briefRemedy(outcome: Outcome): string {
  const { setup, plan, money } = outcome, { math } = setup;
  const passed = plan.limits.filter((limit) => breach(math, limit, money) !== undefined);
  if (passed.length <= MAX_LINES || passed.some(({ isValue }) => isValue)) {
    return remedyText(overrunsOf(outcome));
  }
  const most = passed.reduce(
    (a, limit) => greater(math, a, breach(math, limit, money)!),
    math.zero,
  );
  return `loosening every limit by ${rounded(setup, most, 1)}`;
}

function describe(math: Arithmetic<Money>, limits: Limit[]): string {
  return listNames(
    limits.map(({ key, name, money, common, isValue }) =>
      isValue
        ? `${name}'s value of ${math.toNumber(negate(math, money))} for their room`
        : `${name}'s ${NOUNS[key]} of ${math.toNumber(math.subtract(common, money))}`
    ),
  );
}

/** One of the three ways in which limits fail. */
function findClash(setup: Setup, plan: Plan): { limits: Limit[]; gap: Money; reason: string } {
  const { math, household } = setup, { market } = plan, { least, most } = plan.corridor!;
  const floors = plan.limits.filter(({ key }) => key === "minRent");
  const ceilings = plan.limits.filter(({ key }) => key !== "minRent");
  const worst = (limits: Limit[], money: Money[]) =>
    limits.map((limit) => ({ limit, by: breach(math, limit, money)! })).filter(({ by }) =>
      by !== undefined
    )
      .sort((a, b) => math.compare(b.by, a.by)).at(0);

  // Envy-freeness ties two rents too closely for a ceiling on one and a floor on the other.
  const floor = worst(floors, least);
  const ceiling = floor && worst(ceilings, market.lower(boundsOf(market, [floor.limit]).most));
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
    gap = isTooHigh ? excess : negate(math, excess);
  const rent = rounded(setup, math.subtract(math.from(household.rent), excess), isTooHigh ? -1 : 1);
  const reason =
    `with ${describe(math, limits)}, the ${isTooHigh ? "highest" : "lowest"} total rent is ` +
    `${rent}, which is ${rounded(setup, gap, 1)} too ${isTooHigh ? "little" : "much"}`;
  return { limits, gap, reason };
}
