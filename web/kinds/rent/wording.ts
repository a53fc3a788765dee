/** The library's notes and refusals, for people who ticked boxes, or who keep their answers private. */
import type { Household, Note } from "../../../household/types.ts";
import { codeOf } from "../../../text/fault.ts";
import { counted, listNames } from "../../../text/words.ts";
import type { Draft } from "../../model/draft.ts";
import { sentenceOf } from "../../model/refusals.ts";
import { openly, type Told } from "../../model/result.ts";

/** By code. These quote values, or advise a change to the table. An empty text says nothing. */
const WITHOUT_VALUES: Record<string, string> = {
  "doubtful-bills": "These amounts differ too much in size, so the bills may be wrong.",
  "huge-negative": "One huge amount drives the bills. For a room that somebody cannot take, " +
    "tick “I cannot take it” instead.",
  "small-values": "",
  "small-rent": "",
  "uneven-values": "",
  "maybe-transposed": "",
  "pays-above-value": "",
};

/** By code. These would tell who has a budget, or who cannot take what. */
const WITHOUT_NAMES: Record<string, string> = {
  "generous-budget":
    "Somebody's budget is far above what their room is worth to them, so another " +
    "who claimed to want that room more might push their rent up. A lower budget would limit that.",
  "cornered": "Somebody has few rooms to go to, so envy alone would let the others charge them " +
    "any rent. The bills guard them against that.",
};

/** These speak only of the terms and the bills. */
const OPEN_NOTES = [
  "let-by-the-bed",
  "idle-weights",
  "negative-rent",
  "negative-rent-needed",
  "more-heads-than-beds",
  "weights-from-nights",
  "pays-for-no-room",
];

export function toldNote({ code, text, people }: Note, draft: Draft): Told {
  if (OPEN_NOTES.includes(code)) return openly(text);
  const concerned = draft.people.filter(({ name }) => people?.includes(name.trim()) ?? true);
  const areTyped = concerned.every(({ said }) => !said);
  return {
    text: areTyped ? text : WITHOUT_VALUES[code] ?? text,
    discreet: WITHOUT_VALUES[code] ?? WITHOUT_NAMES[code],
  };
}

const MORE_ROOMS = "One of them must be willing to take another room, or a room needs another bed.";
const NO_BILLS = "These answers give no bills. Check the first screen, and then each answer again.";

export function toldRefusal(error: unknown, household: Household): Told {
  const { people = [], rooms = [] } = error as { people?: string[]; rooms?: string[] };
  switch (codeOf(error)) {
    case "cannot-be-placed": {
      const places = rooms.reduce((all, room) => all + (household.beds?.[room] ?? 1), 0);
      const hasCouple = people.some((person) => (household.heads?.[person] ?? 1) > 1);
      const cannotTake = hasCouple ? "cannot take" : "each said that they cannot take";
      const others = household.rooms!.filter((room) => !rooms.includes(room));
      const left = `${listNames(rooms)}, with ${
        counted(places, "bed")
      } for ${people.length} people`;
      return {
        text: `${listNames(people)} ${cannotTake} ${listNames(others, "or")}. ` +
          `That leaves ${left}. ${MORE_ROOMS}`,
        discreet: `Some of you can take too few rooms for all of them to fit. ${MORE_ROOMS}`,
      };
    }
    case "no-room-for-party":
      return {
        text: sentenceOf(error),
        discreet: "A couple has no room that it can take. A room with several beds is let by the " +
          "bed, to single people: let one whole, or add a room.",
      };
    case "rule-takes-no-limits":
      return openly(
        "Somebody cannot take some of the rooms, so their rent needs a cap, and this rule has " +
          "none. Pick another under “The rule and the rounding”, in Our home.",
      );
    default:
      return { text: sentenceOf(error), discreet: NO_BILLS };
  }
}
