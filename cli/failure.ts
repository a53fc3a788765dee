import { InfeasibleError } from "../household/infeasible.ts";
import { remedyOf, type Setting } from "../text/remedy.ts";

const FLAGS: Record<Setting, string> = {
  agent: "--agent NAME",
  batch: "envyfree batch",
  beds: "--beds ROOM=N",
  common: "--common AMOUNT",
  decimalMark: "--decimal-mark point or --decimal-mark comma",
  decimals: "--decimals D",
  encoding: "--encoding LABEL, such as windows-1251",
  minRent: "--min-rent 0",
  points: "--values points",
  rent: "--rent AMOUNT",
  role: "--role HEADING=ROLE",
  sheet: "--sheet NAME",
  transpose: "--transpose",
};

export function withFlag(message: string, setting: Setting | undefined): string {
  return setting ? message.replace(/\.?$/, ` (${FLAGS[setting]})$&`) : message;
}

export function errorText(error: unknown): string {
  if (error instanceof InfeasibleError) {
    return `${error.message} To see the two closest splits, run envyfree closest.`;
  }
  return withFlag(error instanceof Error ? error.message : `${error}`, remedyOf(error)?.setting);
}

/** 1 for a true "no", and 2 for bad usage or input. */
export function exitStatus(error: unknown): number {
  return error instanceof InfeasibleError ? 1 : 2;
}
