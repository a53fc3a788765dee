/** The indifference graph at the end of Algorithm 2 and, with a trace, before each of its steps. */
import { greatest, indices } from "../core/mod.ts";
import type { CheckedHousehold } from "./input/household.ts";
import type { Request } from "./input/request.ts";
import { solve } from "./solve/mod.ts";
import type { Solved } from "./solve/solved.ts";
import { transfersOf } from "./solve/trace.ts";

/** People are numbered by row. */
export interface Graph {
  /** [i, j]: person i is indifferent between their own room and rent and person j's. */
  edges: [number, number][];
  /** The people who are linked to the agent. */
  group: number[];
  /** The transfer that follows, if any. */
  lambda?: number;
}

export function indifferenceGraphs(household: CheckedHousehold, request: Request): Graph[] {
  return solve(household, { ...request, onProgress: undefined }, (solved) => {
    const { math, numberOf } = solved.seated;
    const { nodeOf } = solved.arrangement.places;
    const rows = indices(numberOf.length);
    const transfers = request.trace ? transfersOf(solved, request.start) : [];
    const steps = transfers.map(({ isInside, lambda, before }) => ({
      edges: edgesAt(solved, before),
      group: rows.filter((row) => isInside[nodeOf[numberOf[row]]]),
      lambda: math.toNumber(lambda),
    }));
    return [...steps, { edges: edgesAt(solved, solved.money), group: rows }];
  });
}

function edgesAt<T>({ seated, arrangement }: Solved<T>, money: T[]): Graph["edges"] {
  const { math, seating, numberOf } = seated;
  const { nodeOf, roomOf, spare } = arrangement.places;
  const isIndifferent = (i: number, j: number) => {
    const own = math.add(seating.value(i, roomOf[i]), money[nodeOf[i]]);
    // An empty bed at the other's rent counts as well as their room.
    const values = [roomOf[j], ...spare].map((room) => seating.value(i, room));
    return !math.exceeds(own, math.add(greatest(math, values), money[nodeOf[j]]));
  };
  const edges: Graph["edges"] = [];
  numberOf.forEach((i, from) => {
    numberOf.forEach((j, to) => {
      if (i !== j && isIndifferent(i, j)) edges.push([from, to]);
    });
  });
  return edges;
}
