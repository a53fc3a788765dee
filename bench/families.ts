/** Seeded kinds of economy, for the benchmark and the tests. */

export type Random = () => number;

/** A 32-bit counter put through an integer hash: small, seeded and good enough for test data. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed, 0x85ebca6b);
  return () => {
    let bits = state = (state + 0x9e3779b9) | 0;
    bits = Math.imul(bits ^ bits >>> 16, 0x21f0aaad);
    bits = Math.imul(bits ^ bits >>> 15, 0x735a2d97);
    return ((bits ^ bits >>> 15) >>> 0) / 2 ** 32;
  };
}

export function normal(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

type Family = (n: number, random: Random) => (agent: number, object: number) => number;

const draw = (count: number, random: Random) => Float64Array.from({ length: count }, random);

/** The six families that the headline figures are about. */
export const MAIN_FAMILIES: Record<string, Family> = {
  uniform: (_n, random) => () => 1000 * random(),
  rooms(n, random) {
    const quality = draw(n, random);
    return (_i, j) => Math.round(500 + 1000 * quality[j] + 100 * normal(random));
  },
  lowrank(n, random) {
    const a = draw(3 * n, random);
    const b = draw(3 * n, random);
    return (i, j) => 1000 * (a[i] * b[j] + a[n + i] * b[n + j] + a[2 * n + i] * b[2 * n + j]);
  },
  product: () => (i, j) => (i + 1) * (j + 1),
  distance(n, random) {
    const a = draw(2 * n, random);
    const b = draw(2 * n, random);
    return (i, j) => -1000 * Math.hypot(a[i] - b[j], a[n + i] - b[n + j]);
  },
  ties: (_n, random) => () => 100 * Math.floor(5 * random()),
};

/** Kinds that keep the tuning honest. */
export const OTHER_FAMILIES: Record<string, Family> = {
  /** Five types of people, with small noise. */
  types(n, random) {
    const taste = draw(5 * n, random);
    return (i, j) => 1000 * taste[i % 5 * n + j] + random();
  },
  /** Half the cells are hugely negative. */
  forbidden: (_n, random) => () => random() < 0.5 ? -1e9 : 1000 * random(),
  /** Agents and objects lie along a line. */
  line(n, random) {
    const a = draw(n, random);
    const b = draw(n, random);
    return (i, j) => -1000 * Math.abs(a[i] - b[j]);
  },
  /** Groups of 25 identical agents: many mid-sized components. */
  twins(n, random) {
    const taste = draw(Math.ceil(n / 25) * n, random);
    return (i, j) => Math.round(1e5 * taste[Math.floor(i / 25) * n + j]) / 100;
  },
  /** Groups of 10 who like their group's objects alike: many components, all of them close. */
  blocks: (_n, random) => (i, j) =>
    Math.floor(i / 10) === Math.floor(j / 10) ? 1000 : Math.round(500 * random()),
  /** A match is worth as much as its weaker side, so most choices tie. */
  leontief(n, random) {
    const a = draw(n, random);
    const b = draw(n, random);
    return (i, j) => 1000 * Math.min(a[i], b[j]);
  },
  /** The same with equal sides. So many paths tie that no sparse guess finds the right ones. */
  ladder: () => (i, j) => Math.min(i, j),
  /** Each agent has one clear favourite, so that half of all edges are shortest paths. */
  favourites: (_n, random) => (i, j) => i === j ? 1500 : 1000 * random(),
  /** Each agent lives at one of the objects. Every edge is a shortest path. */
  homes(n, random) {
    const a = draw(2 * n, random);
    return (i, j) => -1000 * Math.hypot(a[i] - a[j], a[n + i] - a[n + j]);
  },
  /** The same in whole cents. */
  cents(n, random) {
    const value = OTHER_FAMILIES.homes(n, random);
    return (i, j) => Math.round(100 * value(i, j)) / 100;
  },
  /** Homes on a street grid. Most detours tie with the direct way, so the screen cannot skip them. */
  streets(n, random) {
    const a = draw(2 * n, random);
    return (i, j) => -1000 * (Math.abs(a[i] - a[j]) + Math.abs(a[n + i] - a[n + j]));
  },
  /** The textbook matching market, a[i]·b[j], in random order. */
  assortative(n, random) {
    const a = draw(n, random);
    const b = draw(n, random);
    return (i, j) => 1000 * a[i] * b[j];
  },
  /** Values spread over twelve orders of magnitude. */
  heavytail: (_n, random) => () => 10 ** (12 * random() - 3),
};

export const FAMILIES: Record<string, Family> = { ...MAIN_FAMILIES, ...OTHER_FAMILIES };

export function generate(family: string, n: number, seed = 1): Float64Array {
  const value = FAMILIES[family](n, seeded(seed));
  const values = new Float64Array(n * n);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) values[i * n + j] = value(i, j);
  return values;
}

export function rowsOf(values: Float64Array): number[][] {
  const n = Math.sqrt(values.length);
  return Array.from({ length: n }, (_, i) => Array.from(values.subarray(i * n, i * n + n)));
}

export function uniformBatch(size: number, economies: number): Float64Array {
  const random = seeded(size);
  return new Float64Array(economies * size * size).map(() => 1000 * random());
}

type Taste = (quality: number[], random: Random) => (rank: number) => number[];

const withNoise: Taste = (quality, random) => () =>
  quality.map((level) => Math.round(500 + 500 * level + 100 * normal(random)));

const keenly = (quality: number[], keenness: number) =>
  quality.map((level) => Math.round(1e5 * (0.5 + keenness) * level) / 100);

/** Kinds of hall. Each gives a row of values to a person, whose rank runs from 0 to 1. */
export const HALLS: Record<string, Taste> = {
  noise: withNoise,
  /** Keener people value every room more, so each newcomer could push a chain of others along. */
  keenness: (quality, random) => () => keenly(quality, random()),
  sorted: (quality) => (rank) => keenly(quality, rank),
  twins: (quality) => () => keenly(quality, 0.5),
  /** Five types of people, each with the same values. */
  types(quality, random) {
    const tastes = Array.from({ length: 5 }, withNoise(quality, random));
    return () => [...tastes[Math.floor(5 * random())]];
  },
  ties: (quality, random) => () => quality.map(() => 600 + 100 * Math.floor(3 * random())),
  uniform: (quality, random) => () => quality.map(() => 1000 * random()),
};

export interface Hall {
  rent: number;
  values: number[][];
  rooms: string[];
  beds: Record<string, number>;
}

/** Many people in 50 rooms of different quality, with no bed to spare. */
export function hall(people: number, kind = "noise"): Hall {
  const random = seeded(people);
  const quality = [...draw(50, random)];
  const rooms = quality.map((_, j) => `Room ${j + 1}`);
  const rowFor = HALLS[kind](quality, random);
  const values = Array.from({ length: people }, (_, person) => rowFor(person / people));
  const beds = Object.fromEntries(rooms.map((room) => [room, people / rooms.length]));
  return { rent: 700 * people, values, rooms, beds };
}
