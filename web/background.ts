/** The search for the closest splits can take a second or more, so it runs in a worker. */
import type { ClosestDescription } from "../household/words/closest.ts";
import type { Draft } from "./model/draft.ts";
import { closestOf } from "./model/result.ts";

/** `script` is the page's own. Where workers are forbidden, the page does the work itself. */
export function closestInBackground(script: string): (draft: Draft) => Promise<ClosestDescription> {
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
      return closestOf(draft);
    } finally {
      worker?.terminate();
      URL.revokeObjectURL(address);
    }
  };
}

export function serveClosest(): void {
  addEventListener("message", ({ data }) => postMessage(closestOf(data)));
}
