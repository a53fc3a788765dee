/** The first step: people get the places of greatest total value. */
import {
  type Arithmetic,
  HallViolator,
  reorderRow,
  type Seater,
  type Seating,
  toFloat,
} from "../../core/mod.ts";
import { unitsText } from "../../text/amounts.ts";
import * as faults from "../input/faults.ts";
import type { CheckedHousehold } from "../input/household.ts";
import { Names } from "../input/names.ts";
import { partiesIn, roomsLetByTheBed } from "../input/parties/heads.ts";
import { Stays } from "../input/parties/stays.ts";
import { checkDecimals } from "../input/request.ts";
import { commonParts } from "../input/units.ts";
import type { DivideOptions } from "../types.ts";
import { seatByStays } from "./long_stays.ts";

export interface Seated<T> {
  /** As the caller laid it out, in rows and columns. */
  given: CheckedHousehold;
  /** In order of name, so that ties fall alike however it was laid out. All steps number by this. */
  household: CheckedHousehold;
  /** By row: the person's number. */
  numberOf: number[];
  math: Arithmetic<T>;
  seating: Seating<T>;
  stays: Stays;
  /** There if stays differ and seatings tie: those of the seatings that bring in the most rent. */
  byStays: Seating<T> | undefined;
  /** By person: the places that were settled. */
  roomOf: number[];
  decimals: number;
  /** The negative of the rooms' rent, once for each night of the term, as a market counts it. */
  total: T;
  /** By person: their part of the common rent. It is there in units too, if any rent is common. */
  common: T[];
  commonUnits: bigint[] | undefined;
  onProgress: DivideOptions["onProgress"];
}

export function seatHousehold<T>(
  seat: Seater<T>,
  given: CheckedHousehold,
  options: Pick<DivideOptions, "decimals" | "onProgress">,
): Seated<T> {
  const household = inNameOrder(given);
  const { values, beds, rent } = household;
  const decimals = checkDecimals(options.decimals);
  const commonUnits = commonParts(household, decimals);

  const { onProgress } = options;
  const share = toFloat(rent) / values.length;
  const seating = seat({ values, beds, share, onProgress });
  if (seating instanceof HallViolator) throw unplaceableError(household, seating);

  const { math } = seating;
  const common = commonUnits?.map((units) => math.from(unitsText(units, decimals))) ??
    values.map(() => math.zero);
  const roomRent = math.subtract(math.from(rent), math.from(household.common ?? 0));
  const stays = new Stays(household);
  const byStays = stays.areWhole ? undefined : seatByStays(seat, seating, stays);
  const numberOf = given.people.ranks;
  return {
    given,
    household,
    numberOf,
    math,
    seating,
    stays,
    byStays,
    roomOf: (byStays ?? seating).roomOf,
    decimals,
    total: math.times(math.negate(roomRent), stays.term),
    common,
    commonUnits,
    onProgress,
  };
}

/** Nothing may be asked of the seatings afterwards. */
export function release<T>({ seating, byStays }: Seated<T>): void {
  byStays?.release();
  seating.release();
}

function inNameOrder(household: CheckedHousehold): CheckedHousehold {
  const people = household.people.order;
  const rooms = household.rooms.order;
  const areRoomsInOrder = isUnchanged(rooms);
  if (areRoomsInOrder && isUnchanged(people)) return household;
  const rows = pick(household.values, people);
  return {
    people: new Names(pick(household.people.list, people), "person", true),
    rooms: new Names(pick(household.rooms.list, rooms), "room", true),
    values: areRoomsInOrder
      ? rows
      : rows.map((row) => reorderRow(row, rooms, household.rooms.ranks)),
    scale: household.scale,
    rent: household.rent,
    common: household.common,
    weights: pick(household.weights, people),
    budgets: pick(household.budgets, people),
    heads: pick(household.heads, people),
    nights: pick(household.nights, people),
    term: household.term,
    unplaced: household.unplaced,
    beds: pick(household.beds, rooms),
    minRent: pick(household.minRent, rooms),
    maxRent: pick(household.maxRent, rooms),
  };
}

function isUnchanged(order: number[]): boolean {
  return order.every((item, place) => item === place);
}

function pick<Item>(list: ArrayLike<Item>, order: number[]): Item[] {
  return order.map((at) => list[at]);
}

function unplaceableError(household: CheckedHousehold, { people, rooms }: HallViolator): Error {
  const parties = new Set(partiesIn(household));
  const crowded = new Set(rooms);
  const hasOtherBeds = roomsLetByTheBed(household).some((room) => !crowded.has(room));
  return faults.cannotBePlaced(
    people.map((person) => household.people.list[person]),
    rooms.map((room) => household.rooms.list[room]),
    rooms.reduce((all, room) => all + household.beds[room], 0),
    hasOtherBeds && people.some((person) => parties.has(person)),
  );
}
