/** What every one-off call does around its own work. */
import { load } from "../assignment/square/load.ts";
import { checkCallback } from "../input.ts";
import { borrow, giveBack } from "../memory/pool.ts";
import type { Workspace } from "../memory/workspace.ts";
import { checkEconomy, checkOptions, refuseLimits } from "../options.ts";
import type { Allocation, Economy, ProgressOptions } from "../types.ts";

const OPTIONS = ["onProgress"];

/** Checks and loads the economy, and lends `work` the workspace. */
export function withEconomy<Result>(
  economy: Economy,
  options: ProgressOptions,
  needsDistances: boolean,
  work: (ws: Workspace) => Result,
): Result {
  const n = checkEconomy(economy);
  checkOptions(options, OPTIONS, "{ onProgress }");
  refuseLimits(options);
  checkCallback(options.onProgress, "onProgress");
  const ws = borrow(n, needsDistances);
  ws.total = economy.total ?? 0;
  ws.tolerance = economy.tolerance ?? 0;
  ws.progress.listener = options.onProgress;
  load(ws, economy.values);
  const result = work(ws);
  ws.progress.finish();
  // After an error the workspace may be half-way through a search, so it is simply dropped.
  giveBack(ws);
  return result;
}

export function copyAllocation(ws: Workspace): Allocation {
  return { assignment: ws.objectOf.slice(), money: ws.chosenMoney.slice() };
}
