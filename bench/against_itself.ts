/** The sections that compare one of our paths with another, or with the machine. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { assign } from "../core/assignment/square/assign.ts";
import { load } from "../core/assignment/square/load.ts";
import { Workspace } from "../core/memory/workspace.ts";
import { toFloat } from "../core/numbers/read.ts";
import { gains } from "../core/rules/in_place/gains.ts";
import { divideRent, leastManipulableByGains, solveBatch, solveExact, Solver } from "../mod.ts";
import { generate, hall, MAIN_FAMILIES, rowsOf, uniformBatch } from "./families.ts";
import { withBudgets } from "./growth.ts";
import { agree, heading, type Race, race, row, spread, time, typicalMs } from "./measure.ts";

export async function costs(): Promise<void> {
  heading("What more work costs", ["From", "To", "From, ms", "To, ms", "Cost"]);
  const report = (from: string, to: string, { ours, theirs, ratios }: Race) =>
    row(from, to, ours, theirs, spread(ratios));
  const solve = (values: Float64Array) => () => time(() => leastManipulableByGains({ values }));
  // One-off calls would push each other's memory out of the pool, and so time the system's paging.
  const warm = (size: number) => {
    const solver = new Solver({ size });
    const values = generate("rooms", size);
    return () => time(() => solver.solve(values, size).money.reduce((a, b) => a + b) / size);
  };

  report(
    "`gains`, rooms, n = 400",
    "n = 4000",
    await race(warm(400), warm(4000), (a, b) => agree([a, b], [1, 1])),
  );

  const batch = uniformBatch(4, 100_000);
  const copy = batch.slice();
  report(
    "Copying 100,000 economies, n = 4",
    "`solveBatch`",
    await race(
      () => time(() => copy.set(batch)),
      () => time(() => solveBatch(batch, { size: 4 }).money),
      (_, money) => agree([money.reduce((a, b) => a + b)], [0]),
      15,
    ),
  );

  const cents = generate("uniform", 300).map((value) => Math.round(100 * value) / 100);
  const texts = rowsOf(cents).map((cells) => cells.map((value) => value.toFixed(2)));
  for (const [kind, values] of [["numbers", cents], ["strings", texts]] as const) {
    report(
      "`gains`, whole cents, n = 300",
      `\`solveExact\`, from ${kind}`,
      await race(
        solve(cents),
        () => time(() => solveExact({ values })),
        (floats, exact) => agree(floats.money, exact.money.map(toFloat)),
        15,
      ),
    );
  }

  for (const family in MAIN_FAMILIES) {
    const values = rowsOf(generate(family, 1000));
    report(
      `\`gains\`, ${family}, n = 1000`,
      "`divideRent`",
      await race(
        () => time(() => leastManipulableByGains({ values }).gain),
        () => time(() => divideRent({ rent: 1e6, values }).maxGain),
        (a, b) => agree([a], [b]),
        15,
      ),
    );
  }

  const twins = hall(10_000, "twins");
  const limited = withBudgets(twins, 1);
  report(
    "`divideRent`, 10,000 twins in 50 rooms",
    "half with budgets",
    await race(
      () => time(() => divideRent(twins).maxGain),
      () => time(() => divideRent(limited).maxGain),
      (a, b) => agree([a], [b]),
    ),
  );

  for (const family of ["rooms", "twins"]) {
    const household = { rent: 1e6, values: rowsOf(generate(family, 1000)) };
    // Budgets just above another rule's rents can all be met, and many of them bind.
    const { shares } = divideRent(household, { rule: "money-rawlsian" });
    const budgets = Object.fromEntries(shares.map(({ person, pays }) => [person, Math.ceil(pays)]));
    for (const rule of ["gains", "maximin"] as const) {
      report(
        `\`divideRent\`, \`${rule}\`, ${family}, n = 1000`,
        "with 1000 budgets",
        await race(
          () => time(() => divideRent(household, { rule })),
          () => time(() => divideRent({ ...household, budgets }, { rule })),
          (_, limited) =>
            assert.ok(limited.shares.every((a) => Number(a.bill) <= budgets[a.person])),
          9,
        ),
      );
    }
  }
}

export async function workers(): Promise<void> {
  heading("`examples/workers.mjs`: 20 million economies of 4, with gains", [
    "Workers",
    "ms",
    "With one, ms",
    "Ratio",
  ]);
  const run = (count: number) => () =>
    time(() =>
      `${execFileSync(Deno.execPath(), ["run", "-qA", "examples/workers.mjs", `${count}`])}`
    );
  for (let count = 2; count <= navigator.hardwareConcurrency; count *= 2) {
    const { ours, theirs, ratios } = await race(run(count), run(1), assert.equal, 3);
    row(`${count}`, ours, theirs, spread(ratios));
  }
}

export function sizes(): void {
  heading("`gains` by size, on rooms", ["n", "`Solver`, µs", "One-off call, µs"]);
  for (const size of [2, 3, 4, 6, 10, 16, 24, 31, 32, 50, 75, 99, 100, 127, 128, 200]) {
    const length = Math.min(5000, Math.ceil(400_000 / size ** 2));
    const solver = new Solver({ size });
    const economies = Array.from({ length }, (_, seed) => generate("rooms", size, seed));
    let sum = 0;
    const each = (solve: (values: Float64Array) => { money: Float64Array }) =>
      1000 * typicalMs(() => economies.forEach((values) => sum += solve(values).money[0])) / length;
    row(
      `${size}`,
      each((values) => solver.solve(values)),
      each((values) => leastManipulableByGains({ values })),
    );
    assert.ok(Number.isFinite(sum));
  }
}

export async function simd(): Promise<void> {
  heading("What SIMD buys: `gains`, n = 1000", ["Family", "SIMD, ms", "Twins, ms", "Ratio"]);
  const [fast, plain] = [true, false].map((simd) => new Workspace(1000, { distances: true, simd }));
  for (const family in MAIN_FAMILIES) {
    const values = generate(family, 1000);
    const solve = (ws: Workspace) => () =>
      time(() => {
        ws.total = 0;
        load(ws, values);
        assign(ws, false);
        gains(ws);
        return ws.chosenMoney;
      });
    const { ours, theirs, ratios } = await race(
      solve(fast),
      solve(plain),
      (a, b) => agree(a, [...b]),
    );
    row(family, ours, theirs, spread(ratios));
  }

  heading("The physical limit: one pass over a 1000 × 1000 matrix", ["Pass", "ms"]);
  const values = generate("uniform", 1000);
  row("Copying it", typicalMs(() => fast.values.set(values)));
  row("Searching it", typicalMs(() => assert.equal(values.indexOf(-1), -1)));
}
