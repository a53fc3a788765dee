/** Shares the blocks of a batch among threads. */
import { Worker } from "node:worker_threads";
import type { Arguments } from "../arguments.ts";
import * as faults from "../faults.ts";
import { answerBlock, type Answers, type Block } from "./answer.ts";

/** A thread has its next blocks at hand, so that it need not wait for the main one. */
const BLOCKS_EACH = 4;

/** The main thread is one of the jobs. It answers a block itself whenever all the others are busy. */
export class Threads {
  readonly #helpers: Helper[] = [];

  /** `entry` is the address of the module that a thread starts from. */
  constructor(readonly args: Arguments, readonly entry: string) {}

  answer(block: Block): Answers | Promise<Answers> {
    const helper = this.#helpers.find(({ waiting }) => waiting.length < BLOCKS_EACH) ??
      this.#hire();
    return helper ? helper.answer(block) : answerBlock(block, this.args);
  }

  async close(): Promise<void> {
    await Promise.all(this.#helpers.map(({ worker }) => worker.terminate()));
  }

  #hire(): Helper | undefined {
    if (this.#helpers.length >= this.args.jobs - 1) return undefined;
    const helper = new Helper(this.args, this.entry);
    this.#helpers.push(helper);
    return helper;
  }
}

class Helper {
  readonly worker: Worker;
  readonly waiting: { resolve(answers: Answers): void; reject(error: Error): void }[] = [];
  #fault: Error | undefined;

  constructor(args: Arguments, entry: string) {
    this.worker = new Worker(startOf(entry), { workerData: args });
    this.worker.on("message", (answers: Answers) => this.waiting.shift()!.resolve(answers));
    this.worker.on("error", (error: Error) => {
      this.#fault = faults.threadFailed(error.message);
      for (const { reject } of this.waiting.splice(0)) reject(this.#fault);
    });
  }

  answer(block: Block): Promise<Answers> {
    if (this.#fault) throw this.#fault;
    this.worker.postMessage(block);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }
}

/** A thread starts only from a file or from text, but that text may import a URL. */
function startOf(entry: string): URL {
  if (entry.startsWith("file:")) return new URL(entry);
  const script = `import ${JSON.stringify(entry)};`;
  return new URL(`data:text/javascript,${encodeURIComponent(script)}`);
}
