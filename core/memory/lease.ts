import { borrow, giveBack } from "./pool.ts";
import type { Workspace } from "./workspace.ts";

/** The one workspace that the stages of a household's solve take turns at. */
export class Lease {
  #workspace: Workspace | undefined;
  #onEviction: (() => void) | undefined;

  constructor(readonly onProgress?: (done: number) => void) {}

  /**
   * The workspace is the caller's until somebody else takes it, and then `onEviction` is called.
   * If its size stays the same, so do its contents.
   */
  take(n: number, onEviction?: () => void): Workspace {
    if (this.#workspace?.n !== n) this.end();
    this.#evict();
    this.#onEviction = onEviction;
    return this.#workspace ??= this.#borrow(n);
  }

  end(): void {
    this.#evict();
    if (this.#workspace) giveBack(this.#workspace);
    this.#workspace = undefined;
  }

  #evict(): void {
    this.#onEviction?.();
    this.#onEviction = undefined;
  }

  #borrow(n: number): Workspace {
    const ws = borrow(n, true);
    ws.total = 0;
    ws.tolerance = 0;
    ws.progress.restart();
    ws.progress.listener = this.onProgress;
    return ws;
  }
}
