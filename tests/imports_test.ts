import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./support/process.ts";

/** What each folder may import, beyond itself. */
const ALLOWED = {
  text: /^$/,
  core: /^text\//,
  household: /^(?:text\/|core\/mod\.ts)/,
  formats: /^(?:text\/|core\/mod\.ts|household\/|npm:)/,
  cli: /^(?:text\/|core\/mod\.ts|household\/|formats\/|node:)/,
  web: /^(?:text\/|core\/mod\.ts|household\/|formats\/|npm:preact)/,
};
/** Folders within those that have a floor of their own. */
const FORBIDDEN = {
  "core/memory/": /^core\/(?:api|rules|paper|market|seating|assignment|distances|exact|lanes)\//,
  "web/model/": /^web\/(?!model\/)/,
  "web/parts/": /^web\/screens\//,
  "web/saved/": /^web\/(?!model\/|saved\/)/,
};

Deno.test("imports point one way, and enter the core by its mod.ts", () => {
  let count = 0;
  for (const [folder, allowed] of Object.entries(ALLOWED)) {
    for (
      const name of readdirSync(join(ROOT, folder), { recursive: true }).filter((name) =>
        /\.tsx?$/.test(name)
      )
    ) {
      const file = `${folder}/${name}`;
      for (
        const [, given] of readFileSync(join(ROOT, file), "utf8").matchAll(
          /^(?! \*).*(?:from |import\()"([^"]+)"/gm,
        )
      ) {
        const target = given.startsWith(".") ? join(dirname(file), given) : given;
        assert.ok(
          target.startsWith(`${folder}/`) || allowed.test(target),
          `${file} imports ${target}`,
        );
        for (const [place, pattern] of Object.entries(FORBIDDEN)) {
          assert.ok(!file.startsWith(place) || !pattern.test(target), `${file} imports ${target}`);
        }
        count++;
      }
    }
  }
  assert.ok(count > 500);
});
