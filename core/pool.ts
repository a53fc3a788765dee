/** Lends workspaces to one-off calls, so that a loop of them sizes nothing twice. */
import { KERNEL_SIZE } from "./tuning.ts";
import { Workspace } from "./workspace.ts";

/** A weak reference holds until the current task ends, which is too long for more than 256 MB. */
const LARGEST_KEPT = 4096;

const small: (Workspace | undefined)[] = [];
/** The reference is to a shelf, so that a task that runs through many sizes pins only the last. */
let recent: WeakRef<{ ws?: Workspace }> | undefined;

/** A lent workspace is out of the pool, so a callback may call the library again. */
export function borrow(n: number, distances: boolean): Workspace {
  if (n < KERNEL_SIZE) {
    const kept = small[n];
    small[n] = undefined;
    return kept ?? new Workspace(n, { distances: true, simd: false });
  }
  const shelf = recent?.deref(), kept = shelf?.ws;
  if (shelf) shelf.ws = undefined;
  if (kept?.n === n && (kept.distances.length > 0 || !distances)) return kept;
  return new Workspace(n, { distances, simd: true });
}

export function giveBack(ws: Workspace): void {
  ws.progress.listener = undefined;
  if (ws.n < KERNEL_SIZE) small[ws.n] = ws;
  else if (ws.n <= LARGEST_KEPT) {
    const shelf = recent?.deref();
    if (shelf) shelf.ws = ws;
    else recent = new WeakRef({ ws });
  }
}
