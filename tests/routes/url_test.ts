import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { assertCommandWorks, assertProgramOutput, program } from "../support/consumer.ts";
import { output, ROOT, withFiles } from "../support/process.ts";

/** Serves the source as plain text, as code hosts do, to a user with an empty cache. */
async function withUrl(work) {
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    const path = ROOT + new URL(url).pathname;
    return existsSync(path)
      ? new Response(Deno.readTextFileSync(path))
      : new Response("", { status: 404 });
  });
  const host = `127.0.0.1:${server.addr.port}`;
  const denoRun = [Deno.execPath(), "run", "--quiet", "--no-prompt", `--allow-import=${host}`];
  try {
    await withFiles(
      {},
      (folder) => work(`http://${host}`, denoRun, folder, { DENO_DIR: `${folder}/cache` }),
    );
  } finally {
    await server.shutdown();
  }
}

Deno.test("mod.ts imports from a URL with no permission and no package", () =>
  withUrl(async (url, [deno, ...flags], folder, env) => {
    Deno.writeTextFileSync(`${folder}/main.js`, program(`import * as lib from "${url}/mod.ts";`));
    assertProgramOutput(await output(deno, [...flags, "--no-npm", "main.js"], "", folder, env));
  }));

Deno.test("cli.ts runs from a URL, and needs no permission for standard input", () =>
  withUrl(async (url, denoRun, folder, env) => {
    await assertCommandWorks([...denoRun, "--allow-read", `${url}/cli.ts`], folder, env);
    const [deno, ...flags] = denoRun;
    const sheet = Deno.readFileSync(`${folder}/flat.xlsx`);
    assert.match(
      await output(deno, [...flags, `${url}/cli.ts`, "-"], sheet, folder, env),
      /1033\.33/,
    );
  }));
