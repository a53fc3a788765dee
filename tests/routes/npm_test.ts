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

const NPM_VERSIONS = ["10.9.4", "12.2.3"];

const STRICTEST = [
  "--strict",
  "--exactOptionalPropertyTypes",
  "--noUncheckedIndexedAccess",
  "--noPropertyAccessFromIndexSignature",
  "--noImplicitOverride",
  "--erasableSyntaxOnly",
];

const TYPED = `import { readHousehold } from "envyfree/read";
import { divideRent, type Division, type ErrorCode, type NoteCode, problemsIn, Solver } from "envyfree";
const division: Division = divideRent(readHousehold("1400,1000,600\\n1200,1150,650\\n1150,950,900").household);
// @ts-expect-error The reader has types too.
const read = () => readHousehold("", { decimalMark: "dot" });
// @ts-expect-error The rules are a closed list.
const make = () => new Solver({ size: 3, rule: "fairest" });
const codes: (ErrorCode | NoteCode)[] = [...problemsIn({}), ...division.notes].map(({ code }) => code);
// @ts-expect-error So are the codes.
const isMisspelt = division.notes.some(({ code }) => code === "conered");
console.log(division.shares[1]?.bill, typeof make);
`;

const inside = (folder) => (command, ...args) => output(command, args, "", folder);

async function install(folder, ...packages) {
  mkdirSync(folder);
  Deno.writeTextFileSync(`${folder}/package.json`, "{}");
  await inside(folder)("npm", "install", "--no-audit", "--no-fund", ...packages);
}

function commandInReadme(words) {
  const spans = Deno.readTextFileSync(`${ROOT}/README.md`).match(/`[^`\n]+`/g);
  return spans.find((span) => span.includes(words)).slice(1, -1);
}

async function assertWorksInNode(folder, tools) {
  const exec = inside(folder);
  const write = (name, text) => Deno.writeTextFileSync(`${folder}/${name}`, text);
  write("main.mjs", program(`import * as lib from "envyfree";`));
  write("main.cjs", program(`const lib = require("envyfree");`));
  for (const file of ["main.mjs", "main.cjs"]) assertProgramOutput(await exec("node", file));
  for (const file of ["typed.mts", "typed.cts"]) write(file, TYPED);
  await exec(`${tools}/tsc`, ...STRICTEST, "--module", "node16", "typed.mts", "typed.cts");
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
    for (const version of NPM_VERSIONS) {
      await t.step(`the README's commands work on npm ${version}`, async () => {
        const own = `${folder}/npm-${version}`;
        await install(own, `npm@${version}`);
        const env = {
          PATH: `${own}/node_modules/.bin:${Deno.env.get("PATH")}`,
          npm_config_prefix: `${own}/global`,
        };
        const shell = (script, cwd) => output("bash", ["-c", script], "", cwd, env);
        assert.equal(await shell("npm --version", own), `${version}\n`);

        await shell(
          `git clone -q '${source}' clone && mkdir user && echo {} > user/package.json`,
          own,
        );
        await shell(commandInReadme("npm install -g"), `${own}/clone`);
        assert.match(await shell("global/bin/envyfree clone/examples/flat.csv", own), /1033\.33/);

        await shell(
          commandInReadme("GIT_URL").replace("GIT_URL", `git+file://${source}`),
          `${own}/user`,
        );
        await assertWorksInNode(`${own}/user`, tools);

        await shell(`rm -r dist && ${commandInReadme("npm pack")}`, `${own}/clone`);
        assert.match(await shell("tar tzf clone/*.tgz", own), /dist\/cli\/cli\.js/);
      });
    }
    await t.step("works under Bun", async () => {
      for (const file of ["main.mjs", "main.cjs"]) {
        assertProgramOutput(await inUser(`${tools}/bun`, file));
      }
      await assertCommandWorks([`${tools}/bun`, "node_modules/.bin/envyfree"], user);
    });
    await t.step("compiles and runs the examples of the release 00612ad", async () => {
      for (const name of ["rent_app", "algorithm_2"]) {
        const source = Deno.readTextFileSync(`${ROOT}/tests/release/00612ad/${name}.txt`);
        Deno.writeTextFileSync(`${user}/${name}.mts`, source);
        await inUser(
          `${tools}/tsc`,
          "--strict",
          "--target",
          "es2022",
          "--module",
          "node16",
          `${name}.mts`,
        );
        assert.match(await inUser("node", `${name}.mjs`), /Ana takes Attic at 640.00|λ = 200/);
      }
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
      const types = `${user}/node_modules/envyfree/dist/types/esm/mod.d.ts`;
      assert.match(Deno.readTextFileSync(types), /@example/);
      assert.doesNotMatch(Deno.readTextFileSync(types), /CheckedHousehold|Workspace/);
    });
    await t.step("passes publint and attw", async () => {
      assert.match(await inUser(`${tools}/publint`, "--strict", tarball), /All good/);
      await inUser(`${tools}/attw`, tarball);
    });
  }));
