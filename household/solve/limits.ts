/** Budgets, bounds on rents and the ceilings of the cornered, as bounds on money. */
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
  /** The part of the common rent that a budget covers too. */
  common: T;
  /** Whether it is no budget, but a cornered person's value for their room. */
  isValue: boolean;
}

/**
 * The most that a cornered person with a budget may be charged. The hard ceiling is that budget. The
 * fair one is their value for the room, if that is less. Without a budget, both are their value.
 */
export type Ceilings = "hard" | "fair";

/** A household's limits, for whichever places people take. */
export class Limits<T> {
  /** By room. */
  readonly rooms: Bounds<T>;
  /** By person. */
  readonly #budgetFloors: (T | undefined)[];

  /** `cornered` is by person, and may be empty. */
  constructor(
    readonly seated: Seated<T>,
    readonly cornered: boolean[],
    readonly ceilings: Ceilings,
  ) {
    const { household, math, common } = seated;
    const asMoney = (rent: Amount | undefined, none: T) =>
      rent === undefined ? none : math.negate(math.from(rent));
    this.rooms = {
      floors: household.maxRent.map((rent) => asMoney(rent, math.minusInfinity)),
      caps: household.minRent.map((rent) => asMoney(rent, math.infinity)),
    };
    this.#budgetFloors = household.budgets.map((budget, person) =>
      budget === undefined ? undefined : math.subtract(common[person], math.from(budget))
    );
  }

  /** The least money with which the person can have the room, by all the limits. */
  floor(person: number, room: number): T {
    return this.seated.math.max(this.#ownFloor(person, room), this.rooms.floors[room]);
  }

  #ownFloor(person: number, room: number): T {
    const { math, seating } = this.seated;
    const budgetFloor = this.#budgetFloors[person];
    if (!this.cornered[person]) return budgetFloor ?? math.minusInfinity;
    const valueFloor = math.negate(seating.value(person, room));
    if (budgetFloor === undefined) return valueFloor;
    return this.ceilings === "hard" ? budgetFloor : math.max(budgetFloor, valueFloor);
  }

  /** Those of the people, then those of the rooms. */
  listFor(places: Places): Limit<T>[] {
    const { household, math, common } = this.seated;
    const limits: Limit<T>[] = [];
    places.roomOf.forEach((room, person) => {
      const money = this.#ownFloor(person, room);
      if (!math.isFinite(money)) return;
      const name = household.people.list[person];
      const node = places.nodeOf[person];
      const isValue = household.budgets[person] === undefined;
      limits.push({ key: "budgets", name, node, money, common: common[person], isValue });
    });
    places.rooms.forEach((room, node) => {
      const name = household.rooms.list[room];
      const add = (key: Limit<T>["key"], money: T) => {
        if (!math.isFinite(money)) return;
        limits.push({ key, name, node, money, common: math.zero, isValue: false });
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
