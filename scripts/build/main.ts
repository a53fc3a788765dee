/** `deno task build` writes the npm package and the page to dist/. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { bundle, ROOT, stopBundler } from "./bundle.ts";
import { buildDeclarations } from "./declarations.ts";
import { buildPage } from "./page.ts";

const DIST = join(ROOT, "dist");

function write(path: string, text: string): void {
  const target = resolve(DIST, path);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}

function checkSize(what: string, bytes: number, limit: number): void {
  // Standard output belongs to `npm pack`, which runs this build.
  console.error(`${what}: ${(bytes / 1000).toFixed(1)} kB, of ${limit / 1000} kB allowed`);
  if (bytes >= limit) throw new RangeError(`${what} is too large`);
}

async function library(): Promise<void> {
  // The neutral platform has no `node:` modules, so importing one fails the build.
  const code = async (format: "esm" | "cjs", minify = false) =>
    [...(await bundle("mod.ts", { platform: "neutral", format, minify })).files.values()][0];
  write("mod.js", await code("esm"));
  write("mod.cjs", await code("cjs"));
  checkSize("The library, minified and gzipped", gzipSync(await code("esm", true)).length, 60_000);
  const contents = `export { leastManipulableByGains } from "./dist/mod.js";`;
  const one = await bundle("mod.ts", {
    entryPoints: [],
    stdin: { contents, resolveDir: ROOT },
    platform: "neutral",
    minify: true,
  });
  checkSize("`leastManipulableByGains` alone", gzipSync([...one.files.values()][0]).length, 15_000);
  for (const [path, text] of buildDeclarations()) {
    for (const format of ["esm", "cjs"]) write(`types/${format}${path}`, text);
  }
  write("types/cjs/package.json", `{ "type": "commonjs" }\n`);
}

async function command(): Promise<void> {
  const { files, notices } = await bundle("cli.ts", {
    platform: "node",
    format: "esm",
    // Each reader stays a file of its own, which is loaded only when it is needed.
    splitting: true,
    minify: true,
    outdir: join(DIST, "cli"),
  });
  for (const [path, text] of files) write(path, text.replace(/^#!.*/, "#!/usr/bin/env node"));
  write("cli/NOTICES.txt", notices);
}

rmSync(DIST, { recursive: true, force: true });
try {
  await library();
  await command();
  const page = await buildPage();
  write("envyfree.html", page);
  checkSize("The page", new TextEncoder().encode(page).length, 400_000);
} finally {
  await stopBundler();
}
