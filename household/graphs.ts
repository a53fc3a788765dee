/** The indifference graph at the end of Algorithm 2 and, with a trace, before each of its steps. */
import type { Home } from "./home.ts";
import { checkRequest, findOutcome, type Request } from "./outcome.ts";
import { type Solved, withMarket } from "./places.ts";

export interface Graph {
  /** [i, j]: person i is indifferent between their own room and rent and person j's. */
  edges: [number, number][];
  /** The people who are linked to the agent. */
  group: number[];
  /** The transfer that follows, if any. */
  lambda?: number;
}

export function indifferenceGraphs(home: Home, request: Request): Graph[] {
  const choice = checkRequest(home, request), roomOf = choice.start?.map(({ room }) => room);
  return withMarket(home, { exact: request.exact, roomOf }, <T>(solved: Solved<T>) => {
    const { market } = solved, { math, n } = market;
    const { assignment, money, steps = [] } = findOutcome(solved, choice);
    const people = [...assignment.keys()];
    const edgesAt = (amounts: T[]) =>
      people.flatMap((i) => {
        const utility = (j: number) =>
          math.add(market.value(i, assignment[j]), amounts[assignment[j]]);
        return people.filter((j) => j !== i && !math.exceeds(utility(i), utility(j)))
          .map((j): [number, number] => [i, j]);
      });
    const before = steps.map(({ group, lambda, money: after }): Graph => {
      const amounts = [...after];
      for (const i of people) {
        const share = math.scale(lambda, (group.includes(i) ? n : 0) - group.length, n);
        amounts[assignment[i]] = math.subtract(after[assignment[i]], share);
      }
      return { edges: edgesAt(amounts), group: [...group], lambda: math.toNumber(lambda) };
    });
    return [...before, { edges: edgesAt(money), group: people }];
  });
}
