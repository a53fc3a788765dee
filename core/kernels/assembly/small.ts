// A whole small assignment. Sets of objects are bit masks, which spares unpredictable branches.
import { holderOf, labels, level, money, n, objectOf, offers, scratch } from "./layout";
import { bytes, leastLane, levelOf, rowOf, slack } from "./vectors";

function get(list: usize, at: i32): i32 {
  return load<i32>(list + ((at as usize) << 2));
}

function set(list: usize, at: i32, item: i32): void {
  store<i32>(list + ((at as usize) << 2), item);
}

export function assignSmall(): void {
  let free = (1 << n) - 1;
  let waiting = 0;
  for (let j = 0; j < n; j++) set(holderOf, j, -1);
  for (let agent = 0; agent < n; agent++) {
    const from = levelOf(agent);
    const row = rowOf(agent);
    let tight = 0;
    for (let j = 0; j < n; j += 2) {
      const needed = f64x2.sub(from, v128.load(row + bytes(j)));
      tight |= i64x2.bitmask(f64x2.le(needed, v128.load(money + bytes(j)))) << j;
    }
    tight &= free;
    if (tight == 0) waiting |= 1 << agent;
    else {
      set(objectOf, agent, ctz(tight));
      set(holderOf, ctz(tight), agent);
      free ^= tight & -tight;
    }
  }
  for (; waiting; waiting &= waiting - 1) augment(ctz(waiting));
}

function augment(source: i32): void {
  // By step: the agent scanned, and the objects that this brought nearer. By object: its distance.
  const scanned = scratch;
  const improved = scratch + 128;
  const distance = scratch + 256;
  const none = f64x2.splat(Infinity);
  const end = bytes(n);
  for (let at: usize = 0; at < end; at += 16) {
    v128.store(labels + at, none);
    v128.store(offers + at, v128.load(money + at));
  }
  let agent = source;
  let from = load<f64>(level + bytes(source));
  let step = 0;
  let object = 0;
  let settled = 0;
  let least: f64 = 0;
  for (; step < n; step++) {
    const row = rowOf(agent);
    const bar = f64x2.splat(from);
    let nearer = 0;
    let nearest = 0;
    let lows = none;
    for (let j = 0, at: usize = 0; at < end; j += 2, at += 16) {
      const old = v128.load(labels + at);
      const through = slack(bar, v128.load(row + at), v128.load(offers + at));
      const label = f64x2.pmin(old, through);
      nearer |= i64x2.bitmask(f64x2.lt(through, old)) << j;
      v128.store(labels + at, label);
      lows = f64x2.pmin(lows, label);
    }
    least = leastLane(lows);
    for (let j = 0, at: usize = 0; at < end; j += 2, at += 16) {
      nearest |= i64x2.bitmask(f64x2.eq(v128.load(labels + at), f64x2.splat(least))) << j;
    }
    set(scanned, step, agent);
    set(improved, step, nearer);
    object = ctz(nearest);
    agent = get(holderOf, object);
    if (agent < 0) break;
    const at = bytes(object);
    settled |= 1 << object;
    store<f64>(distance + at, least);
    store<f64>(labels + at, Infinity);
    store<f64>(offers + at, -Infinity);
    from = least + (load<f64>(rowOf(agent) + at) + load<f64>(money + at));
  }
  for (; settled; settled &= settled - 1) {
    const at = bytes(ctz(settled));
    store<f64>(money + at, load<f64>(money + at) - (least - load<f64>(distance + at)));
  }
  for (; step >= 0; step--) {
    if ((get(improved, step) >> object & 1) == 0) continue;
    const taker = get(scanned, step);
    const released = get(objectOf, taker);
    set(objectOf, taker, object);
    set(holderOf, object, taker);
    object = released;
  }
}
