/**
 * The auction algorithm for the transportation problem, with ε-scaling (Bertsekas and Castañon 1989).
 * Each bed holds a bid, and a room's price is its lowest bid. Dummies, to whom all rooms are alike,
 * bid for the spare beds. A phase costs a few passes over the lists.
 *
 * Unlike the original, it stops while ε is still coarse, and only its prices are kept. Shortest paths
 * finish exactly from any prices, so a poor auction costs only time.
 */
import { NodeQueue } from "../../graphs/node_queue.ts";
import { NONE } from "../../lists.ts";
import type { FloatLists } from "../../values/floats.ts";

/** ε starts at so many times the usual lead of somebody's best room over their second best. */
const FIRST_STEP = 2;
/** It falls by this factor from phase to phase, until it is a FINE part of the close choices. */
const SHRINK = 5;
const FINE = 1 / 100;
/** Prices that will be rounded to whole numbers gain nothing from a finer ε. */
const FINEST_WHOLE = 1 / 5;
const MAX_PHASES = 12;
const BIDS_PER_BED = 100;
/** Somebody with one room, or one that is far ahead, bids at most so many usual leads. */
const MAX_LEADS = 16;
const SAMPLES = 101;

/** By room: money that is close to the optimal one. None is above 0. Everybody must have a place. */
export function auctionMoney(values: FloatLists, beds: number[]): number[] | undefined {
  const lead = usualLead(values, new Float64Array(values.rooms), 1);
  if (lead === 0) return undefined;
  const isWhole = values.steps !== undefined;
  const auction = new Auction(values, beds, MAX_LEADS * lead);
  let epsilon = FIRST_STEP * lead;
  for (let phase = 0; phase < MAX_PHASES; phase++) {
    auction.bidUntilNearlyAssigned(epsilon);
    if (isWhole && epsilon <= FINEST_WHOLE) break;
    if (epsilon <= FINE * usualLead(values, auction.prices, 2)) break;
    epsilon /= SHRINK;
  }
  const lowest = auction.prices.reduce((a, b) => Math.min(a, b));
  return Array.from(
    auction.prices,
    (price) => isWhole ? Math.round(lowest - price) + 0 : lowest - price,
  );
}

/** In a sample, the median lead of a person's best room over the one so many places behind it. */
function usualLead(values: FloatLists, prices: Float64Array, behind: number): number {
  const { people, starts, roomAt, cells } = values;
  const leads = new Float64Array(SAMPLES).map((_, sample) => {
    const person = Math.floor(sample * people / SAMPLES);
    const start = starts[person];
    const utilities = cells.slice(start, starts[person + 1])
      .map((value, at) => value - prices[roomAt[start + at]])
      .sort()
      .reverse();
    return utilities[0] - utilities[behind];
  }).filter((lead) => lead > 0);
  return leads.sort()[leads.length >> 1] ?? 0;
}

class Auction {
  /** By room. */
  readonly prices: Float64Array;
  /** By room: where its beds begin. They form a binary heap, with the lowest bid first. */
  readonly #firstBed: Int32Array;
  /** By bed. Bidders from `people` on are dummies. */
  readonly #bids: Float64Array;
  readonly #bidders: Int32Array;
  /** The rooms by their price. It may have risen since a room was queued. */
  readonly #cheapest: NodeQueue;

  constructor(readonly values: FloatLists, beds: number[], readonly maxLead: number) {
    const { rooms, roomAt } = values;
    const takers = new Int32Array(rooms);
    for (let cell = 0; cell < roomAt.length; cell++) takers[roomAt[cell]]++;
    const firstBed = new Int32Array(rooms + 1);
    beds.forEach((count, room) => {
      firstBed[room + 1] = firstBed[room] + Math.min(count, takers[room] + 1);
    });
    this.prices = new Float64Array(rooms);
    this.#firstBed = firstBed;
    this.#bids = new Float64Array(firstBed[rooms]);
    this.#bidders = new Int32Array(firstBed[rooms]);
    this.#cheapest = new NodeQueue(rooms);
    for (let room = 0; room < rooms; room++) this.#cheapest.lower(room);
  }

  /** One phase. Everybody starts without a bed, and the prices stay. */
  bidUntilNearlyAssigned(epsilon: number): void {
    const { prices, values: { people } } = this;
    const firstBed = this.#firstBed;
    const count = this.#bidders.length;
    this.#bidders.fill(NONE);
    prices.forEach((price, room) => this.#bids.fill(price, firstBed[room], firstBed[room + 1]));

    const waiting = this.#bidders.map((_, bidder) => bidder);
    // Placing the last few takes most of the bids, and moves the prices little.
    const mayStayFree = Math.sqrt(prices.length) / 2;
    let free = count;
    let head = 0;
    let tail = 0;
    for (let left = BIDS_PER_BED * count; left > 0 && free > mayStayFree; left--) {
      const bidder = waiting[head];
      if (++head === count) head = 0;
      const outbid = bidder < people
        ? this.#bid(bidder, epsilon)
        : this.#bidAsDummy(bidder, epsilon);
      if (outbid === NONE) {
        free--;
        continue;
      }
      waiting[tail] = outbid;
      if (++tail === count) tail = 0;
    }
  }

  #bid(person: number, epsilon: number): number {
    const { prices, values: { starts, roomAt, cells } } = this;
    let best = -Infinity;
    let second = -Infinity;
    let choice = 0;
    for (let cell = starts[person], end = starts[person + 1]; cell < end; cell++) {
      const room = roomAt[cell];
      const utility = cells[cell] - prices[room];
      if (utility <= second) continue;
      if (utility > best) {
        second = best;
        best = utility;
        choice = room;
      } else second = utility;
    }
    const lead = Math.min(best - second, this.maxLead);
    return this.#takeBed(person, choice, prices[choice] + lead + epsilon);
  }

  #bidAsDummy(dummy: number, epsilon: number): number {
    const { prices } = this;
    const queue = this.#cheapest;
    let room = queue.first();
    while (queue.key[room] !== prices[room]) {
      queue.key[room] = prices[room];
      queue.sinkFirst();
      room = queue.first();
    }
    return this.#takeBed(dummy, room, prices[room] + epsilon);
  }

  /** Takes the room's bed with the lowest bid, and returns who had it. */
  #takeBed(bidder: number, room: number, bid: number): number {
    const bids = this.#bids;
    const bidders = this.#bidders;
    const first = this.#firstBed[room];
    const end = this.#firstBed[room + 1];
    const outbid = bidders[first];
    let bed = first;
    for (let child = first + 1; child < end; child = 2 * bed - first + 1) {
      if (child + 1 < end && bids[child + 1] < bids[child]) child++;
      if (bids[child] >= bid) break;
      bids[bed] = bids[child];
      bidders[bed] = bidders[child];
      bed = child;
    }
    bids[bed] = bid;
    bidders[bed] = bidder;
    this.prices[room] = bids[first];
    return outbid;
  }
}
