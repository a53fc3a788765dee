/** `deno task build` writes the npm package and the page to dist/. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { type Bundle, bundle, ROOT, stopBundler } from "./bundle.ts";
import { buildDeclarations } from "./declarations.ts";
import { buildPage } from "./page.ts";

const DIST = join(ROOT, "dist");

function write(path: string, text: string): void {
  const target = resolve(DIST, path);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}

/** The budget is in gzipped bytes. */
function checkSize(what: string, text: string, budget: number): void {
  const bytes = gzipSync(text).length;
  // Standard output belongs to `npm pack`, which runs this build.
  console.error(`${what}: ${(bytes / 1000).toFixed(1)} kB gzipped, of ${budget / 1000} kB allowed`);
  if (bytes >= budget) throw new RangeError(`${what} is too large`);
}

function onlyFile({ files }: Bundle): string {
  return [...files.values()][0];
}

/** The neutral platform has no `node:` modules, so importing one fails the build. */
async function library(): Promise<void> {
  for (const [format, ending] of [["esm", "js"], ["cjs", "cjs"]] as const) {
    write(`mod.${ending}`, onlyFile(await bundle("mod.ts", { platform: "neutral", format })));
    const reader = await bundle("read.ts", { platform: "browser", format });
    write(`read.${ending}`, onlyFile(reader));
    write("read.NOTICES.txt", reader.notices);
  }
  const minified = { platform: "neutral", minify: true } as const;
  checkSize("The library", onlyFile(await bundle("mod.ts", minified)), 80_000);
  const contents = `export { leastManipulableByGains } from "./dist/mod.js";`;
  const stdin = { contents, resolveDir: ROOT };
  const one = await bundle("mod.ts", { ...minified, entryPoints: [], stdin });
  checkSize("`leastManipulableByGains` alone", onlyFile(one), 16_000);
  for (const [path, text] of buildDeclarations()) {
    for (const format of ["esm", "cjs"]) write(`types/${format}${path}`, text);
  }
  write("types/cjs/package.json", `{ "type": "commonjs" }\n`);
}

async function command(): Promise<void> {
  const { files, notices } = await bundle("cli.ts", {
    platform: "node",
    format: "esm",
    // What only some runs need stays a file of its own, which is loaded when it is needed.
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
  checkSize("The page", page, 220_000);
} finally {
  await stopBundler();
}
