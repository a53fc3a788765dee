import { typedIfLong } from "../lists.ts";
import type { FloatArithmetic } from "../numbers/float.ts";
import {
  areLists,
  cellOf,
  type FloatLists,
  type FloatTable,
  type FloatValues,
} from "../values/floats.ts";
import { type Bundles, type Envy, type EnvyQuestion, keepStrongest } from "./envy.ts";

/** Calls back for each offer that the person envies by more than the bar, which it may raise. */
type Scan = (
  person: number,
  ownValue: number,
  ownMoney: number,
  bar: number,
  onEnvy: (offer: number, by: number) => number,
) => void;

export function findFloatEnvies(
  math: FloatArithmetic,
  values: FloatValues,
  question: EnvyQuestion<number>,
): Envy<number>[] {
  const { held, offers, forgiven, otherRoomsOnly } = question;
  const scan = areLists(values) ? listScan(values, offers) : tableScan(values, offers);
  const envies: Envy<number>[] = [];
  for (let person = 0; person < values.people; person++) {
    const room = held.rooms[person];
    const own = cellOf(values, person, room);
    if (own < 0 || values.cells[own] === -Infinity) continue;
    const strongest: Envy<number>[] = [];
    let bar = forgiven;
    scan(person, values.cells[own], held.money[person], bar, (offer, by) => {
      if (otherRoomsOnly && offers.rooms[offer] === room) return bar;
      bar = keepStrongest(math, strongest, { person, offer, by }, question);
      return bar;
    });
    for (const envy of strongest) envies.push(envy);
  }
  return envies;
}

function tableScan({ cells, rooms: width }: FloatTable, offers: Bundles<number>): Scan {
  const rooms = offers.rooms;
  const money = typedIfLong(offers.money);
  return (person, ownValue, ownMoney, bar, onEnvy) => {
    const row = person * width;
    let offer = nextEnvied(cells, row, rooms, money, 0, ownValue, ownMoney, bar);
    while (offer >= 0) {
      bar = onEnvy(offer, envyOf(cells[row + rooms[offer]], money[offer], ownValue, ownMoney));
      offer = nextEnvied(cells, row, rooms, money, offer + 1, ownValue, ownMoney, bar);
    }
  };
}

/** The first offer from `start` on that is envied by more than the bar, or −1. The loop has no call in it. */
function nextEnvied(
  cells: Float64Array,
  row: number,
  rooms: ArrayLike<number>,
  money: ArrayLike<number>,
  start: number,
  ownValue: number,
  ownMoney: number,
  bar: number,
): number {
  for (let offer = start; offer < money.length; offer++) {
    if (envyOf(cells[row + rooms[offer]], money[offer], ownValue, ownMoney) > bar) return offer;
  }
  return -1;
}

/** Each person looks only at the offers of the rooms that they list. */
function listScan({ cells, starts, roomAt, rooms }: FloatLists, offers: Bundles<number>): Scan {
  // Each room's offers form a chain. By room: the first. By offer: the next.
  const first = new Int32Array(rooms).fill(-1);
  const next = new Int32Array(offers.rooms.length);
  offers.rooms.forEach((room, offer) => {
    next[offer] = first[room];
    first[room] = offer;
  });
  const money = typedIfLong(offers.money);
  return (person, ownValue, ownMoney, bar, onEnvy) => {
    const envied: { offer: number; by: number }[] = [];
    for (let cell = starts[person]; cell < starts[person + 1]; cell++) {
      for (let offer = first[roomAt[cell]]; offer >= 0; offer = next[offer]) {
        const by = envyOf(cells[cell], money[offer], ownValue, ownMoney);
        if (by > bar) envied.push({ offer, by });
      }
    }
    // Of equal envies, the first offer is named, as in a table.
    if (envied.length > 1) envied.sort((a, b) => a.offer - b.offer);
    for (const { offer, by } of envied) {
      if (by > bar) bar = onEnvy(offer, by);
    }
  };
}

/** Like is taken from like first, so that huge values do not swamp the money. */
function envyOf(value: number, money: number, ownValue: number, ownMoney: number): number {
  return (value - ownValue) + (money - ownMoney);
}
