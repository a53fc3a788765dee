/**
 * One person's answer: a favourite room, and by how much each other room would have to be cheaper.
 * Those differences are all that envy depends on. The level is set so that the rents add up.
 */
import { toFloat } from "../../core/mod.ts";
import { difference } from "../../household/explain.ts";
import { NEVER, saysNever } from "../../household/input/values.ts";
import { cellText, numberIn, readCell } from "./cells.ts";
import { bedsOf, type Draft } from "./draft.ts";
import { moneyText } from "./money.ts";

export interface Answer {
  person: number;
  favourite?: number;
  /** By room, as typed, or "never". */
  discounts: string[];
  budget: string;
}

/** What an answer comes to. A room that cannot be taken is `NEVER`. */
export interface Valuation {
  values: number[];
  budget?: number;
}

/** A slider has about this many stops. */
const STOPS = 100;
/** The reach of a slider where no rent suggests one. */
const DEFAULT_REACH = 1000;
/** A budget under this part of an equal share is more likely a slip. */
const LOW_BUDGET = 1 / 4;

/** What everybody would pay for their place at equal rents, without shared space. */
export function equalShare(draft: Draft): number {
  return (numberIn(draft.rent, draft) - numberIn(draft.common, draft)) / draft.people.length;
}

export function sliderOf(draft: Draft): { max: number; step: number } {
  const reach = Math.abs(equalShare(draft)) || DEFAULT_REACH;
  const power = 10 ** Math.floor(Math.log10(reach / STOPS));
  const step = Math.max(reach / STOPS >= 5 * power ? 5 * power : power, 10 ** -draft.decimals);
  return { max: step * Math.max(1, Math.floor(reach / step)), step };
}

/** With `isResumed`, it starts from the values that the person has. */
export function newAnswer(draft: Draft, person: number, isResumed: boolean): Answer {
  const { values, budget } = draft.people[person];
  const blank = values.map(() => "0");
  if (!isResumed) return { person, discounts: blank, budget: "" };
  const numbers = values.map((text) => numberIn(text, draft, NEVER));
  const top = Math.max(...numbers);
  if (top === NEVER) return { person, discounts: blank, budget };
  const discounts = values.map((text, j) =>
    saysNever(text)
      ? "never"
      : numbers[j] === NEVER
      ? "0"
      : cellText(difference(top, numbers[j]), draft.mark)
  );
  return { person, favourite: numbers.indexOf(top), discounts, budget };
}

export interface Review extends Valuation {
  /** By room, and then for the budget. */
  faults: (string | undefined)[];
  warnings: string[];
  /** Of the rents over all the beds, with an equal share for each that cannot be taken. */
  total: number;
}

export function review(draft: Draft, { favourite = 0, discounts, budget }: Answer): Review {
  const share = equalShare(draft);
  const beds = bedsOf(draft);
  const unit = 10 ** draft.decimals;
  const money = moneyText(draft, true);
  const read = (text: string) =>
    text.trim() === "" || text === "never" ? undefined : readCell(text, draft, share);
  const readings = [
    ...discounts.map((text, j) => j === favourite ? undefined : read(text)),
    read(budget),
  ];
  const amounts = readings.map((reading) =>
    reading?.amount === undefined ? undefined : toFloat(reading.amount)
  );
  const faults = readings.map((reading, j) =>
    reading?.fault ??
      (j < beds.length && amounts[j]! < 0
        ? "Write 0 or more, or pick this room as your favourite"
        : Math.abs(amounts[j]!) * unit > 1e13
        ? "This number is out of range"
        : undefined)
  );

  const open = [...beds.keys()].filter((j) => j === favourite || discounts[j] !== "never");
  const cuts = beds.map((_, j) => faults[j] ? 0 : Math.round((amounts[j] ?? 0) * unit));
  const over = (rooms: number[], amountOf: (j: number) => number) =>
    rooms.reduce((all, j) => all + beds[j] * amountOf(j), 0);
  const places = over([...beds.keys()], () => 1);
  const openPlaces = over(open, () => 1);
  const each = Math.round(share * unit);
  const rest = Math.round(share * unit * places) - (places - openPlaces) * each;
  const level = Math.floor((rest + over(open, (j) => cuts[j])) / openPlaces);
  const units = cuts.map((cut) => level - cut);
  // The odd cents go to the best-liked rooms that can take them.
  for (
    const j of open.toSorted((a, b) => cuts[a] - cuts[b] || +(b === favourite) - +(a === favourite))
  ) {
    if (over(open, (k) => units[k]) + beds[j] <= rest) units[j]++;
  }

  const most = amounts[beds.length];
  const warnings = share <= 0 ? [] : [
    ...open.filter((j) => cuts[j] > share * unit).map((j) =>
      `${money(cuts[j] / unit)} off for ${
        draft.rooms[j].name
      } is more than a whole share of the rent. Is that a slip? If you cannot take the room, say so instead.`
    ),
    ...most !== undefined && (most < LOW_BUDGET * share || most > numberIn(draft.rent, draft))
      ? [
        `A budget of ${money(most)} is far from an equal share, ${money(share)}. Is that a slip?`,
      ]
      : [],
  ];
  return {
    values: units.map((amount, j) => open.includes(j) ? amount / unit : NEVER),
    budget: most,
    faults,
    warnings,
    total: (over(open, (j) => units[j]) + (places - openPlaces) * each) / unit,
  };
}

export function record(draft: Draft, person: number, { values, budget }: Valuation): void {
  draft.people[person].values = values.map((value) => cellText(value, draft.mark));
  draft.people[person].budget = budget === undefined ? "" : cellText(budget, draft.mark);
}
