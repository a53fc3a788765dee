import assert from "node:assert/strict";
import { output, ROOT, withFiles } from "../support/process.ts";

const example = (name) => output(Deno.execPath(), ["run", "--no-prompt", `examples/${name}.ts`]);
const read = (path) => Deno.readTextFileSync(`${ROOT}/${path}`);
const squeeze = (text) => text.replace(/[ -]/g, "");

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
  assert.match(table, /^\| 8 \|/m);
  assert.ok(
    squeeze(read("docs/rules.md")).includes(squeeze(table)),
    table,
  );
});

Deno.test("the guessing liar's table and plot are what their script makes", () =>
  withFiles({}, async (folder) => {
    const script = ["run", "--allow-write", "examples/guessing_liar.ts", `${folder}/plot.svg`];
    const table = await output(Deno.execPath(), script);
    assert.match(table, /^\| 8 \|/m);
    assert.ok(squeeze(read("docs/rules.md")).includes(squeeze(table)), table);
    assert.equal(Deno.readTextFileSync(`${folder}/plot.svg`), read("docs/guessing_liar.svg"));
  }));

Deno.test("the simulation gives one answer, on any number of workers, in Deno and in Node", async () => {
  const [one, three] = await Promise.all([
    output(Deno.execPath(), ["run", "--no-prompt", "--allow-read", "examples/workers.mjs", "1"]),
    output("node", ["examples/workers.mjs", "3"]),
  ]);
  assert.match(one, /20000000 economies of 4: 0\.\d+/);
  assert.equal(three, one);
});

Deno.test("the README's savings over Spliddit's rule follow from those tables", () => {
  const informed = /^\| \d +\| ([\d.]+) +\| [\d.]+ +\| ([\d.]+)/gm;
  const guessing = /^\| \d +\| ([\d.]+) +\| ([\d.]+) +\|$/gm;
  for (const row of [informed, guessing]) {
    const rows = [...read("docs/rules.md").matchAll(row)];
    const savings = rows.map(([, gains, maximin]) => Math.round(100 - 100 * gains / maximin));
    const claim = new RegExp(`${Math.min(...savings)}%\\s+to\\s+${Math.max(...savings)}%`);
    assert.match(read("README.md"), claim);
  }
});

Deno.test("the rent app words its problems, errors, notes and audit itself", async () => {
  assert.doesNotMatch(read("examples/rent_app.ts"), /\b(?:text|message)\b/);
  const printed = await example("rent_app");
  assert.match(printed, /^budgets.Bem: Bem steht nicht.*\nbudgets.Ana: Für Ana fehlt/);
  assert.match(printed, /Den Budgets von Ana fehlen 200 €/);
  assert.match(printed, /Ana: Attic, 640.00 €\n.*\nAls Miete gelten 1000 €/);
  assert.match(printed, /beneidet Ben Ana um 200 €/);
});
