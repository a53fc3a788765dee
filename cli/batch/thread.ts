/** The entry point of a thread of `batch --jobs`. It answers each block in the order that it came. */
import { parentPort, workerData } from "node:worker_threads";
import { answerBlock, type Block } from "./answer.ts";

const port = parentPort!;
port.on("message", (block: Block) => {
  const answers = answerBlock(block, workerData);
  port.postMessage(answers, [answers.bytes.buffer as ArrayBuffer]);
});
