/**
 * The one filter between a result and the screen. In private a sentence passes only in the discreet
 * form that its author gave it, so a new one stays hidden until somebody has thought about it.
 */
import { clashOf, resultOf } from "../kinds/results.ts";
import type { Clash, Outcome, Posted, Result, Told } from "../model/result.ts";
import type { Home } from "../saved/home.ts";
import { invitationId } from "../saved/links/sealed.ts";

function tell({ isPrivate }: Home, { text, discreet = "" }: Told): string {
  return isPrivate ? discreet : text;
}

function forGuests({ host, draft, standings }: Home, notes: string[]): Partial<Posted> {
  if (!host) return {};
  const answeredAt = draft.people.map(({ id }) => standings.get(id)!.live[0]?.at ?? null);
  return { id: invitationId(host.publicKey), answeredAt, notes };
}

function disclose(home: Home, { posted, brief, claims, notes }: Outcome): Outcome<string> {
  const told = notes.map(({ code, text }) => ({ code, text: tell(home, text) }));
  const byText = new Map(told.filter(({ text }) => text).map((note) => [note.text, note]));
  return {
    posted: { ...posted, ...forGuests(home, [...byText.keys()]) },
    brief,
    claims: claims.map((claim) => tell(home, claim)).filter(Boolean),
    notes: [...byText.values()],
  };
}

export function shownResult(home: Home): Result<string> {
  const result = resultOf(home.draft);
  if (result.status === "clash") return result;
  if (result.status === "none") return { ...result, reason: tell(home, result.reason) };
  return { ...result, outcome: disclose(home, result.outcome) };
}

/** `found` is there if a worker has done the search. */
export function shownClash(home: Home, found: Clash = clashOf(home.draft)): Clash<string> {
  const ways = found.ways.map(({ name, title, text, outcome, accept, moves }) => ({
    name,
    title,
    text: tell(home, text),
    outcome: outcome && disclose(home, outcome),
    accept: tell(home, accept),
    moves: moves && { overruns: moves.overruns, report: tell(home, moves.report) },
  }));
  return { opening: found.opening, ways };
}
