/** What a draft comes to: an outcome, a clash of limits, or a reason why there is neither. */
import type { Overrun } from "../../household/types.ts";
import type { Draft, Locale } from "./draft.ts";

/** Something to say. It is said in private only in its `discreet` form, and not at all without one. */
export interface Told {
  text: string;
  /** It gives away nobody's values or budget, and not who cannot take what. */
  discreet?: string;
}

/** For a sentence that gives nothing away. */
export function openly(text: string): Told {
  return { text, discreet: text };
}

/** A result as it is shown and sent. Each kind adds its own parts, and none holds anybody's values. */
export interface Posted extends Locale, Pick<Draft, "kind"> {
  /** Of the invitation, if there was one. */
  id?: string;
  /** In the order of the result. With them a guest's phone finds its own answer. */
  roomIds: number[];
  personIds: number[];
  /** By person: when the answer that counts was given, if that is known. */
  answeredAt?: (number | null)[];
  /** For guests, and so only in their discreet form. */
  notes?: string[];
}

export function postedOf({ kind, mark, currency, decimals, rooms, people }: Draft): Posted {
  return {
    kind,
    mark,
    currency,
    decimals,
    roomIds: rooms.map((room) => room.id),
    personIds: people.map((person) => person.id),
  };
}

/** `Text` is a string once it has passed the filter of privacy. */
export interface Outcome<Text = Told> {
  posted: Posted;
  /** The result in one line. */
  brief: string;
  /** What it promises. */
  claims: Text[];
  notes: { code: string; text: Text }[];
}

export type Result<Text = Told> =
  | { status: "settled"; outcome: Outcome<Text> }
  | { status: "clash" }
  | { status: "none"; reason: Text };

export type WayName = "withinLimits" | "beyondLimits";

export interface WayOut<Text = Told> {
  name: WayName;
  title: string;
  /** What it costs, or why there is no such way. */
  text: Text;
  outcome?: Outcome<Text>;
  /** On the button that takes it. */
  accept: Text;
  /** There if taking it moves limits. Otherwise the choice itself is kept. */
  moves?: { overruns: Overrun[]; report: Text };
}

export interface Clash<Text = Told> {
  opening: string;
  ways: WayOut<Text>[];
}
