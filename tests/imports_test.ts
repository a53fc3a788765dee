import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { output, ROOT } from "./support/process.ts";

/** What each folder may import, beyond itself. */
const ALLOWED = {
  text: /^$/,
  core: /^text\//,
  household: /^(?:text\/|core\/mod\.ts)/,
  estate: /^(?:text\/|core\/mod\.ts|household\/)/,
  formats: /^(?:text\/|core\/mod\.ts|household\/|estate\/|npm:)/,
  cli: /^(?:text\/|core\/mod\.ts|household\/|estate\/|formats\/|node:|deno\.json)/,
  web: /^(?:text\/|core\/mod\.ts|household\/|estate\/|formats\/|npm:preact)/,
};
/** Folders within those that have a floor of their own. */
const FORBIDDEN = {
  "core/numbers/": /^core\/(?!numbers\/|lists\.ts|types\.ts|input\.ts|faults\.ts)/,
  "household/input/": /^household\/(?!input\/|types\.ts)/,
  "household/solve/": /^household\/(?!solve\/|input\/|types\.ts)/,
  "web/model/": /^web\/(?!model\/)/,
  "web/parts/": /^web\/screens\//,
  "web/kinds/": /^(?:npm:|web\/(?!model\/|kinds\/))/,
  "web/state/": /^(?:npm:|web\/(?!model\/|kinds\/|saved\/|state\/))/,
  "web/saved/": /^web\/(?!model\/|kinds\/|saved\/)/,
};

/** A folder of the core imports only from those before it. */
const CORE_LAYERS = [
  "numbers",
  "graphs",
  "kernels",
  "memory",
  "values",
  "paper",
  "assignment",
  "shortest_paths",
  "envy_graph",
  "rules",
  "seating",
  "api",
];
const MAX_LOOSE_FILES = 16;

const IMPORT = /^(?! \*).*(?:from |import\()"([^"]+)"/gm;

/** Every import in the folder, as the importing file and its target. */
function importsIn(folder) {
  const names = readdirSync(join(ROOT, folder), { recursive: true });
  return names.filter((name) => /\.tsx?$/.test(name)).flatMap((name) => {
    const file = `${folder}/${name}`;
    const matches = readFileSync(join(ROOT, file), "utf8").matchAll(IMPORT);
    return [...matches].map(([, given]) => {
      const target = given.startsWith(".") ? join(dirname(file), given) : given;
      return { file, target };
    });
  });
}

Deno.test("imports point one way, and enter the core by its mod.ts", () => {
  let count = 0;
  for (const [folder, allowed] of Object.entries(ALLOWED)) {
    for (const { file, target } of importsIn(folder)) {
      const message = `${file} imports ${target}`;
      assert.ok(target.startsWith(`${folder}/`) || allowed.test(target), message);
      for (const [place, forbidden] of Object.entries(FORBIDDEN)) {
        assert.ok(!file.startsWith(place) || !forbidden.test(target), message);
      }
      count++;
    }
  }
  assert.ok(count > 500);
});

Deno.test("the core's folders stand in layers", () => {
  const layerOf = (path) => CORE_LAYERS.indexOf(path.split("/")[1]);
  for (const { file, target } of importsIn("core")) {
    if (dirname(file) === "core") continue;
    assert.ok(layerOf(file) >= Math.max(0, layerOf(target)), `${file} imports ${target}`);
  }
});

Deno.test("no folder has more source files than a reader can take in", () => {
  const files = Object.keys(ALLOWED).flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name))
  );
  const byFolder = Map.groupBy(files.filter((file) => /\.tsx?$/.test(file)), dirname);
  for (const [folder, loose] of byFolder) assert.ok(loose.length <= MAX_LOOSE_FILES, folder);
});

Deno.test("the page's shared code neither reaches into a kind, nor goes round the filter of privacy", () => {
  const isOfAKind = (path) => /^web\/(?:kinds|screens)\/(?:rent|estate)\//.test(path);
  const listsTheKinds = (file) => /\/kinds\.ts$|links\/results\.ts$/.test(file);
  for (const { file, target } of importsIn("web")) {
    assert.ok(!isOfAKind(target) || isOfAKind(file) || listsTheKinds(file), `${file}: ${target}`);
    const isDrawn = /^web\/(?:screens|parts)\//.test(file);
    assert.ok(!isDrawn || target !== "web/kinds/results.ts", `${file} must use disclosure.ts`);
    const source = readFileSync(join(ROOT, file), "utf8");
    assert.doesNotMatch(source, /kind [!=]== "(?:rent|estate)"/, file);
  }
});

Deno.test("every shipped file of the command is in the module graph of cli.ts", async () => {
  const { modules } = JSON.parse(await output(Deno.execPath(), ["info", "--json", "cli.ts"]));
  const reached = new Set(modules.map(({ local }) => local));
  for (const { file } of importsIn("cli")) assert.ok(reached.has(join(ROOT, file)), file);
});
