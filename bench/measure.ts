/** Timing, and the tables that it is printed in. */

export interface Run<Result> {
  ms: number;
  result: Result;
}

export interface Race {
  ours: number;
  theirs: number;
  /** Their time over ours, in each round. */
  ratios: number[];
}

const WARM_UP_MS = 300;

export function time<Result>(work: () => Result): Run<Result> {
  const start = performance.now();
  const result = work();
  return { ms: performance.now() - start, result };
}

export function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

export function geometricMean(numbers: number[]): number {
  return Math.exp(numbers.reduce((sum, x) => sum + Math.log(x), 0) / numbers.length);
}

/** The median of several warm runs. */
export function typicalMs(work: () => unknown, rounds = 7): number {
  for (let spent = 0; spent < WARM_UP_MS;) spent += time(work).ms;
  return median(Array.from({ length: rounds }, () => time(work).ms));
}

type Contender<Result> = () => Run<Result> | Promise<Run<Result>>;

/** Alternates the two, so that a busy machine slows both. `check` throws if their answers differ. */
export async function race<A, B>(
  ours: Contender<A>,
  theirs: Contender<B>,
  check: (ours: A, theirs: B) => void,
  rounds = 5,
): Promise<Race> {
  for (const contender of [theirs, ours]) {
    for (let spent = 0; spent < WARM_UP_MS;) spent += (await contender()).ms;
  }
  const pairs: number[][] = [];
  for (let round = 0; round < rounds; round++) {
    const a = await ours();
    const b = await theirs();
    check(a.result, b.result);
    pairs.push([a.ms, b.ms]);
  }
  return {
    ours: median(pairs.map(([a]) => a)),
    theirs: median(pairs.map(([, b]) => b)),
    ratios: pairs.map(([a, b]) => b / a),
  };
}

export function agree(ours: ArrayLike<number>, theirs: number[]): void {
  const size = theirs.reduce((largest, x) => Math.max(largest, Math.abs(x)), 1000);
  const at = theirs.findIndex((x, k) => !(Math.abs(x - ours[k]) <= 1e-8 * size));
  if (at >= 0) throw new Error(`The answers differ at ${at}: ${ours[at]} and ${theirs[at]}`);
}

export function figure(x: number): string {
  return x >= 100 ? Math.round(x).toLocaleString("en") : x.toPrecision(x >= 10 ? 3 : 2);
}

/** "12.3× (11.0–13.1)": the median, then the least and the greatest. */
export function spread(ratios: number[]): string {
  return `${figure(median(ratios))}× (${figure(Math.min(...ratios))}–${
    figure(Math.max(...ratios))
  })`;
}

export function heading(title: string, columns: string[]): void {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => "---"));
}

export function row(...cells: (string | number)[]): void {
  console.log(`| ${cells.map((c) => typeof c === "number" ? figure(c) : c).join(" | ")} |`);
}

/** The environment variable ONLY narrows the rows down, as a regular expression. */
export function isWanted(title: string): boolean {
  return new RegExp(Deno.env.get("ONLY") ?? "").test(title);
}
