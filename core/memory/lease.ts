import { borrow, giveBack } from "./pool.ts";
import type { Workspace } from "./workspace.ts";

/** The one workspace of a household's solve. It is exchanged only if another size is needed. */
export class Lease {
  /** Whose numbers the workspace holds, so that they need not be written again. */
  user: object | undefined;
  #workspace: Workspace | undefined;

  constructor(readonly onProgress?: (done: number) => void) {}

  workspace(n: number): Workspace {
    if (this.#workspace?.n === n) return this.#workspace;
    this.end();
    const ws = borrow(n, true);
    ws.total = 0;
    ws.tolerance = 0;
    ws.progress.restart();
    ws.progress.listener = this.onProgress;
    this.#workspace = ws;
    return ws;
  }

  end(): void {
    if (this.#workspace) giveBack(this.#workspace);
    this.#workspace = undefined;
    this.user = undefined;
  }
}
