import assert from "node:assert/strict";
import { lanesFor } from "../../core/rules/lanes/lanes.ts";
import { solveBatch, Solver, verify } from "../../mod.ts";
import { assertClose, ruleOptions, RULES } from "../support/expect.ts";
import { byFormula } from "../support/oracles.ts";
import { dice, forEconomies, range, wholeValues } from "../support/random.ts";

const KINDS = {
  plain: (roll, n) => range(n * n).map(() => 1000 * roll.random()),
  ties: (roll, n) => wholeValues(roll, n).flat(),
  nearTies: (roll, n) =>
    range(n * n).map(() => 100 * roll.int(0, 2) + roll.random() * 10 ** roll.int(-15, -3)),
  huge: (roll, n) =>
    range(n * n).map(() => roll.random() < 0.2 ? roll.pick([-1e18, -1e9, 1e15]) : roll.int(0, 999)),
  high: (roll, n) => range(n * n).map((at) => 1e12 * Math.floor(at / n) + roll.int(0, 999)),
  tiny: (roll, n) => range(n * n).map(() => 1e-200 * roll.random()),
};

function mixedBatch(n, count, seed) {
  const roll = dice(seed);
  return range(count).map(() => roll.pick(Object.values(KINDS))(roll, n));
}

for (const rule of RULES) {
  Deno.test(`${rule}: an economy in a batch gets what a single call gives, whatever its neighbours`, () => {
    for (let size = 2; size <= 7; size++) {
      const economies = mixedBatch(size, 601, size);
      const total = size % 2 ? -1000 : 0;
      const options = { size, withGains: true, ...ruleOptions(rule, size - 1) };
      const solver = new Solver(options);
      const [batch, reversed] = [economies, economies.toReversed()].map((list) =>
        solveBatch(Float64Array.from(list.flat()), { ...options, total })
      );
      economies.forEach((values, at) => {
        const one = solver.solve(Float64Array.from(values), total);
        const what = `n = ${size}: ${values}`;
        const part = (result, key, at) => [...result[key].subarray(at * size, at * size + size)];
        const noise = (key) =>
          1e-11 *
          Math.max(
            ...[...one.money, ...one[key]].map(Math.abs),
            Math.min(1000, Math.max(...values)),
          );
        assert.deepEqual(part(batch, "assignment", at), [...one.assignment], what);
        for (const key of ["money", "gains"]) {
          assertClose(
            part(batch, key, at),
            one[key],
            noise(key) + (Math.max(...values) > 1e11 ? 0.1 : 0) * (key === "gains"),
            `${key}, ${what}`,
          );
          assert.deepEqual(part(batch, key, at), part(reversed, key, 600 - at), what);
        }
      });
    }
  });

  Deno.test(`${rule}: withGains gives each agent's money in their own linked allocation, less what they have`, () => {
    forEconomies(150, [1, 9], (economy, _, size) => {
      const options = { size, withGains: true, ...ruleOptions(rule) };
      const { assignment, money, gains } = solveBatch(Float64Array.from(economy.values.flat()), {
        ...options,
        total: economy.total,
      });
      const { linked } = byFormula(economy, assignment);
      const expected = range(size).map((k) => linked(k)[assignment[k]] - money[assignment[k]]);
      assertClose(gains, expected);
      assert.deepEqual([...gains].map((gain) => gain === 0), expected.map((gain) => gain < 1e-7));
    });
  });
}

Deno.test("the lanes take ordinary economies themselves, and leave ties", () => {
  const solve = lanesFor({ n: 2, rule: "gains", agent: 0, withGains: false });
  const results = { assignment: new Int32Array(6), money: new Float64Array(6) };
  solve(Float64Array.of(6, 0, 2, 0, 1, 1, 1, 1, 0, 4, 0, 0), 0, 0, 3, results);
  assert.deepEqual([0, 2, 4].map((at) => results.assignment[at]), [0, -1, 1]);
});

Deno.test("a bad cell in a batch is named, wherever it stands", () => {
  for (let size = 2; size <= 7; size++) {
    for (const bad of [NaN, Infinity, -Infinity, 1e305]) {
      for (let cell = 0; cell < size * size; cell++) {
        const values = Float64Array.from(range(7).flatMap((seed) => KINDS.plain(dice(seed), size)));
        values[5 * size * size + cell] = bad;
        const place = `\\[${Math.floor(cell / size)}\\]\\[${cell % size}\\]`;
        assert.throws(() => solveBatch(values, { size }), new RegExp(`Economy 5 .*${place}`));
      }
    }
  }
});

Deno.test("gains are there only when asked for", () => {
  const values = Float64Array.of(6, 0, 2, 0);
  assert.deepEqual(Object.keys(solveBatch(values, { size: 2 })), ["assignment", "money"]);
  assert.deepEqual([...new Solver({ size: 2, withGains: true }).solve(values).gains], [1, 1]);
  assert.throws(() => new Solver({ size: 2, withGains: 1 }), /withGains: pass true or false/);
});

Deno.test("verify accepts what a batch gives, even where the money is small beside the values", () => {
  const count = 3000;
  for (const size of [2, 3, 5]) {
    const roll = dice(size);
    const cells = size * size;
    const values = new Float64Array(count * cells).map(() => roll.int(0, 100_000) / 100);
    if (size === 2) values.set([341.91, 724.5, 903.01, 521.88]);
    const rule = size === 3 ? "maximin" : "gains";
    const { assignment, money } = solveBatch(values, { size, rule });
    for (let k = 0; k < count; k += size - 1) {
      const own = (all, length) => all.subarray(k * length, (k + 1) * length);
      const allocation = { assignment: own(assignment, size), money: own(money, size) };
      assert.deepEqual(verify({ values: own(values, cells) }, allocation, { rule }).problems, []);
    }
  }
});
