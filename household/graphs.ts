/** The indifference graph at the end of Algorithm 2 and, with a trace, before each of its steps. */
import { greater } from "../core/mod.ts";
import type { Outcome } from "./solve/outcome.ts";
import type { Money } from "./solve/setup.ts";

export interface Graph {
  /** [i, j]: person i is indifferent between their own room and rent and person j's. */
  edges: [number, number][];
  /** The people who are linked to the agent. */
  group: number[];
  /** The transfer that follows, if any. */
  lambda?: number;
}

export function indifferenceGraphs(outcome: Outcome): Graph[] {
  const { setup: { math, seated, numberOf }, plan: { nodes: { nodeOf, roomOf, spare } } } = outcome;
  const rows = [...numberOf.keys()];
  const edgesAt = (money: Money[]) => {
    const isIndifferent = (i: number, j: number) => {
      // An empty bed at the other's rent counts as well as their own room.
      const best = [roomOf[j], ...spare].map((room) => seated.value(i, room))
        .reduce((a, b) => greater(math, a, b));
      return !math.exceeds(
        math.add(seated.value(i, roomOf[i]), money[nodeOf[i]]),
        math.add(best, money[nodeOf[j]]),
      );
    };
    return rows.flatMap((a) =>
      rows.filter((b) => b !== a && isIndifferent(numberOf[a], numberOf[b])).map((
        b,
      ): [number, number] => [a, b])
    );
  };
  const steps = (outcome.transfers ?? []).map(({ isInside, lambda, before }) => ({
    edges: edgesAt(before),
    group: rows.filter((row) => isInside[nodeOf[numberOf[row]]]),
    lambda: math.toNumber(lambda),
  }));
  return [...steps, { edges: edgesAt(outcome.money), group: rows }];
}
