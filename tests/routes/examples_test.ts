import assert from "node:assert/strict";
import { output, ROOT } from "../support/process.ts";

const example = (name) => output(Deno.execPath(), ["run", "--no-prompt", `examples/${name}.ts`]);

Deno.test("the example of Algorithm 2 ends at the allocation that is linked to agent 0", async () => {
  assert.match(await example("algorithm_2"), /λ = 200.*\n.*λ = 50, x = \(-1100,-1050,-850\)/);
});

Deno.test("the Monte Carlo example finds that gains rewards lying less than maximin", async () => {
  const [, gains, maximin] = /1000000.*\ngains: (.*)\nmaximin: (.*)/.exec(
    await example("monte_carlo"),
  );
  assert.ok(0 < +gains && +gains < +maximin);
});

Deno.test("the table in docs/rules.md is what its script prints", async () => {
  const table = await example("rule_gains");
  const squeeze = (text) => text.replace(/[ -]/g, "");
  assert.match(table, /^\| 8 \|/m);
  assert.ok(
    squeeze(Deno.readTextFileSync(`${ROOT}/docs/rules.md`)).includes(squeeze(table)),
    table,
  );
});

Deno.test("the simulation gives one answer, on any number of workers", async () => {
  const [one, three] = await Promise.all(
    ["1", "3"].map((workers) =>
      output(Deno.execPath(), ["run", "--allow-read", "examples/workers.ts", workers])
    ),
  );
  assert.match(one, /20000000 economies of 4: 0\.\d+/);
  assert.equal(three, one);
});

Deno.test("the README's saving over Spliddit's rule follows from that table", () => {
  const rows = [
    ...Deno.readTextFileSync(`${ROOT}/docs/rules.md`).matchAll(
      /^\| \d +\| ([\d.]+) +\| [\d.]+ +\| ([\d.]+)/gm,
    ),
  ];
  const savings = rows.map(([, gains, maximin]) => Math.round(100 - 100 * gains / maximin));
  assert.match(
    Deno.readTextFileSync(`${ROOT}/README.md`),
    new RegExp(`${Math.min(...savings)}%\\s+to\\s+${Math.max(...savings)}%`),
  );
});
