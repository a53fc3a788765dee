/** Audits a split, always in exact arithmetic. */
import {
  type Amount,
  fractionText,
  greater,
  groupsOf,
  MAX_ENVIES_PER_AGENT,
  negate,
  nodesOf,
  type Rational,
  readMoney,
  sum,
} from "../core/mod.ts";
import { type MoneyText, visibleText } from "../text/amounts.ts";
import { printable } from "../text/quote.ts";
import { type CheckedHousehold, hasLimits } from "./input/household.ts";
import { checkDecimals } from "./input/request.ts";
import { enviersOfEmptyBeds } from "./solve/outcome.ts";
import { findPlans, reachableLifts } from "./solve/plan.ts";
import { type Money, placesIn, type Setup, setUp } from "./solve/setup.ts";
import type { Tenancy } from "./input/split.ts";

export interface Finding {
  kind: "envy" | "balance" | "limit" | "never";
  /** For envy: who envies, then who is envied. */
  people: string[];
  /** In lowest terms. */
  amount: string;
  message: string;
}

export interface Audit {
  ok: boolean;
  problems: Finding[];
  /** The envy, and the error in the sum, that is put down to rounding. */
  forgiven: number;
  rent: number;
  paid: number;
  shares: { person: string; room: string; pays: number; gain: number; common?: number }[];
  gainsAreUpperBounds?: true;
  /** There if anybody would rather have an empty bed at the lowest rent paid. That is no fault. */
  enviesEmptyRoom?: string[];
  /** There if other rooms, given by person, would be worth more in total. */
  betterAssignment?: { rooms: string[]; extraValue: number };
}

/** A line of the split, for the room alone. */
interface Seat {
  person: string;
  /** Their numbers in the setup. */
  number: number;
  room: number;
  money: Money;
}

export function checkSplit(
  household: CheckedHousehold,
  split: Tenancy[],
  options: { exact?: boolean; decimals?: number; money?: MoneyText },
): Audit {
  const setup = setUp(household, { exact: true, decimals: options.decimals });
  const { math, seated, numberOf, common } = setup, [plan] = findPlans(setup);
  const decimals = checkDecimals(options.decimals), rooms = setup.household.rooms;
  const tolerance = math.scale(math.from(options.exact ? 0 : 1), 1, 10 ** decimals);
  const pays = readMoney(
    split.map((a) => a.pays),
    (row) => `what ${printable(split[row].person)} pays`,
  ) as unknown as Money[];
  const seats = split.map(({ person, room }, row): Seat => {
    const number = numberOf[row];
    return {
      person,
      number,
      room: rooms.indexOf(room),
      money: math.subtract(common(number), pays[row]),
    };
  });
  const worth = ({ number, room }: Seat) => seated.value(number, room);
  const isPossible = (seat: Seat) => math.isFinite(worth(seat));

  const problems: Finding[] = [];
  const text = (amount: Money) => visibleText(math.toNumber(amount), decimals, options.money);
  const report = (kind: Finding["kind"], people: string[], amount: Money, message: string) =>
    problems.push({
      kind,
      people,
      amount: fractionText(amount as unknown as Rational),
      message: printable(message),
    });
  for (const { person, room } of seats.filter((seat) => !isPossible(seat))) {
    report("never", [person], math.zero, `${person} cannot take ${rooms.list[room]}`);
  }
  for (const { person, envied, by } of findEnvies(setup, seats, tolerance)) {
    report("envy", [person, envied], by, `${person} envies ${envied} by ${text(by)}`);
  }
  const rent = math.from(household.rent),
    paid = sum(math, pays),
    excess = math.subtract(paid, rent);
  const miss = greater(math, excess, negate(math, excess));
  if (math.exceeds(miss, tolerance)) {
    const side = math.exceeds(paid, rent) ? "more" : "less";
    report(
      "balance",
      [],
      excess,
      `The payments add up to ${text(paid)}: ${text(miss)} ${side} than the rent`,
    );
  }
  seats.forEach((seat, row) => {
    const { person, number, room } = seat, { budgets, minRent, maxRent, values } = setup.household;
    const test = (limit: Amount | undefined, rent: Money, side: "over" | "under", name: string) => {
      if (limit === undefined) return;
      const by = math.scale(math.subtract(rent, math.from(limit)), side === "over" ? 1 : -1, 1);
      // Rounding never crosses a limit by a whole unit.
      if (!math.exceeds(by, math.zero) || math.exceeds(tolerance, by)) return;
      report("limit", [person], by, `${person} pays ${text(by)} ${side} ${name} of ${limit}`);
    };
    const alone = negate(math, seat.money);
    test(budgets[number], pays[row], "over", "their budget");
    if (budgets[number] === undefined && plan.cornered[number] && isPossible(seat)) {
      test(
        values[number][room],
        alone,
        "over",
        `what caps a cornered person's rent: their own value`,
      );
    }
    test(maxRent[room], alone, "over", `${rooms.list[room]}'s maximum rent`);
    test(minRent[room], alone, "under", `${rooms.list[room]}'s minimum rent`);
  });

  const lifts = reachableLifts(setup, plan), inOrder = placesIn(numberOf).map((row) => seats[row]);
  const best = (i: number) => seated.value(i, seated.roomOf[i]);
  const shares = seats.map((seat, row) => {
    const i = seat.number, most = sum(math, [best(i), seated.money[seated.roomOf[i]], lifts[i]]);
    const gain = isPossible(seat)
      ? math.subtract(most, math.add(worth(seat), seat.money))
      : math.zero;
    return {
      person: seat.person,
      room: rooms.list[seat.room],
      pays: math.toNumber(pays[row]),
      gain: math.toNumber(greater(math, gain, math.zero)),
      common: setup.parts && math.toNumber(common(i)),
    };
  });
  const nodes = nodesOf(inOrder.map(({ room }) => room), seated.beds);
  const enviers = new Set(
    enviersOfEmptyBeds(setup, nodes, inOrder.map(({ money }) => money), tolerance),
  );
  const extra = sum(math, seats.map((seat) => math.subtract(best(seat.number), worth(seat))));
  return {
    ok: problems.length === 0,
    problems,
    forgiven: math.toNumber(tolerance),
    rent: math.toNumber(rent),
    paid: math.toNumber(paid),
    shares,
    gainsAreUpperBounds: seated.hasNever || hasLimits(household) || undefined,
    enviesEmptyRoom: enviers.size > 0
      ? household.people.list.filter((_, row) => enviers.has(numberOf[row]))
      : undefined,
    betterAssignment: math.isFinite(extra) && math.exceeds(extra, math.zero)
      ? {
        rooms: numberOf.map((i) => rooms.list[seated.roomOf[i]]),
        extraValue: math.toNumber(extra),
      }
      : undefined,
  };
}

/** Each person's strongest envies that are above the tolerance. */
function findEnvies(
  { math, seated }: Setup,
  seats: Seat[],
  tolerance: Money,
): { person: string; envied: string; by: Money }[] {
  // Only those who pay least for a room can be among the most envied.
  const byRoom = groupsOf(seats.length, (row) => seats[row].room);
  const rivals = byRoom.flatMap((rows) =>
    rows.sort((a, b) => math.compare(seats[b].money, seats[a].money)).slice(0, MAX_ENVIES_PER_AGENT)
  ).sort((a, b) => a - b).map((row) => seats[row]);
  return seats.flatMap(({ person, number, room, money }) => {
    const own = math.add(seated.value(number, room), money), envies = [];
    for (const rival of math.isFinite(own) ? rivals : []) {
      const by = math.subtract(math.add(seated.value(number, rival.room), rival.money), own);
      if (math.exceeds(by, tolerance)) envies.push({ person, envied: rival.person, by });
    }
    return envies.sort((a, b) => math.compare(b.by, a.by)).slice(0, MAX_ENVIES_PER_AGENT);
  });
}

/** Refuses a split that Algorithm 2 cannot start from. Envy of one unit counts as rounding. */
export function checkStart(
  household: CheckedHousehold,
  split: Tenancy[],
  decimals: number | undefined,
): void {
  const { problems, betterAssignment } = checkSplit(household, split, { decimals });
  const fault = problems[0]?.message ??
    (betterAssignment && "Other rooms would be worth more in total");
  if (!fault) return;
  throw new RangeError(
    `Cannot start from this split. ${fault}. Give an envy-free one that adds up to the rent`,
  );
}
