/** A simulation on every core: deno run --allow-read examples/workers.ts [WORKERS] */
import { seeded } from "../bench/families.ts";
import { solveBatch } from "../mod.ts";

const JOBS = 400;
const ECONOMIES_EACH = 50_000;
const size = 4;
const values = new Float64Array(ECONOMIES_EACH * size * size);

/** Each job has a seed of its own, so the answer does not depend on who works on which. */
function meanGain(job: number): number {
  const random = seeded(job);
  for (let at = 0; at < values.length; at++) values[at] = random();
  const { gains } = solveBatch(values, { size, withGains: true });
  let sum = 0;
  for (let at = 0; at < gains.length; at++) sum += gains[at];
  return sum / gains.length;
}

async function runJobs(workers: number): Promise<number[]> {
  const means: number[] = [];
  let next = 0;
  await Promise.all(Array.from({ length: workers }, async () => {
    const worker = new Worker(import.meta.url, { type: "module", name: "simulation" });
    for (let job = next++; job < JOBS; job = next++) {
      worker.postMessage(job);
      means[job] = await new Promise((resolve) => worker.onmessage = ({ data }) => resolve(data));
    }
    worker.terminate();
  }));
  return means;
}

if (self.name === "simulation") {
  self.onmessage = ({ data }: MessageEvent<number>) => self.postMessage(meanGain(data));
} else {
  const means = await runJobs(Number(Deno.args[0] ?? navigator.hardwareConcurrency));
  const mean = means.reduce((a, b) => a + b) / JOBS;
  console.log(`The mean gain in ${JOBS * ECONOMIES_EACH} economies of ${size}: ${mean}`);
}
