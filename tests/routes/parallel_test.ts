import assert from "node:assert/strict";
import { generate, rowsOf } from "../../bench/families.ts";
import { output, ROOT, withFiles } from "../support/process.ts";

Deno.test("the manual's GNU Parallel recipe gives what one process gives", async () => {
  const manual = Deno.readTextFileSync(`${ROOT}/docs/batch.md`);
  const [recipe] = /^parallel (?!.*--sshlogin).*$/m.exec(manual);
  const lines = Array.from(
    { length: 20_000 },
    (_, id) => `${JSON.stringify({ id, rent: 8000, values: rowsOf(generate("rooms", 8, id)) })}\n`,
  ).join("");
  assert.ok(lines.length > 5e6, "the input must fill several blocks");
  await withFiles({ "in.jsonl": lines }, async (folder) => {
    Deno.symlinkSync(`${ROOT}/dist/cli/cli.js`, `${folder}/envyfree`);
    const env = { PATH: `${folder}:${Deno.env.get("PATH")}`, PARALLEL_HOME: folder };
    const script = `${recipe} && envyfree batch in.jsonl | cmp - out.jsonl && wc -l < out.jsonl`;
    assert.equal(Number(await output("bash", ["-c", script], "", folder, env)), 20_000);
  });
});
