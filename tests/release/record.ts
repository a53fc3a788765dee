/** `deno run -A tests/release/record.ts RELEASE CHECKOUT` prints the answers for RELEASE.jsonl. */
import { pathToFileURL } from "node:url";
import { asJson, askCommands } from "./asking.ts";

const [release, checkout] = Deno.args;
const { askLibrary, COMMANDS } = await import(`./${release}.ts`);
const lib = await import(pathToFileURL(`${checkout}/mod.ts`).href);
const answers = { ...asJson(askLibrary(lib)), ...await askCommands(COMMANDS, checkout) };
for (const answer of Object.entries(answers)) console.log(JSON.stringify(answer));
