/**
 * Water-filling in floats: the level t at which `Σⱼ m[j]·max(floors[j], moving[j] + t) = total`.
 */

/** As in `numbers/water_filling.ts`, but on typed arrays, because it runs once for each node. */
export function findLevel(
  moving: Float64Array,
  floors: Float64Array,
  sizes: Float64Array,
  total: number,
): number {
  let t = Infinity;
  let risingBefore = Infinity;
  while (true) {
    let rest = total;
    let rising = 0;
    for (let j = 0; j < moving.length; j++) {
      const rises = moving[j] > -Infinity && moving[j] + t >= floors[j];
      rest -= (rises ? moving[j] : floors[j]) * sizes[j];
      if (rises) rising += sizes[j];
    }
    if (rising === 0 || rising >= risingBefore) return t;
    risingBefore = rising;
    t = rest / rising;
  }
}

/** A window reaches so many sampled nodes to either side of the level. */
const SAMPLED = 256;
const REACH = 2;

/**
 * The same level, for amounts that change a few at a time. A node rises once t passes its
 * threshold, `floor − moving`. Only those whose threshold is in a window round the level are gone
 * through. The rest are kept as sums, for as long as the level stays in the window.
 */
export class RunningLevel {
  readonly #moving: Float64Array;
  readonly #floors: Float64Array;
  readonly #sizes: Float64Array;
  #low = -Infinity;
  #high = -Infinity;
  /** Of the nodes outside the window: what they leave of the total, and how many people rise. */
  #rest = 0;
  #rising = 0;
  /** The nodes that neither move nor have a floor. With any of them, the level has no end. */
  #unbounded = 0;
  /** The nodes in the window, and each node's place among them. */
  readonly #near: number[] = [];
  readonly #placeOf: Int32Array;
  readonly #terms: Record<"moving" | "floors" | "sizes", Float64Array>;

  /** At first nothing moves. */
  constructor(floors: ArrayLike<number>, sizes: ArrayLike<number>, readonly total: number) {
    const n = floors.length;
    this.#moving = new Float64Array(n).fill(-Infinity);
    this.#floors = new Float64Array(floors);
    this.#sizes = new Float64Array(sizes);
    this.#placeOf = new Int32Array(n);
    const vector = () => new Float64Array(n + 1);
    this.#terms = { moving: vector(), floors: vector(), sizes: vector() };
    this.#countAll();
  }

  set(node: number, moving: number): void {
    const before = this.#moving[node];
    const floor = this.#floors[node];
    const staysRising = floor - before <= this.#low && floor - moving <= this.#low;
    const staysAtFloor = floor - before >= this.#high && floor - moving >= this.#high;
    if (staysRising || staysAtFloor) {
      if (staysRising) this.#rest -= this.#sizes[node] * (moving - before);
      this.#moving[node] = moving;
      return;
    }
    this.#count(node, -1);
    this.#moving[node] = moving;
    this.#count(node, 1);
  }

  level(): number {
    if (this.#unbounded > 0) return Infinity;
    const guess = this.#levelWithinWindow();
    if (guess > this.#low && guess < this.#high) return guess;
    const level = findLevel(this.#moving, this.#floors, this.#sizes, this.total);
    this.#centreOn(level);
    return level;
  }

  /** All who rise outside the window count as one more node. */
  #levelWithinWindow(): number {
    const { moving, floors, sizes } = this.#terms;
    const near = this.#near;
    for (let at = 0; at < near.length; at++) {
      moving[at] = this.#moving[near[at]];
      floors[at] = this.#floors[near[at]];
      sizes[at] = this.#sizes[near[at]];
    }
    moving[near.length] = 0;
    floors[near.length] = -Infinity;
    sizes[near.length] = this.#rising;
    return findLevel(moving.subarray(0, near.length + 1), floors, sizes, this.#rest);
  }

  #centreOn(level: number): void {
    const n = this.#moving.length;
    const thresholds = Float64Array.from({ length: SAMPLED }, (_, at) => {
      const node = Math.floor(at * n / SAMPLED);
      return this.#floors[node] - this.#moving[node];
    }).sort();
    const below = thresholds.filter((threshold) => threshold < level);
    const above = thresholds.filter((threshold) => threshold > level);
    this.#low = below[below.length - REACH] ?? -Infinity;
    this.#high = above[REACH - 1] ?? Infinity;
    this.#countAll();
  }

  #countAll(): void {
    this.#rest = this.total;
    this.#rising = 0;
    this.#unbounded = 0;
    this.#near.length = 0;
    for (let node = 0; node < this.#moving.length; node++) this.#count(node, 1);
  }

  /** Adds the node where it belongs, or with −1 takes it away again. */
  #count(node: number, sign: 1 | -1): void {
    const moving = this.#moving[node];
    const floor = this.#floors[node];
    const people = sign * this.#sizes[node];
    const threshold = floor - moving;
    if (threshold <= this.#low) {
      this.#rest -= people * moving;
      this.#rising += people;
    } else if (threshold >= this.#high) this.#rest -= people * floor;
    else if (Number.isNaN(threshold)) this.#unbounded += sign;
    else if (sign > 0) this.#placeOf[node] = this.#near.push(node) - 1;
    else this.#dropNear(node);
  }

  #dropNear(node: number): void {
    const last = this.#near.pop()!;
    if (last === node) return;
    this.#near[this.#placeOf[node]] = last;
    this.#placeOf[last] = this.#placeOf[node];
  }
}
