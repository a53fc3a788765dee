import assert from "node:assert/strict";
import {
  agentLinked,
  divideRent,
  indifferenceComponents,
  isolatedGroup,
  leastManipulableByCount,
  leastManipulableByGains,
  manipulationGains,
  misreport,
  solveExact,
  Solver,
  verify,
} from "../../mod.ts";
import { assertClose, plain, ruleOptions, RULES, toNumber } from "../support/expect.ts";
import { componentsOf, distances } from "../support/oracles.ts";
import { dice, forEconomies, range, wholeValues } from "../support/random.ts";

const solve = ({ values, total }, rule) =>
  new Solver({ size: values.length, ...ruleOptions(rule) }).solve(values, total);
const mapCells = (values, change) =>
  values.map((row, i) => row.map((value, j) => change(value, i, j)));

Deno.test("results scale from 1e-9 to 1e12, and ties survive the rounding", () => {
  const property = (economy, roll) => {
    const scale = roll.pick([1e-9, 1e-3, 0.01, 0.1, 1 / 3, 1e6 / 7, 1e12, 1e12 / 3]);
    const scaled = {
      values: mapCells(economy.values, (v) => v * scale),
      total: economy.total * scale,
    };
    assert.deepEqual(indifferenceComponents(scaled), indifferenceComponents(economy));
    for (const rule of RULES) {
      const result = solve(scaled, rule);
      assertClose(result.money.map((x) => x / scale), solve(economy, rule).money, 1e-7, rule);
      assert.doesNotThrow(() => manipulationGains(scaled, result));
    }
    const steps = (input) => {
      const groups = [];
      agentLinked(input, 0, {
        start: solve(input, "gains"),
        onStep: ({ group }) => groups.push(group),
      });
      return groups;
    };
    assert.deepEqual(steps(scaled), steps(economy));
  };
  forEconomies(300, [2, 12], property);
  forEconomies(30, [25, 150], property);
});

Deno.test("the order of rows and columns does not matter", () => {
  forEconomies(150, [2, 45], (economy, roll, n) => {
    const agents = roll.shuffled(n);
    const objects = roll.shuffled(n);
    const cents = { ...economy, values: mapCells(economy.values, (v) => v / 100) };
    const shuffled = {
      ...cents,
      values: agents.map((i) => objects.map((j) => cents.values[i][j])),
    };
    for (const rule of ["gains", "maximin", "money-rawlsian", "lexislack"]) {
      const { money } = solve(cents, rule);
      assertClose(solve(shuffled, rule).money, objects.map((j) => money[j]), 1e-8, rule);
    }
    const names = (groups, name) =>
      plain(groups).map((group) => `${group.map(name).sort()}`).sort();
    assert.deepEqual(
      names(indifferenceComponents(shuffled), (i) => agents[i]),
      names(indifferenceComponents(cents), (i) => i),
    );
  });
});

/** Ways in which people type "never", each as a test of the cell. */
const NEVERS = {
  "one cell": () => (i, j) => i === 1 && j === 0,
  "a third of the cells": (roll) => (i, j) => i !== j && roll.random() < 1 / 3,
  "nearly all cells": (roll, n) => (i, j) => i !== j && roll.random() > 3 / n,
  "a whole row": () => (i) => i === 1,
  "a whole column": () => (_i, j) => j === 1,
  "two cliques": () => (i, j) => i % 2 !== j % 2,
};

for (const [name, pattern] of Object.entries(NEVERS)) {
  Deno.test(`-1e15 in ${name} leaves differences of a cent intact`, () => {
    for (const [seed, n] of [3, 4, 4, 5, 6, 6, 8, 12, 31, 40, 101, 130, 141].entries()) {
      const roll = dice(seed);
      const isNever = pattern(roll, n);
      const cents = mapCells(
        wholeValues(roll, n),
        (v, i, j) => isNever(i, j) ? -(10n ** 17n) : BigInt(v % 50),
      );
      const economy = { values: mapCells(cents, (v) => Number(v) / 100), total: -30 };
      const exact = solveExact(economy, { rule: "maximin" });
      const worth = (assignment) => cents.reduce((all, row, i) => all + row[assignment[i]], 0n);
      const count = leastManipulableByCount(economy);
      const components = componentsOf(distances(cents, exact.assignment));
      // Where somebody must take a never, its comparisons are as coarse as a float of that size.
      if (name !== "a whole column") {
        assert.equal(worth(count.assignment), worth(exact.assignment), `n = ${n}`);
        assert.deepEqual(plain(indifferenceComponents(economy)), components);
      }
      const division = divideRent({ rent: 30, values: economy.values, people: range(n) }, {
        rule: "count",
      });
      assert.deepEqual(division.components, components.map((group) => group.map(String)));
      assert.equal(isolatedGroup(economy, count, count.agent).length, n);
      for (const rule of n < 50 ? RULES : ["gains", "count"]) {
        const result = solve(economy, rule);
        assert.deepEqual(
          verify(economy, result, ruleOptions(rule)).problems,
          [],
          `${rule}, n = ${n}`,
        );
      }
    }
  });
}

Deno.test("a never that no chain needs does not blur the money", () => {
  const values = [[10.01, 10, 10.02], [10, 10.02, -1e15], [10.01, 10, 10.03]];
  const { money } = solveExact({ values, total: -30 });
  assertClose(solve({ values, total: -30 }, "gains").money, money.map(toNumber), 1e-12);
});

Deno.test("near-ties and extreme magnitudes end, and end envy-free", () => {
  for (const n of [3, 35, 135]) {
    const roll = dice(n);
    for (
      const cell of [
        () => 1 + roll.int(0, 3) * Number.EPSILON,
        () => roll.int(-3, 3) * Number.MIN_VALUE,
        () => (roll.random() - 0.5) * 2e290,
        () => roll.pick([-1, 1]) * 10 ** roll.int(-200, 200),
      ]
    ) {
      const economy = { values: range(n).map(() => range(n).map(cell)), total: 0 };
      for (const rule of RULES) {
        const result = solve(economy, rule);
        assert.ok(result.money.every(Number.isFinite));
        assert.doesNotThrow(() => isolatedGroup(economy, result, 0), `${rule}, n = ${n}, ${cell}`);
      }
    }
  }
});

Deno.test("verify forgives only what floats cannot hold", () => {
  const economy = { values: [[1000, -1e15], [-1e15, 1000]], total: -2000 };
  const isRule = (money) => verify(economy, { assignment: [0, 1], money }, { rule: "gains" }).ok;
  assert.deepEqual([isRule([-1008, -992]), isRule([-1000.01, -999.99]), isRule([-1000, -1000])], [
    false,
    false,
    true,
  ]);
});

Deno.test("a tolerance holds alike in every function", () => {
  const small = { values: [[7, 0], [0, 1]], tolerance: 1 };
  const honest = leastManipulableByGains(small);
  const lied = leastManipulableByGains({ values: [misreport(small, 0), small.values[1]] });
  assertClose(lied.money[0] - honest.money[0], manipulationGains(small, honest)[0], 1e-5);
  const known = { values: [[6, 7, 8], [1, 2, 6], [8, 3, 4]], total: -7, tolerance: 1 };
  assert.equal(isolatedGroup(known, agentLinked(known, 0), 0).length, 3);
  forEconomies(500, [2, 7], (exact, roll, n) => {
    const economy = { ...exact, tolerance: roll.pick([0.5, 1, 2]) };
    const agent = roll.int(0, n - 1);
    const linked = agentLinked(economy, agent);
    assert.equal(isolatedGroup(economy, linked, agent).length, n);
    assert.deepEqual(verify(economy, linked, { agent }).problems, []);
  });
  const envious = { assignment: [0, 1], money: [-4, 4] };
  assert.deepEqual([verify(small, envious).ok, verify({ values: small.values }, envious).ok], [
    true,
    false,
  ]);
});

Deno.test("a Solver refuses a call from its own onProgress, and works afterwards", () => {
  let isNosy = true;
  const solver = new Solver({
    size: 2,
    onProgress: () => isNosy && solver.solve([[0, 1], [1, 0]]),
  });
  assert.throws(() => solver.solve([[6, 0], [2, 0]]), /own onProgress/);
  isNosy = false;
  assert.deepEqual([...solver.solve([[6, 0], [2, 0]]).money], [-2, 2]);
});
