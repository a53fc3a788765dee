/** The sections that compare a way in with the least that it could cost. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readHouseholdFile } from "../formats/read/household_file.ts";
import { divideEstate, solveBatch } from "../mod.ts";
import { type Context, needPython, share } from "./against_peers.ts";
import { seeded, uniformBatch } from "./families.ts";
import { keen } from "./markets.ts";
import { figure, heading, type Race, race, row, spread, time } from "./measure.ts";
import { writeHouseholds } from "./memory.ts";
import { unequalHeirs } from "./steep.ts";

const COMMAND = `'${Deno.execPath()}' run -q --allow-read cli.ts`;

function report(floor: string, work: string, { ours, theirs, ratios }: Race): void {
  row(floor, work, ours, theirs, spread(ratios));
}

function shell(script: string): string {
  return `${execFileSync("sh", ["-c", script])}`;
}

export async function floors(context: Context): Promise<void> {
  heading("What a way in costs", ["From", "To", "From, ms", "To, ms", "Cost"]);
  await estate();
  await estateWithBudgets();
  await longSheet(1000, 1000);
  await longSheet(20_000, 50);
  await array(context);
  await jobs(context);
}

function sumOfRows(values: number[][]): number {
  let sum = 0;
  for (const bids of values) {
    for (let item = 0; item < bids.length; item++) {
      if (!Number.isFinite(bids[item])) throw new TypeError("No bid");
      sum += bids[item];
    }
  }
  return sum;
}

function sumByName(values: Record<string, Record<string, number>>): number {
  let sum = 0;
  for (const bids of Object.values(values)) {
    for (const item in bids) {
      if (!Number.isFinite(bids[item])) throw new TypeError("No bid");
      sum += bids[item];
    }
  }
  return sum;
}

async function estate(): Promise<void> {
  const random = seeded(1);
  const bid = () => Math.round(1e7 * random()) / 100;
  // A parser's rows hold their floats unboxed, whatever has run before, and are the quickest to read.
  const rows: number[][] = JSON.parse(
    JSON.stringify(Array.from({ length: 100 }, () => Array.from({ length: 10_000 }, bid))),
  );
  const named = <Entry>(label: string, list: Entry[]) =>
    Object.fromEntries(list.map((entry, at) => [`${label} ${at + 1}`, entry]));
  const byName = named("Heir", rows.map((bids) => named("Item", bids)));
  const forms = [
    { form: "in rows", values: rows, readOnce: () => sumOfRows(rows) },
    { form: "by name", values: byName, readOnce: () => sumByName(byName) },
  ];
  for (const { form, values, readOnce } of forms) {
    report(
      `Reading 100 × 10,000 bids ${form}, with checks`,
      "`divideEstate`",
      await race(
        () => time(readOnce),
        () => time(() => divideEstate({ values }).shares),
        (sum, shares) => assert.ok(shares.every(({ utility }) => utility > 0 && utility < sum)),
        9,
      ),
    );
  }
}

/** Nobody can pay in anything, so most things are offered again. */
async function estateWithBudgets(): Promise<void> {
  const estate = unequalHeirs(20, 1000);
  const { shares, prices } = divideEstate(estate);
  const market = Object.fromEntries(Object.keys(prices).map((item) => [item, 5000]));
  const budgets = Object.fromEntries(shares.map(({ person }) => [person, 0]));
  report(
    "`divideEstate`, 20 heirs and 1000 things",
    "With market values, and budgets of 0",
    await race(
      () => time(() => divideEstate(estate)),
      () => time(() => divideEstate({ ...estate, market, budgets }).withinBudgets),
      (_, within) => assert.ok(within?.shares.every(({ bill }) => Number(bill) <= 0)),
    ),
  );
}

async function longSheet(people: number, rooms: number): Promise<void> {
  const { values } = keen(people, rooms, 1, 50);
  const fileOf = (lines: string[]) => new TextEncoder().encode(lines.join("\n"));
  const grid = fileOf([
    `Name,${values[0].map((_, j) => `R${j}`)}`,
    ...values.map((cells, i) => `P${i},${cells}`),
  ]);
  const pairs = fileOf([
    "person,room,value",
    ...values.flatMap((cells, i) => cells.map((value, j) => `P${i},R${j},${value}`)),
  ]);
  const reading = (bytes: Uint8Array) => () =>
    time(() => readHouseholdFile(bytes, { beds: "shared", note() {} }).household.values.length);
  report(
    `Reading a grid of ${figure(people)} × ${rooms}`,
    `A row for each pair, ${figure(pairs.length / grid.length)}× the bytes`,
    await race(reading(grid), reading(pairs), assert.equal),
  );
}

async function array(context: Context): Promise<void> {
  const python = needPython(context, "the array");
  if (!python) return;
  const values = uniformBatch(6, 20_000);
  const path = share(values, context);
  await python.call("save_array", path, 6);
  const startAndSolve = () => {
    shell(`${COMMAND} --version`);
    return solveBatch(values, { size: 6, withGains: true }).money.byteLength;
  };
  report(
    "Start-up and `solveBatch`, 20,000 of 6",
    "`batch FILE.npy`",
    await race(
      () => time(startAndSolve),
      () => time(() => Number(shell(`${COMMAND} batch '${path}' | wc -c`))),
      (money, archive) => assert.ok(archive > 2.5 * money),
      9,
    ),
  );
}

/** Two processes that share nothing show what the machine's second core can give at most. */
async function jobs({ path }: Context): Promise<void> {
  writeHouseholds(path, 600_000);
  const run = (script: string) => () => time(() => shell(script));
  const one = `${COMMAND} batch '${path}'`;
  const two = `${one} --jobs 2`;
  // A process that read the output would take a share of the cores, so that is done untimed.
  assert.equal(shell(`${two} | cksum`), shell(`${one} | cksum`));
  const [alone, together] = [one, two].map((command) => `${command} > /dev/null`);
  report(
    "`batch --jobs 2`, 600,000 lines",
    "One job",
    await race(run(together), run(alone), () => {}, 3),
  );
  report(
    "One job",
    "Two processes at once, each with all the lines",
    await race(run(alone), run(`${alone} & ${alone}; wait`), () => {}, 3),
  );
}
