/** The rules for rows and columns that are a sum, a mean or a maximum, under any heading. */
import type { Axis } from "../reading.ts";
import { type Known, type Proposal, propose, unsure } from "./rule.ts";
import { findSummaries, type Summary } from "./summaries.ts";

/** A bare matrix comes from a program, and holds nothing but values. */
export function isBare({ hasHeader, names }: Known): boolean {
  return !hasHeader && names.length === 0;
}

export function workedOutRows(known: Known): Proposal[] {
  const { sheet, people, rooms, hasBeds } = known;
  if (isBare(known)) return [];
  const found = findSummaries(sheet, people, rooms.map(({ index }) => index));
  const isOneTooMany = !hasBeds && people.length > rooms.length;
  return proposalsFor("row", people, found, ({ isWeak }) => isOneTooMany || !isWeak);
}

export function workedOutColumns(known: Known): Proposal[] {
  const { sheet, people, rooms, hasBeds } = known;
  if (isBare(known)) return [];
  const columns = rooms.map(({ index }) => index);
  const found = findSummaries(sheet.transposed(), columns, people);
  return proposalsFor("column", columns, found, (summary) => {
    const roomsLeft = summary.at === 0 ? rooms.length - 1 : summary.at;
    if (!hasBeds && roomsLeft < people.length) return false;
    const hasNoHeading = rooms[summary.at].heading === "";
    return hasNoHeading || (!summary.isWeak && !mayBeHalfTheRent(known, summary));
  });
}

/** A room that everybody puts at half the rent is the sum of the others too. */
function mayBeHalfTheRent({ sheet, people, rooms, rent }: Known, { at, kind }: Summary): boolean {
  if (kind !== "sum") return false;
  if (!rent) return at === 0;
  return Math.abs(2 * sheet.number(people[0], rooms[at].index) - rent) < rent / 4;
}

/** What follows a summary goes with it, unless that summary stands first. */
function proposalsFor(
  axis: Axis,
  indices: number[],
  found: Summary[],
  isNoChance: (summary: Summary) => boolean,
): Proposal[] {
  const [first] = found;
  if (!first) return [];
  if (!isNoChance(first)) {
    const role = axis === "row" ? "person" : "room";
    return found.flatMap(({ at, kind }) =>
      propose(axis, [indices[at]], role, unsure(`it may be the ${kind} of the others by chance`))
    );
  }
  const summaries = found.flatMap(({ at, kind }) =>
    propose(axis, [indices[at]], "ignore", unsure(`it is the ${kind} of the others`))
  );
  const after = first.at === 0 ? [] : indices.slice(first.at);
  return [...summaries, ...propose(axis, after, "ignore", unsure("it comes after the total"))];
}
