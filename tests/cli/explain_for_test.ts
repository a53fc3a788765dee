import assert from "node:assert/strict";
import { HOUSEHOLD } from "../support/expect.ts";
import { cli } from "../support/process.ts";

const RUNS = [["examples/flat.csv"], ["estate", "examples/estate.csv"]];

Deno.test("--explain-for gives that person's part of --explain, and nobody else's", async () => {
  for (const words of RUNS) {
    const explanationsWith = async (...flags) =>
      JSON.parse((await cli([...words, "--format", "json", ...flags])).out).explanations;
    const all = await explanationsWith("--explain");
    assert.deepEqual(await explanationsWith("--explain-for", "ben"), [all[1]]);

    const linesWith = async (...flags) => (await cli([...words, ...flags])).out.split("\n");
    const whole = await linesWith("--explain");
    const own = await linesWith("--explain-for", "Ben");
    assert.ok(own.length > (await linesWith()).length && own.length < whole.length);
    assert.ok(own.every((line) => whole.includes(line)));

    const { code, err } = await cli([...words, "--explain-for", "Bem"]);
    assert.equal(code, 2);
    assert.match(err, /"Bem" \(after --explain-for\): choose from Ana, Ben or Cy/);
  }
});

Deno.test("--explain-for works in a batch, and is refused where --explain is", async () => {
  const { out } = await cli(["batch", "--explain-for", "Cy"], JSON.stringify(HOUSEHOLD));
  assert.deepEqual(JSON.parse(out).explanations.map(({ person }) => person), ["Cy"]);
  assert.equal((await cli(["compare", "examples/flat.csv", "--explain-for", "Cy"])).code, 2);
});
