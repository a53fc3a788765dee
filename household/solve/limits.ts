/** Budgets and bounds on rents, as bounds on money. */
import { type Amount, type Arithmetic, type Bounds, excess, type Places } from "../../core/mod.ts";
import type { Overrun } from "../types.ts";
import type { Seated } from "./seat.ts";

/** One limit, where it applies. A minimum rent caps money, and the others are floors under it. */
export interface Limit<T> {
  key: Overrun["limit"];
  /** The person or the room. */
  name: string;
  node: number;
  /** The bound on the node's money. */
  money: T;
  /** As it was given. */
  amount: Amount;
  /** There for a budget, which covers their whole bill for their own stay. */
  person?: number;
}

/** The least money with which a person can have a room. It is −∞ if any will do. */
export type Floor<T> = (person: number, room: number) => T;

/** A household's limits, for whichever places people take. */
export class Limits<T> {
  /** By room. */
  readonly rooms: Bounds<T>;
  /** By person. */
  readonly budgetFloors: T[];

  constructor(readonly seated: Seated<T>) {
    const { household, math, common, stays } = seated;
    const asMoney = (rent: Amount | undefined, none: T) =>
      rent === undefined ? none : math.negate(math.from(rent));
    this.rooms = {
      floors: household.maxRent.map((rent) => asMoney(rent, math.minusInfinity)),
      caps: household.minRent.map((rent) => asMoney(rent, math.infinity)),
    };
    this.budgetFloors = household.budgets.map((budget, person) => {
      if (budget === undefined) return math.minusInfinity;
      return stays.forTerm(math, person, math.subtract(common[person], math.from(budget)));
    });
  }

  /** By the person's budget and the room's maximum rent. */
  floor(person: number, room: number): T {
    return this.seated.math.max(this.budgetFloors[person], this.rooms.floors[room]);
  }

  /** Those of the people, then those of the rooms. */
  listFor(places: Places): Limit<T>[] {
    const { household, math } = this.seated;
    const limits: Limit<T>[] = [];
    this.budgetFloors.forEach((money, person) => {
      if (!math.isFinite(money)) return;
      const name = household.people.list[person];
      const node = places.nodeOf[person];
      limits.push({
        key: "budgets",
        name,
        node,
        money,
        amount: household.budgets[person]!,
        person,
      });
    });
    places.rooms.forEach((room, node) => {
      const name = household.rooms.list[room];
      const add = (key: "minRent" | "maxRent", money: T) => {
        if (!math.isFinite(money)) return;
        limits.push({ key, name, node, money, amount: household[key][room]! });
      };
      add("maxRent", this.rooms.floors[room]);
      add("minRent", this.rooms.caps[room]);
    });
    return limits;
  }
}

/** The tightest of the limits at each node. */
export function boundsOf<T>(math: Arithmetic<T>, places: Places, limits: Limit<T>[]): Bounds<T> {
  const floors = places.rooms.map(() => math.minusInfinity);
  const caps = places.rooms.map(() => math.infinity);
  for (const { key, node, money } of limits) {
    if (key === "minRent") caps[node] = math.min(caps[node], money);
    else floors[node] = math.max(floors[node], money);
  }
  return { floors, caps };
}

export interface Breach<T> {
  limit: Limit<T>;
  /** For the whole term. */
  by: T;
}

/** The limits that this money, by node, does not meet. */
export function breachesOf<T>(math: Arithmetic<T>, limits: Limit<T>[], money: T[]): Breach<T>[] {
  const breaches = limits.map((limit) => {
    const by = limit.key === "minRent"
      ? excess(math, money[limit.node], limit.money)
      : excess(math, limit.money, money[limit.node]);
    return { limit, by };
  });
  return breaches.filter(({ by }) => math.compare(by, math.zero) > 0);
}
