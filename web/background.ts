/** The search for the ways out of a clash can take a second or more, so it runs in a worker. */
import { clashOf } from "./kinds/results.ts";
import type { Draft } from "./model/draft.ts";
import type { Clash } from "./model/result.ts";

/** `script` is the page's own. Where workers are forbidden, the page does the work itself. */
export function clashInBackground(script: string): (draft: Draft) => Promise<Clash> {
  return async (draft) => {
    const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    let worker: Worker | undefined;
    try {
      worker = new Worker(address);
      worker.postMessage(draft);
      return await new Promise((resolve, reject) => {
        worker!.onmessage = ({ data }) => resolve(data);
        worker!.onerror = reject;
      });
    } catch {
      return clashOf(draft);
    } finally {
      worker?.terminate();
      URL.revokeObjectURL(address);
    }
  };
}

export function serveClashes(): void {
  addEventListener("message", ({ data }) => postMessage(clashOf(data)));
}
