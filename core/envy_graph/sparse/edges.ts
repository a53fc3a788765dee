/**
 * The envy graph, from short lists. Whoever would take an empty bed has an edge to every node.
 * All those edges go through one more node, the pool, which comes last:
 *
 *     node ──▶ pool ──▶ any node
 */
import type { Arcs } from "../../graphs/arcs.ts";
import { listOf } from "../../lists.ts";
import { cellOf, type FloatLists } from "../../values/floats.ts";
import type { GraphSource } from "../dense/edges.ts";

export type ListSource = GraphSource & { values: FloatLists };

const NO_NODE = -1;

/** The pool is left out if no edge leads to it. */
export function arcsOf(source: ListSource): Arcs {
  const { math, places: { rooms, nodeOf } } = source;
  const pool = rooms.length;
  // The pool stands for the empty beds, whose money is 0.
  const money = [...rooms.map((room) => source.money[room]), 0];
  const starts = [0];
  const heads: number[] = [];
  const lengths: number[] = [];
  const addEdges = (from: number, losses: Iterable<[to: number, loss: number]>) => {
    for (const [to, loss] of losses) {
      const extraMoney = money[to] - money[from];
      heads.push(to);
      lengths.push(math.exceeds(loss, extraMoney) ? loss - extraMoney : 0);
    }
    starts.push(heads.length);
  };

  const occupants = listOf(pool, (): number[] => []);
  nodeOf.forEach((node, person) => occupants[node].push(person));
  const lossesOf = lossFinder(source);
  occupants.forEach((people, node) => addEdges(node, lossesOf(people)));
  if (heads.includes(pool)) addEdges(pool, listOf(pool, (node) => [node, 0]));
  return {
    nodes: starts.length - 1,
    starts: new Int32Array(starts),
    heads: new Int32Array(heads),
    lengths: new Float64Array(lengths),
  };
}

/** For the occupants of one room: the least that any of them loses by a move to each node. */
function lossFinder(
  { values, places, heeded }: ListSource,
): (people: number[]) => Map<number, number> {
  const { cells, starts, roomAt } = values;
  const pool = places.rooms.length;
  const nodeAt = new Int32Array(values.rooms).fill(NO_NODE);
  places.rooms.forEach((room, node) => nodeAt[room] = node);
  const isHeeded = new Uint8Array(values.rooms);
  for (const room of heeded) isHeeded[room] = 1;

  return (people) => {
    const losses = new Map<number, number>();
    const offer = (node: number, loss: number) =>
      losses.set(node, Math.min(loss, losses.get(node) ?? Infinity));
    for (const person of people) {
      const own = cellOf(values, person, places.roomOf[person]);
      for (let cell = starts[person]; cell < starts[person + 1]; cell++) {
        const room = roomAt[cell];
        const loss = cells[own] - cells[cell];
        if (isHeeded[room]) offer(pool, loss);
        if (nodeAt[room] !== NO_NODE && cell !== own) offer(nodeAt[room], loss);
      }
    }
    return losses;
  };
}
