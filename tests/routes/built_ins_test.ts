import assert from "node:assert/strict";
import { join, relative } from "node:path";
import ts from "npm:typescript@5.9.3";
import { asTable, ranked } from "../../bench/markets.ts";
import { asHousehold, mixedHousehold } from "../support/households.ts";
import { output, ROOT } from "../support/process.ts";
import { range } from "../support/random.ts";

const ENTRIES = ["mod.ts", "read.ts", "cli.ts", "web/main.tsx"];

/** Each fault of the shipped source, when the language has only this edition's built-ins. */
function faultsUnder(edition) {
  const program = ts.createProgram(ENTRIES.map((entry) => join(ROOT, entry)), {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    lib: [`lib.${edition}.d.ts`, "lib.dom.d.ts", "lib.dom.iterable.d.ts"],
    module: ts.ModuleKind.Preserve,
    jsx: ts.JsxEmit.Preserve,
    types: [],
    allowImportingTsExtensions: true,
    noEmit: true,
  });
  assert.deepEqual(program.getOptionsDiagnostics(), [], "an entry point is missing");
  return program.getSemanticDiagnostics().map(({ file, start, length }) => {
    const { line } = file.getLineAndCharacterOfPosition(start);
    return `${relative(ROOT, file.fileName)}:${line + 1} ${file.text.slice(start, start + length)}`;
  });
}

// Deno's own type checker always knows the newest edition, so it cannot tell.
Deno.test("what we ship uses no built-in newer than ES2023, which Node 20 has", () => {
  // Packages are not resolved here, which gives the same faults under either edition.
  const unrelated = new Set(faultsUnder("esnext"));
  assert.deepEqual(faultsUnder("es2023").filter((fault) => !unrelated.has(fault)), []);
});

Deno.test("nor does it use the copying methods of arrays, which Safari 15 and Hermes lack", () => {
  for (const built of ["mod.js", "read.js", "envyfree.html"]) {
    const text = Deno.readTextFileSync(join(ROOT, "dist", built));
    assert.equal(/\.(?:toSorted|toSpliced|toReversed|with)\(/.exec(text)?.[0], undefined, built);
  }
});

/** It prints what the built library makes of some households and economies. */
const PROGRAM = `
import { readFileSync } from "node:fs";
const households = JSON.parse(readFileSync(0, "utf8"));
const write = process.stdout.write.bind(process.stdout);
if (process.argv[1] === "old") {
  const methods = ["toSorted", "toSpliced", "toReversed", "with", "findLast", "findLastIndex", "at"];
  for (const prototype of [Array.prototype, Object.getPrototypeOf(Int8Array.prototype), String.prototype]) {
    for (const name of [...methods, "replaceAll"]) delete prototype[name];
  }
  for (const name of ["hasOwn", "groupBy"]) delete Object[name];
  const globals = ["WeakRef", "FinalizationRegistry", "structuredClone", "WebAssembly", "TextDecoder", "atob", "Intl"];
  for (const name of globals) delete globalThis[name];
}
const lib = await import("./dist/mod.js");
function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (!error.code) throw error;
    return error.message;
  }
}
const results = households.flatMap((household, at) => [
  attempt(() => lib.explain(household, lib.divideRent(household, { exact: at % 3 === 0 }))),
  attempt(() => lib.divideRent(household, { rule: "count", trace: true })),
  attempt(() => at % 10 === 0 && lib.closestSplits(household)),
  attempt(() => lib.divideEstate({ values: household.values })),
  lib.problemsIn(household),
]);
const values = Float64Array.from({ length: 1030 ** 2 }, (_, at) => (at * at) % 1009);
write(JSON.stringify([results, lib.envyFree({ values }), lib.solveBatch(values, { size: 5 }).assignment.length]));
`;

Deno.test("the built library gives the same answers without the newer built-ins", async () => {
  const small = range(301).map((seed) => asHousehold(mixedHousehold(seed + 1)));
  const households = JSON.stringify([...small, asTable(ranked(600))]);
  const [now, old] = await Promise.all(
    ["new", "old"].map((engine) =>
      output("node", ["--input-type=module", "-e", PROGRAM, engine], households)
    ),
  );
  assert.ok(now.length > 100_000);
  assert.ok(old === now);
});
