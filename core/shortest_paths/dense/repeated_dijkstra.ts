/**
 * All-pairs shortest paths of a dense graph in which few edges matter: O(n³), and mostly near n².
 *
 * Sources are solved one by one, by Dijkstra over each node's candidate list of cheapest edges. A search
 * that meets a solved node takes over its whole row in one min-plus step and goes no further that
 * way (Peng, Hu, Zhang and Li 2012), so searches shrink fast:
 *
 *     source ──▶ ○ ──▶ ● ═══▶ everything beyond      ○ unsolved: follow its candidates
 *          └───▶ ● ═══▶ everything beyond            ● solved: one row step
 *
 * The candidates are only a guess. So each source ends by testing all its n edges, and any that is
 * shorter than the path found is passed on to the rows solved before. Solved rows are thus always
 * exact for the edges seen so far, which in the end are all. A source costs at most 3n row steps.
 */
import { CandidateLists, CAPACITY } from "../../assignment/square/candidate_lists.ts";
import { NodeQueue } from "../../graphs/node_queue.ts";
import { STAGES } from "../../memory/progress.ts";
import { ownedBy, type Workspace } from "../../memory/workspace.ts";

const LISTED = 6;
const GOLDEN_RATIO = 1.618033988749895;
const SOLVED = -1;
/** The work is weighed after every so many sources. */
const WINDOW = 8;

const searchOf = /* @__PURE__ */ ownedBy((ws) => ({
  /** By holder: the cheapest edges. Their `values` are slacks. */
  candidates: new CandidateLists(ws),
  queue: new NodeQueue(ws.n),
  /** By node: how many paths have led on from it, or SOLVED. */
  traffic: new Int32Array(ws.n),
  /** The sources, in the order in which they were solved. */
  solved: new Int32Array(ws.n),
}));

/** Returns false, having given up, if Floyd–Warshall's `denseSteps` row steps will be faster. */
export function repeatedDijkstra(ws: Workspace, denseSteps: number): boolean {
  const { n, width, distances, found, kernels } = ws;
  const { candidates, queue, traffic, solved } = searchOf(ws);
  ws.offers.set(ws.money);
  listCheapEdges(ws, candidates);
  traffic.fill(0);
  for (let done = 0, work = 0; done < n; done++) {
    if (done % WINDOW === 0) {
      // The first searches cost most, so at first only a clear loss counts.
      const bearable = done < 8 * WINDOW ? denseSteps / 4 * 3 : denseSteps / 2;
      if (done >= 3 * WINDOW && work / WINDOW * (n - done) > bearable) return false;
      work = 0;
    }
    const source = solved[done] = nextSource(traffic, done);
    const row = source * width;
    distances.fill(Infinity, row, row + width);
    distances[row + source] = queue.key[source] = 0;
    queue.lower(source);
    work += search(ws, source);
    const missed = kernels.addEdges(source, ws.holderOf[source]);
    for (let k = 0; k < missed; k++) {
      queue.key[found[k]] = distances[row + found[k]];
      queue.lower(found[k]);
    }
    work += search(ws, source);
    if (missed > 0) work += passOn(ws, solved, done, missed);
    traffic[source] = SOLVED;
    ws.progress.report(STAGES.rule, done, n);
  }
  return true;
}

/** Turns each holder's candidate list into edges: `values` there become slacks. */
function listCheapEdges(ws: Workspace, candidates: CandidateLists): void {
  const { n, values, money, level, objectOf } = ws;
  const { objects, values: lengths, length } = candidates;
  for (let agent = 0; agent < n; agent++) {
    candidates.refresh(agent, LISTED);
    level[agent] = values[agent * n + objectOf[agent]] + money[objectOf[agent]];
    for (let slot = agent * CAPACITY, end = slot + length[agent]; slot < end; slot++) {
      lengths[slot] = Math.max(0, level[agent] - lengths[slot] - money[objects[slot]]);
    }
  }
}

/**
 * Solving the node that most searches went through cuts later searches shortest. On a chain that
 * would only nibble at one end, so every fourth source is taken from an even spread instead.
 */
function nextSource(traffic: Int32Array, done: number): number {
  const n = traffic.length;
  let best = 0;
  let most = SOLVED;
  if (done % 4 === 0) {
    best = Math.floor(done * GOLDEN_RATIO / 4 % 1 * n);
    while (traffic[best] === SOLVED) best = (best + 1) % n;
    return best;
  }
  for (let node = 0; node < n; node++) {
    if (traffic[node] > most) most = traffic[best = node];
  }
  return best;
}

/** Runs Dijkstra until the queue is empty, and returns the work done: the number of nodes taken. */
function search(ws: Workspace, source: number): number {
  const { distances, holderOf, kernels } = ws;
  const { candidates, queue, traffic } = searchOf(ws);
  const { objects, values: lengths, length } = candidates;
  const { key } = queue;
  const row = source * ws.width;
  let taken = 0;
  for (; queue.size > 0; taken++) {
    const node = queue.pop();
    const distance = key[node];
    // A solved row has reached the node by a shorter path, and so all that lies beyond it.
    if (distances[row + node] < distance) continue;
    if (traffic[node] === SOLVED) {
      kernels.minPlus(source, node);
      continue;
    }
    const agent = holderOf[node];
    for (let slot = agent * CAPACITY, end = slot + length[agent]; slot < end; slot++) {
      const next = objects[slot];
      const through = distance + lengths[slot];
      if (through >= distances[row + next]) continue;
      distances[row + next] = key[next] = through;
      queue.lower(next);
      traffic[node]++;
    }
  }
  return taken;
}

/** Updates, and counts, the earlier rows for which one of the latest missed edges is a short cut. */
function passOn(ws: Workspace, solved: Int32Array, latest: number, missed: number): number {
  const { width, distances, found, kernels } = ws;
  const source = solved[latest];
  const own = source * width;
  let updated = 0;
  for (let earlier = 0; earlier < latest; earlier++) {
    const row = solved[earlier] * width;
    const head = distances[row + source];
    for (let k = 0; k < missed; k++) {
      if (head + distances[own + found[k]] >= distances[row + found[k]]) continue;
      kernels.minPlus(solved[earlier], source);
      updated++;
      break;
    }
  }
  return updated;
}
