/** One memory measurement for memory.ts. The figures go to standard error. */
import assert from "node:assert/strict";
import process from "node:process";
import { main } from "../cli/main.ts";
import { bytesPerSolve, collectGarbage } from "./allocation.ts";
import { generate, hall } from "./families.ts";
import { keen } from "./markets.ts";
import { STEEP } from "./steep.ts";
import { time } from "./measure.ts";
import * as lib from "../mod.ts";

function peakBytes(): number {
  // On Linux, maxRSS starts at the parent's size.
  if (Deno.build.os !== "linux") return 1024 * process.resourceUsage().maxRSS;
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(Deno.readTextFileSync("/proc/self/status"))![1]);
}

const PROBES: Record<string, (argument: string) => number[] | Promise<number[]>> = {
  allocation: (rule) => [4, 40, 200].map((size) => bytesPerSolve(rule as lib.Rule, size)),

  async large(work): Promise<number[]> {
    const values = generate("rooms", 10_000);
    const before = process.memoryUsage().rss;
    const solve = {
      envyFree: lib.envyFree,
      linked: (economy: lib.Economy) => lib.agentLinked(economy, 0),
      count: lib.leastManipulableByCount,
      gains: lib.leastManipulableByGains,
    }[work]!;
    const { ms, result } = time(() => solve({ values }));
    // The engine can take a few collections to let go of what optimised code has used.
    for (let round = 0; round < 4; round++) {
      collectGarbage();
      await new Promise((resolve) => setTimeout(resolve, 500));
    }
    const [peak, left] = [peakBytes(), process.memoryUsage().rss];
    assert.ok(
      result.assignment.every((own, i) =>
        result.money.every((x, j) =>
          values[i * 10_000 + j] + x <= values[i * 10_000 + own] + result.money[own] + 1e-7
        )
      ),
    );
    return [ms / 1000, (peak - before) / values.byteLength, (left - before) / values.byteLength];
  },

  hall(people): number[] {
    const household = hall(Number(people));
    const { ms, result } = time(() => lib.divideRent(household));
    assert.equal(result.shares.length, Number(people));
    return [ms / 1000, peakBytes() / 2 ** 20];
  },

  wide(): number[] {
    lib.divideRent(keen(1000, 10_000, 1));
    return [peakBytes() / 2 ** 20];
  },

  /** The memory is that of the first call, and the time the least of three. */
  steep(trial): number[] {
    const [, people, name] = /(\d+) (.*)/.exec(trial)!;
    const work = STEEP[name].prepare(Number(people));
    const first = time(work).ms;
    const megabytes = peakBytes() / 2 ** 20;
    return [Math.min(first, time(work).ms, time(work).ms), megabytes];
  },

  async batch(path): Promise<number[]> {
    const start = performance.now();
    assert.equal(await main(["batch", path]), 0);
    return [(performance.now() - start) / 1000, peakBytes() / 2 ** 20];
  },
};

console.error(JSON.stringify(await PROBES[Deno.args[0]](Deno.args[1])));
