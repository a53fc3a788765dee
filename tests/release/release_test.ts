import assert from "node:assert/strict";
import * as lib from "../../mod.ts";
import { ROOT } from "../support/process.ts";
import { asJson, askCommands } from "./asking.ts";
import * as fourth from "./00612ad.ts";
import * as third from "./4eaa13c.ts";
import * as second from "./b439e06.ts";
import * as first from "./dfd0895.ts";

function answersOf(release) {
  const text = Deno.readTextFileSync(new URL(`${release}.jsonl`, import.meta.url));
  return Object.fromEntries(text.trim().split("\n").map((line) => JSON.parse(line)));
}

/** Fields may be added, and numbers may move by float noise. */
function assertKept(now, then, path) {
  if (typeof then === "number") {
    assert.ok(Math.abs(now - then) <= 1e-8, `${path}: ${now} was ${then}`);
  } else if (typeof then !== "object" || then === null) {
    assert.equal(now, then, path);
  } else {
    assert.equal(now?.length, then.length, path);
    for (const key in then) assertKept(now?.[key], then[key], `${path}.${key}`);
  }
}

for (
  const [release, questions] of Object.entries({
    dfd0895: first,
    b439e06: second,
    "4eaa13c": third,
    "00612ad": fourth,
  })
) {
  const released = answersOf(release);

  Deno.test(`the library answers as ${release} did`, () => {
    const { accepted: _, ...answers } = asJson(questions.askLibrary(lib));
    for (const key in answers) assertKept(answers[key], released[key], key);
  });

  Deno.test(`the commands answer as ${release} did`, async () => {
    const answers = await askCommands(questions.COMMANDS, ROOT);
    for (const words in answers) assertKept(answers[words], released[words], words);
  });
}

Deno.test("nobody is refused whom dfd0895 served", () => {
  const then = answersOf("dfd0895").accepted;
  const now = first.askLibrary(lib).accepted;
  assert.match(then, /0.*1/);
  assert.equal([...then].findIndex((was, seed) => was > now[seed]), -1);
});
