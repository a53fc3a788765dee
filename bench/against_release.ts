/** The sections that time this checkout against the last release, taken from git. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import * as ours from "../mod.ts";
import type { Context } from "./against_peers.ts";
import { FAMILIES, generate, hall, MAIN_FAMILIES, rowsOf, uniformBatch } from "./families.ts";
import { withBudgets } from "./growth.ts";
import { agree, heading, isWanted, type Race, race, row, spread, time } from "./measure.ts";
import { writeHouseholds } from "./memory.ts";

/** The environment variable RELEASE names another commit. */
const RELEASE = Deno.env.get("RELEASE") ?? "00612ad";
type Library = typeof ours;

/** Lends `work` the release's library, and the folder that holds its source. */
async function withRelease(
  work: (theirs: Library, folder: string) => Promise<void>,
): Promise<void> {
  const folder = await Deno.makeTempDir();
  try {
    execFileSync("sh", ["-c", `git archive ${RELEASE} | tar -x -C '${folder}'`]);
    await work(await import(pathToFileURL(`${folder}/mod.ts`).href), folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

export function release({ path }: Context): Promise<void> {
  return withRelease(async (theirs, folder) => {
    heading(`Against the release ${RELEASE}`, ["Work", "Now, ms", "Release, ms", "Ratio"]);
    await libraries(theirs);
    if (isWanted("envyfree batch")) await commands(folder, path);
  });
}

function report(work: string, { ours, theirs, ratios }: Race): void {
  row(work, ours, theirs, spread(ratios));
}

async function libraries(theirs: Library): Promise<void> {
  const both = async (title: string, work: (lib: Library) => ArrayLike<number>, rounds = 9) =>
    isWanted(title) && report(
      title,
      await race(
        () => time(() => work(ours)),
        () => time(() => work(theirs)),
        (a, b) => agree(a, Array.from(b)),
        rounds,
      ),
    );
  const batch = (kind: string, values: Float64Array, size: number, rule: ours.Rule) =>
    both(
      `\`solveBatch\`, \`${rule}\`, 100,000 ${kind}, n = ${size}`,
      (lib) =>
        lib.solveBatch(values, { size, rule, agent: rule === "linked" ? 0 : undefined }).money,
    );
  for (const size of [2, 3, 4, 5, 6, 7]) {
    await batch("uniform", uniformBatch(size, 1e5), size, "gains");
  }
  for (const rule of ["maximin", "money-rawlsian", "linked"] as const) {
    await batch("uniform", uniformBatch(3, 1e5), 3, rule);
  }
  for (const size of [3, 6]) {
    await batch(
      "full of ties",
      uniformBatch(size, 1e5).map((value) => Math.floor(value / 500)),
      size,
      "gains",
    );
  }
  for (const family of Object.keys(FAMILIES)) {
    const values = generate(family, 1000);
    await both(
      `\`gains\`, ${family}, n = 1000`,
      (lib) => lib.leastManipulableByGains({ values }).money,
    );
  }
  const flats = Array.from({ length: 10_000 }, (_, seed) => rowsOf(generate("rooms", 4, seed)));
  await both(
    "`divideRent`, 10,000 households of 4",
    (lib) => flats.map((values) => lib.divideRent({ rent: 4000, values }).maxGain),
  );
  for (const [people, count] of [[4, 5000], [40, 100], [1000, 1]]) {
    for (const isCornered of [false, true]) {
      const households = withNever(people, count, isCornered);
      await both(
        `\`divideRent\`, ${count} of ${people} with \`never\`${isCornered ? ", cornered" : ""}`,
        // The bills of the cornered have been corrected, so the rooms are compared.
        (lib) => households.map((one) => lib.divideRent(one).shares[0].room.length),
      );
    }
  }
  for (const family of Object.keys(MAIN_FAMILIES)) {
    const square = { rent: 1e6, values: rowsOf(generate(family, 1000)) };
    await both(`\`divideRent\`, ${family}, n = 1000`, (lib) => [lib.divideRent(square).maxGain]);
  }
  const halls = {
    "100,000 people, noise": hall(100_000),
    "10,000 people, keenness": hall(10_000, "keenness"),
    "10,000 people, sorted": hall(10_000, "sorted"),
    "10,000 twins, half with budgets": withBudgets(hall(10_000, "twins"), 1),
  };
  for (const [kind, household] of Object.entries(halls)) {
    await both(`\`divideRent\`, ${kind}`, (lib) => [lib.divideRent(household).maxGain], 3);
  }
}

/** Each person refuses one room. The first refuses all but one, if they are to be cornered. */
function withNever(people: number, count: number, isCornered: boolean): ours.Household[] {
  return Array.from({ length: count }, (_, seed) => {
    const values = rowsOf(generate("rooms", people, seed)).map((row, person) =>
      Array.from(row, (value, room) => {
        const refuses = isCornered && person === 0 ? room > 0 : room === (person + 1) % people;
        return refuses ? "never" : value;
      })
    );
    return { rent: 100 * people, values };
  });
}

async function commands(folder: string, path: string): Promise<void> {
  const lines = 200_000;
  writeHouseholds(path, lines);
  const run = (cli: string) => () =>
    time(() =>
      execFileSync("sh", ["-c", `'${Deno.execPath()}' run -qA '${cli}' batch '${path}' | wc -l`])
    );
  const count = (a: unknown, b: unknown) =>
    assert.deepEqual([Number(`${a}`), Number(`${b}`)], [lines, lines]);
  report(
    "`envyfree batch`, 200,000 households of 4",
    await race(run("cli.ts"), run(`${folder}/cli.ts`), count, 7),
  );
}
