// Min-plus steps on the distances.
import { distances, found, labels, n, offers, result, width } from "./layout";
import { bits, bytes, levelOf, rowOf, slack, storeEight } from "./vectors";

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
