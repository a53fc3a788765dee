/** JSON Lines: a Household in, a Division out, in order and in constant memory. Or an array. */
import { setImmediate } from "node:timers/promises";
import { startsWith, ZIP } from "../../formats/read/bytes/decode.ts";
import { isNpy, MAGIC } from "../../formats/read/npy/economies.ts";
import type { Arguments } from "../arguments.ts";
import * as faults from "../faults.ts";
import { readChunks, readRest, withFirst } from "../input.ts";
import { note, write } from "../output.ts";
import { type Answers, refusalOf } from "./answer.ts";
import { forEachLine, readLines } from "./lines.ts";
import { Threads } from "./threads.ts";

const CHUNK_BYTES = 65_536;
const MAX_NOTES = 5;
/** Reading pauses while so many blocks for each job wait to be written. */
const BLOCKS_AHEAD = 16;

export async function batch(args: Arguments): Promise<number> {
  const { first, chunks } = await withFirst(readChunks(args.files[0], CHUNK_BYTES), MAGIC.length);
  if (startsWith(first, ZIP)) throw faults.archiveInBatch();
  if (isNpy(first)) {
    const { solveArray } = await import("./array.ts");
    return solveArray(await readRest(chunks), args);
  }
  if (args.total !== undefined) throw faults.totalWithoutArray();
  // Imported like this, it stays a file of its own in a bundle.
  const { THREAD_ENTRY } = await import("./thread.ts");
  const threads = new Threads(args, THREAD_ENTRY);
  try {
    return await answerLines(chunks, threads, args);
  } finally {
    await threads.close();
  }
}

async function answerLines(
  chunks: AsyncIterable<Uint8Array>,
  threads: Threads,
  args: Arguments,
): Promise<number> {
  const report = new Report();
  // Each settles once its block, and all before it, have been written.
  const written: Promise<void>[] = [];
  let count = 0;
  for await (const read of readLines(chunks, args.encoding)) {
    const lines = read.map((line) => typeof line === "string" ? line : refusalOf(line));
    const answers = threads.answer({ first: count + 1, lines });
    for (const some of lines) count += typeof some === "string" ? forEachLine(some) : 1;
    const next = Promise.all([answers, written.at(-1)]).then(([done]) => report.add(done));
    // A fault is met where it is awaited, which may be later.
    next.catch(() => {});
    written.push(next);
    if (written.length > BLOCKS_AHEAD * (args.jobs - 1)) await written.shift();
    // Lets the other threads' answers in.
    if (args.jobs > 1) await setImmediate();
    if (!report.hasReader) break;
  }
  await written.at(-1);
  report.sumUp(count);
  return report.status;
}

class Report {
  status = 0;
  hasReader = true;
  #failures = 0;
  #notes = 0;

  add({ bytes, status, failures, notes }: Answers): void {
    if (!this.hasReader) return;
    this.status = Math.max(this.status, status);
    this.#failures += failures;
    notes.slice(0, Math.max(0, MAX_NOTES - this.#notes)).forEach(note);
    this.#notes += notes.length;
    this.hasReader = write(bytes);
  }

  sumUp(lines: number): void {
    if (this.#notes > MAX_NOTES) {
      note({ text: `${this.#notes - MAX_NOTES} more notes were left out.` });
    }
    if (this.#failures === 0) return;
    note({ text: `${this.#failures} of ${lines} lines failed. Each has an "error" in its place.` });
  }
}
