// AssemblyScript: `deno task wasm` compiles this into ../wasm.ts. ../kernels.ts says what each
// kernel does. A vector holds two floats, and offsets are in bytes.
import { distances, found, labels, level, money, n, offers, result, values, width } from "./layout";

function bytes(floats: i32): usize {
  return (floats as usize) << 3;
}

function rowOf(agent: i32): usize {
  return values + bytes(agent * n);
}

function levelOf(agent: i32): v128 {
  return v128.load64_splat(level + bytes(agent));
}

function min4(a: v128, b: v128, c: v128, d: v128): v128 {
  return f64x2.pmin(f64x2.pmin(a, b), f64x2.pmin(c, d));
}

function leastLane(pair: v128): f64 {
  return f64x2.extract_lane(f64x2.pmin(pair, v128.shuffle<f64>(pair, pair, 1, 0)), 0);
}

function slack(from: v128, value: v128, offer: v128): v128 {
  return f64x2.sub(f64x2.sub(from, value), offer);
}

function storeEight(at: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(at, a);
  v128.store(at, b, 16);
  v128.store(at, c, 32);
  v128.store(at, d, 48);
}

/** One bit for each of eight comparisons. */
function bits(a: v128, b: v128, c: v128, d: v128): i32 {
  return i64x2.bitmask(a) | i64x2.bitmask(b) << 2 | i64x2.bitmask(c) << 4 | i64x2.bitmask(d) << 6;
}

export function surveyRow(agent: i32): void {
  const row = rowOf(agent), last = row + bytes(n - 4);
  let low = v128.load(row), high = low, nans = f64x2.splat(0);
  // The last step overlaps the one before it, so that nothing beyond the row is read.
  for (let at = row;; at = min(at + 32, last)) {
    const a = v128.load(at), b = v128.load(at, 16);
    low = f64x2.pmin(low, f64x2.pmin(a, b));
    high = f64x2.pmax(high, f64x2.pmax(a, b));
    nans = v128.or(nans, v128.or(f64x2.ne(a, a), f64x2.ne(b, b)));
    if (at == last) break;
  }
  store<f64>(result, v128.any_true(nans) ? NaN : leastLane(low));
  store<f64>(result, -leastLane(f64x2.neg(high)), 8);
}

export function capMoney(agent: i32): void {
  const from = levelOf(agent), end = money + bytes(width);
  for (let x = money, v = rowOf(agent); x < end; x += 32, v += 32) {
    v128.store(x, f64x2.pmin(v128.load(x), f64x2.sub(from, v128.load(v))));
    v128.store(x, f64x2.pmin(v128.load(x, 16), f64x2.sub(from, v128.load(v, 16))), 16);
  }
}

export function levelForBest(agent: i32, count: i32): void {
  let a = f64x2.splat(-Infinity), b = a, c = a, d = a, e = a, f = a, g = a, h = a;
  const end = offers + bytes(width), out = result;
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
  const none = f64x2.splat(Infinity), enough = i32x4.splat(-count);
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
  const bar = levelOf(agent), zero = f64x2.splat(0), end = offers + bytes(n);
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
  const bar = levelOf(agent), end = offers + bytes(width), out = found;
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
  const from = levelOf(agent), end = labels + bytes(width), eight = f64x2.splat(8);
  let least = f64x2.splat(Infinity), start = f64x2.splat(0), leastStart = start;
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

export function addEdges(source: i32, agent: i32): i32 {
  const from = levelOf(agent), zero = f64x2.splat(0);
  const row = distances + bytes(source * width), end = row + bytes(width);
  let count = 0;
  for (let d = row, x = offers, v = rowOf(agent); d < end; d += 32, x += 32, v += 32) {
    const a = f64x2.pmax(zero, slack(from, v128.load(v), v128.load(x)));
    const b = f64x2.pmax(zero, slack(from, v128.load(v, 16), v128.load(x, 16)));
    const oldA = v128.load(d), oldB = v128.load(d, 16);
    const shorterA = f64x2.lt(a, oldA), shorterB = f64x2.lt(b, oldB);
    if (!v128.any_true(v128.or(shorterA, shorterB))) continue;
    v128.store(d, f64x2.pmin(oldA, a));
    v128.store(d, f64x2.pmin(oldB, b), 16);
    for (let left = bits(shorterA, shorterB, zero, zero); left; left &= left - 1) {
      store<i32>(found + ((count++ as usize) << 2), ((d - row) >> 3) as i32 + ctz(left));
    }
  }
  return count;
}

export function minPlus(source: i32, via: i32): void {
  const row = distances + bytes(source * width), end = row + bytes(width);
  const head = v128.load64_splat(row + bytes(via));
  let d = row, tail = distances + bytes(via * width);
  for (; d + 64 <= end; d += 64, tail += 64) {
    v128.store(d, f64x2.pmin(v128.load(d), f64x2.add(head, v128.load(tail))));
    v128.store(d, f64x2.pmin(v128.load(d, 16), f64x2.add(head, v128.load(tail, 16))), 16);
    v128.store(d, f64x2.pmin(v128.load(d, 32), f64x2.add(head, v128.load(tail, 32))), 32);
    v128.store(d, f64x2.pmin(v128.load(d, 48), f64x2.add(head, v128.load(tail, 48))), 48);
  }
}

export function minPlusBlock(source: i32, via: i32, count: i32): void {
  const stride = bytes(width), row = distances + stride * source, tails = distances + stride * via;
  const heads = result, headsEnd = heads + bytes(2 * count);
  for (let k = 0; k < count; k++) {
    store<f64>(heads + bytes(2 * k), load<f64>(row + bytes(via + k)));
    store<f64>(heads + bytes(2 * k), load<f64>(row + stride + bytes(via + k)), 8);
  }
  // A tile of 2 × 8 distances stays in registers while all the paths are tried.
  for (let column: usize = 0; column < stride; column += 64) {
    const upper = row + column, lower = upper + stride;
    let a = v128.load(upper), b = v128.load(upper, 16);
    let c = v128.load(upper, 32), d = v128.load(upper, 48);
    let e = v128.load(lower), f = v128.load(lower, 16);
    let g = v128.load(lower, 32), h = v128.load(lower, 48);
    for (let head = heads, tail = tails + column; head < headsEnd; head += 16, tail += stride) {
      const first = v128.load64_splat(head), second = v128.load64_splat(head, 8);
      let rest = v128.load(tail);
      a = f64x2.pmin(a, f64x2.add(first, rest));
      e = f64x2.pmin(e, f64x2.add(second, rest));
      rest = v128.load(tail, 16);
      b = f64x2.pmin(b, f64x2.add(first, rest));
      f = f64x2.pmin(f, f64x2.add(second, rest));
      rest = v128.load(tail, 32);
      c = f64x2.pmin(c, f64x2.add(first, rest));
      g = f64x2.pmin(g, f64x2.add(second, rest));
      rest = v128.load(tail, 48);
      d = f64x2.pmin(d, f64x2.add(first, rest));
      h = f64x2.pmin(h, f64x2.add(second, rest));
    }
    storeEight(upper, a, b, c, d);
    storeEight(lower, e, f, g, h);
  }
}

export function floydWarshall(): void {
  const stride = bytes(width), first = distances, end = first + stride * n;
  for (let via = 0; via < n; via++) {
    const tail = first + stride * via;
    // Four columns at a time go down all the rows, with their part of the tail in registers.
    for (let column: usize = 0; column < stride; column += 32) {
      const a = v128.load(tail + column), b = v128.load(tail + column, 16);
      for (let d = first + column, h = first + bytes(via); d < end; d += stride, h += stride) {
        const head = v128.load64_splat(h);
        v128.store(d, f64x2.pmin(v128.load(d), f64x2.add(head, a)));
        v128.store(d, f64x2.pmin(v128.load(d, 16), f64x2.add(head, b)), 16);
      }
    }
  }
}

export function sumColumns(): void {
  const stride = bytes(width), sums = labels, end = distances + stride * n;
  for (let at: usize = 0; at < stride; at += 16) v128.store(sums + at, v128.load(distances + at));
  for (let row = distances + stride; row < end; row += stride) {
    for (let s = sums, d = row; s < sums + stride; s += 32, d += 32) {
      v128.store(s, f64x2.add(v128.load(s), v128.load(d)));
      v128.store(s, f64x2.add(v128.load(s, 16), v128.load(d, 16)), 16);
    }
  }
}
