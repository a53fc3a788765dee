/** A thread of `batch --jobs` starts from this module, and answers each block in the order that it came. */
import { parentPort, workerData } from "node:worker_threads";
import { answerBlock, type Block } from "./answer.ts";

/** Wherever a bundler or a registry puts this module, its own address leads to it. */
export const THREAD_ENTRY: string = import.meta.url;

// The main thread imports this module too, and has no parent.
parentPort?.on("message", (block: Block) => {
  const answers = answerBlock(block, workerData);
  parentPort!.postMessage(answers, [answers.bytes.buffer as ArrayBuffer]);
});
