import { InfeasibleError } from "../household/infeasible.ts";

/** 1 for a true "no", and 2 for bad usage or input. */
export function exitStatus(error: unknown): number {
  return error instanceof InfeasibleError ? 1 : 2;
}
