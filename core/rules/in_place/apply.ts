import type { Workspace } from "../../memory/workspace.ts";
import { linkTo } from "../../paper/algorithm_2.ts";
import { maximiseSlacks } from "../../shortest_paths/minimum_mean_cycle/floats.ts";
import type { Rule } from "../../types.ts";
import { count } from "./count.ts";
import { maximin, moneyRawlsian } from "./egalitarian.ts";
import { gains } from "./gains.ts";

/** Puts a rule's money in `chosenMoney`, given an envy-free working allocation. */
export type Apply = (ws: Workspace, agent: number) => unknown;

export const APPLY: Record<Rule, Apply> = {
  "gains": gains,
  "count": count,
  "linked": linkTo,
  "maximin": maximin,
  "money-rawlsian": moneyRawlsian,
  "lexislack": maximiseSlacks,
};
