/** The sections that time us against what a user would pick instead. */
import assert from "node:assert/strict";
import { valueIn } from "../core/mod.ts";
import { readHouseholdFile } from "../formats/read/household_file.ts";
import {
  type Allocation,
  divideRent,
  envyFree,
  leastManipulableByCount,
  leastManipulableByGains,
  maximin,
  solveBatch,
  solveExact,
} from "../mod.ts";
import { barChart } from "../scripts/bar_chart.ts";
import {
  FAMILIES,
  generate,
  hall,
  HALLS,
  MAIN_FAMILIES,
  OTHER_FAMILIES,
  rowsOf,
  seeded,
  uniformBatch,
} from "./families.ts";
import {
  agree,
  figure,
  geometricMean,
  heading,
  isWanted,
  median,
  type Race,
  race,
  row,
  spread,
  time,
} from "./measure.ts";
import type { Python } from "./python.ts";

export interface Context {
  python: Python | undefined;
  /** A scratch file. */
  path: string;
}

interface FamilyRatio {
  family: string;
  ratio: number;
}

const N = 1000;

/** It gives nothing without Python, or if none of the further `peers` is installed. */
export function needPython(
  { python }: Context,
  section: string,
  ...peers: string[]
): Python | undefined {
  const hasPeer = peers.length === 0 || peers.some((peer) => python?.peers[peer] !== null);
  if (python && hasPeer) return python;
  const absent = python ? peers.join(" or ") : "Python with NumPy and SciPy";
  console.log(`\nSkipped ${section}: it needs ${absent}.`);
  return undefined;
}

export function share(values: Float64Array, { path }: Context): string {
  Deno.writeFileSync(path, new Uint8Array(values.buffer));
  return path;
}

function ownValues(values: Float64Array, { assignment }: Pick<Allocation, "assignment">): number[] {
  return Array.from(assignment, (j, i) => values[i * assignment.length + j]);
}

function worth(values: Float64Array, allocation: Pick<Allocation, "assignment">): number[] {
  return [ownValues(values, allocation).reduce((a, b) => a + b)];
}

async function byFamily(
  title: string,
  withOthers: boolean,
  run: (values: Float64Array) => Promise<Race>,
): Promise<FamilyRatio[][]> {
  const groups: FamilyRatio[][] = [];
  heading(title, ["Family", "envyfree, ms", "Peer, ms", "Ratio"]);
  for (const families of withOthers ? [MAIN_FAMILIES, OTHER_FAMILIES] : [MAIN_FAMILIES]) {
    const group: FamilyRatio[] = [];
    for (const family in families) {
      if (!isWanted(family)) continue;
      const { ours, theirs, ratios } = await run(generate(family, N));
      row(family, ours, theirs, spread(ratios));
      group.push({ family, ratio: median(ratios) });
    }
    const mean = geometricMean(group.map(({ ratio }) => ratio));
    row("**geometric mean**", "", "", `**${figure(mean)}×**`);
    groups.push(group);
  }
  return groups;
}

function drawSpeed(groups: FamilyRatio[][]): void {
  const barOf = ({ family, ratio }: FamilyRatio) => (
    { label: family, value: Math.log(ratio), text: `${figure(ratio)}×`, isHighlighted: ratio >= 1 }
  );
  const bars = groups.map((group) => group.map(barOf).sort((a, b) => b.value - a.value));
  const title = "How many times as fast as lap or SciPy, and C, at n = 1000 (logarithmic scale)";
  Deno.writeTextFileSync(new URL("../docs/speed.svg", import.meta.url), barChart(title, bars));
}

export async function gains(context: Context): Promise<void> {
  const python = needPython(context, "gains");
  if (!python) return;
  const title = "`gains`, n = 1000, against the faster of lap and SciPy, and Floyd–Warshall in C";
  const groups = await byFamily(title, true, (values) => {
    const path = share(values, context);
    return race(
      () => time(() => leastManipulableByGains({ values }).money),
      () => python.call("gains", path, N),
      agree,
      9,
    );
  });
  if (Object.keys(FAMILIES).every(isWanted)) drawSpeed(groups);
}

export async function count(context: Context): Promise<void> {
  const python = needPython(context, "count");
  if (!python) return;
  await byFamily("`count`, whole, n = 1000, against that assignment alone", false, (values) => {
    const path = share(values, context);
    return race(
      () => time(() => leastManipulableByCount({ values })),
      () => python.call("assignment", path, N),
      (ours, theirs) => agree(worth(values, ours), theirs),
    );
  });
}

export async function assignment(context: Context): Promise<void> {
  const python = needPython(context, "assignment");
  if (!python) return;
  await byFamily("`envyFree`, n = 1000, against the faster of lap and SciPy", true, (values) => {
    const path = share(values, context);
    return race(
      () => time(() => envyFree({ values })),
      () => python.call("assignment", path, N),
      (ours, theirs) => agree(worth(values, ours), theirs),
      9,
    );
  });
}

export async function small(context: Context): Promise<void> {
  const python = needPython(context, "small");
  if (!python) return;
  heading(
    "`solveBatch`, `gains`, uniform, against NumPy: across the batch up to n = 6, then a loop",
    ["n", "envyfree, ns", "Peer, ns", "Ratio"],
  );
  for (const size of [2, 3, 4, 5, 6, 10]) {
    const economies = 50_000;
    const values = uniformBatch(size, economies);
    const path = share(values, context);
    const { ours, theirs, ratios } = await race(
      () => time(() => solveBatch(values, { size }).money),
      () => python.call(size <= 6 ? "gains_vectorised" : "gains_loop", path, size),
      agree,
    );
    row(`${size}`, 1e6 * ours / economies, 1e6 * theirs / economies, spread(ratios));
  }
}

export async function halls(context: Context): Promise<void> {
  const python = needPython(context, "halls", "LEMON", "POT");
  if (!python) return;
  heading("`divideRent`, 50 rooms, against the places alone by LEMON or POT", [
    "Kind",
    "People",
    "envyfree, ms",
    "Peer, ms",
    "Ratio",
  ]);
  // On most kinds, the peers take minutes at the larger size.
  const sizes: [string, number][] = Object.keys(HALLS).map((kind) => [kind, 10_000]);
  for (const [kind, people] of [...sizes, ["noise", 100_000] as const]) {
    const household = hall(people, kind);
    const { values, rooms } = household;
    const path = share(Float64Array.from(values.flat()), context);
    const { ours, theirs, ratios } = await race(
      () => time(() => divideRent(household).shares),
      () => python.call("transport", path, Object.values(household.beds)),
      (shares, theirs) =>
        agree([shares.reduce((all, a, i) => all + values[i][rooms.indexOf(a.room)], 0)], theirs),
      people > 10_000 ? 3 : 5,
    );
    row(kind, people, ours, theirs, spread(ratios));
  }
}

export async function others(context: Context): Promise<void> {
  const python = needPython(context, "others");
  if (!python) return;
  heading("Other work against Python peers", ["Work", "Peer", "envyfree, ms", "Peer, ms", "Ratio"]);
  const report = (work: string, peer: string, { ours, theirs, ratios }: Race) =>
    row(work, peer, ours, theirs, spread(ratios));

  const values = generate("rooms", 300);
  const path = share(values, context);
  const leastUtility = (result: Allocation) =>
    Math.min(
      ...ownValues(values, result).map((value, i) => value + result.money[result.assignment[i]]),
    );
  report(
    "`maximin`, rooms, n = 300",
    "HiGHS",
    await race(
      () => time(() => maximin({ values })),
      () => python.call("maximin_program", path, 300),
      (ours, theirs) => agree([leastUtility(ours)], theirs),
    ),
  );

  const random = seeded(30);
  const digits = (length: number) =>
    Array.from({ length }, () => Math.floor(10 * random())).join("");
  const long = Array.from(
    { length: 100 },
    () => Array.from({ length: 100 }, () => `${digits(3)}.${digits(27)}`),
  );
  const objects = [...solveExact({ values: long }).assignment];
  report(
    "`solveExact`, 30 digits, n = 100",
    "`fractions`",
    await race(
      () => time(() => solveExact({ values: long }).money),
      () => python.call<string[]>("fractions", long, objects),
      (ours, theirs) => assert.deepEqual(ours, theirs),
      3,
    ),
  );
}

export async function reading(context: Context): Promise<void> {
  const python = needPython(context, "reading");
  if (!python) return;
  const { path } = context;
  heading("Reading, against `numpy.loadtxt`", ["File", "envyfree, ms", "Peer, ms", "Ratio"]);
  const report = (file: string, { ours, theirs, ratios }: Race) =>
    row(file, ours, theirs, spread(ratios));
  const cells = rowsOf(generate("uniform", 2000));
  for (
    const [kind, write] of [["cents", (v: number) => v.toFixed(2)], ["17 digits", String]] as const
  ) {
    const lines = cells.map((cells, i) => `P${i},${cells.map(write).join()}\n`);
    Deno.writeTextFileSync(path, `Name,${cells.map((_, j) => `R${j}`).join()}\n${lines.join("")}`);
    report(
      `A CSV of 2000 × 2000, ${kind}`,
      await race(
        () => {
          const start = performance.now();
          const { household } = readHouseholdFile(Deno.readFileSync(path), { note() {} });
          return {
            ms: performance.now() - start,
            result: household.values.map((v, i) => valueIn(v, i) as number),
          };
        },
        () => python.call("loadtxt", path, 2000),
        agree,
      ),
    );
  }
}
