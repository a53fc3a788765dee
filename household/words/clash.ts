/** Says why no envy-free split fits the limits, and what would. */
import { areLevel, greatest, narrow, sum, toFloat } from "../../core/mod.ts";
import { type MoneyText, unitsText } from "../../text/amounts.ts";
import { listNames } from "../../text/words.ts";
import { InfeasibleError } from "../infeasible.ts";
import type { Clash } from "../solve/fit.ts";
import { boundsOf, type Breach, breachesOf, type Limit } from "../solve/limits.ts";
import type { Seated } from "../solve/seat.ts";
import { paymentAt, type Solved } from "../solve/solved.ts";
import type { Overrun } from "../types.ts";

const NOUNS = { budgets: "budget", maxRent: "maximum rent", minRent: "minimum rent" };
/** Lists of people and limits are cut short after this many. */
export const MAX_LISTED = 12;

/** Which splits a refusal speaks of, where places are left over. */
export const OF_BEST_PLACES = "of the places that are worth most in total";
export const CUT_SHORT = "Too many choices of places are worth the same to try them all.";

interface Cause<T> {
  limits: Limit<T>[];
  gap: T;
  reason: string;
}

export function clashError<T>(solved: Solved<T>, { isCutShort }: Clash<T>): InfeasibleError {
  const { seated } = solved;
  const { limits, gap, reason } = findCause(solved);
  const namesOf = (some: Limit<T>[]) => [...new Set(some.map(({ name }) => name))];
  const sentences = [
    couldTakeOtherPlaces(solved)
      ? refusalOfBestPlaces(solved, limits)
      : `No envy-free split fits the limits: ${reason}.`,
    isCutShort && CUT_SHORT,
    budgetShortfall(seated),
    `Instead, ${briefRemedy(solved)} would do.`,
  ];
  return new InfeasibleError(
    sentences.filter(Boolean).join(" "),
    seated.math.toNumber(gap),
    namesOf(limits.filter(({ key }) => key === "budgets")),
    namesOf(limits.filter(({ key }) => key !== "budgets")),
    limits.slice(0, 1).flatMap(({ key, name }) => [key, name]),
  );
}

/** Whether places that were not tried might have an envy-free split within the limits. */
export function couldTakeOtherPlaces<T>({ seated, arrangement }: Solved<T>): boolean {
  return arrangement.places.spare.length > 0 || seated.byStays !== undefined;
}

/** Where stays differ, only the most promising of the tied seatings are tried. */
export function wereAllTiesTried<T>({ seated, fit }: Solved<T>): boolean {
  return seated.byStays === undefined && !(fit.kind === "clash" && fit.isCutShort);
}

/** Which places are taken may change with the rent, so no total is promised here. */
function refusalOfBestPlaces<T>(
  solved: Solved<T>,
  limits: Limit<T>[],
): string {
  const { seated: { household }, arrangement: { places } } = solved;
  const rooms = listNames(places.rooms.map((room) => household.rooms.list[room]));
  const fits = wereAllTiesTried(solved) ? "fits" : "was found that fits";
  return `No envy-free split ${OF_BEST_PLACES} (here in ${rooms}) ${fits} ` +
    `${describe(limits)}. Places that are worth less were not tried.`;
}

/** There if everybody has a budget, and together they cannot pay the rent. */
export function budgetShortfall<T>(
  seated: Seated<T>,
  money: MoneyText = String,
): string | undefined {
  const { household, math } = seated;
  const budgets = household.budgets.filter((budget) => budget !== undefined);
  if (budgets.length < household.budgets.length) return undefined;
  const together = sum(math, budgets.map((budget) => math.from(budget)));
  const rent = math.from(household.rent);
  if (!math.exceeds(rent, together)) return undefined;
  const all = money(roundedDown(seated, together));
  const missing = money(roundedUp(seated, math.subtract(rent, together)));
  return `The budgets add up to ${all}, which is ${missing} less than the rent.`;
}

/** In whole units. An amount that is whole up to float noise counts as whole. */
function unitsIn<T>({ math, decimals }: Seated<T>, amount: T): bigint {
  const unit = 10 ** decimals;
  const below = math.floor(math.times(amount, unit));
  const next = math.divide(math.from(below + 1n), unit);
  return math.exceeds(next, amount) ? below : below + 1n;
}

function roundedDown<T>(seated: Seated<T>, amount: T): string {
  return unitsText(unitsIn(seated, amount), seated.decimals);
}

function roundedUp<T>(seated: Seated<T>, amount: T): string {
  return unitsText(-unitsIn(seated, seated.math.negate(amount)), seated.decimals);
}

/** The limits that the closest split passes. With each moved to `wouldDo`, that split fits. */
export function overrunsOf<T>({ seated, arrangement, money }: Solved<T>): Overrun[] {
  const { math } = seated;
  return breachesOf(math, arrangement.limits, money).map((breach) => {
    const { key, name, node, person } = breach.limit;
    const rent = person === undefined
      ? math.negate(money[node])
      : paymentAt(seated, person, money[node]);
    const wouldDo = key === "minRent" ? roundedDown(seated, rent) : roundedUp(seated, rent);
    return { limit: key, name, by: math.toNumber(asGiven(seated, breach)), wouldDo };
  });
}

/** By how much the limit is passed. A budget is for its owner's stay. */
function asGiven<T>({ math, stays }: Seated<T>, { limit: { person }, by }: Breach<T>): T {
  return person === undefined ? by : stays.forStay(math, person, by);
}

/** "a budget of 566.67 for Cy", never cut short, because moving only some of the limits would not help. */
export function remedyText(overruns: Overrun[], money: MoneyText = String): string {
  const parts = overruns.map(({ limit, name, wouldDo }) =>
    `a ${NOUNS[limit]} of ${money(wouldDo)} for ${name}`
  );
  return listNames(parts, "and", Infinity);
}

/** For a hall, one amount takes the place of a list of thousands. */
function briefRemedy<T>(solved: Solved<T>): string {
  const { seated, arrangement, money } = solved;
  const breaches = breachesOf(seated.math, arrangement.limits, money);
  if (breaches.length <= MAX_LISTED) return remedyText(overrunsOf(solved));
  const most = greatest(seated.math, breaches.map((breach) => asGiven(seated, breach)));
  return `loosening every limit by ${roundedUp(seated, most)}`;
}

function describe<T>(limits: Limit<T>[]): string {
  const phrases = limits.map(({ key, name, amount }) =>
    `${name}'s ${NOUNS[key]} of ${toFloat(amount)}`
  );
  return listNames(phrases);
}

function findCause<T>(solved: Solved<T>): Cause<T> {
  const { market, places, limits } = solved.arrangement;
  const bounds = narrow(market, boundsOf(market.math, places, limits));
  const isOverfull = market.math.compare(market.sum(bounds.floors), market.total) > 0;
  return clashOfTwo(solved, bounds.floors) ??
    (isOverfull
      ? clashWithRent(solved, bounds.floors, "highest")
      : clashWithRent(solved, bounds.caps, "lowest"));
}

/** Envy-freeness may tie two rents too closely for a minimum on one and a ceiling on the other. */
function clashOfTwo<T>({ seated, arrangement }: Solved<T>, floors: T[]): Cause<T> | undefined {
  const { math } = seated;
  const { market, places, limits } = arrangement;
  const worstBreach = (some: Limit<T>[], money: T[]) =>
    breachesOf(math, some, money).sort((a, b) => math.compare(b.by, a.by))[0];

  const minimum = worstBreach(limits.filter(({ key }) => key === "minRent"), floors);
  if (!minimum) return undefined;
  const mostMoney = market.lower(boundsOf(math, places, [minimum.limit]).caps);
  const ceiling = worstBreach(limits.filter(({ key }) => key !== "minRent"), mostMoney);
  if (!ceiling) return undefined;
  const pair = [ceiling.limit, minimum.limit];
  const reason = `${describe(pair)} clash by ${roundedUp(seated, minimum.by)}`;
  return { limits: pair, gap: minimum.by, reason };
}

/** `money` is the split with the highest total rent that the limits allow, or the lowest. */
function clashWithRent<T>(
  { seated, arrangement }: Solved<T>,
  money: T[],
  extreme: "highest" | "lowest",
): Cause<T> {
  const { math, household, stays } = seated;
  const { market } = arrangement;
  const limits = arrangement.limits.filter((limit) => {
    const holdsRentUp = limit.key === "minRent";
    return holdsRentUp === (extreme === "lowest") && areLevel(math, limit.money, money[limit.node]);
  });
  const surplus = math.divide(math.subtract(market.sum(money), market.total), stays.term);
  const rent = math.subtract(math.from(household.rent), surplus);
  const [total, gap, verdict] = extreme === "highest"
    ? [roundedDown(seated, rent), surplus, "too little"]
    : [roundedUp(seated, rent), math.negate(surplus), "too much"];
  const reason = `with ${describe(limits)}, the ${extreme} total rent is ${total}, ` +
    `which is ${roundedUp(seated, gap)} ${verdict}`;
  return { limits, gap, reason };
}
