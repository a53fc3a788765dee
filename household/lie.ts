/** Tries the lie that the theory suggests, and if that falls short, the lies near it. */
import {
  type Amount,
  entriesIn,
  EXACT,
  linkedMoney,
  NEVER,
  raiseLowest,
  replacedAt,
  sum,
  takenBedsKey,
  toFloat,
  wholeRow,
} from "../core/mod.ts";
import { unitsText } from "../text/amounts.ts";
import { climb } from "./climb.ts";
import { solveWithinLimits } from "./divide.ts";
import { divisionOf } from "./division.ts";
import type { CheckedHousehold } from "./input/household.ts";
import { Stays } from "./input/parties/stays.ts";
import { reporting } from "./input/report.ts";
import { AGENT, checkDecimals, MAX_DECIMALS } from "./input/request.ts";
import { roomRentUnits } from "./input/units.ts";
import { billsFor } from "./solve/bills.ts";
import type { Reach } from "./solve/gains.ts";
import { solve } from "./solve/mod.ts";
import type { Solved } from "./solve/solved.ts";
import type { DivideOptions, Division } from "./types.ts";

/** Two more decimals make room for a margin that outweighs rounding and is lost in the bills. */
const EXTRA_DECIMALS = 2;
const MARGIN = 10n;
/** The search for a better lie divides households of so many values in all, and at most so many. */
const MAX_SEARCHED_VALUES = 200_000;
const MAX_TRIES = 3000;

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

type Told = Pick<Lie, "lie" | "dishonest" | "gain">;

/** Here `agent` is the liar, whatever the rule. If the lie backfires, the truth is returned. */
export function tryLie(household: CheckedHousehold, liar: string, options: DivideOptions): Lie {
  const row = household.people.find(liar, AGENT);
  const agent = household.people.list[row];
  const request = { ...options, agent: options.rule === "linked" ? agent : undefined };
  const rooms = [...household.rooms.list];
  const values = Array.from(wholeRow(household.values[row]));
  const unit = 10 ** -checkDecimals(options.decimals);
  const decimals = Math.min(MAX_DECIMALS, checkDecimals(options.decimals) + EXTRA_DECIMALS);

  const { honest, suggested, isCovered } = solveWithinLimits(household, request, (solved) => ({
    honest: divisionOf(solved, request),
    suggested: findLie(solved, row, decimals),
    isCovered: coveredLies(solved, row),
  }));
  const stays = new Stays(household);
  const utilityIn = ({ shares }: Division) => {
    const { room, pays } = shares[row];
    const worth = stays.forStay(EXACT, row, EXACT.from(values[rooms.indexOf(room)]));
    return EXACT.subtract(worth, EXACT.from(pays));
  };
  const tell = (units: bigint[]): Told | undefined => {
    const lie = units.map((amount, room) =>
      values[room] === NEVER ? NEVER : unitsText(amount, decimals)
    );
    // With other places taken, the rule may not apply at all.
    const dishonest = reporting(() => {}, () =>
      solve(
        { ...household, values: replacedAt(household.values, row, lie) },
        request,
        (solved) => isCovered(solved) ? divisionOf(solved, request) : undefined,
      ));
    if (!dishonest) return undefined;
    const gain = EXACT.toNumber(EXACT.subtract(utilityIn(dishonest), utilityIn(honest)));
    return { lie: asText(lie), dishonest, gain };
  };

  const promised = honest.shares[row].gain;
  const inUnits = (amount: Amount) =>
    amount === NEVER ? 0n : EXACT.floor(EXACT.times(EXACT.from(amount), 10 ** decimals));
  const best = climb([suggested, values.map(inUnits)], (units) => tell(units)?.gain ?? -Infinity, {
    axes: entriesIn(values).map(([room]) => room),
    firstStep: inUnits(
      promised / stays.partOf(row) * Math.min(household.values.length, rooms.length),
    ),
    goal: promised - unit,
    leastRise: unit / 100,
    tries: Math.min(MAX_TRIES, MAX_SEARCHED_VALUES / (household.values.length * rooms.length)),
  });

  const truth = values.map((value) => value === NEVER ? "never" as const : toFloat(value));
  const truthful = { agent, rooms, truth, lie: asText(values), honest, dishonest: honest, gain: 0 };
  const told = tell(best);
  return told && told.gain > -unit ? { ...truthful, ...told } : truthful;
}

function asText(values: Amount[]): string[] {
  return values.map((value) => value === NEVER ? "never" : `${value}`);
}

/** Tells from what a lie leads to whether the honest split's gains speak of it. */
function coveredLies<T>(honest: Solved<T>, liarsRow: number): <U>(after: Solved<U>) => boolean {
  const { heedsEmptyBeds, places } = honest.arrangement;
  const takenBeds = takenBedsKey(places);
  const liar = honest.seated.numberOf[liarsRow];
  const keepsToCeilings = ceilingsTest(honest, liar);
  return (after) => {
    if (after.fit.kind === "clash" || !keepsToCeilings(after)) return false;
    const changesRoom = after.arrangement.places.roomOf[liar] !== places.roomOf[liar];
    if (changesRoom && !after.seated.stays.areWhole) return false;
    if (heedsEmptyBeds) return after.arrangement.heedsEmptyBeds;
    return takenBedsKey(after.arrangement.places) === takenBeds;
  };
}

/** Whether the others' rents stay under the ceilings within which the honest gains were measured. */
function ceilingsTest<T>(honest: Solved<T>, liar: number): <U>(after: Solved<U>) => boolean {
  const { seated: { math, seating, decimals }, ceilings } = honest;
  if (!ceilings) return () => true;
  // A ceiling moves with the value of the room, so it is a least utility in any room.
  const leastUtilities = seating.roomOf.map((room, person) =>
    math.toNumber(math.add(seating.value(person, room), ceilings.loose(person, room)))
  );
  return ({ seated, arrangement: { places }, money }) =>
    places.roomOf.every((room, person) => {
      const value = seated.seating.value(person, room);
      const utility = seated.math.toNumber(seated.math.add(value, money[places.nodeOf[person]]));
      return person === liar || utility > leastUtilities[person] - 10 ** -decimals / 2;
    });
}

/** By column: its rent in the liar's best split within the limits, and a little more for their own. */
function findLie<T>(
  { seated, reach }: Solved<T>,
  row: number,
  decimals: number,
): bigint[] {
  const { arrangement } = reach;
  const { given, math, seating } = seated;
  const { nodeOf, roomOf } = arrangement.places;
  const liar = seated.numberOf[row];
  const money = bestSplitFor(reach, nodeOf[liar]);
  // Values are for the whole term, so the lie goes by the bills that whole stays would have.
  const wholeStays = math.negate(sum(math, nodeOf.map((node) => money[node])));
  const rent = seated.stays.areWhole
    ? roomRentUnits(given, decimals)
    : math.floor(math.times(wholeStays, 10 ** decimals));
  const bills = billsFor(arrangement, money, { rent, decimals });

  const lowestBill = bills.reduce((a, b) => a < b ? a : b);
  const valueOfEmptyRoom = (room: number) => {
    const loss = math.subtract(seating.value(liar, roomOf[liar]), seating.value(liar, room));
    if (arrangement.heedsEmptyBeds || !math.isFinite(loss)) return lowestBill;
    // The same places must stay taken, so an empty room may not look better than it is.
    const honest = bills[liar] - math.floor(math.times(loss, 10 ** decimals));
    return honest < lowestBill ? honest : lowestBill;
  };
  const lie = seating.beds.map((_, room) => valueOfEmptyRoom(room));
  roomOf.forEach((room, person) => lie[room] = bills[person]);
  lie[roomOf[liar]] = bills[liar] + MARGIN;

  return given.rooms.ranks.map((room) => lie[room]);
}

function bestSplitFor<T>({ arrangement: { market }, bounds, best }: Reach<T>, node: number): T[] {
  if (!bounds) return linkedMoney(market, node);
  const floors = market.raise(replacedAt(bounds.floors, node, best.numerators[node]));
  const zeros = floors.map(() => market.math.zero);
  return raiseLowest(market, zeros, { floors, caps: bounds.caps });
}
