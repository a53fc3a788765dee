import assert from "node:assert/strict";
import Fraction from "npm:fraction.js@5";
import { divideRent, indifferenceComponents, solveExact, Solver, verify } from "../../mod.ts";
import { assertClose, FLAT, ruleOptions, RULES } from "../support/expect.ts";
import { componentsOf, distances, efficientAssignments } from "../support/oracles.ts";
import { dice, forEconomies, generate, range, rowsOf } from "../support/random.ts";

const ECONOMY = { values: FLAT, total: -3000 };
const kinds = ({ problems }) => [...new Set(problems.map(({ kind }) => kind))];

Deno.test("ties broken at 1e-24 come out as exact brute force says, where floats go wrong", () => {
  const unit = 10n ** 24n;
  let wrongAssignments = 0;
  let wrongComponents = 0;
  for (let seed = 1; seed <= 200; seed++) {
    const roll = dice(seed);
    const n = roll.int(2, 6);
    const size = BigInt(n);
    const scaled = range(n).map(() =>
      range(n).map(() => BigInt(roll.int(1, 3)) * unit + BigInt(roll.int(0, 2)))
    );
    const values = scaled.map((row) => row.map((cell) => `${cell}e-24`));
    const efficient = efficientAssignments(scaled);
    const [a] = efficient;
    const d = distances(scaled, a);
    const exact = solveExact({ values, total: 7 });
    assert.ok(efficient.map(String).includes(`${exact.assignment}`));

    const into = range(n).map((k) => d.reduce((all, row) => all + row[k], 0n));
    const all = into.reduce((x, y) => x + y);
    into.forEach((distance, k) => {
      const money = new Fraction(size * (7n * unit + distance) - all, size * size * unit);
      assert.equal(exact.money[a[k]], money.toFraction());
    });
    const people = range(n).map(String);
    const components = componentsOf(d).map((group) => group.map(String));
    const division = divideRent({ rent: -7, values, people }, { rule: "count", exact: true });
    assert.deepEqual(division.components, components);
    assert.equal(division.manipulators.length, n - components[0].length);

    const floats = values.map((row) => row.map(Number));
    wrongAssignments += !efficient.map(String).includes(
      `${new Solver({ size: n }).solve(floats).assignment}`,
    );
    wrongComponents += indifferenceComponents({ values: floats }).length !== components.length;
  }
  assert.ok(wrongAssignments > 20 && wrongComponents > 20);
});

Deno.test("values are read as written", () => {
  const money = (values, total) => solveExact({ values, total }).money;
  assert.deepEqual(money([[0.3, 0.1], [0.2, 0]], 0.1), ["-1/20", "3/20"]);
  assert.deepEqual(money([["1/3", 0n], ["-1/3", "+.0e5"]], "2/6"), ["1/6", "1/6"]);
  assert.deepEqual(money([[10n ** 400n, 0], ["1e400", 0]], 0), [
    `-5${"0".repeat(399)}`,
    `5${"0".repeat(399)}`,
  ]);
  assert.deepEqual(money(Float64Array.of(1e-20, 0, 1e-20, 0), 0), [
    `-1/2${"0".repeat(20)}`,
    `1/2${"0".repeat(20)}`,
  ]);
});

Deno.test("the whole-cent short cut agrees with BigInt at the sizes of the fast paths", () => {
  for (
    const [family, n] of [["rooms", 140], ["ties", 130], ["twins", 150], ["favourites", 135], [
      "product",
      101,
    ]]
  ) {
    const values = rowsOf(generate(family, n)).map((row) => row.map((v) => v.toFixed(2)));
    for (const rule of ["gains", "count", "maximin"]) {
      const result = solveExact({ values, total: "-1/3" }, { rule });
      assert.deepEqual(verify({ values, total: "-1/3" }, result, { rule }).problems, []);
      const floats = new Solver({ size: n, rule }).solve(
        values.map((row) => row.map(Number)),
        -1 / 3,
      );
      assertClose(floats.money, result.money);
    }
  }
});

Deno.test("verify accepts each rule's outcome, exact or in floats", () => {
  forEconomies(150, [1, 9], ({ values: whole, total }, roll, n) => {
    const divisor = roll.pick([1, 100, 7]);
    const offset = roll.pick([0, 0, 1e6]);
    const economy = { values: whole.map((row) => row.map((v) => v / divisor + offset)), total };
    // Rounding breaks ties, and count jumps on that: it is checked where decimals are exact.
    for (const rule of RULES.filter((rule) => rule !== "count" || divisor === 1)) {
      const options = ruleOptions(rule, n - 1);
      assert.deepEqual(verify(economy, solveExact(economy, options), options), {
        ok: true,
        problems: [],
      });
      const floats = new Solver({ size: n, ...options }).solve(economy.values, total);
      assert.deepEqual(verify(economy, floats, options).problems, []);
    }
  });
});

Deno.test("verify rejects 1e-30 added, a swapped pair, and another rule's outcome", () => {
  const { assignment, money } = solveExact(ECONOMY, { agent: 0 });
  const nudged = (changes) =>
    money.map((x, j) =>
      new Fraction(x).add(new Fraction(BigInt(changes[j]), 10n ** 30n)).toFraction()
    );
  const tiny = `1/1${"0".repeat(30)}`;
  const extra = verify(ECONOMY, { assignment, money: nudged([0, 0, 1]) });
  assert.deepEqual(extra.problems.map(({ kind, amount }) => [kind, amount]), [["balance", tiny]]);
  const moved = verify(ECONOMY, { assignment, money: nudged([0, 1, -1]) });
  assert.deepEqual(moved.problems.map(({ kind, agents, amount }) => [kind, agents, amount]), [[
    "envy",
    [2, 0],
    tiny,
  ]]);
  assert.ok(verify(ECONOMY, { assignment, money: nudged([0, 1, -1]) }, { tolerance: "1e-30" }).ok);

  const swapped = verify(ECONOMY, { assignment: [1, 0, 2], money });
  assert.deepEqual(swapped.problems[0], {
    kind: "envy",
    agents: [0, 1],
    amount: "350",
    message: "agent 0 envies agent 1 by 350",
  });
  assert.deepEqual(kinds(verify(ECONOMY, { assignment: [0, 0, 2], money })), ["permutation"]);
  for (const rule of ["gains", "maximin", "lexislack"]) {
    assert.deepEqual(kinds(verify(ECONOMY, { assignment, money }, { rule })), ["rule"]);
  }
  assert.deepEqual(kinds(verify(ECONOMY, { assignment, money }, { agent: 1 })), ["rule"]);
});

Deno.test("a huge entry does not widen what verify forgives in floats", () => {
  for (
    const values of [[[10, 0, -1e15], [10, 0, 0], [0, 0, 5]], [[10, 0, 0], [10, 0, 0], [
      0,
      0,
      1e15,
    ]]]
  ) {
    assert.ok(verify({ values }, { assignment: [0, 1, 2], money: [-5, 5, 0] }).ok);
    assert.deepEqual(
      kinds(verify({ values }, { assignment: [0, 1, 2], money: [-4.995, 4.995, 0] })),
      ["envy"],
    );
  }
});

Deno.test("numbers beyond the stated limits are refused", () => {
  const refused = (cell, message) =>
    assert.throws(() => solveExact({ values: [[1, cell], [0, 0]] }), message);
  refused("1e999999999", /RangeError: .*values\[0\]\[1\].*exponent within ±1000/);
  refused("1/0", /RangeError: .*denominator that is not zero/);
  refused("9".repeat(1001), /RangeError: .*at most 1000 digits/);
  refused(10n ** 1000n, /RangeError: .*at most 1000 digits/);
  refused("0x10", /TypeError: .*give a number/);
  refused("", /TypeError/);
  refused(NaN, /RangeError: .*finite/);
  const values = range(40).map((i) => range(40).map((j) => `1/${10n ** 20n + BigInt(40 * i + j)}`));
  assert.throws(() => solveExact({ values }), /common denominator has more than 3000 digits/);
  assert.throws(() => solveExact({ values: new Float64Array(2001 ** 2) }), /at most 2000 agents/);
});
