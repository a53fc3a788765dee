/** The two kinds, and what any draft comes to by its own. */
import { cellText } from "../model/cells.ts";
import {
  type Draft,
  emptyDraft,
  type Locale,
  namesIn,
  newPerson,
  newRoom,
  type Person,
  type Said,
} from "../model/draft.ts";
import type { List } from "../model/fields.ts";
import type { Assessment } from "../model/form.ts";
import type { Kind } from "../model/kind.ts";
import type { Words } from "../model/words.ts";
import { ESTATE } from "./estate/kind.ts";
import { RENT } from "./rent/kind.ts";

type OfAKind = Pick<Draft, "kind">;

const KINDS: Record<Draft["kind"], Kind> = { rent: RENT, estate: ESTATE };

export function kindOf({ kind }: OfAKind): Kind {
  return KINDS[kind];
}

export function wordsOf(draft: OfAKind): Words {
  return kindOf(draft).words;
}

export function assessmentOf(draft: Draft): Assessment {
  return kindOf(draft).assess(draft);
}

export function nameAt(draft: Draft, list: List, at: number): string {
  return draft[list][at].name.trim() || `${wordsOf(draft)[list].label} ${at + 1}`;
}

export function exampleDraft(locale: Locale, kind: Draft["kind"] = "rent"): Draft {
  const { total, rooms, rows } = kindOf({ kind }).example;
  return {
    ...emptyDraft(locale),
    kind,
    total,
    people: Object.entries(rows).map(([name, row], id) => ({
      ...newPerson(id, name, []),
      values: row.map(String),
    })),
    rooms: rooms.map((name, id) => newRoom(id, name)),
  };
}

/** All are rounded up alike, which keeps their differences, and leaves enough to pay the rent. */
export function roundedValuesOf(draft: Draft, said: Said): (number | undefined)[] {
  const unit = 10 ** draft.decimals;
  const values = kindOf(draft).questions.valuesOf(draft, said);
  return values.map((value) => value && Math.ceil(value * unit - 1e-6) / unit + 0);
}

/** The person's row of the table. */
export function cellsOf(draft: Draft, { said, values }: Person): string[] {
  if (!said) return values;
  return roundedValuesOf(draft, said).map((value) =>
    value === undefined ? "" : cellText(value, draft.mark)
  );
}

/** Such as "the estate of Ana and Ben". */
export function titleOf(draft: Draft): string {
  return `the ${wordsOf(draft).whole} of ${namesIn(draft)}`;
}
