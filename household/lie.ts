/** Tries the lie that works, and sees what it brings. */
import { type Amount, EXACT, liftLowest, link, toFloat } from "../core/mod.ts";
import { unitsText } from "../text/amounts.ts";
import { divisionOf, solveWithinLimits } from "./divide.ts";
import type { CheckedHousehold } from "./input/household.ts";
import { roomRentUnits } from "./input/request.ts";
import { makeBills } from "./solve/bills.ts";
import type { Outcome } from "./solve/outcome.ts";
import { placesIn } from "./solve/setup.ts";
import { solve } from "./solve/solve.ts";
import type { DivideOptions, Division } from "./types.ts";
import { NEVER } from "./input/values.ts";

const MARGIN = 10n;

export interface Lie {
  agent: string;
  rooms: string[];
  /** By room. */
  truth: (number | "never")[];
  lie: string[];
  honest: Division;
  /** Its utilities and gains are those of the reported values. */
  dishonest: Division;
  /** What the lie brought, by the true values. */
  gain: number;
}

/** Here `agent` is the liar, whatever the rule. If the lie brings nothing, the truth is returned. */
export function tryLie(household: CheckedHousehold, liar: string, options: DivideOptions): Lie {
  const row = household.people.find(liar, "the agent"), agent = household.people.list[row];
  const request = { ...options, agent: options.rule === "linked" ? agent : undefined };
  const outcome = solveWithinLimits(household, request),
    honest = divisionOf(household, outcome, options.exact);
  const rooms = [...household.rooms.list], values = Array.from(household.values[row]);
  const truth = values.map((value) => value === NEVER ? "never" as const : toFloat(value));
  const utility = ({ shares: { [row]: share } }: Division) =>
    EXACT.subtract(EXACT.from(values[rooms.indexOf(share.room)]), EXACT.from(share.pays));

  const told = findLie(outcome, outcome.setup.numberOf[row]),
    columnOf = placesIn(household.rooms.order);
  const lie = values.map((value, j) => value === NEVER ? value : told[columnOf[j]]);
  const lying = { ...household, values: household.values.with(row, lie) },
    after = solve(lying, request);
  const asText = (amounts: Amount[]) =>
    amounts.map((value) => value === NEVER ? "never" : `${value}`);
  if (
    after.plan.overrun === undefined && after.plan.heedsEmptyBeds >= outcome.plan.heedsEmptyBeds
  ) {
    const dishonest = divisionOf(lying, after, options.exact);
    const gain = EXACT.toNumber(EXACT.subtract(utility(dishonest), utility(honest)));
    const places = ({ plan: { nodes } }: Outcome) => `${nodes.rooms};${nodes.weights}`;
    const counts = outcome.plan.heedsEmptyBeds || places(after) === places(outcome);
    if (counts && gain > -(10 ** -outcome.setup.decimals)) {
      return { agent, rooms, truth, lie: asText(lie), honest, dishonest, gain };
    }
  }
  return { agent, rooms, truth, lie: asText(values), honest, dishonest: honest, gain: 0 };
}

/** By room: its rent in the liar's best split within the limits, and a little more for their own. */
function findLie({ setup, plan, ranges }: Outcome, liar: number): string[] {
  const { math, seated } = setup, { market, nodes, corridor } = plan, k = nodes.nodeOf[liar];
  const least = corridor && market.raise(corridor.least.with(k, ranges.reachable[k]));
  const money = corridor && least
    ? liftLowest(market, market.money.map(() => math.zero), { least, most: corridor.most })
    : link(market, k, market.money);
  // Two more decimals make room for a margin that outweighs rounding and is lost in the bills.
  const decimals = Math.min(12, setup.decimals + 2),
    rentUnits = roomRentUnits(setup.household, decimals);
  const bills = makeBills(market, nodes.nodeOf, money, rentUnits, decimals);
  const lowest = bills.reduce((a, b) => a < b ? a : b), own = nodes.roomOf[liar];
  const lie = seated.beds.map((_, room) => {
    if (plan.heedsEmptyBeds || !math.isFinite(seated.value(liar, room))) return lowest;
    // The same places must stay taken, so an empty room may not look better than it is.
    const loss = math.subtract(seated.value(liar, own), seated.value(liar, room));
    const honest = bills[liar] - math.floor(math.scale(loss, 10 ** decimals, 1));
    return honest < lowest ? honest : lowest;
  });
  nodes.roomOf.forEach((room, i) => lie[room] = bills[i]);
  lie[own] = bills[liar] + MARGIN;
  return lie.map((units) => unitsText(units, decimals));
}
