/** Audits a split, always in exact arithmetic. */
import {
  type Amount,
  type Envy,
  EXACT,
  groupsOf,
  magnitude,
  MAX_ENVIES_EACH,
  placesOf,
  product,
  type Rational,
  readMoney,
  seatExactly,
  sum,
} from "../core/mod.ts";
import { type MoneyText, visibleText } from "../text/amounts.ts";
import { printable } from "../text/quote.ts";
import { enviersIn } from "./division.ts";
import * as faults from "./input/faults.ts";
import { type CheckedHousehold, hasLimits } from "./input/household.ts";
import { checkSwitches, checkTask, type Start } from "./input/request.ts";
import { matchSplit, type Tenancy } from "./input/split.ts";
import type { Ceilings } from "./solve/cornered.ts";
import { fitHousehold } from "./solve/fit.ts";
import { bestUtilities, reachOfLies } from "./solve/gains.ts";
import { release, type Seated, seatHousehold } from "./solve/seat.ts";
import { enviesOfEmptyBeds } from "./solve/verify.ts";
import type { DivideOptions, Household, Overrun } from "./types.ts";
import * as words from "./words/audit.ts";

/** Something wrong with a split. */
export interface Finding {
  /** The test that failed. */
  kind: "envy" | "balance" | "limit" | "never";
  /** The people concerned. For envy: who envies, then who is envied. */
  people: string[];
  /** The room concerned, if the sentence names one. */
  rooms?: string[];
  /** By how much it fails, in lowest terms. */
  amount: string;
  /** The same in plain words. */
  message: string;
}

/** What {@link checkSplit} found. */
export interface Audit {
  /** Whether there are no problems. */
  ok: boolean;
  /** All that is wrong, with at most ten envies for each person. */
  problems: Finding[];
  /** The envy, and the error in the sum, that is put down to rounding. */
  forgiven: number;
  /** The household's rent. */
  rent: number;
  /** What the split adds up to. */
  paid: number;
  /** By person, with the most that they could gain by lying. */
  shares: { person: string; room: string; pays: number; gain: number; common?: number }[];
  /** There with limits or `"never"`. */
  gainsAreUpperBounds?: true;
  /** There if anybody would rather have an empty bed at the lowest rent paid. That is no fault. */
  enviesEmptyRoom?: string[];
  /** There if other rooms, given by person, would be worth more in total. */
  betterAssignment?: { rooms: string[]; extraValue: number };
}

/** A line of the split. */
interface Line {
  name: string;
  person: number;
  room: number;
  pays: Rational;
  /** For the room alone, over the whole term. */
  money: Rational;
  /** What the room is worth to them. It is −∞ if they cannot take it. */
  value: Rational;
}

/** What every test of the split needs. */
interface Trial {
  seated: Seated<Rational>;
  /** By row, and by the person's number. */
  lines: Line[];
  byPerson: Line[];
  forgiven: Rational;
  text(amount: Rational): string;
}

/**
 * Judges any split of a household in exact arithmetic: is it free of envy, does it add up, and does
 * it keep to the limits? Without `exact`, one unit of rounding is forgiven.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { checkSplit } from "envyfree";
 *
 * const { problems } = checkSplit({ rent: 1000, values: [[700, 300], [600, 400]] }, [
 *   { person: "Person 1", room: "Room 1", pays: 500 },
 *   { person: "Person 2", room: "Room 2", pays: 500 },
 * ]);
 * assert.equal(problems[0].message, "Person 2 envies Person 1 by 200.00");
 * ```
 */
export function checkSplit(
  given: Household,
  split: readonly Tenancy[],
  options: Pick<DivideOptions, "exact" | "decimals" | "values"> = {},
): Audit {
  const { household, request } = checkTask(given, options, { inFractions: true });
  checkSwitches(request);
  return auditOf(household, matchSplit(household, split), request);
}

/** The split has a line for each person, in their order. */
export function auditOf(
  household: CheckedHousehold,
  split: Tenancy[],
  options: { exact?: boolean; decimals?: number; money?: MoneyText },
): Audit {
  const seated = seatHousehold(seatExactly, household, { decimals: options.decimals });
  const { seating, decimals } = seated;
  const { arrangements, ceilings } = fitHousehold(seated);
  const lines = linesOf(seated, split);
  const trial: Trial = {
    seated,
    lines,
    byPerson: household.people.order.map((row) => lines[row]),
    forgiven: options.exact ? EXACT.zero : EXACT.divide(EXACT.from(1), 10 ** decimals),
    text: (amount) => visibleText(EXACT.toNumber(amount), decimals, options.money),
  };
  const paid = sum(EXACT, lines.map(({ pays }) => pays));
  const problems = [
    ...impossibleRooms(trial),
    ...envies(trial),
    ...imbalance(trial, paid),
    ...lines.flatMap((
      line,
    ) => [...brokenLimits(trial, line), ...overcharge(trial, line, ceilings)]),
  ];
  const audit: Audit = {
    ok: problems.length === 0,
    problems,
    forgiven: EXACT.toNumber(trial.forgiven) * seated.stays.mostRoundingEnvy(),
    rent: EXACT.toNumber(EXACT.from(household.rent)),
    paid: EXACT.toNumber(paid),
    shares: sharesOf(
      trial,
      bestUtilities(seated, reachOfLies(seated, arrangements[0], ceilings?.loose)),
    ),
  };
  if (seating.hasNever || hasLimits(household)) audit.gainsAreUpperBounds = true;
  const enviers = enviersOfEmptyBeds(trial);
  if (enviers) audit.enviesEmptyRoom = enviers;
  const better = betterAssignment(trial);
  if (better) audit.betterAssignment = better;
  release(seated);
  return audit;
}

function linesOf(seated: Seated<Rational>, split: Tenancy[]): Line[] {
  const place = (row: number) => ({
    name: `what ${printable(split[row].person)} pays`,
    path: [row, "pays"],
    people: [split[row].person],
  });
  const payments = readMoney(split.map(({ pays }) => pays), place);
  return split.map((tenancy, row) => {
    const person = seated.numberOf[row];
    const room = seated.household.rooms.indexOf(tenancy.room);
    const pays = payments[row];
    const money = seated.stays.forTerm(EXACT, person, EXACT.subtract(seated.common[person], pays));
    const value = seated.seating.value(person, room);
    return { name: tenancy.person, person, room, pays, money, value };
  });
}

function finding(kind: Finding["kind"], people: string[], by: Rational, message: string): Finding {
  return { kind, people, amount: EXACT.toText(by), message: printable(message) };
}

function impossibleRooms({ seated, lines }: Trial): Finding[] {
  const rooms = seated.household.rooms.list;
  return lines
    .filter(({ value }) => !EXACT.isFinite(value))
    .map(({ name, room }) => ({
      ...finding("never", [name], EXACT.zero, words.cannotTake(name, rooms[room])),
      rooms: [rooms[room]],
    }));
}

function envies({ seated, lines, byPerson, forgiven, text }: Trial): Finding[] {
  // Only those who pay least for a room can be among the most envied.
  const cheapestOf = (rows: number[]) =>
    rows.sort((a, b) => EXACT.compare(lines[b].money, lines[a].money)).slice(0, MAX_ENVIES_EACH);
  const rivals = groupsOf(lines.length, (row) => lines[row].room)
    .flatMap(cheapestOf)
    .sort((a, b) => a - b)
    .map((row) => lines[row]);
  const bundlesOf = (some: Line[]) => ({
    rooms: some.map(({ room }) => room),
    money: some.map(({ money }) => money),
  });
  const question = { held: bundlesOf(byPerson), offers: bundlesOf(rivals), forgiven };
  const rowOf = seated.given.people.order;
  const { stays } = seated;
  const isMoreThanRounding = ({ person, offer, by }: Envy<Rational>) => {
    const units = EXACT.from(stays.roundingEnvy(person, rivals[offer].person));
    return EXACT.exceeds(by, product(forgiven, units));
  };
  return seated.seating.envies({ ...question, most: MAX_ENVIES_EACH })
    .map((envy) => ({ ...envy, by: stays.forStay(EXACT, envy.person, envy.by) }))
    .filter(isMoreThanRounding)
    .sort((a, b) => rowOf[a.person] - rowOf[b.person])
    .map(({ person, offer, by }) => {
      const { name } = byPerson[person];
      const envied = rivals[offer].name;
      return finding("envy", [name, envied], by, words.envies(name, envied, text(by)));
    });
}

function imbalance({ seated, forgiven, text }: Trial, paid: Rational): Finding[] {
  const surplus = EXACT.subtract(paid, EXACT.from(seated.household.rent));
  const miss = magnitude(EXACT, surplus);
  if (!EXACT.exceeds(miss, forgiven)) return [];
  const message = words.imbalance(text(paid), text(miss), EXACT.exceeds(surplus, EXACT.zero));
  return [finding("balance", [], surplus, message)];
}

/** Rounding crosses a limit by less than a whole unit. */
function isBeyondRounding({ forgiven }: Trial, by: Rational): boolean {
  return EXACT.exceeds(by, EXACT.zero) && !EXACT.exceeds(forgiven, by);
}

function brokenLimits(trial: Trial, line: Line): Finding[] {
  const { budgets, minRent, maxRent, rooms } = trial.seated.household;
  const { name, person, room } = line;
  const forStay = (amount: Rational) => trial.seated.stays.forStay(EXACT, person, amount);
  const findings: Finding[] = [];
  const test = (key: Overrun["limit"], rent: Rational, limit?: Amount) => {
    if (limit === undefined) return;
    const bound = key === "budgets" ? EXACT.from(limit) : forStay(EXACT.from(limit));
    const over = EXACT.subtract(rent, bound);
    const by = key === "minRent" ? EXACT.negate(over) : over;
    if (!isBeyondRounding(trial, by)) return;
    const message = words.pastLimit(name, trial.text(by), { key, room: rooms.list[room], limit });
    const broken = finding("limit", [name], by, message);
    findings.push(key === "budgets" ? broken : { ...broken, rooms: [rooms.list[room]] });
  };
  const roomRent = forStay(EXACT.negate(line.money));
  test("budgets", line.pays, budgets[person]);
  test("maxRent", roomRent, maxRent[room]);
  test("minRent", roomRent, minRent[room]);
  return findings;
}

/** A cornered person without a budget pays more than their value, and more than a split needs. */
function overcharge(trial: Trial, line: Line, ceilings?: Ceilings<Rational>): Finding[] {
  if (!ceilings || !EXACT.isFinite(line.value)) return [];
  const overTheTerm = EXACT.subtract(ceilings.loose(line.person, line.room), line.money);
  const by = trial.seated.stays.forStay(EXACT, line.person, overTheTerm);
  if (!isBeyondRounding(trial, by)) return [];
  const message = words.overcharged(line.name, trial.text(by));
  return [finding("limit", [line.name], by, message)];
}

/** `best` is by person, and is measured from their utility in the seating. */
function sharesOf({ seated, lines }: Trial, best: Rational[]): Audit["shares"] {
  const { household, seating, stays, common, commonUnits } = seated;
  return lines.map(({ name, person, room, pays, money, value }) => {
    const bestRoom = seating.roomOf[person];
    const most = sum(EXACT, [
      seating.value(person, bestRoom),
      seating.money[bestRoom],
      best[person],
    ]);
    const gain = EXACT.isFinite(value) ? EXACT.subtract(most, EXACT.add(value, money)) : EXACT.zero;
    return {
      person: name,
      room: household.rooms.list[room],
      pays: EXACT.toNumber(pays),
      gain: EXACT.toNumber(stays.forStay(EXACT, person, EXACT.max(gain, EXACT.zero))),
      ...commonUnits && { common: EXACT.toNumber(common[person]) },
    };
  });
}

function enviersOfEmptyBeds({ seated, byPerson, forgiven }: Trial): string[] | undefined {
  const places = placesOf(byPerson.map(({ room }) => room), seated.seating.beds);
  const rounding = product(forgiven, EXACT.from(seated.stays.mostRoundingEnvy()));
  const found = enviesOfEmptyBeds(seated, places, byPerson.map(({ money }) => money), rounding);
  return found.length > 0 ? enviersIn(seated, found) : undefined;
}

function betterAssignment({ seated, lines }: Trial): Audit["betterAssignment"] {
  const { household, seating, roomOf } = seated;
  const extras = lines.map(({ person, value }) =>
    EXACT.subtract(seating.value(person, roomOf[person]), value)
  );
  const extra = sum(EXACT, extras);
  if (!EXACT.isFinite(extra) || !EXACT.exceeds(extra, EXACT.zero)) return undefined;
  const rooms = lines.map(({ person }) => household.rooms.list[roomOf[person]]);
  return { rooms, extraValue: EXACT.toNumber(extra) };
}

/** Refuses a split that Algorithm 2 cannot start from. Envy of one unit counts as rounding. */
export function checkStart(
  household: CheckedHousehold,
  split: Tenancy[],
  decimals: number | undefined,
): Start {
  const { problems, betterAssignment } = auditOf(household, split, { decimals });
  const fault = problems[0]?.message ??
    (betterAssignment && words.OTHER_ROOMS_ARE_BETTER);
  if (fault) throw faults.badStart(fault);

  const seated = seatHousehold(seatExactly, household, { decimals });
  const lines = linesOf(seated, split);
  release(seated);
  const money: Amount[] = [];
  for (const line of lines.sort((a, b) => EXACT.compare(a.money, b.money))) {
    money[line.room] = EXACT.toText(line.money);
  }
  const roomOf = lines.sort((a, b) => a.person - b.person).map(({ room }) => room);
  return { roomOf, money };
}
