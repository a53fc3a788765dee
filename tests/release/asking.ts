/** Puts a release's questions to a checkout. */
import { run } from "../support/process.ts";
import { dice, range } from "../support/random.ts";

/** Values in cents, so far apart that no two assignments tie. */
export function untied(seed, people, rooms = people) {
  const roll = dice(seed);
  return range(people).map(() => range(rooms).map(() => roll.int(20_000, 150_000) / 100));
}

export function asJson(answers) {
  const withPlainArrays = (_, value) => ArrayBuffer.isView(value) ? [...value] : value;
  return JSON.parse(JSON.stringify(answers, withPlainArrays));
}

/** Each command is its words and its standard input. */
export async function askCommands(commands, checkout) {
  const answers = {};
  for (const [words, input] of commands) {
    const args = ["run", "--quiet", "--allow-read", "cli.ts", ...words.split(" ")];
    const { code, out } = await run(Deno.execPath(), args, input, checkout);
    answers[words] = { code, out: /^[[{]/.test(out) ? JSON.parse(out) : out };
  }
  return answers;
}
