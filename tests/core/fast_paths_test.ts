import { bytesAsText, bytesIn } from "../../core/kernels/bytes.ts";
import { WASM } from "../../core/kernels/wasm.ts";
import assert from "node:assert/strict";
import { assign } from "../../core/assignment/square/assign.ts";
import { guessAssortative } from "../../core/assignment/square/assortative.ts";
import { load } from "../../core/assignment/square/load.ts";
import { BLOCK } from "../../core/kernels/kernels.ts";
import { Twins } from "../../core/kernels/twins.ts";
import { Workspace } from "../../core/memory/workspace.ts";
import { findComponents } from "../../core/paper/indifference.ts";
import { APPLY } from "../../core/rules/in_place/apply.ts";
import { fillSlacks } from "../../core/shortest_paths/dense/all_pairs.ts";
import { findLeaders } from "../../core/shortest_paths/dense/contraction.ts";
import { blockedFloydWarshall } from "../../core/shortest_paths/dense/floyd_warshall.ts";
import { gatherLeaders, restoreOrder } from "../../core/shortest_paths/dense/reorder.ts";
import { repeatedDijkstra } from "../../core/shortest_paths/dense/repeated_dijkstra.ts";
import { AUCTION_SIZE, KERNEL_SIZE, SIMD_SIZE, SPARSE_SIZE } from "../../core/tuning.ts";
import {
  agentLinked,
  divideRent,
  leastManipulableByCount,
  leastManipulableByGains,
  maximin,
  moneyRawlsian,
  solveBatch,
  Solver,
} from "../../mod.ts";
import { assertClose, assertEnvyFree, RULES } from "../support/expect.ts";
import { byFormula } from "../support/oracles.ts";
import { runScript } from "../support/process.ts";
import { dice, FAMILIES, generate, rowsOf, sum } from "../support/random.ts";

const SIZES = [SIMD_SIZE, KERNEL_SIZE, SPARSE_SIZE, AUCTION_SIZE].flatMap((n) => [n - 1, n, n + 1]);

function solved(values, simd) {
  const ws = new Workspace(Math.sqrt(values.length), { distances: true, simd });
  ws.total = -100;
  load(ws, values);
  assign(ws, true);
  return ws;
}

for (const family of Object.keys(FAMILIES)) {
  Deno.test(`${family}: every rule matches Floyd–Warshall on both sides of every switch`, () => {
    for (const n of [...SIZES, 203, 331]) {
      const flat = generate(family, n, n);
      const economy = { values: rowsOf(flat), total: -1000 * n };
      const result = leastManipulableByGains({ ...economy, values: flat });
      const tolerance = 1e-11 * [...flat, result.gain].reduce((a, b) => Math.max(a, b), 1000);
      assertEnvyFree(economy, result, tolerance);
      // A penalty on every edge keeps rounding from making cycles negative in the plain formula.
      const padded = economy.values.map((row, i) =>
        row.map((v, j) => j === result.assignment[i] ? v : v - tolerance / 1e4)
      );
      const expected = byFormula({ ...economy, values: padded }, result.assignment);
      const near = (actual, wanted) => assertClose(actual, wanted, 100 * tolerance, `n = ${n}`);
      near(result.money, expected.gains);
      near(result.gain, expected.beta);
      near(agentLinked(economy, n - 1).money, expected.linked(n - 1));
      near(maximin(economy).money, expected.maximin);
      near(moneyRawlsian(economy).money, expected["money-rawlsian"]);
      const count = leastManipulableByCount(economy);
      near(count.money, expected.linked(count.agent));
    }
  });

  Deno.test(`${family}: the SIMD kernels and their twins give the same bits`, () => {
    for (const n of [...SIZES.slice(1), 10, 203]) {
      const values = generate(family, n);
      const [simd, twins] = [true, false].map((on) => solved(values, on));
      assert.ok(twins.kernels instanceof Twins && !(simd.kernels instanceof Twins));
      assert.deepEqual(simd.objectOf, twins.objectOf);
      for (const rule of ["gains", "count", "maximin"]) {
        for (const ws of [simd, twins]) APPLY[rule](ws, 0);
        assert.deepEqual([...simd.chosenMoney], [...twins.chosenMoney], `${rule}, n = ${n}`);
      }
    }
  });
}

Deno.test("the 16-bit screen changes no bit of the distances, at any scale", () => {
  const twists = {
    tiny: (value) => value * 1e-300,
    huge: (value) => value * 1e280,
    whole: (value) => Math.round(value / 50),
    outliers: (value, at, n) => at % 7 === 3 && at % (n + 1) !== 0 ? -1e12 : value,
    "a far row": (value, at, n) => at < n ? value * 1e6 : value,
  };
  for (const family of ["homes", "favourites", "ladder", "blocks"]) {
    for (const [name, twist] of Object.entries(twists)) {
      for (const n of [100, 193, 256]) {
        const values = generate(family, n).map((value, at) => twist(value, at, n));
        const [screened, plain] = [true, false].map((simd) => {
          const ws = solved(values, simd);
          findComponents(ws);
          fillSlacks(ws);
          blockedFloydWarshall(ws, findLeaders(ws));
          return ws.distances.filter((_, at) => at % ws.width < n);
        });
        const differsAt = screened.findIndex((distance, at) => distance !== plain[at]);
        assert.equal(differsAt, -1, `${family}, ${name}, n = ${n}`);
      }
    }
  }
});

Deno.test("gathering puts each town's homes into one block, and restoring puts every cell back", () => {
  const towns = 5;
  const n = towns * BLOCK;
  const position = (home) => 1000 * (home % towns) + home;
  const values = Float64Array.from({ length: n * n }, (_, at) => {
    const [from, to] = [Math.floor(at / n), at % n];
    return -Math.abs(position(from) - position(to));
  });
  const ws = solved(values, true);
  ws.components.separate();
  fillSlacks(ws);
  const before = ws.distances.slice();

  gatherLeaders(ws, findLeaders(ws));
  for (let from = 0; from < n; from++) {
    for (let to = 0; to < n; to++) {
      const isOneBlock = Math.floor(from / BLOCK) === Math.floor(to / BLOCK);
      assert.equal(ws.distances[from * ws.width + to] < 500, isOneBlock);
    }
  }

  restoreOrder(ws);
  assert.deepEqual(ws.distances, before);
});

Deno.test("the sparse search finishes on most families, and gives up where every edge matters", () => {
  const finishes = (family) => {
    const ws = solved(generate(family, 331), true);
    return repeatedDijkstra(ws, 331 ** 2);
  };
  assert.deepEqual(["rooms", "distance", "product", "favourites"].map(finishes), [
    true,
    true,
    true,
    false,
  ]);
});

Deno.test("at n = 1000, each agent's linked money is their money under gains plus β", () => {
  for (const family of Object.keys(FAMILIES)) {
    const economy = { values: generate(family, 1000), total: -1e6 };
    const { assignment, money, gain } = leastManipulableByGains(economy);
    const tolerance = family === "heavytail" ? 1e-3 : 1e-6;
    assertEnvyFree(
      { ...economy, values: rowsOf(economy.values) },
      { assignment, money },
      tolerance,
    );
    for (const k of [0, 617]) {
      const linked = agentLinked(economy, k);
      assertClose(linked.money[assignment[k]], money[assignment[k]] + gain, tolerance, family);
    }
  }
});

Deno.test("two Solvers do not disturb each other, and each reuses its buffers", () => {
  const [a, b] = [150, 150].map((size) => new Solver({ size }));
  const first = a.solve(generate("rooms", 150));
  const kept = structuredClone(first);
  b.solve(generate("uniform", 150));
  leastManipulableByGains({ values: generate("ties", 150) });
  assert.deepEqual(first, kept);
  assert.throws(() => a.solve(new Float64Array(150 * 150).fill(NaN)), RangeError);
  assert.equal(a.solve(generate("line", 150)).money, first.money);
  assert.deepEqual(a.solve(generate("rooms", 150)), kept);
});

Deno.test("progress never falls, and ends at 1", () => {
  const values = generate("rooms", 300);
  for (
    const work of [
      (options) => leastManipulableByGains({ values }, options),
      (options) => agentLinked({ values }, 0, options),
      (options) => new Solver({ size: 300, ...options }).solve(values),
      (options) => solveBatch(values, { size: 3, ...options }),
      (options) => divideRent({ rent: 9, values: rowsOf(values) }, options),
    ]
  ) {
    const seen = [];
    work({ onProgress: (done) => seen.push(done) });
    assert.ok(seen.length > 20 && seen[0] >= 0 && seen.at(-1) === 1);
    assert.deepEqual(seen, seen.toSorted((a, b) => a - b));
  }
});

Deno.test("a Solver survives a listener that throws", () => {
  let stopAt = 0;
  const values = generate("rooms", 200);
  const expected = leastManipulableByGains({ values }).money;
  const solver = new Solver({ size: 200, onProgress: (done) => assert.ok(done <= stopAt) });
  for (stopAt of [0.05, 0.2, 0.4, 0.8]) assert.throws(() => solver.solve(values));
  stopAt = 1;
  assert.deepEqual(solver.solve(values).money, expected);
});

Deno.test("the embedded kernels are valid WebAssembly, and any byte survives being text", () => {
  assert.ok(WebAssembly.validate(bytesIn(WASM)));
  const everyByte = new Uint8Array(256).map((_, byte) => byte);
  assert.deepEqual(bytesIn(bytesAsText(everyByte)), everyByte);
  assert.doesNotMatch(bytesAsText(everyByte), /[^ -~]|['\\]/);
});

Deno.test("without WebAssembly, or with it forbidden, the results are the same", async () => {
  const { money } = leastManipulableByGains({ values: generate("rooms", 150) });
  for (const sabotage of ["delete globalThis.WebAssembly", "WebAssembly.Module = null"]) {
    const output = await runScript(`${sabotage};
      console.log(JSON.stringify([...lib.leastManipulableByGains({ values: generate("rooms", 150) }).money]));`);
    assert.deepEqual(JSON.parse(output), [...money]);
  }
});

Deno.test("a one-off call at n = 4 compiles nothing", async () => {
  const output = await runScript(`
    let compiled = 0;
    WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (M, args) => (compiled++, new M(...args)) });
    for (const n of [4, 40, 50]) {
      lib.leastManipulableByGains({ values: generate("rooms", n) });
      console.log(compiled);
    }`);
  assert.equal(output, "0\n1\n1\n");
});

Deno.test("a warm Solver allocates nothing, under any rule, and with gains", async () => {
  const output = await runScript(
    `
    const { bytesPerSolve } = await import("${new URL(
      "../../bench/allocation.ts",
      import.meta.url,
    )}");
    for (const rule of ${JSON.stringify(RULES)}) {
      for (const size of [4, 40, 140]) console.log(bytesPerSolve(rule, size));
      console.log(bytesPerSolve(rule, 5, true));
    }`,
    ["--v8-flags=--expose-gc,--no-concurrent-recompilation,--no-concurrent-osr"],
  );
  const bytes = output.trim().split("\n").map(Number);
  assert.equal(bytes.length, 24);
  assert.equal(sum(bytes), 0, output);
});

Deno.test("sorting solves Monge matrices of other kinds, and is harmless where they are only nearly so", () => {
  const kinds = {
    squared: (a, b) => -((a - b) ** 2),
    capped: (a, b) => Math.min(a + b, 1) * -1,
    stepped: (a, b) => Math.floor(9 * a) * Math.floor(9 * b),
    rounded: (a, b) => Math.round(1000 * a * b),
    dented: (a, b, i, j) => a * b + (i === 7 && j % 5 === 0 ? 1 : 0),
  };
  for (const [kind, worth] of Object.entries(kinds)) {
    const { random } = dice(3);
    const [agents, objects] = [0, 1].map(() => Array.from({ length: 150 }, random));
    const economy = {
      values: agents.map((a, i) => objects.map((b, j) => worth(a, b, i, j))),
      total: 0,
    };
    assertEnvyFree(economy, maximin(economy), 1e-9);
    const ws = new Workspace(150, { distances: false, simd: true });
    load(ws, economy.values);
    if (kind !== "rounded" && kind !== "dented") assert.ok(guessAssortative(ws), kind);
  }
  const ws = new Workspace(150, { distances: false, simd: true });
  load(ws, generate("uniform", 150));
  assert.ok(!guessAssortative(ws));
});
