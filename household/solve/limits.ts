/** Budgets, bounds on rents and the caps of the cornered, as bounds on money. */
import {
  type Arithmetic,
  type Corridor,
  greater,
  lesser,
  type Market,
  negate,
  type Nodes,
} from "../../core/mod.ts";
import type { CheckedHousehold } from "../input/household.ts";
import type { Overrun } from "../types.ts";
import type { Money, Setup } from "./setup.ts";

export interface Limit {
  key: Overrun["limit"];
  /** The person or the room. */
  name: string;
  node: number;
  /** The bound on the node's money. */
  money: Money;
  /** The part of the common rent that a budget covers too. */
  common: Money;
  /** A cornered person's value for their room, which stands in for a budget. */
  isValue?: true;
}

/** The least money that a person's budget allows in a room. */
export function budgetFloor(
  setup: Setup,
  cornered: boolean[],
): (person: number, room: number) => Money {
  const { household, math, seated, common } = setup, none = negate(math, math.infinity);
  const floors = household.budgets.map((budget, i) =>
    budget === undefined ? budget : math.subtract(common(i), math.from(budget))
  );
  return (i, room) => floors[i] ?? (cornered[i] ? negate(math, seated.value(i, room)) : none);
}

/** By room: the bounds on its money. */
export function roomBounds({ household, math }: Setup): Corridor<Money> {
  const money = (rents: CheckedHousehold["minRent"], none: Money) =>
    rents.map((rent) => rent === undefined ? none : negate(math, math.from(rent)));
  return {
    least: money(household.maxRent, negate(math, math.infinity)),
    most: money(household.minRent, math.infinity),
  };
}

export function listLimits(setup: Setup, nodes: Nodes, cornered: boolean[]): Limit[] {
  const { household, math } = setup, floor = budgetFloor(setup, cornered);
  const { least, most } = roomBounds(setup), limits: Limit[] = [];
  nodes.roomOf.forEach((room, i) => {
    const isValue = household.budgets[i] === undefined || undefined,
      name = household.people.list[i];
    if (isValue && !cornered[i]) return;
    const node = nodes.nodeOf[i];
    limits.push({
      key: "budgets",
      name,
      node,
      money: floor(i, room),
      common: setup.common(i),
      isValue,
    });
  });
  nodes.rooms.forEach((room, node) => {
    const name = household.rooms.list[room], common = math.zero;
    if (math.isFinite(least[room])) {
      limits.push({ key: "maxRent", name, node, money: least[room], common });
    }
    if (math.isFinite(most[room])) {
      limits.push({ key: "minRent", name, node, money: most[room], common });
    }
  });
  return limits;
}

/** The tightest of the limits at each node. */
export function boundsOf({ math, money }: Market<Money>, limits: Limit[]): Corridor<Money> {
  const least = money.map(() => negate(math, math.infinity)), most = money.map(() => math.infinity);
  for (const { key, node, money } of limits) {
    if (key === "minRent") most[node] = lesser(math, most[node], money);
    else least[node] = greater(math, least[node], money);
  }
  return { least, most };
}

/** By how much the money of its node passes the limit, or nothing. */
export function breach(math: Arithmetic<Money>, limit: Limit, money: Money[]): Money | undefined {
  const own = money[limit.node];
  const [high, low] = limit.key === "minRent" ? [own, limit.money] : [limit.money, own];
  return math.exceeds(high, low) ? math.subtract(high, low) : undefined;
}
