import assert from "node:assert/strict";
import * as lib from "../../mod.ts";
import { assertClose, FLAT } from "../support/expect.ts";
import { maximise, slacks } from "../support/linear_program.ts";
import { dice, range } from "../support/random.ts";

const toNumber = (text) => text.split("/").map(Number).reduce((top, bottom) => top / bottom);

function economyOf(seed) {
  const roll = dice(seed);
  const n = roll.int(2, 7);
  const most = roll.pick([3, 1000]);
  return { values: range(n).map(() => range(n).map(() => roll.int(0, most))), total: -n };
}

Deno.test("solveExact takes the steps of Algorithm 2 in fractions, from any start", () => {
  let count = 0;
  for (let seed = 1; seed <= 300; seed++) {
    const economy = economyOf(seed);
    const start = lib.solveExact(economy, { rule: seed % 2 ? "gains" : "maximin" });
    const exact = [];
    const floats = [];
    const result = lib.solveExact(economy, { agent: 1, start, onStep: (step) => exact.push(step) });
    lib.agentLinked(economy, 1, { start, onStep: (step) => floats.push(step) });
    assert.deepEqual(exact.map(({ group }) => group), floats.map(({ group }) => group));
    exact.forEach(({ lambda, money }, at) => {
      assertClose(toNumber(lambda), floats[at].lambda, 1e-9);
      assertClose(money.map(toNumber), floats[at].money, 1e-9);
    });
    assert.deepEqual(exact.at(-1)?.money ?? start.money, result.money);
    count += exact.length;
  }
  assert.ok(count > 300);
});

Deno.test("solveExact keeps the start's assignment, and refuses a start that is not exactly fair", () => {
  const twins = { values: [[3, 1], [3, 1]] };
  for (const assignment of [[0, 1], [1, 0]]) {
    const result = lib.solveExact(twins, { agent: 0, start: { assignment, money: [-1, 1] } });
    assert.deepEqual([...result.assignment], assignment);
  }
  const from = (money) => () =>
    lib.solveExact(twins, { agent: 0, start: { assignment: [0, 1], money } });
  assert.throws(from([-1, "1.0000000000000000001"]), { code: "bad-allocation" });
  assert.throws(from(["-2/3", "2/3"]), { code: "bad-allocation", message: /2\/3/ });
});

Deno.test("no function on economies ignores a limit", () => {
  const allocation = lib.envyFree({ values: FLAT });
  const calls = [
    ...[lib.envyFree, lib.maximin, lib.moneyRawlsian, lib.lexislack, lib.solveExact],
    ...[lib.leastManipulableByGains, lib.leastManipulableByCount, lib.indifferenceComponents],
    (economy) => lib.agentLinked(economy, 0),
    (economy) => lib.misreport(economy, 0),
    (economy) => lib.verify(economy, allocation),
    (economy) => lib.manipulationGains(economy, allocation),
    ({ values: _, ...options }) => lib.maximin({ values: FLAT }, options),
    ({ values: _, ...options }) => new lib.Solver({ size: 3, ...options }),
    ({ values, ...options }) =>
      lib.solveBatch(Float64Array.from(values.flat()), { size: 3, ...options }),
  ];
  const limits = { budgets: [900, 900, 900], minRent: 0, maxRent: { A: 5 }, beds: { A: 2 } };
  for (const call of calls) {
    call({ values: FLAT, budgets: {}, minRent: undefined, beds: null });
    for (const [key, limit] of Object.entries(limits)) {
      const refusal = { code: "does-not-apply", path: [key], message: /divideRent/ };
      assert.throws(() => call({ values: FLAT, [key]: limit }), refusal);
    }
  }
});

Deno.test("a batch takes a total for each economy, in the lanes and out of them", () => {
  const count = 701;
  for (const size of [2, 3, 6, 7]) {
    const roll = dice(size);
    // Few levels make ties, which leave the lanes.
    const values = new Float64Array(count * size * size).map(() => roll.int(0, 40));
    const total = new Float64Array(count).map(() => roll.int(-500, 500));
    const { money, gains } = lib.solveBatch(values, { size, total, withGains: true });
    total.forEach((own, at) => {
      const cells = values.subarray(at * size * size, (at + 1) * size * size);
      const alone = lib.leastManipulableByGains({ values: cells, total: own });
      assertClose(money.subarray(at * size, (at + 1) * size), alone.money, 1e-9);
      assertClose(gains[at * size], alone.gain, 1e-9);
    });
  }
  const withTotals = (...totals) => () =>
    lib.solveBatch(new Float64Array(8), { size: 2, total: Float64Array.from(totals) });
  assert.throws(withTotals(1), { code: "wrong-length", path: ["total"] });
  assert.throws(withTotals(1, NaN), { code: "not-a-number", path: ["total", 1] });
});

Deno.test("in a large market, one person's huge values leave the bills exact", () => {
  const roll = dice(1);
  const values = range(310).map(() => range(330).map(() => roll.int(2000, 12_000) / 8));
  values[7] = values[7].map((value) => value + 1e15);
  const billsOf = (exact) => {
    const { shares, notes } = lib.divideRent({ rent: 3e5, values }, { rule: "maximin", exact });
    assert.ok(notes.every(({ code }) => code !== "doubtful-bills"));
    return shares.map(({ bill }) => bill);
  };
  assert.deepEqual(billsOf(false), billsOf(true));
});

Deno.test("the manual's recipes agree with linear programs", async () => {
  const manual = Deno.readTextFileSync(new URL("../../docs/library.md", import.meta.url));
  const [, code] = /### Recipes[^]*?```js\n([^]*?)```/.exec(manual);
  const source = code.replace('"envyfree"', `"${new URL("../../mod.ts", import.meta.url)}"`);
  const recipes = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  for (let seed = 1; seed <= 60; seed++) {
    const { values } = economyOf(seed);
    const n = values.length;
    const { assignment } = lib.envyFree({ values });
    const noEnvy = slacks(values, assignment).map(([term, constant]) => `${term} >= ${-constant}`);
    const everyAmount = (bound) => range(n).map((j) => `x${j} ${bound}`);
    const willing = values.map((row, i) => `x${assignment[i]} >= ${-row[assignment[i]]}`);
    const walrasian = [...noEnvy, ...willing, ...everyAmount("<= 0")];
    const extreme = (sign, constraints) =>
      maximise(range(n).map((j) => `${sign} x${j}`).join(" "), constraints, n).money;
    const asPrices = (money) => money.map((amount) => -amount);

    assertClose(
      recipes.leastSubsidies(values),
      extreme("-", [...noEnvy, ...everyAmount(">= 0")]),
      1e-6,
    );
    assertClose(recipes.leastPrices(values), asPrices(extreme("+", walrasian)), 1e-6);
    assertClose(recipes.greatestPrices(values), asPrices(extreme("-", walrasian)), 1e-6);
  }
});
