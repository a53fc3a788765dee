/** Notes on rows that stand for several people, and on the weights that people take for heads. */
import { groupsOf, toFloat } from "../../core/mod.ts";
import type { CheckedHousehold } from "../input/household.ts";
import { partiesIn, roomsLetByTheBed } from "../input/parties/heads.ts";
import { Stays } from "../input/parties/stays.ts";
import { isNoRoom } from "../input/parties/unplaced.ts";
import { areAnyGiven } from "../input/records.ts";
import type { Division, Note } from "../types.ts";
import * as words from "./words.ts";

export function notesOnParties(
  household: CheckedHousehold,
  division: Division,
): (Note | undefined)[] {
  if (!areAnyGiven(household.weights) && !areAnyGiven(household.heads)) return [];
  const idleWeights = household.common === undefined ? words.idleWeights() : undefined;
  return [
    partiesKeptOut(household) ?? idleWeights,
    weightsBesideNights(household),
    overfullRooms(household, division),
  ];
}

function partiesKeptOut(household: CheckedHousehold): Note | undefined {
  const { people, rooms } = household;
  const parties = partiesIn(household).map((row) => people.list[row]);
  const closed = roomsLetByTheBed(household).map((room) => rooms.list[room]);
  return parties.length > 0 && closed.length > 0 ? words.letByTheBed(parties, closed) : undefined;
}

/** A weight of 2 that is meant as twice the others' is small beside a weight that counts nights. */
function weightsBesideNights(household: CheckedHousehold): Note | undefined {
  const { people, weights, common } = household;
  if (common === undefined || !areAnyGiven(weights) || new Stays(household).areWhole) {
    return undefined;
  }
  const unweighted = people.list.filter((_, row) => weights[row] === undefined);
  return unweighted.length > 0 ? words.weightsFromNights(unweighted) : undefined;
}

/** The rows in each room that is shared by more heads than it has beds, if weights are heads. */
export function overfullGroups(
  household: CheckedHousehold,
  { shares }: Pick<Division, "shares">,
): number[][] {
  const { weights, heads, rooms, beds } = household;
  if (!areAnyGiven(weights) || areAnyGiven(heads)) return [];
  const roomOf = shares.map(({ room }) => rooms.indexOf(room));
  return groupsOf(shares.length, (row) => roomOf[row]).filter((rows) => {
    const weight = rows.reduce((all, row) => all + toFloat(weights[row] ?? 1), 0);
    const isShared = rows.length > 1 && !isNoRoom(household, shares[rows[0]].room);
    return isShared && weight > beds[roomOf[rows[0]]];
  });
}

function overfullRooms(household: CheckedHousehold, division: Division): Note | undefined {
  const groups = overfullGroups(household, division);
  if (groups.length === 0) return undefined;
  const { shares } = division;
  const people = groups.flat().map((row) => shares[row].person);
  return words.moreHeadsThanBeds(people, groups.map(([row]) => shares[row].room));
}
