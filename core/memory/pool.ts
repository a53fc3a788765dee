/** Lends workspaces to one-off calls, because fresh memory can cost more than the solve. */
import { KERNEL_SIZE, SIMD_BATCH, SIMD_SIZE } from "../tuning.ts";
import { Workspace } from "./workspace.ts";

/** The latest workspace is kept up to this size, which is 17 MB, or 25 MB with "never". */
const LARGEST_KEPT = 1024;
/** Up to here it is kept until it is collected. That is after the current task at the earliest. */
const LARGEST_WEAKLY_KEPT = 4096;

interface Shelf {
  ws?: Workspace;
}

const small: (Workspace | undefined)[] = [];
const smallCalls = new Float64Array(KERNEL_SIZE);
const medium: Shelf = {};
/** A weak reference keeps its target until the task ends. With a shelf between, only the latest workspace is kept. */
let large: WeakRef<Shelf> | undefined;

function shelfFor(n: number): Shelf {
  if (n <= LARGEST_KEPT) return medium;
  // Where nothing can be held weakly, a large workspace is not kept.
  if (typeof WeakRef === "undefined") return {};
  const shelf = large?.deref() ?? {};
  large = new WeakRef(shelf);
  return shelf;
}

/** A lent workspace is out of the pool, so a callback may call the library again. */
export function borrow(n: number, distances: boolean): Workspace {
  if (n < KERNEL_SIZE) return borrowSmall(n);
  const shelf = shelfFor(n);
  const kept = shelf.ws;
  shelf.ws = undefined;
  if (kept?.n === n && (kept.distances.length > 0 || !distances)) return kept;
  return new Workspace(n, { distances, simd: true });
}

/** Setting up SIMD takes milliseconds, so a size gets it only after enough calls to repay that. */
function borrowSmall(n: number): Workspace {
  const kept = small[n];
  const callsToRepay = Math.ceil(SIMD_BATCH / (n * n));
  small[n] = undefined;
  const simd = n >= SIMD_SIZE && ++smallCalls[n] === callsToRepay;
  return kept && !simd ? kept : new Workspace(n, { distances: true, simd });
}

export function giveBack(ws: Workspace): void {
  ws.progress.listener = undefined;
  if (ws.n < KERNEL_SIZE) small[ws.n] = ws;
  else if (ws.n <= LARGEST_WEAKLY_KEPT) shelfFor(ws.n).ws = ws;
}
