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
  console.error(`${what}: ${(bytes / 1000).toFixed(2)} kB gzipped, of ${budget / 1000} kB allowed`);
  if (bytes >= budget) throw new RangeError(`${what} is too large`);
}

function onlyFile({ files }: Bundle): string {
  return [...files.values()][0];
}

/** The neutral platform has no `node:` modules, so importing one fails the build. */
async function library(): Promise<void> {
  for (const [format, ending] of [["esm", "js"], ["cjs", "cjs"]] as const) {
    write(`mod.${ending}`, onlyFile(await bundle("mod.ts", { platform: "neutral", format })));
  }
  const minified = await bundle("mod.ts", { platform: "neutral", minify: true });
  checkSize("The library", onlyFile(minified), 80_000);
  await checkImport(
    "`leastManipulableByGains` alone",
    "{ leastManipulableByGains }",
    "mod.js",
    16_000,
  );
}

/** The size of a user's minified bundle that imports these names from the package. */
async function checkImport(
  what: string,
  names: string,
  file: string,
  budget: number,
): Promise<void> {
  const stdin = { contents: `export ${names} from "./dist/${file}";`, resolveDir: ROOT };
  const own = await bundle("mod.ts", { platform: "neutral", minify: true, entryPoints: [], stdin });
  checkSize(what, onlyFile(own), budget);
}

const READER_ENTRY = `export { readAmount } from "./read_amount.js";
export { readHousehold } from "./read_household.js";
`;

async function reader(): Promise<void> {
  write("read.cjs", onlyFile(await bundle("read.ts", { platform: "browser", format: "cjs" })));
  const { files, notices } = await bundle("read.ts", {
    // A bundler cannot shake the packages out of a file, but it can leave a whole file out.
    entryPoints: {
      read_amount: "formats/read/one_amount.ts",
      read_household: "formats/read/public.ts",
    },
    splitting: true,
    platform: "browser",
    format: "esm",
    outdir: DIST,
  });
  for (const [path, text] of files) write(path, text);
  write("read.js", READER_ENTRY);
  write("read.NOTICES.txt", notices);
  await checkImport("`readAmount` alone", "{ readAmount }", "read.js", 5000);
}

async function types(): Promise<void> {
  for (const [name, text] of await buildDeclarations()) {
    for (const format of ["esm", "cjs"]) write(`types/${format}/${name}`, text);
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
  await reader();
  await types();
  await command();
  const page = await buildPage();
  write("envyfree.html", page);
  checkSize("The page", page, 220_000);
} finally {
  await stopBundler();
}
