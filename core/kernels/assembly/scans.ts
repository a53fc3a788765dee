// Scans of one agent's values.
import {
  found,
  labels,
  level,
  maxMagnitude,
  money,
  n,
  narrow,
  offers,
  scratch,
  width,
} from "./layout";
import { bits, bytes, leastLane, levelOf, min4, rowOf, slack, storeEight } from "./vectors";

export function surveyRows(from: i32, to: i32): i32 {
  for (let agent = from; agent < to; agent++) {
    const row = rowOf(agent);
    const last = row + bytes(n - 4);
    let lows = v128.load(row);
    let highs = lows;
    let nans = f64x2.splat(0);
    // The last step overlaps the one before it, so that nothing beyond the row is read.
    for (let at = row;; at = min(at + 32, last)) {
      const a = v128.load(at);
      const b = v128.load(at, 16);
      lows = f64x2.pmin(lows, f64x2.pmin(a, b));
      highs = f64x2.pmax(highs, f64x2.pmax(a, b));
      nans = v128.or(nans, v128.or(f64x2.ne(a, a), f64x2.ne(b, b)));
      if (at == last) break;
    }
    const low = leastLane(lows);
    const high = -leastLane(f64x2.neg(highs));
    store<f64>(level + bytes(agent), high);
    if (v128.any_true(nans) || low < -maxMagnitude || high > maxMagnitude) return agent;
    if (high - low < narrow * abs(high)) return agent;
    capMoney(agent);
  }
  return to;
}

export function capMoney(agent: i32): void {
  const from = levelOf(agent);
  const end = money + bytes(width);
  for (let x = money, v = rowOf(agent); x < end; x += 32, v += 32) {
    v128.store(x, f64x2.pmin(v128.load(x), f64x2.sub(from, v128.load(v))));
    v128.store(x, f64x2.pmin(v128.load(x, 16), f64x2.sub(from, v128.load(v, 16))), 16);
  }
}

export function levelForBest(agent: i32, count: i32): void {
  let a = f64x2.splat(-Infinity);
  let b = a;
  let c = a;
  let d = a;
  let e = a;
  let f = a;
  let g = a;
  let h = a;
  const end = offers + bytes(width);
  const out = scratch;
  for (let x = offers, v = rowOf(agent); x < end; x += 128, v += 128) {
    a = f64x2.pmax(a, f64x2.add(v128.load(v), v128.load(x)));
    b = f64x2.pmax(b, f64x2.add(v128.load(v, 16), v128.load(x, 16)));
    c = f64x2.pmax(c, f64x2.add(v128.load(v, 32), v128.load(x, 32)));
    d = f64x2.pmax(d, f64x2.add(v128.load(v, 48), v128.load(x, 48)));
    e = f64x2.pmax(e, f64x2.add(v128.load(v, 64), v128.load(x, 64)));
    f = f64x2.pmax(f, f64x2.add(v128.load(v, 80), v128.load(x, 80)));
    g = f64x2.pmax(g, f64x2.add(v128.load(v, 96), v128.load(x, 96)));
    h = f64x2.pmax(h, f64x2.add(v128.load(v, 112), v128.load(x, 112)));
  }
  storeEight(out, a, b, c, d);
  storeEight(out + 64, e, f, g, h);
  // The greatest lane maximum that `count` of them reach. A true comparison is the integer −1.
  const none = f64x2.splat(Infinity);
  const enough = i32x4.splat(-count);
  let negated = none;
  for (let at = out; at < out + 128; at += 8) {
    const lane = v128.load64_splat(at);
    const reached = i32x4.add(
      i32x4.add(reaching(a, b, lane), reaching(c, d, lane)),
      i32x4.add(reaching(e, f, lane), reaching(g, h, lane)),
    );
    const all = i32x4.add(reached, v128.shuffle<f64>(reached, reached, 1, 0));
    negated = f64x2.pmin(negated, v128.bitselect(f64x2.neg(lane), none, i32x4.le_s(all, enough)));
  }
  store<f64>(level + bytes(agent), -f64x2.extract_lane(negated, 0));
}

function reaching(a: v128, b: v128, bar: v128): v128 {
  return i32x4.add(f64x2.ge(a, bar), f64x2.ge(b, bar));
}

export function nextTight(agent: i32, from: i32): i32 {
  const bar = levelOf(agent);
  const zero = f64x2.splat(0);
  const end = offers + bytes(n);
  for (let x = offers + bytes(from), v = rowOf(agent) + bytes(from); x < end; x += 64, v += 64) {
    const a = slack(bar, v128.load(v), v128.load(x));
    const b = slack(bar, v128.load(v, 16), v128.load(x, 16));
    const c = slack(bar, v128.load(v, 32), v128.load(x, 32));
    const d = slack(bar, v128.load(v, 48), v128.load(x, 48));
    if (!v128.any_true(f64x2.le(min4(a, b, c, d), zero))) continue;
    const tight = bits(f64x2.le(a, zero), f64x2.le(b, zero), f64x2.le(c, zero), f64x2.le(d, zero));
    return ((x - offers) >> 3) as i32 + ctz(tight);
  }
  return -1;
}

export function listBest(agent: i32): i32 {
  const bar = levelOf(agent);
  const end = offers + bytes(width);
  const out = found;
  let count: usize = 0;
  // Hits are rare and unpredictable, so 64 comparisons are gathered for each branch.
  for (let x = offers, v = rowOf(agent), first = 0; x < end; first += 64) {
    let hits: u64 = 0;
    for (let shift: u64 = 0; shift < 64 && x < end; shift += 16, x += 128, v += 128) {
      const low = i16x8.narrow_i32x4_s(fourReach(v, x, bar), fourReach(v + 32, x + 32, bar));
      const high = i16x8.narrow_i32x4_s(
        fourReach(v + 64, x + 64, bar),
        fourReach(v + 96, x + 96, bar),
      );
      hits |= (i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)) as u64) << shift;
    }
    for (; hits; hits &= hits - 1) store<i32>(out + (count++ << 2), first + (ctz(hits) as i32));
  }
  return count as i32;
}

function fourReach(v: usize, x: usize, bar: v128): v128 {
  const a = f64x2.ge(f64x2.add(v128.load(v), v128.load(x)), bar);
  const b = f64x2.ge(f64x2.add(v128.load(v, 16), v128.load(x, 16)), bar);
  return v128.shuffle<i32>(a, b, 0, 2, 4, 6);
}

export function scanRow(agent: i32): i32 {
  const from = levelOf(agent);
  const end = labels + bytes(width);
  const eight = f64x2.splat(8);
  let least = f64x2.splat(Infinity);
  let start = f64x2.splat(0);
  let leastStart = start;
  for (let l = labels, x = offers, v = rowOf(agent); l < end; l += 64, x += 64, v += 64) {
    const a = f64x2.pmin(v128.load(l), slack(from, v128.load(v), v128.load(x)));
    const b = f64x2.pmin(v128.load(l, 16), slack(from, v128.load(v, 16), v128.load(x, 16)));
    const c = f64x2.pmin(v128.load(l, 32), slack(from, v128.load(v, 32), v128.load(x, 32)));
    const d = f64x2.pmin(v128.load(l, 48), slack(from, v128.load(v, 48), v128.load(x, 48)));
    storeEight(l, a, b, c, d);
    const here = min4(a, b, c, d);
    leastStart = f64x2.pmax(leastStart, v128.and(start, f64x2.lt(here, least)));
    least = f64x2.pmin(least, here);
    start = f64x2.add(start, eight);
  }
  // Only the block of eight is tracked above; the place within it is found here.
  const best = f64x2.splat(leastLane(least));
  const first = leastLane(v128.bitselect(leastStart, start, f64x2.eq(least, best))) as i32;
  const block = labels + bytes(first);
  return first + ctz(bits(
    f64x2.eq(v128.load(block), best),
    f64x2.eq(v128.load(block, 16), best),
    f64x2.eq(v128.load(block, 32), best),
    f64x2.eq(v128.load(block, 48), best),
  ));
}
