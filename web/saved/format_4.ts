/** Format 4 had the same facts, but for weights, the way out and the layout of an invitation. */
import { kindOf } from "../kinds/kinds.ts";
import { wayOutFor } from "../kinds/way_out.ts";
import type { Draft, Locale } from "../model/draft.ts";
import { TERMS } from "../model/fields.ts";
import type { Changes } from "./facts.ts";
import { homeIds, prefixOf, readHome } from "./home.ts";
import { packInvitation, unpackInvitation } from "./links/link.ts";
import { asDamaged } from "./storage.ts";
import { isSound } from "./validation.ts";

/** `texts` are by key. */
export function upgradeFacts(texts: Map<string, string>, locale: Locale): Changes {
  const facts: Changes = new Map();
  for (const [key, text] of texts) {
    if (key.endsWith("/keepsLimits") && ["true", "false"].includes(text)) continue;
    facts.set(...upgradeFact(key, text) ?? asDamaged(key, text));
  }
  for (const id of homeIds(facts)) {
    moveWeights(facts, prefixOf(id));
    if (texts.get(`${prefixOf(id)}keepsLimits`) !== "true") continue;
    const { draft } = readHome(facts, id, locale);
    facts.set(`${prefixOf(id)}wayOut`, wayOutFor(draft, "withinLimits"));
  }
  return facts;
}

/** It gives nothing for a fact that is damaged. */
function upgradeFact(key: string, text: string): [string, unknown] | undefined {
  try {
    const value = JSON.parse(text);
    if (key.includes("/invitations/")) {
      value.packed = packInvitation(unpackInvitation(value.packed, 4));
    }
    return isSound(key, value) ? [key, value] : undefined;
  } catch {
    return undefined;
  }
}

function moveWeights(facts: Changes, prefix: string): void {
  const kind = facts.get(`${prefix}kind`) as Draft["kind"] ?? TERMS.kind.initial;
  for (const [key, text] of [...facts]) {
    if (!key.startsWith(prefix) || !key.endsWith("/weight")) continue;
    facts.delete(key);
    facts.set(key.replace(/weight$/, kindOf({ kind }).fieldOfWeight(text as string)), text);
  }
}
