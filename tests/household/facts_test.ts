import assert from "node:assert/strict";
import * as lib from "../../mod.ts";
import { exampleDraft } from "../../web/kinds/kinds.ts";
import { resultOf } from "../../web/kinds/results.ts";
import { FLAT, HOUSEHOLD } from "../support/expect.ts";
import { asHousehold, attempt, mixedHousehold } from "../support/households.ts";
import { cli } from "../support/process.ts";
import { dice } from "../support/random.ts";

const { checkSplit, divideRent, explain, problemsIn, valuesFromAnswer } = lib;

Deno.test("the library, JSON, batch, the terminal, the report and the page give the same notes", async () => {
  const household = { ...HOUSEHOLD, values: [[6, 4, 1], [5, 5, 2], [3, "never", "never"]] };
  const { notes } = divideRent(household);
  assert.deepEqual(notes.map(({ code }) => code), ["cornered", "small-values"]);
  const input = JSON.stringify(household);
  const [json, batch, report] = await Promise.all(
    ["- --format json", "batch", "- --format html"].map((args) => cli(args, input)),
  );
  assert.deepEqual(JSON.parse(json.out).notes, notes);
  assert.deepEqual(JSON.parse(batch.out).notes, notes);
  for (const { text } of notes) {
    assert.ok(json.err.includes(text.slice(0, -1)));
    assert.ok(report.out.includes(text.replaceAll("'", "&#39;")));
  }
  const draft = exampleDraft({ mark: "point", currency: "", decimals: 2 });
  draft.people.forEach((person, i) => person.values = household.values[i].map(String));
  const codesOf = (list) => list.map(({ code }) => code);
  assert.deepEqual(codesOf(resultOf(draft).outcome.notes), codesOf(notes));
});

Deno.test("the command adds the reader's notes, and a failed line of batch has a code and a path", async () => {
  const { out } = await cli("examples/flat.csv --format json");
  assert.deepEqual(JSON.parse(out).notes.map(({ code, amount }) => [code, amount]), [[
    "rent-from-values",
    3000,
  ]]);
  const failed = await cli("batch", `{"rent":1,"values":[[1,2],[3,"a lot"]]}`);
  const { code, path } = JSON.parse(failed.out);
  assert.deepEqual([code, path], ["not-a-number", ["values", 1, 1]]);
});

Deno.test("problemsIn lists every bad field at once, by the caller's own keys", () => {
  const problems = problemsIn({
    rent: "soon",
    values: {
      Ana: { Attic: 1, Box: null },
      Ben: { attic: NaN, Box: 2 },
      Cy: { Attic: "x", Box: "no" },
    },
    budgets: { ana: "?", Dee: 5 },
    beds: { Box: 0 },
    colour: "red",
  });
  assert.deepEqual(problems.map(({ code, path }) => [code, ...path].join(" ")), [
    "not-a-number rent",
    "unknown-key colour",
    "gap values Ana Box",
    "not-a-number values Ben attic",
    "no-room values Cy",
    "unknown-name budgets Dee",
    "not-a-number budgets ana",
    "out-of-range beds Box",
    "too-few-places beds",
  ]);
  assert.equal(problemsIn({ rent: 1, values: FLAT.map(() => Array(50).fill("?")) }).length, 100);
  assert.deepEqual(problemsIn(null).map(({ code }) => code), ["wrong-type"]);
});

Deno.test("problemsIn is empty exactly if divideRent finds no fault, and holds the one that it throws", () => {
  const damage = [undefined, null, "?", -1, 0, 0.001, [], {}, { Nobody: 1 }, [[1], [1, 2]], 1e300];
  const keys = [
    "rent",
    "values",
    "people",
    "rooms",
    "budgets",
    "beds",
    "common",
    "weights",
    "minRent",
  ];
  for (let seed = 1; seed <= 1500; seed++) {
    const roll = dice(seed);
    const household = asHousehold(mixedHousehold(seed));
    for (let left = roll.int(0, 2); left > 0; left--) {
      household[roll.pick(keys)] = roll.pick(damage);
    }
    const problems = problemsIn(household);
    try {
      divideRent(household);
      assert.deepEqual(problems, [], `seed ${seed}`);
    } catch (error) {
      if (["limits-clash", "cannot-be-placed"].includes(error.code)) assert.deepEqual(problems, []);
      else assert.ok(problems.some(({ text }) => text === error.message), `seed ${seed}: ${error}`);
    }
  }
});

Deno.test("a clash has a code, and the path of a limit in it", () => {
  assert.throws(() => divideRent({ ...HOUSEHOLD, budgets: { Cy: 500 } }), {
    code: "limits-clash",
    path: ["budgets", "Cy"],
  });
});

Deno.test("an explanation's verdict, margin and runner-up follow from its options", () => {
  const seen = new Set();
  for (let seed = 1; seed <= 400; seed++) {
    const household = asHousehold(mixedHousehold(seed));
    const division = attempt(household, { decimals: 0 });
    if (division instanceof Error) continue;
    if (seed % 5 === 0) division.shares[0].bill = "90";
    for (const { room, options, verdict, margin, runnerUp, text } of explain(household, division)) {
      seen.add(verdict);
      const utilityOf = (name) => options.find((option) => option.room === name).utility;
      const others = options.filter((option) => option.room !== room);
      assert.equal(verdict === "no-choice", others.length === 0);
      if (others.length === 0) continue;
      assert.equal(utilityOf(runnerUp), Math.max(...others.map(({ utility }) => utility)));
      assert.equal(margin, utilityOf(room) - utilityOf(runnerUp));
      assert.equal(verdict === "envy", /not envy-free/.test(text));
      assert.equal(verdict === "envy", margin < -1);
    }
  }
  assert.equal(seen.size, 5);
});

Deno.test("checkSplit gives what the command prints", async () => {
  const split = HOUSEHOLD.people.map((person, i) => ({
    person,
    room: HOUSEHOLD.rooms[i],
    pays: 1000,
  }));
  for (const exact of [false, true]) {
    const flags = exact ? " --exact" : "";
    const { out } = await cli(
      `check examples/flat.csv - --rent 3000 --format json${flags}`,
      JSON.stringify(split),
    );
    assert.deepEqual(checkSplit(HOUSEHOLD, split.toReversed(), { exact }), JSON.parse(out));
  }
  assert.throws(() => checkSplit(HOUSEHOLD, [null]), { code: "wrong-type" });
});

Deno.test("an answer's values keep its differences, and add up to the rooms' rent over the beds", () => {
  const home = { rent: 3300, common: 300, rooms: ["A", "B"], beds: { B: 2 } };
  assert.deepEqual(valuesFromAnswer(home, { favourite: 0, discounts: [0, 300] }), [1200, 900]);
  assert.deepEqual(valuesFromAnswer(home, { favourite: "b", discounts: { A: "never" } }), [
    "never",
    1000,
  ]);
  assert.throws(() => valuesFromAnswer(home, { favourite: "A", discounts: {} }), {
    path: ["discounts", "B"],
  });
  assert.throws(() => valuesFromAnswer(home, { discounts: [0, -1] }), { code: "out-of-range" });
});

Deno.test("the option values reads points and costs as the command does", async () => {
  const household = { rent: 3000, values: [[10, "never", "never"], [10, 6, 4], [9, 5, 5]] };
  for (const values of ["points", "costs"]) {
    const { out } = await cli(`- --values ${values} --format json`, JSON.stringify(household));
    const division = divideRent(household, { values });
    assert.deepEqual(division, JSON.parse(out));
    assert.ok(explain(household, division, { values }).every(({ verdict }) => verdict !== "envy"));
  }
});

Deno.test("an option that is nearly a real one is refused, and others are ignored", () => {
  const economy = { values: FLAT };
  const flat = Float64Array.from(FLAT.flat());
  const slips = [
    ["rule", () => divideRent(HOUSEHOLD, { rules: "maximin" })],
    ["rule", () => lib.solveExact(economy, { rul: "maximin" })],
    ["total", () => lib.maximin({ ...economy, totals: 5 })],
    ["total", () => lib.envyFree({ ...economy, rent: 5 })],
    ["total", () => lib.solveBatch(flat, { size: 3, alpha: 5 })],
    ["withGains", () => new lib.Solver({ size: 3, withgains: true })],
    ["start", () => lib.agentLinked(economy, 0, { strat: {} })],
  ];
  for (const [meant, call] of slips) {
    assert.throws(call, {
      code: "misspelt-option",
      message: new RegExp(`did you mean "${meant}"`),
    });
  }
  const plain = divideRent(HOUSEHOLD, { agent: "Cy", trace: true });
  assert.deepEqual(
    divideRent(HOUSEHOLD, { ...HOUSEHOLD, agent: "Cy", trace: true, start: 5, note: 1 }),
    plain,
  );
  assert.deepEqual(
    lib.maximin({ ...economy, total: 5, rent: 9 }),
    lib.maximin({ ...economy, total: 5 }),
  );
});

Deno.test("a huge negative value gets a note exactly when never would give other bills", () => {
  const seen = { noted: 0, harmless: 0 };
  const billsIn = ({ shares }) => `${shares?.map(({ bill }) => bill)}`;
  for (let seed = 1; seed <= 600; seed++) {
    const roll = dice(seed);
    const n = roll.int(2, 5);
    const cellOf = () => roll.random() < 0.3 ? "never" : roll.int(50_000, 150_000) / 100;
    const values = Array.from(
      { length: n },
      (_, person) => Array.from({ length: n }, (_, room) => room === person ? 1000 : cellOf()),
    );
    const huge = values.map((row) => row.map((value) => value === "never" ? -1e6 : value));
    const division = divideRent({ rent: 1000 * n, values: huge });
    const isNoted = division.notes.some(({ code }) => code === "huge-negative");
    const withNever = attempt({ rent: 1000 * n, values });
    assert.equal(isNoted, billsIn(withNever) !== billsIn(division), `seed ${seed}`);
    if (values.flat().includes("never")) seen[isNoted ? "noted" : "harmless"]++;
  }
  assert.ok(seen.noted > 50 && seen.harmless > 50);
});
