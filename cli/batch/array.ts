/** `batch` on a NumPy array of economies. */
import { isatty } from "node:tty";
import { solvePiece } from "../../core/mod.ts";
import { type Economies, readEconomies } from "../../formats/read/npy/economies.ts";
import { npzFile } from "../../formats/write/npz.ts";
import type { Arguments } from "../arguments.ts";
import { OUTPUT } from "../descriptor.ts";
import * as faults from "../faults.ts";
import { write } from "../output.ts";

/** An array holds bare economies, to which the flags for households mean nothing. */
const FLAGS = ["total", "rule", "agent", "jobs"];

const FIELDS = [["assignment", "i4"], ["money", "f8"], ["gains", "f8"]] as const;
const VALUES_PER_PIECE = 2 ** 20;
/** Their results take 500 MB. Beyond that, the economies are solved again for each field. */
const MAX_KEPT_AGENTS = 25_000_000;

type Results = Record<typeof FIELDS[number][0], Int32Array | Float64Array>;

export function solveArray(bytes: Uint8Array, args: Arguments): number {
  const idle = args.given.find((flag) => !FLAGS.includes(flag));
  if (idle) throw faults.notForArrays(idle, FLAGS);
  if (isatty(OUTPUT)) throw faults.archiveToTerminal();
  const economies = readEconomies(bytes);
  const { count, size } = economies;
  const solveAll = () => solveInPieces(economies, args);

  // All is solved before anything is written, so that a bad cell leaves no half of an archive.
  const isKept = count * size <= MAX_KEPT_AGENTS;
  const kept: Results[] = [];
  for (const piece of solveAll()) {
    if (isKept) kept.push(piece);
  }
  function* piecesOf(name: keyof Results): Generator<Int32Array | Float64Array> {
    for (const piece of isKept ? kept : solveAll()) yield piece[name];
  }
  const arrays = FIELDS.map(([name, type]) => ({ name, type, pieces: piecesOf(name) }));
  for (const part of npzFile(arrays, [count, size])) {
    if (!write(part)) break;
  }
  return 0;
}

function* solveInPieces({ count, size, valuesOf }: Economies, args: Arguments): Generator<Results> {
  const options = {
    size,
    total: numberAfter("total", args.total),
    rule: args.rule,
    agent: numberAfter("agent", args.agent),
    withGains: true as const,
  };
  const step = Math.ceil(VALUES_PER_PIECE / size ** 2);
  // An empty array is one empty piece, whose options are checked too.
  for (let first = 0; first < Math.max(count, 1); first += step) {
    yield solvePiece(valuesOf(first, Math.min(first + step, count)), options, first);
  }
}

function numberAfter(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (/^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i.test(text)) return Number(text);
  throw faults.notAPlainNumber(text, flag);
}
