/** Chooses, among the most valuable seatings, one that has an envy-free split within the limits. */
import {
  type Corridor,
  findRanges,
  greater,
  lesser,
  Market,
  narrow,
  type Nodes,
  nodesOf,
  overrunOf,
  type Ranges,
  Ties,
  widen,
} from "../../core/mod.ts";
import { type CheckedHousehold, hasLimits } from "../input/household.ts";
import { boundsOf, budgetFloor, type Limit, listLimits, roomBounds } from "./limits.ts";
import type { Money, Setup } from "./setup.ts";

/** The search for other places to leave empty reads about this many values, and stops at so many seatings. */
const SEARCHED_VALUES = 20_000_000;
const SEARCHED_SEATINGS = 5000;
/** Up to this many nodes, a limit gives way only if it must. */
const MAX_RETIGHTENED = 40;

export interface Plan {
  nodes: Nodes;
  market: Market<Money>;
  /** Whether nobody may prefer an empty bed at the lowest rent. */
  heedsEmptyBeds: boolean;
  /** By person. It is empty if nobody is. */
  cornered: boolean[];
  limits: Limit[];
  /** What envy-freeness makes of the limits, if there are any. */
  corridor?: Corridor<Money>;
  /** There if no split fits: by how much every limit would have to give way. */
  overrun?: Money;
}

/** Several plans that fit, for the rule to choose from, or else the one that comes closest. */
export function findPlans(setup: Setup, roomOf: number[] = setup.seated.roomOf): Plan[] {
  const { math, seated } = setup, nodes = nodesOf(roomOf, seated.beds);
  const plans = tiedPlans(setup, nodes, true),
    fitting = plans.filter((plan) => plan.overrun === undefined);
  if (fitting.length > 0) return fitting;
  const closer = (a: Plan, b: Plan) => math.exceeds(a.overrun!, b.overrun!) ? b : a;
  let closest = plans.reduce(closer);
  if (nodes.spare.length === 0) return [closest];

  // Once empty beds may be envied, it matters which are empty.
  const others = new Ties(seated, nodes, true).otherPlaces();
  let left = Math.min(SEARCHED_SEATINGS, SEARCHED_VALUES / (roomOf.length * seated.beds.length));
  for (
    let next: number[] | undefined = roomOf;
    next;
    next = --left > 0 ? others.next().value : undefined
  ) {
    const [plan] = tiedPlans(setup, nodesOf(next, seated.beds), false);
    if (plan.overrun === undefined) return [plan];
    closest = closer(closest, plan);
  }
  return [closest];
}

function marketOf(
  { math, seated, total }: Setup,
  nodes: Nodes,
  heedsEmptyBeds: boolean,
): Market<Money> {
  const money = nodes.rooms.map((room) => seated.money[room]);
  return new Market(math, seated.slacks(nodes, heedsEmptyBeds), money, nodes.weights, total);
}

function tiedPlans(setup: Setup, first: Nodes, heedsEmptyBeds: boolean): Plan[] {
  const { household, math, seated } = setup, firstMarket = marketOf(setup, first, heedsEmptyBeds);
  const byNode = seated.hasNever ? firstMarket.cornered() : [];
  const cornered = byNode.includes(true) ? first.nodeOf.map((node) => byNode[node]) : [];
  if (cornered.length === 0 && !hasLimits(household)) {
    return [{ nodes: first, market: firstMarket, heedsEmptyBeds, cornered, limits: [] }];
  }

  const ties = new Ties(seated, first, heedsEmptyBeds), plans: Plan[] = [];
  const floor = budgetFloor(setup, cornered), { least, most } = roomBounds(setup);
  // The rooms that could stay empty share the lowest rent. Each round closes those of them that
  // have the highest minimum, and seats people for the least strain on budgets and maximums.
  for (const closed: boolean[] = [];;) {
    const roomOf = ties.cheapest((i, room) =>
      closed[room]
        ? math.infinity
        : math.subtract(greater(math, floor(i, room), least[room]), seated.money[room])
    );
    if (!roomOf) return plans;
    const isSame = roomOf.every((room, i) => room === first.roomOf[i]);
    const nodes = isSame ? first : nodesOf(roomOf, seated.beds);
    const market = isSame ? firstMarket : marketOf(setup, nodes, heedsEmptyBeds);
    const limits = listLimits(setup, nodes, cornered),
      corridor = narrow(market, boundsOf(market, limits));
    const gap = overrunOf(market, corridor),
      overrun = math.compare(gap, math.zero) > 0 ? gap : undefined;
    plans.push({ nodes, market, heedsEmptyBeds, cornered, limits, corridor, overrun });
    const taken = new Set(nodes.rooms);
    const tightest = ties.optional.filter((room) => taken.has(room))
      .reduce((cap, room) => lesser(math, cap, most[room]), math.infinity);
    if (!math.isFinite(tightest)) return plans;
    for (const room of ties.optional) closed[room] ||= math.compare(most[room], tightest) <= 0;
  }
}

/** The plan's corridor, with the limits giving way by its overrun if there is one. */
export function passableCorridor(
  { market, limits, corridor, overrun }: Plan,
): Corridor<Money> | undefined {
  if (overrun === undefined) return corridor;
  const { math, n } = market,
    strict = boundsOf(market, limits),
    loose = widen(math, strict, overrun);
  for (let node = 0; n <= MAX_RETIGHTENED && node < n; node++) {
    for (const side of ["least", "most"] as const) {
      const widened = loose[side][node];
      if (!math.isFinite(widened)) continue;
      loose[side][node] = strict[side][node];
      if (math.exceeds(overrunOf(market, narrow(market, loose)), math.zero)) {
        loose[side][node] = widened;
      }
    }
  }
  return narrow(market, loose);
}

export function rangesOf(plan: Plan, corridor = passableCorridor(plan)): Ranges<Money> {
  return findRanges(plan.market, corridor, plan.cornered.length > 0);
}

/**
 * By person: the most money that a lie could bring them, less the seating's money. Where beds stay
 * empty, a lie could step round the bound on one room, so only bounds on every room are kept.
 */
export function reachableLifts(setup: Setup, plan: Plan, ranges?: Ranges<Money>): Money[] {
  const { household, math } = setup;
  const lifts = (of: Plan, { reachable } = rangesOf(of)) =>
    of.nodes.nodeOf.map((node) => math.subtract(reachable[node], of.market.money[node]));
  if (!plan.heedsEmptyBeds || plan.nodes.spare.length === 0) return lifts(plan, ranges);
  const loosest = (bounds: CheckedHousehold["minRent"], sign: number) => {
    const bound = bounds.reduce((a, b) =>
      a === undefined || b === undefined
        ? undefined
        : sign * math.compare(math.from(a), math.from(b)) > 0
        ? a
        : b
    );
    return bounds.every((own) => own === bound) ? bounds : bounds.map(() => bound);
  };
  const minRent = loosest(household.minRent, -1), maxRent = loosest(household.maxRent, 1);
  if (minRent === household.minRent && maxRent === household.maxRent) return lifts(plan, ranges);
  return lifts(findPlans({ ...setup, household: { ...household, minRent, maxRent } })[0]);
}
