/** Notes on bills that would surprise the person who pays them. */
import {
  amountsIn,
  difference,
  indices,
  NEVER,
  roomAt,
  RULES,
  toFloat,
  valueIn,
  type ValueRow,
} from "../../core/mod.ts";
import { unitsInOne } from "../../text/amounts.ts";
import { Stays } from "../input/parties/stays.ts";
import { isNoRoom, NO_ROOM } from "../input/parties/unplaced.ts";
import type { Note, Share } from "../types.ts";
import type { Subject, Survey } from "./subject.ts";
import * as words from "./words.ts";

export function payingForNoRoom({ household, division, money }: Subject): Note | undefined {
  if (!household.unplaced) return undefined;
  const payers = division.shares
    .filter(({ room, bill }) => room === NO_ROOM && Number(bill) > 0)
    .sort((a, b) => Number(b.bill) - Number(a.bill));
  if (payers.length === 0) return undefined;
  return words.paysForNoRoom(payers.map(({ person }) => person), Number(payers[0].bill), money);
}

export function negativeRents(
  { household, division, withoutNegatives }: Subject,
): Note | undefined {
  // Whoever goes without a room is paid for that, and not to live here.
  const isPaid = ({ bill, room }: Share) => bill[0] === "-" && !isNoRoom(household, room);
  // Where money is shared out along with the objects, being paid is no surprise.
  if (division.rent <= 0 || !division.shares.some(isPaid)) return undefined;
  const people = division.shares.filter(isPaid).map(({ person }) => person);
  const fit = withoutNegatives();
  return fit === "fits"
    ? words.avoidableNegativeRent(people, !RULES[division.rule].takesLimits)
    : words.neededNegativeRent(people, division.emptyRooms !== undefined, fit === "clashes");
}

export function overpayment(
  subject: Subject,
  { sums, roomRent, hasNever }: Survey,
): Note | undefined {
  const { household, division: { shares, emptyRooms }, decimals, columnOf, isCornered } = subject;
  const unit = 1 / unitsInOne(decimals);
  const overpays = ({ utility, room }: Share) => utility < -2 * unit && !isNoRoom(household, room);
  if (roomRent <= 0 || !shares.some(overpays)) return undefined;

  // Values may also be mere differences between rooms, and then their level means nothing.
  const isCommonPractice = sums.some((sum) => isNear(sum, roomRent, 1 / 100)) ||
    (sums.length > 1 && sums[0] !== 0 && sums.every((sum) => isNear(sum, sums[0], 1 / 100)));
  const stays = new Stays(household);
  const taken = takenRooms(subject, stays);
  const meansItsLevel = (row: number) => {
    if (isCommonPractice || isCornered(row) || isNear(sums[row], roomRent, 1 / 4)) return true;
    // If all beds are taken, and anybody could take any, their choice is worth just that sum.
    if (!hasNever && emptyRooms === undefined && stays.areWhole) return false;
    const { worth, cost } = choiceOf(household.values[row], taken);
    return isNear(worth, cost, 1 / 4);
  };
  const rows = indices(shares.length).filter((row) => overpays(shares[row]));
  if (!rows.some(meansItsLevel)) return undefined;

  const first = rows.reduce((most, row) => shares[row].utility < shares[most].utility ? row : most);
  const values = household.values[first];
  const worth = toFloat(valueIn(values, columnOf[first])) * stays.partOf(first);
  return words.paysAboveValue({
    people: [first, ...rows.filter((row) => row !== first)].map((row) => shares[row].person),
    room: shares[first].room,
    amount: difference(billedForRoom(shares[first]), worth),
    choice: choiceOf(values, taken),
    hasSpare: emptyRooms !== undefined,
    hasShortStays: !stays.areWhole,
    hasSharedRooms: household.beds.some((count) => count > 1),
    hasCommon: household.common !== undefined,
  }, subject.money);
}

function isNear(a: number, b: number, share: number): boolean {
  return Math.abs(a - b) <= Math.abs(b) * share;
}

function billedForRoom({ bill, common }: Share): number {
  return common === undefined ? Number(bill) : difference(Number(bill), common);
}

/** By column: how many terms people stay in the room, and what they pay for it together. */
interface Taken {
  terms: number[];
  costs: number[];
  /** How many rooms have anybody. */
  count: number;
}

function takenRooms(
  { household, division, columnOf }: Subject,
  stays: Stays,
): Taken {
  const terms = household.beds.map(() => 0);
  const costs = terms.slice();
  division.shares.forEach((share, row) => {
    terms[columnOf[row]] += stays.partOf(row);
    costs[columnOf[row]] += billedForRoom(share);
  });
  return { terms, costs, count: terms.filter((count) => count > 0).length };
}

function choiceOf(values: ValueRow, { terms, costs, count }: Taken): words.Choice {
  const choice = { rooms: 0, worth: 0, cost: 0, hasNever: false };
  const amounts = amountsIn(values);
  for (let at = 0; at < amounts.length; at++) {
    const room = roomAt(values, at);
    if (terms[room] === 0 || amounts[at] === NEVER) continue;
    choice.rooms++;
    choice.worth += terms[room] * toFloat(amounts[at]);
    choice.cost += costs[room];
  }
  choice.hasNever = choice.rooms < count;
  return choice;
}
