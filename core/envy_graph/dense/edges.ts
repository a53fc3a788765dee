/**
 * Loads the envy graph into a workspace, as an economy with one agent for each node.
 * The kernels for components and distances then work on a household as they do on an economy.
 */
import type { Places } from "../../assignment/places.ts";
import { ownedBy, type Workspace } from "../../memory/workspace.ts";
import type { FloatArithmetic } from "../../numbers/float.ts";
import type { FloatValues } from "../../values/floats.ts";

/** The kernels take no ∞, so a missing edge is this many times the longest possible path. */
const MISSING = 4;

/** By node. */
const moneyOf = /* @__PURE__ */ ownedBy(({ n }) => new Float64Array(n));

export interface GraphSource {
  math: FloatArithmetic;
  values: FloatValues;
  /** By room. */
  money: number[];
  places: Places;
  /** The rooms whose empty beds count as offered at the rent of every taken room. */
  heeded: number[];
}

/** Returns the length from which an edge or a path counts as missing. */
export function loadGraph(ws: Workspace, source: GraphSource): number {
  if (source.values.kind !== "borrowed") return fillGraph(ws, source);

  // The assignment was solved in this workspace, which still has its values and its money.
  source.places.roomOf.forEach((room, person) => {
    ws.objectOf[person] = room;
    ws.holderOf[room] = person;
  });
  ws.noise.fill(source.math.noise / 2);
  return Infinity;
}

/** Each node is held at no money by an agent whose values are the negated slacks. */
function fillGraph(ws: Workspace, source: GraphSource): number {
  const { n, values: edges } = ws;
  for (let node = 0; node < n; node++) {
    ws.objectOf[node] = node;
    ws.holderOf[node] = node;
    ws.money[node] = 0;
    ws.rowShift[node] = 0;
    ws.noise[node] = 0;
  }
  edges.fill(Infinity, 0, n * n);
  for (let person = 0; person < source.values.people; person++) addLosses(edges, source, person);

  const money = moneyOf(ws);
  source.places.rooms.forEach((room, node) => money[node] = source.money[room]);
  let longest = 0;
  for (let node = 0; node < n; node++) {
    longest = Math.max(longest, turnIntoSlacks(edges, node, money, source.math));
  }
  const missing = MISSING * n * (longest || 1);
  if (source.values.hasNever) {
    for (let at = 0; at < n * n; at++) edges[at] = Math.max(edges[at], -missing);
  }
  return missing;
}

/** A node's loss from moving to room l is the least `v[i][own] − max(v[i][l], e[i])` in it. */
function addLosses(losses: Float64Array, source: GraphSource, person: number): void {
  const { cells, rooms } = source.values;
  const { rooms: taken, roomOf, nodeOf } = source.places;
  const row = person * rooms;
  const own = cells[row + roomOf[person]];
  let bestEmpty = -Infinity;
  for (const room of source.heeded) bestEmpty = Math.max(bestEmpty, cells[row + room]);

  const lossToEmpty = own - bestEmpty;
  const start = nodeOf[person] * taken.length;
  for (let node = 0; node < taken.length; node++) {
    const loss = own - cells[row + taken[node]];
    if (loss < losses[start + node]) losses[start + node] = loss;
    if (lossToEmpty < losses[start + node]) losses[start + node] = lossToEmpty;
  }
}

/** Turns a node's losses into negated slacks, with noise as 0. Returns the longest finite one. */
function turnIntoSlacks(
  edges: Float64Array,
  from: number,
  money: Float64Array,
  math: FloatArithmetic,
): number {
  const start = from * money.length;
  let longest = 0;
  for (let to = 0; to < money.length; to++) {
    const loss = edges[start + to];
    const extraMoney = money[to] - money[from];
    const slack = math.exceeds(loss, extraMoney) ? loss - extraMoney : 0;
    edges[start + to] = -slack;
    if (slack > longest && slack < Infinity) longest = slack;
  }
  return longest;
}
