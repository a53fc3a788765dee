/** Guesses what each row and column is, in a table with a row for each person. */
import type { GivenRoles } from "../given_roles.ts";
import type { Part, Reading } from "../reading.ts";
import { givenColumns, givenRows, Verdicts } from "./given.ts";
import type { Known } from "./rule.ts";
import type { Hints, Layout } from "./survey.ts";

export function guessRowPerPerson(layout: Layout, given: GivenRoles, hints: Hints): Reading {
  const { profile } = hints;
  const verdicts = new Verdicts(layout);
  const allowed = { roles: profile.roles.people, nouns: profile.nouns };
  verdicts.add(givenColumns(layout, given, allowed));
  verdicts.add(givenRows(layout, given, allowed));
  for (const rule of profile.rules) {
    verdicts.add(rule(knownFrom(layout, verdicts, hints)));
  }

  const reading = verdicts.asReading("people", knownFrom(layout, verdicts, hints).names);
  return { ...reading, assumptions: profile.doubts(layout, reading, hints) };
}

export function knownFrom(layout: Layout, verdicts: Verdicts, hints: Hints): Known {
  const having = (role: Part["role"]) =>
    layout.columns.filter(({ index }) => (verdicts.columns.get(index)?.role ?? "room") === role);
  const specialRows = [...verdicts.rows.values()];
  const hasBedsRow = specialRows.some(({ role }) => role === "beds");
  const isPerson = (row: number) => (verdicts.rows.get(row)?.role ?? "person") === "person";
  return {
    ...layout,
    names: having("person"),
    rooms: having("room"),
    people: specialRows.length === 0 ? layout.rows : layout.rows.filter(isPerson),
    roles: new Set([...verdicts.columns.values(), ...specialRows].map(({ role }) => role)),
    hasBedsRow,
    hasBeds: hints.beds !== "single" || hasBedsRow,
    rent: hints.rent,
  };
}
