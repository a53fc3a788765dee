/** `batch` on a NumPy array of economies. */
import { isatty } from "node:tty";
import { solveBatch } from "../../core/mod.ts";
import { readEconomies } from "../../formats/read/npy/economies.ts";
import { npzFile } from "../../formats/write/npz.ts";
import type { Arguments } from "../arguments.ts";
import { OUTPUT } from "../descriptor.ts";
import * as faults from "../faults.ts";
import { write } from "../output.ts";

/** An array holds bare economies, to which the flags for households mean nothing. */
const FLAGS = ["total", "rule", "agent", "jobs"];

export function solveArray(bytes: Uint8Array, args: Arguments): number {
  const idle = args.given.find((flag) => !FLAGS.includes(flag));
  if (idle) throw faults.notForArrays(idle, FLAGS);
  if (isatty(OUTPUT)) throw faults.archiveToTerminal();
  const { values, count, size } = readEconomies(bytes);
  const { assignment, money, gains } = solveBatch(values, {
    size,
    total: numberAfter("total", args.total),
    rule: args.rule,
    agent: numberAfter("agent", args.agent),
    withGains: true,
  });
  write(npzFile({ assignment, money, gains }, [count, size]));
  return 0;
}

function numberAfter(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(text)) return Number(text);
  throw faults.notAPlainNumber(text, flag);
}
