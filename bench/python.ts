import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import type { Run } from "./measure.ts";

export interface Python {
  /** By name: the version of each peer, or null if it is not installed. */
  peers: Record<string, string | null>;
  call<Result = number[]>(name: string, ...args: unknown[]): Promise<Run<Result>>;
  close(): void;
}

/** Starts peers.py. Returns nothing if Python, NumPy or SciPy is not installed. */
export async function startPython(): Promise<Python | undefined> {
  const script = fileURLToPath(new URL("peers.py", import.meta.url));
  const child = spawn(Deno.env.get("PYTHON") ?? "python3", [script], {
    stdio: ["pipe", "pipe", "ignore"],
    env: { ...Deno.env.toObject(), OMP_NUM_THREADS: "1" },
  });
  const failed = new Promise<never>((_, reject) => child.on("error", reject));
  child.stdin.on("error", () => {});
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function call<Result>(name: string, ...args: unknown[]): Promise<Run<Result>> {
    child.stdin.write(`${JSON.stringify([name, ...args])}\n`);
    const { value, done } = await Promise.race([failed, answers.next()]);
    if (done) throw new Error(`The Python peer stopped in ${name}`);
    const [ms, result] = JSON.parse(value);
    return { ms, result };
  }
  try {
    const { result: peers } = await call<Python["peers"]>("peers");
    return { peers, call, close: () => child.stdin.end() };
  } catch {
    return undefined;
  }
}
