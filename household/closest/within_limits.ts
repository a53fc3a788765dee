/** The first way out: everybody stays within their limits, with as little envy as can be found. */
import {
  applyRule,
  FloatArithmetic,
  groupsOf,
  Market,
  MAX_ENVIES_EACH,
  narrow,
  type Rule,
  toFloat,
  valueIn,
  withEnvyGraph,
} from "../../core/mod.ts";
import { unitsText } from "../../text/amounts.ts";
import { nightsOfEach } from "../input/parties/stays.ts";
import { roomRentUnits } from "../input/units.ts";
import { tooLargeForClosest } from "../input/faults.ts";
import { fitsInTable } from "../input/values.ts";
import { indifferentFirst, type Rounding, roundToBills } from "../solve/bills.ts";
import { Limits } from "../solve/limits.ts";
import { leastByNode } from "../solve/price.ts";
import type { Seated } from "../solve/seat.ts";
import type { Solved } from "../solve/solved.ts";
import type { ClosestShare, ClosestSplits } from "../types.ts";
import { findLeastEnvy, type LeastEnvy } from "./least_envy.ts";
import { PRECISION, type Problem, type Work } from "./problem.ts";
import { splitWithin } from "./tolerated_envy.ts";

/** The rule needs a slack for each pair of nodes. With more of them, any such split is taken. */
const MAX_RULED_NODES = 500;

type WithinLimits = NonNullable<ClosestSplits["withinLimits"]>;

interface Billed {
  /** By node. */
  money: number[];
  /** By person, in units. */
  bills: bigint[];
}

export function withinLimits<T>(solved: Solved<T>, work: Work): WithinLimits | null {
  const { seated, arrangement, rule } = solved;
  const { household, math, numberOf, decimals, commonUnits, stays } = seated;
  const problem = inFloats(new Limits(seated));
  const found = findLeastEnvy(problem, arrangement.places.roomOf, work);
  if (!found) return null;

  const { roomOf, isLeast, graph } = found;
  const size = Math.abs(problem.total) / stays.lengths.reduce((a, b) => a + b) + found.envy;
  const floats = new FloatArithmetic(1, 16 * PRECISION * (size + 1), PRECISION);
  const nodeOf = Array.from(graph.nodeOf);
  const rounding = { nodeOf, stays, rent: roomRentUnits(household, decimals), decimals };
  const { money, bills } = graph.nodes <= MAX_RULED_NODES
    ? withMarket(found, floats, (market) => splitByRule(market, found, rule, rounding))
    : anySplit(found, floats, rounding);

  const nights = nightsOfEach(household);
  const shares = numberOf.map((person): ClosestShare => {
    const common = math.toNumber(seated.common[person]);
    const share: ClosestShare = {
      person: household.people.list[person],
      room: household.rooms.list[roomOf[person]],
      pays: tidy(common - stays.forStay(floats, person, money[nodeOf[person]]), size),
      bill: unitsText(bills[person] + (commonUnits?.[person] ?? 0n), decimals),
    };
    if (nights) share.nights = nights[person];
    if (commonUnits) share.common = common;
    return share;
  });
  const envies = strongestEnvies(seated, roomOf, nodeOf.map((node) => money[node]), floats)
    .map((envy) => ({ ...envy, by: tidy(envy.by, size) }))
    .filter(({ by }) => by > 0);
  const envy = envies.reduce((largest, { by }) => Math.max(largest, by), 0);
  return { shares, envy, isLeast, envies };
}

function inFloats<T>(limits: Limits<T>): Problem {
  const { household, math, stays, total } = limits.seated;
  // The search needs a full table, even where the values are short lists.
  if (!fitsInTable(household.values.length, household.beds.length)) throw tooLargeForClosest();
  const values = household.values.map((row) => new Float64Array(row.length));
  const floors = values.map((row) => row.slice());
  household.values.forEach((row, person) => {
    for (let room = 0; room < row.length; room++) {
      values[person][room] = toFloat(valueIn(row, room));
      floors[person][room] = math.toNumber(limits.floor(person, room));
    }
  });
  const caps = limits.rooms.caps.map((cap) => math.toNumber(cap));
  return {
    values,
    floors,
    caps,
    beds: household.beds,
    stays: stays.lengths,
    total: math.toNumber(total),
  };
}

/** The search ends within rounding of its answer, so a round number that near is the answer. */
function tidy(amount: number, size: number): number {
  const round = Number(amount.toFixed(6));
  return Math.abs(round - amount) <= 64 * PRECISION * (size + 1) ? round + 0 : amount;
}

/** Lends `work` the market in which the envy that was found counts as none. */
function withMarket<Result>(
  { graph, envy, leeway: { base } }: LeastEnvy,
  math: FloatArithmetic,
  work: (market: Market<number>) => Result,
): Result {
  const { nodes, slotOf, problem } = graph;
  const given = new Float64Array(nodes * nodes);
  for (let from = 0; from < nodes; from++) {
    for (let to = 0; to < nodes; to++) {
      const slack = graph.edge(from, slotOf[to]) + envy + base[from] - base[to];
      if (from !== to) given[from * nodes + to] = Math.max(0, slack);
    }
  }
  const sizes = Array.from(graph.sizes.subarray(0, nodes));
  return withEnvyGraph(
    math,
    nodes,
    given,
    (envies) => work(new Market(math, envies, Array.from(base), sizes, problem.total)),
  );
}

/** Where the least envy leaves a choice of rents, the rule makes it. */
function splitByRule(
  market: Market<number>,
  { graph, roomOf }: LeastEnvy,
  rule: Rule,
  rounding: Rounding,
): Billed {
  const byNode = (amounts: Float64Array) => Array.from(amounts.subarray(0, graph.nodes));
  const bounds = narrow(market, { floors: byNode(graph.floors), caps: byNode(graph.caps) });
  const values = roomOf.map((room, person) => graph.problem.values[person][room]);
  const leastValues = leastByNode(
    market.math,
    { nodeOf: rounding.nodeOf, sizes: market.sizes },
    values,
  );
  // Where somebody is cornered in these rooms, `gains` has no ceiling to measure from.
  const lacksMeasure = rule === "gains" && market.cornered().includes(true);
  const input = { bounds, leastValues, favoured: 0 };
  const money = applyRule(market, lacksMeasure ? "maximin" : rule, input);
  const orderTies = (tied: number[]) => indifferentFirst(market, money, tied);
  return { money, bills: roundToBills(market.math, money, { ...rounding, orderTies }) };
}

function anySplit({ graph, leeway }: LeastEnvy, math: FloatArithmetic, rounding: Rounding): Billed {
  const money = splitWithin(leeway, graph);
  return { money, bills: roundToBills(math, money, rounding) };
}

/** Each person's strongest envy, by row. `money` is by person. */
function strongestEnvies<T>(
  { numberOf, household, math, seating, stays }: Seated<T>,
  roomOf: number[],
  money: number[],
  floats: FloatArithmetic,
): WithinLimits["envies"] {
  const paysLeast = (a: number, b: number) => money[b] > money[a] ? b : a;
  const rivals = groupsOf(roomOf.length, (person) => roomOf[person])
    .map((roommates) => roommates.reduce(paysLeast));
  const bundlesOf = (people: number[]) => ({
    rooms: people.map((person) => roomOf[person]),
    money: people.map((person) => math.from(money[person])),
  });
  const held = bundlesOf([...roomOf.keys()]);
  const question = { held, offers: bundlesOf(rivals), forgiven: math.zero, most: MAX_ENVIES_EACH };

  const strongest = new Map<number, { offer: number; by: number }>();
  for (const envy of seating.envies(question)) {
    const next = { offer: envy.offer, by: math.toNumber(envy.by) };
    const kept = strongest.get(envy.person);
    // Several are often envied alike, and then rounding noise should not choose which is named.
    const isNamed = !kept || (next.offer < kept.offer && !floats.exceeds(kept.by, next.by));
    if (isNamed) strongest.set(envy.person, next);
  }
  const names = household.people.list;
  return numberOf.filter((person) => strongest.has(person)).map((person) => {
    const { offer, by } = strongest.get(person)!;
    return { person: names[person], envied: names[rivals[offer]], by: by * stays.partOf(person) };
  });
}
