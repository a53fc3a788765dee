/**
 * The auction algorithm with ε-scaling (Bertsekas 1988). Each free agent bids for their best
 * object, by its lead over their second best plus ε. A bid costs O(1) from a candidate list, or
 * O(n) to refresh it.
 *
 * Unlike the original, it stops well before everybody is assigned, and only its prices are kept.
 * Augmenting paths finish exactly from any prices, so a poor auction costs only time.
 */
import { STAGES } from "../../memory/progress.ts";
import { ownedBy, type Workspace } from "../../memory/workspace.ts";
import { CandidateLists, CAPACITY } from "./candidate_lists.ts";

const LISTED = 10;
/** ε falls by this factor from phase to phase, until it is a FINE part of the close choices. */
const SHRINK = 5;
const FINE = 1 / 40;
const MAX_PHASES = 10;
const BIDS_PER_AGENT = 20;
const SAMPLES = 31;
/** Refreshing a candidate list is charged as so many of the rows that augmenting paths would scan. */
const COST_OF_REFRESH = 32;

class Bidding {
  /** The least step of a bid. */
  epsilon = NaN;
  /** What the auction may still spend before it costs more than it saves. */
  budget = 0;
  readonly sample = new Float64Array(2 * SAMPLES);
  /** A ring of the agents who hold nothing. */
  readonly waiting: Int32Array;
  readonly candidates: CandidateLists;

  constructor(ws: Workspace) {
    this.waiting = new Int32Array(ws.n);
    this.candidates = new CandidateLists(ws);
  }
}

const biddingOf = /* @__PURE__ */ ownedBy((ws) => new Bidding(ws));

/** Leaves the money in `offers`. */
export function auction(ws: Workspace, unmatched: number): void {
  const bidding = biddingOf(ws);
  const { candidates } = bidding;
  ws.offers.set(ws.money);
  chooseFirstStep(ws, bidding, unmatched);
  candidates.length.fill(0);
  candidates.bound.fill(Infinity);
  // Each augmenting path scans up to n rows.
  bidding.budget = unmatched * ws.n;
  for (let phase = 0; phase < MAX_PHASES && bidding.budget > 0; phase++) {
    if (!bidUntilNearlyAssigned(ws, bidding)) continue;
    if (!shrinkStep(ws, bidding)) break;
    ws.progress.report(STAGES.auction, phase + 1, phase + 4);
  }
}

/** One phase. Returns false if it ran out of bids. */
function bidUntilNearlyAssigned(ws: Workspace, bidding: Bidding): boolean {
  const { n, offers, holderOf } = ws;
  const { candidates, waiting, epsilon: step } = bidding;
  const { objects, values, length, bound } = candidates;
  // Placing the last few agents takes most of the bids, and moves the money little.
  const mayStayFree = Math.floor(0.8 * Math.sqrt(n));
  for (let i = 0; i < n; i++) waiting[i] = i;
  holderOf.fill(-1);
  let head = 0;
  let tail = 0;
  let free = n;
  let fresh = false;
  for (let bids = BIDS_PER_AGENT * n; bids > 0; bids--) {
    const agent = waiting[head];
    let best = -Infinity;
    let second = -Infinity;
    let choice = 0;
    for (let slot = agent * CAPACITY, end = slot + length[agent]; slot < end; slot++) {
      const utility = values[slot] + offers[objects[slot]];
      if (utility <= second) continue;
      if (utility > best) {
        second = best;
        best = utility;
        choice = objects[slot];
      } else second = utility;
    }
    if (best + step < bound[agent] && !fresh) {
      candidates.refresh(agent, LISTED);
      bidding.budget -= COST_OF_REFRESH;
      fresh = true;
      continue;
    }
    fresh = false;
    if (second < bound[agent]) second = bound[agent];
    offers[choice] -= best > second ? best - second + step : step;
    if (++head === n) head = 0;
    const outbid = holderOf[choice];
    holderOf[choice] = agent;
    if (outbid >= 0) {
      waiting[tail] = outbid;
      if (++tail === n) tail = 0;
    } else if (--free <= mayStayFree) return true;
  }
  // A price war: the steps are too small for the distance that the money has to go.
  bidding.epsilon *= SHRINK * SHRINK;
  return false;
}

/** Goes by a lower quartile of the positive slacks, so that a few huge ones do not count. */
function chooseFirstStep(
  { n, values, level, money }: Workspace,
  bidding: Bidding,
  unmatched: number,
): void {
  const { sample } = bidding;
  let count = 0;
  for (let k = 0; k < n && count < 2 * SAMPLES; k++) {
    const i = k * 7919 % n;
    const j = (k * k * 31 + k * 17) % n;
    const slack = level[i] - values[i * n + j] - money[j];
    if (slack > 0) sample[count++] = slack;
  }
  sortStart(sample, count);
  // The more agents the greedy start left over, the further the money has to go.
  const slack = count > 0 ? sample[count >> 2] : 0;
  bidding.epsilon = slack * (unmatched / n) * Math.sqrt(unmatched / n) / 4;
}

/** Returns false if ε is fine already beside the close choices: the median spread within a candidate list. */
function shrinkStep({ n, offers }: Workspace, bidding: Bidding): boolean {
  const { candidates, sample } = bidding;
  const { objects, values, length } = candidates;
  for (let k = 0; k < SAMPLES; k++) {
    const agent = Math.floor(k * n / SAMPLES);
    candidates.refresh(agent, LISTED);
    let best = -Infinity;
    for (let slot = agent * CAPACITY, end = slot + length[agent]; slot < end; slot++) {
      best = Math.max(best, values[slot] + offers[objects[slot]]);
    }
    sample[k] = best - candidates.bound[agent];
  }
  sortStart(sample, SAMPLES);
  if (bidding.epsilon <= FINE * sample[SAMPLES >> 1]) return false;
  bidding.epsilon /= SHRINK;
  return true;
}

/** An insertion sort, because sorting a subarray would allocate. */
function sortStart(list: Float64Array, count: number): void {
  for (let next = 1; next < count; next++) {
    const item = list[next];
    let at = next;
    for (; at > 0 && list[at - 1] > item; at--) list[at] = list[at - 1];
    list[at] = item;
  }
}
