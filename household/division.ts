/** Puts names to a solved household, in the order of its own rows and columns. */
import {
  bestMoney,
  divided,
  type Envy,
  greatest,
  groupsOf,
  RULES,
  toFloat,
  worstMoney,
} from "../core/mod.ts";
import { plainMoney, unitsText } from "../text/amounts.ts";
import { hasLimits } from "./input/household.ts";
import { nightsOfEach } from "./input/parties/stays.ts";
import type { Request } from "./input/request.ts";
import { notesOn } from "./notes/mod.ts";
import { boundsWith } from "./solve/cornered.ts";
import { bestMoneyIn } from "./solve/gains.ts";
import type { Seated } from "./solve/seat.ts";
import { billOf, paymentAt, type Solved } from "./solve/solved.ts";
import { transfersOf } from "./solve/trace.ts";
import { enviesOfEmptyBeds } from "./solve/verify.ts";
import type { Division, DivisionStep, Share } from "./types.ts";

export function divisionOf<T>(solved: Solved<T>, request: Request): Division {
  const { seated, arrangement, rule, money, gains } = solved;
  const { given, math, seating } = seated;
  const { places } = arrangement;
  const maxGain = greatest(math, gains);
  const division: Division = {
    rule,
    rent: toFloat(given.rent),
    shares: sharesOf(solved, request),
    maxGain: math.toNumber(maxGain),
    manipulators: namesOf(seated, (person) => math.compare(gains[person], math.zero) > 0),
    components: componentsOf(solved),
    notes: [],
  };
  if (request.exact) division.exactMaxGain = math.toText(maxGain);
  if (seating.hasNever || hasLimits(given)) division.gainsAreUpperBounds = true;
  if (places.spare.length > 0) {
    const columns = places.spare.map((room) => given.rooms.order[room]).sort((a, b) => a - b);
    division.emptyRooms = columns.map((column) => given.rooms.list[column]);
  }
  if (!arrangement.heedsEmptyBeds) {
    const byPerson = places.nodeOf.map((node) => money[node]);
    division.enviesEmptyRoom = enviersIn(seated, enviesOfEmptyBeds(seated, places, byPerson));
  }
  if (request.trace && RULES[rule].isLinked) division.steps = stepsOf(solved, request);
  division.notes = notesOn(solved, division, request.money ?? plainMoney(seated.decimals));
  return division;
}

/** The names of the people who pass the test, in the order of the rows. */
function namesOf<T>(seated: Seated<T>, test: (person: number) => boolean): string[] {
  return seated.given.people.list.filter((_, row) => test(seated.numberOf[row]));
}

export function enviersIn<T>(seated: Seated<T>, envies: Envy<T>[]): string[] {
  const enviers = new Set(envies.map(({ person }) => person));
  return namesOf(seated, (person) => enviers.has(person));
}

/** What the person pays in all, with this money by node. */
function rentAt<T>({ seated, arrangement }: Solved<T>, money: T[], person: number): T {
  return paymentAt(seated, person, money[arrangement.places.nodeOf[person]]);
}

/** By node. Limits are left aside, unless a cornered person's rent would have no end without them. */
function rangesOf<T>({ arrangement, ceilings, reach }: Solved<T>): { best: T[]; worst: T[] } {
  const { market } = arrangement;
  const worst = divided(
    market,
    worstMoney(market, ceilings && boundsWith(arrangement, ceilings.loose)),
  );
  const best = ceilings ? bestMoneyIn(arrangement, reach) : divided(market, bestMoney(market));
  return { best, worst };
}

export function sharesOf<T>(solved: Solved<T>, request: Request): Share[] {
  const { seated, arrangement, money, gains } = solved;
  const { household, math, seating, decimals, commonUnits, stays } = seated;
  const { places } = arrangement;
  const ranges = rangesOf(solved);
  const nights = nightsOfEach(household);

  return seated.numberOf.map((person) => {
    const room = places.roomOf[person];
    const pays = rentAt(solved, money, person);
    const utility = math.add(seating.value(person, room), money[places.nodeOf[person]]);
    const share: Share = {
      person: household.people.list[person],
      room: household.rooms.list[room],
      pays: math.toNumber(pays),
      bill: billOf(solved, person),
      utility: math.toNumber(stays.forStay(math, person, utility)),
      gain: math.toNumber(gains[person]),
      leastPays: math.toNumber(rentAt(solved, ranges.best, person)),
      mostPays: math.toNumber(rentAt(solved, ranges.worst, person)),
    };
    if (nights) share.nights = nights[person];
    if (commonUnits) share.common = Number(unitsText(commonUnits[person], decimals));
    if (request.exact) share.exactPays = math.toText(pays);
    return share;
  });
}

function componentsOf<T>({ seated: { given, numberOf }, groups, rule }: Solved<T>): string[][] {
  const groupOf = numberOf.map(() => 0);
  groups.forEach((people, group) => {
    for (const person of people) groupOf[person] = group;
  });
  let rows = groupsOf(numberOf.length, (row) => groupOf[numberOf[row]]);
  if (rule === "count") {
    const isProtected = ([row]: number[]) => groupOf[numberOf[row]] === 0;
    rows = [...rows.filter(isProtected), ...rows.filter((group) => !isProtected(group))];
  }
  return rows.map((group) => group.map((row) => given.people.list[row]));
}

function stepsOf<T>(solved: Solved<T>, request: Request): DivisionStep[] {
  const { seated, arrangement: { places } } = solved;
  const { math, numberOf } = seated;
  return transfersOf(solved, request.start).map(({ isInside, lambda, after }) => {
    const rents = numberOf.map((person) => rentAt(solved, after, person));
    const step: DivisionStep = {
      group: namesOf(seated, (person) => isInside[places.nodeOf[person]]),
      lambda: math.toNumber(lambda),
      pays: rents.map((rent) => math.toNumber(rent)),
    };
    if (!request.exact) return step;
    const exactPays = rents.map((rent) => math.toText(rent));
    return { ...step, exactLambda: math.toText(lambda), exactPays };
  });
}
