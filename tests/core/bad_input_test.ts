import assert from "node:assert/strict";
import * as lib from "../../mod.ts";
import { FLAT, HOUSEHOLD } from "../support/expect.ts";

const ECONOMY = { values: FLAT, total: -3000 };
const withCell = (cell) => ({ values: [[1, 2], [cell, 4]] });

Deno.test("every function that takes an economy names the bad place", () => {
  const functions = [
    lib.envyFree,
    lib.indifferenceComponents,
    lib.leastManipulableByGains,
    lib.leastManipulableByCount,
    lib.maximin,
    lib.moneyRawlsian,
    lib.lexislack,
    (economy) => lib.agentLinked(economy, 0),
    (economy) => lib.misreport(economy, 0),
  ];
  for (
    const [economy, message] of [
      [withCell(NaN), /RangeError: .*NaN as values\[1\]\[0\]: give a finite number/],
      [withCell(-Infinity), /RangeError: .*values\[1\]\[0\].*divideRent takes "never"/],
      [withCell(1e300), /RangeError: .*values\[1\]\[0\]: sums would overflow/],
      [withCell(undefined), /TypeError: .*undefined as values\[1\]\[0\]/],
      [withCell(null), /TypeError: .*null as values\[1\]\[0\]/],
      [withCell("3"), /TypeError: .*"3" as values\[1\]\[0\]/],
      [{ values: [[1, 2], [3]] }, /RangeError: .*values\[1\] has 1 values and needs 2/],
      [{ values: [[1, 2, 3], [4, 5, 6]] }, /RangeError: .*square/],
      [{ values: [1, 2, 3, 4] }, /TypeError: .*values\[0\]/],
      [{ values: [] }, /RangeError: .*empty/],
      [{ values: new Float64Array(5) }, /RangeError: .*5 values as a square/],
      [{ values: { length: 10_001 } }, /RangeError: .*1 to 10000/],
      [{ values: FLAT, total: NaN }, /RangeError: .*the total/],
      [{ values: FLAT, tolerance: -1 }, /RangeError: .*the tolerance/],
      [FLAT, /TypeError: .*\{ values, total \}/],
      [undefined, /TypeError: .*an economy/],
    ]
  ) for (const solve of functions) assert.throws(() => solve(economy), message);
});

Deno.test("the SIMD kernels find a bad cell wherever it is", () => {
  for (const n of [4, 5, 7, 33, 35]) {
    const solver = new lib.Solver({ size: n });
    for (let at = 0; at < n * n; at++) {
      const values = new Float64Array(n * n).fill(1).with(at, [NaN, Infinity, -Infinity][at % 3]);
      const place = `values[${Math.floor(at / n)}][${at % n}]`;
      assert.throws(() => solver.solve(values), (error) => error.message.includes(place));
    }
  }
});

Deno.test("bad agents, starts and options are refused", () => {
  const start = (assignment, money) => () =>
    lib.agentLinked(ECONOMY, 0, { start: { assignment, money } });
  for (
    const [call, message] of [
      [() => lib.agentLinked(ECONOMY, 3), /RangeError: .*index from 0 to 2/],
      [() => lib.agentLinked(ECONOMY, 0.5), /RangeError/],
      [() => lib.agentLinked(ECONOMY, "Ana"), /TypeError/],
      [() => lib.agentLinked(ECONOMY, 0, { onStep: 1 }), /TypeError: .*onStep/],
      [start([0, 0, 2], [-1250, -1000, -750]), /agents 0 and 1 both hold object 0/],
      [start([0, 1, 3], [-1250, -1000, -750]), /assignment\[2\] is 3/],
      [start([0, 1], [-1250, -1000, -750]), /has 2 entries and needs 3/],
      [start([0, 1, 2], [-1250, NaN, -750]), /money\[1\]/],
      [start([0, 1, 2], [-1250, -1000, -749]), /sums to -2999 and the total is -3000/],
      [start([0, 1, 2], [-1000, -1000, -1000]), /agent 1 envies agent 0 by 50/],
      [() => lib.misreport(ECONOMY, 0, { margin: 0 }), /RangeError: .*margin/],
      [
        () => new lib.Solver({ size: 3, rule: "fair" }),
        /RangeError: Unknown rule "fair": choose one of gains/,
      ],
      [() => new lib.Solver({ size: 3, rule: "toString" }), /Unknown rule/],
      [() => new lib.Solver({ size: 3, rule: "linked" }), /needs an agent/],
      [() => new lib.Solver({ size: 3, rule: "gains", agent: 1 }), /takes no agent/],
      [() => new lib.Solver({ size: 10_001 }), /1 to 10000/],
      [() => new lib.Solver({ size: 501, rule: "lexislack" }), /at most 500/],
      [() => lib.lexislack({ values: new Float64Array(501 ** 2) }), /at most 500/],
      [() => new lib.Solver({ size: 2 }).solve(FLAT), /this Solver has size 2/],
      [() => lib.solveBatch(new Float64Array(9), { size: 2 }), /multiple of 4/],
      [() => lib.solveBatch(Float64Array.of(1, NaN), { size: 1 }), /Economy 1 of the batch/],
    ]
  ) assert.throws(call, message);
});

Deno.test("bad households are refused, by name", () => {
  for (
    const [changes, options, message] of [
      [{ rent: undefined }, {}, /no "rent"/],
      [{ rent: 3000.005 }, {}, /steps of 0.01 cannot add up to 3000.005: round the rent/],
      [{ rent: 3000.5 }, { decimals: 0 }, /steps of 1 cannot/],
      [{ values: [FLAT[0], [1, null, 3], FLAT[2]] }, {}, /Ben's value for Garden is missing/],
      [{ values: [FLAT[0], [1, NaN, 3], FLAT[2]] }, {}, /NaN as Ben's value for Garden/],
      [{ values: [FLAT[0], [1, 2], FLAT[2]] }, {}, /Ben's row has 2 values and needs 3/],
      [{ values: FLAT.slice(1) }, {}, /3 names in "people" and 2 rows/],
      [{ people: ["Ana", "ana ", "Cy"] }, {}, /name of people 1 and 2/],
      [{ budget: {} }, {}, /did you mean "budgets"/],
      [{ budgets: { Zoe: 1 } }, {}, /"Zoe" \(in budgets\): choose from Ana, Ben or Cy/],
      [{ budgets: new Map([["Ana", 1]]) }, {}, /TypeError: .*as budgets/],
      [{ beds: { Box: 0 } }, {}, /beds in Box/],
      [{ values: undefined }, {}, /has no "values"/],
      [{ minRent: 0 }, { rule: "count" }, /choose gains, maximin or money-rawlsian/],
      [{}, { agent: "Zoe" }, /choose from Ana, Ben or Cy/],
      [{}, { decimals: 1.5 }, /decimals/],
      [{}, { exact: "yes" }, /true or false/],
    ]
  ) assert.throws(() => lib.divideRent({ ...HOUSEHOLD, ...changes }, options), message);
});
