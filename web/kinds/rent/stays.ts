/** What people would pay at equal rents, which the questions start from. */

import { toFloat } from "../../../core/mod.ts";
import { type Nights, Stays } from "../../../household/input/parties/stays.ts";
import { weightsOf } from "../../../household/input/units.ts";
import { countIn, numberIn, readCell } from "../../model/cells.ts";
import type { Draft } from "../../model/draft.ts";

function nightsIn({ people, term }: Draft): Nights {
  const nights = people.map((person) => countIn(person.nights));
  return { nights, term: countIn(term) };
}

/** What a place would cost for the whole term at equal rents, without shared space. */
export function equalShare(draft: Draft): number {
  const { lengths, term } = new Stays(nightsIn(draft));
  const places = lengths.reduce((all, length) => all + length) / term;
  return (numberIn(draft.total, draft) - numberIn(draft.common, draft)) / places;
}

/** One person's stay. Both its nights and its term are 1 if all stay the whole term. */
export interface Stay {
  nights: number;
  term: number;
  /** What they pay for shared space, whichever room they take. */
  common: number;
  /** Their whole bill, for a room with this rent for the whole term. */
  billAt(rent: number): number;
}

export function stayOf(draft: Draft, id: number): Stay {
  const at = draft.people.findIndex((person) => person.id === id);
  const stays = nightsIn(draft);
  const { lengths, term } = new Stays(stays);
  const weights = weightsOf({
    ...stays,
    heads: draft.people.map(({ heads }) => countIn(heads)),
    weights: draft.people.map(({ weight }) => readCell(weight, draft, 0).amount),
  }).map(toFloat);
  const all = weights.reduce((sum, weight) => sum + weight);
  const common = all > 0 ? numberIn(draft.common, draft) * weights[at] / all : 0;
  return {
    nights: lengths[at],
    term,
    common,
    billAt: (rent) => rent * lengths[at] / term + common,
  };
}
