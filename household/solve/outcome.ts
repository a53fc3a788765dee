/** Applies a rule to a seated household. */
import {
  applyRule,
  type Arithmetic,
  greater,
  groupsOf,
  lesser,
  link,
  negate,
  type Nodes,
  type Ranges,
  type Rule,
  RULES,
  type Transfer,
} from "../../core/mod.ts";
import { listNames } from "../../text/words.ts";
import { refuseRule, type Request, roomRentUnits } from "../input/request.ts";
import type { Tenancy } from "../input/split.ts";
import { makeBills } from "./bills.ts";
import { findPlans, passableCorridor, type Plan, rangesOf, reachableLifts } from "./plan.ts";
import { type Money, placesIn, type Setup } from "./setup.ts";

export interface Outcome {
  setup: Setup;
  plan: Plan;
  rule: Rule;
  /** By node. */
  money: Money[];
  ranges: Ranges<Money>;
  /** By person. The bills are in units, for the room alone. */
  gains: Money[];
  bills: bigint[];
  /** The people of each indifference component. The one that `count` protects comes first. */
  groups: number[][];
  transfers?: Transfer<Money>[];
  /** There if the bills fail their check, and are too many to work out exactly. */
  isDoubtful?: true;
}

/** `given` holds the indifference components, if they are settled already. */
export function findOutcome(
  setup: Setup,
  rule: Rule,
  request: Request,
  given?: number[][],
): Outcome {
  const { household, math, seated, numberOf } = setup, { takesLimits, isLinked } = RULES[rule];
  const start = request.start && placesIn(numberOf).map((row) => request.start![row]);
  const plans = findPlans(setup, start?.map(({ room }) => household.rooms.indexOf(room)));
  if (!takesLimits && plans[0].cornered.length > 0) {
    const cornered = listNames(household.people.list.filter((_, i) => plans[0].cornered[i]));
    throw refuseRule(
      rule,
      `takes no limits, and "never" leaves only a limit to cap the rent of ${cornered}`,
    );
  }
  const components = plans[0].market.components();
  const groups = given ?? groupsOf(numberOf.length, (i) => components[plans[0].nodes.nodeOf[i]]);
  const favoured = rule === "linked" ? household.people.indexOf(request.agent!) : groups[0][0];
  const transfers = isLinked && request.trace ? [] : undefined;

  const splits = plans.map((plan) => {
    const { market, nodes } = plan,
      corridor = passableCorridor(plan),
      ranges = rangesOf(plan, corridor);
    if (isLinked && (start || transfers)) {
      const from = start ? raisedStart(setup, plan, start) : underCeiling(setup, plan);
      return { plan, ranges, money: link(market, nodes.nodeOf[favoured], from, transfers) };
    }
    const money = applyRule(market, rule, {
      corridor,
      ranges: () => ranges,
      leastValues: () => leastByNode(math, nodes, (i) => seated.value(i, nodes.roomOf[i])),
      favoured: () => nodes.nodeOf[favoured],
    });
    return { plan, ranges, money };
  });
  const lifts = reachableLifts(setup, plans[0], splits[0].ranges);
  const liftOf = ({ plan, money }: typeof splits[0], i: number) =>
    math.subtract(money[plan.nodes.nodeOf[i]], plan.market.money[plan.nodes.nodeOf[i]]);

  // Tied places can have different bounds. The rule's own leximin chooses among them.
  const merits = (split: typeof splits[0]) =>
    split.plan.nodes.nodeOf.map((node, i) =>
      rule === "gains" ? math.subtract(liftOf(split, i), lifts[i]) : math.add(
        split.money[node],
        rule === "maximin" ? seated.value(i, split.plan.nodes.roomOf[i]) : math.zero,
      )
    ).sort(math.compare);
  const chosen = splits.reduce((a, b) => {
    const [ours, theirs] = [merits(a), merits(b)];
    const at = ours.findIndex((merit, k) =>
      math.exceeds(merit, theirs[k]) || math.exceeds(theirs[k], merit)
    );
    return at >= 0 && math.exceeds(theirs[at], ours[at]) ? b : a;
  });

  const { plan, money, ranges } = chosen;
  const gains = lifts.map((lift, i) => {
    const own = liftOf(chosen, i);
    return math.exceeds(lift, own) ? math.subtract(lift, own) : math.zero;
  });
  if (given) { for (const person of given[0]) gains[person] = math.zero; }
  const bills = makeBills(
    plan.market,
    plan.nodes.nodeOf,
    money,
    roomRentUnits(household, setup.decimals),
    setup.decimals,
  );
  return { setup, plan, rule, money, ranges, gains, bills, groups, transfers };
}

function leastByNode<T>(
  math: Arithmetic<T>,
  nodes: Nodes,
  amountOf: (person: number) => T,
): T[] {
  const least = nodes.rooms.map(() => math.infinity);
  nodes.nodeOf.forEach((node, i) => least[node] = lesser(math, least[node], amountOf(i)));
  return least;
}

/** Raising a start removes the envy of its rounding, and of any empty bed. */
function raisedStart({ math, common }: Setup, { market, nodes }: Plan, start: Tenancy[]): Money[] {
  const rents = leastByNode(math, nodes, (i) => math.subtract(math.from(start[i].pays), common(i)));
  return market.raise(rents.map((rent) => negate(math, rent)));
}

/** The most envy-free money at which nobody prefers a room to their favourite without money. */
function underCeiling({ math, seated }: Setup, { market, nodes }: Plan): Money[] {
  let ceiling = nodes.rooms.map(() => math.infinity);
  nodes.nodeOf.forEach((_, i) => {
    const values = nodes.rooms.map((room) => seated.value(i, room));
    const top = values.reduce((a, b) => greater(math, a, b));
    ceiling = ceiling.map((cap, node) => lesser(math, cap, math.subtract(top, values[node])));
  });
  return market.lower(ceiling);
}

/** The people who would rather have an empty bed at the lowest rent. `moneyOf` is by person. */
export function enviersOfEmptyBeds(
  { math, seated }: Setup,
  { roomOf, spare }: Nodes,
  moneyOf: Money[],
  forgiven: Money = math.zero,
): number[] {
  const top = math.subtract(moneyOf.reduce((a, b) => greater(math, a, b)), forgiven);
  return [...roomOf.keys()].filter((i) =>
    spare.some((room) =>
      math.exceeds(
        math.subtract(seated.value(i, room), seated.value(i, roomOf[i])),
        math.subtract(moneyOf[i], top),
      )
    )
  );
}
