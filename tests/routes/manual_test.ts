import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT, run } from "../support/process.ts";

const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)]
  .filter((path) => path.endsWith(".md"))
  .map((path) => [path, Deno.readTextFileSync(join(ROOT, path))]);

Deno.test("each command in the manual prints what the manual shows", async () => {
  const transcripts = PAGES.flatMap((
    [, text],
  ) => [...text.matchAll(/```console\n\$ (.*)\n([^]*?)```/g)]);
  assert.ok(transcripts.length > 5);
  for (const [, command, shown] of transcripts) {
    const { out } = await run("bash", [
      "-c",
      `envyfree() { node dist/cli/cli.js "$@" 2>&1; }; ${command}`,
    ]);
    assert.equal(out, shown);
  }
});

Deno.test("each link in the manual leads to a file and a heading", () => {
  for (const [path, text] of PAGES) {
    for (const [link, file, anchor] of text.matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(ROOT, dirname(path), file) : join(ROOT, path);
      assert.ok(existsSync(target), `${path}: ${link}`);
      const heading = new RegExp(`^#+ ${anchor.replaceAll("-", " ")}$`, "im");
      if (anchor) assert.match(Deno.readTextFileSync(target), heading, `${path}: ${link}`);
    }
  }
});
