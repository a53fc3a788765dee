/** In place of an index: no person, room or node. */
export const NONE = -1;

/** A list of `make(0)`, `make(1)`, …, several times faster than `Array.from` makes a short one. */
export function listOf<Item>(length: number, make: (at: number) => Item): Item[] {
  const list: Item[] = [];
  for (let at = 0; at < length; at++) list.push(make(at));
  return list;
}

/** 0, 1, …, `length` − 1. */
export function indices(length: number): number[] {
  const list: number[] = [];
  for (let at = 0; at < length; at++) list.push(at);
  return list;
}

/** A copy with one item changed. Older engines lack the built-in `with`. */
export function replacedAt<Item>(list: readonly Item[], at: number, item: Item): Item[] {
  const copy = [...list];
  copy[at] = item;
  return copy;
}

/** For an order of 0, 1, …: the place of each in that order. */
export function inverseOf(order: ArrayLike<number>): number[] {
  const places = indices(order.length);
  for (let place = 0; place < order.length; place++) places[order[place]] = place;
  return places;
}

/** A plain array may hold its floats boxed, which slows a long scan. A typed one is slow to make. */
export function typedIfLong(numbers: number[]): ArrayLike<number> {
  return numbers.length > 16 ? new Float64Array(numbers) : numbers;
}

/** In an ascending part of a list: the first place whose number is at least `least`, or else `end`. */
export function lowerBound(
  list: ArrayLike<number>,
  least: number,
  start = 0,
  end = list.length,
): number {
  let low = start;
  let high = end;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[middle] < least) low = middle + 1;
    else high = middle;
  }
  return low;
}
