import type { Rule } from "../../core/mod.ts";
import { type Nights, Stays } from "../input/parties/stays.ts";

/** What each rule does, for somebody who splits a rent. */
export const RULE_DESCRIPTIONS: Record<Rule, string> = {
  "gains": "The most that anybody could gain by lying is as small as possible",
  "count": "As few people as possible could gain by lying",
  "linked": "One chosen person pays as little as possible, and cannot gain by lying",
  "maximin": "The worst-off person is as well off as possible",
  "money-rawlsian": "The highest rent is as low as possible",
  "lexislack": "The split stays envy-free longest if the values are a little off",
};

/** It gives nothing if all stay the whole term. */
export function byTheNightSentence(household: Nights): string | undefined {
  if (new Stays(household).areWhole) return undefined;
  return "The stays differ, so a rule weighs each rent, deal and gain by the night.";
}
