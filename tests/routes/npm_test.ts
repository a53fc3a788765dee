import assert from "node:assert/strict";
import { cpSync, mkdirSync, readdirSync } from "node:fs";
import { basename } from "node:path";
import { assertCommandWorks, assertProgramOutput, program } from "../support/consumer.ts";
import { output, ROOT, withFiles } from "../support/process.ts";

const TOOLS = [
  "typescript@5.9.3",
  "bun@1.5.0",
  "publint@0.3.25",
  "@arethetypeswrong/cli@0.18.5",
  "esbuild@0.28.2",
];

const TYPED = `import { divideRent, type Division, Solver } from "envyfree";
const division: Division = divideRent({ rent: 3000, values: [[1400, 1000, 600], [1200, 1150, 650], [1150, 950, 900]] });
// @ts-expect-error The rules are a closed list.
const make = () => new Solver({ size: 3, rule: "fairest" });
console.log(division.shares[1].bill, typeof make);
`;

const inside = (folder) => (command, ...args) => output(command, args, "", folder);

async function install(folder, ...packages) {
  mkdirSync(folder);
  Deno.writeTextFileSync(`${folder}/package.json`, "{}");
  await inside(folder)("npm", "install", "--no-audit", "--no-fund", ...packages);
}

async function assertWorksInNode(folder, tools) {
  const exec = inside(folder);
  const write = (name, text) => Deno.writeTextFileSync(`${folder}/${name}`, text);
  write("main.mjs", program(`import * as lib from "envyfree";`));
  write("main.cjs", program(`const lib = require("envyfree");`));
  for (const file of ["main.mjs", "main.cjs"]) assertProgramOutput(await exec("node", file));
  for (const file of ["typed.mts", "typed.cts"]) write(file, TYPED);
  await exec(`${tools}/tsc`, "--strict", "--module", "node16", "typed.mts", "typed.cts");
  for (const file of ["typed.mjs", "typed.cjs"]) {
    assert.equal(await exec("node", file), "1033.33 function\n");
  }
  cpSync(`${ROOT}/examples/household.mjs`, `${folder}/household.mjs`);
  assert.match(await exec("node", "household.mjs"), /Ben: Garden, 1033\.33.*best deal.*2800\.00/s);
  await assertCommandWorks(["node_modules/.bin/envyfree"], folder);
}

Deno.test("the npm package", (t) =>
  withFiles({}, async (folder) => {
    const source = `${folder}/source`;
    const inSource = inside(source);
    const tools = `${folder}/tools/node_modules/.bin`;
    const filter = (path) => ![".git", "dist", "node_modules"].includes(basename(path));
    cpSync(ROOT, source, { recursive: true, filter });
    await inSource("git", "init");
    await inSource("git", "add", ".");
    await inSource(
      "git",
      "-c",
      "user.name=Test",
      "-c",
      "user.email=test@example.com",
      "commit",
      "-m",
      "Source",
    );
    await inSource("npm", "pack");
    const tarball = `${source}/${readdirSync(source).find((name) => name.endsWith(".tgz"))}`;
    await install(`${folder}/tools`, ...TOOLS);
    const user = `${folder}/from-tarball`;
    const inUser = inside(user);

    await t.step("installs from a tarball", async () => {
      await install(user, tarball);
      await assertWorksInNode(user, tools);
    });
    await t.step("installs from a git URL", async () => {
      await install(`${folder}/from-git`, `git+file://${source}`);
      await assertWorksInNode(`${folder}/from-git`, tools);
    });
    await t.step("works under Bun", async () => {
      for (const file of ["main.mjs", "main.cjs"]) {
        assertProgramOutput(await inUser(`${tools}/bun`, file));
      }
      await assertCommandWorks([`${tools}/bun`, "node_modules/.bin/envyfree"], user);
    });
    await t.step("bundles for a browser, and keeps its JSDoc", async () => {
      await inUser(
        `${tools}/esbuild`,
        "main.mjs",
        "--bundle",
        "--platform=browser",
        "--outfile=bundle.js",
      );
      assertProgramOutput(await inUser("node", "bundle.js"));
      const types = `${user}/node_modules/envyfree/dist/types/esm/household/divide.d.ts`;
      assert.match(Deno.readTextFileSync(types), /@example/);
    });
    await t.step("passes publint and attw", async () => {
      assert.match(await inUser(`${tools}/publint`, "--strict", tarball), /All good/);
      await inUser(`${tools}/attw`, tarball);
    });
  }));
