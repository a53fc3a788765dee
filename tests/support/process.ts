import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

export async function run(command, args, input = "", cwd = ROOT, env = {}) {
  const child = new Deno.Command(command, {
    args,
    cwd,
    env: { NO_COLOR: "1", ...env },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  // The child may refuse its arguments without reading its input.
  const fed = new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
  const [{ code, stdout, stderr }] = await Promise.all([child.output(), fed]);
  const text = (bytes) => new TextDecoder().decode(bytes);
  return { code, out: text(stdout), err: text(stderr) };
}

/** The output of a command that must succeed. */
export async function output(...args) {
  const { code, out, err } = await run(...args);
  assert.equal(code, 0, `${args[0]} ${args[1].join(" ")}\n${out}\n${err}`);
  return out;
}

export const CLI = ["run", "--quiet", "--no-prompt", "--allow-read", "cli.ts"];

/** Runs the command as a real process. A string of arguments is split at spaces. */
export function cli(args, input) {
  return run(
    Deno.execPath(),
    [...CLI, ...typeof args === "string" ? args.split(" ") : args],
    input,
  );
}

/** Runs code in a process of its own, with `lib` and `generate` at hand. */
export function runScript(code, flags = []) {
  const [lib, families] = ["mod.ts", "bench/families.ts"].map((path) =>
    new URL(`../../${path}`, import.meta.url)
  );
  const script = `import * as lib from "${lib}"; import { generate } from "${families}";\n${code}`;
  return output(Deno.execPath(), ["run", "-A", ...flags, "-"], script);
}

export async function withFiles(files, work) {
  const folder = await Deno.makeTempDir();
  try {
    for (const [name, text] of Object.entries(files)) {
      await Deno.writeTextFile(`${folder}/${name}`, text);
    }
    return await work(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}
