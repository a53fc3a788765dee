/** The choice between the two ways out of a clash. */

import { checksum } from "../model/checksum.ts";
import type { Draft } from "../model/draft.ts";
import type { WayName } from "../model/result.ts";
import { assessmentOf } from "./kinds.ts";

/** What a draft keeps of a choice. It holds for this very clash, and for no later one. */
export function wayOutFor(draft: Draft, way: WayName): string {
  const { rule, agent, decimals, scale } = draft;
  const task = JSON.stringify([assessmentOf(draft).input, rule, agent, decimals, scale]);
  return `${way}.${checksum(task)}`;
}

export function chosenWay(draft: Draft): WayName | undefined {
  const way = draft.wayOut.split(".")[0] as WayName;
  return way && draft.wayOut === wayOutFor(draft, way) ? way : undefined;
}
