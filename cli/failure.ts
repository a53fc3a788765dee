import { InfeasibleError } from "../household/infeasible.ts";
import { codeOf } from "../text/fault.ts";

const MARK = "--decimal-mark point or --decimal-mark comma";
const ENCODING = "--encoding LABEL, such as windows-1251";

/** By the code of a fault or a note: how its advice is followed on the command line. */
const FLAGS: Record<string, string> = {
  "agent-needed": "--agent NAME",
  "several-households": "envyfree batch",
  "too-few-places": "--beds ROOM=N, or --unplaced",
  "let-by-the-bed": "--beds ROOM=1",
  "no-room-for-party": "--beds ROOM=1",
  "more-heads-than-beds": "--heads NAME=N",
  "is-an-array": "envyfree batch FILE",
  "like-pairs": "--role HEADING=ROLE",
  "is-an-estate": "envyfree estate FILE",
  "like-estate": "envyfree estate FILE",
  "large-payment": "--budget NAME=AMOUNT",
  "unwanted-item": "--market THING=AMOUNT",
  "no-term": "--term N",
  "overfull-room": "--beds ROOM=N",
  "idle-weights": "--common AMOUNT",
  "ambiguous-number": MARK,
  "other-decimal-mark": MARK,
  "guessed-decimal-mark": MARK,
  "finer-than-bills": "--decimals D",
  "other-encoding": ENCODING,
  "guessed-encoding": ENCODING,
  "negative-rent": "--min-rent 0",
  "small-values": "--values points",
  "uneven-values": "--values points",
  "no-rent": "--rent AMOUNT",
  "two-rents": "--rent AMOUNT",
  "guessed-rent": "--rent AMOUNT",
  "guessed-role": "--role HEADING=ROLE",
  "lone-amount": "--rent AMOUNT --role HEADING=ignore; or --missing never",
  "gap": "--missing never",
  "unknown-word": "--never WORD",
  "unknown-sheet": "--sheet NAME",
  "several-sheets": "--sheet NAME",
  "other-sheets": "--sheet NAME",
  "no-rent-or-transposed": "--transpose",
  "maybe-transposed": "--transpose",
};

export function withFlag(message: string, code = ""): string {
  return code in FLAGS ? message.replace(/\.?$/, ` (${FLAGS[code]})$&`) : message;
}

export function errorText(error: unknown): string {
  if (error instanceof InfeasibleError) {
    return `${error.message} To see the two closest splits, run envyfree closest.`;
  }
  const message = error instanceof Error ? error.message : `${error}`;
  // Limits of several kinds end with this advice, so no one code stands for it.
  return withFlag(message, message.endsWith('missing: "never"') ? "gap" : codeOf(error));
}

export const BAD_INPUT = 2;

/** 1 for a true "no", and 2 for bad usage or input. */
export function exitStatus(error: unknown): number {
  return error instanceof InfeasibleError ? 1 : BAD_INPUT;
}
