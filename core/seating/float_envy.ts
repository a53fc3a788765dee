import { indices, listOf, typedIfLong } from "../lists.ts";
import type { FloatArithmetic } from "../numbers/float.ts";
import { areLists, cellOf, type FloatLists, type FloatValues, startOf } from "../values/floats.ts";
import { type Bundles, type Envy, type EnvyQuestion, keepStrongest } from "./envy.ts";

/** Offers for one person to look at. */
interface Offers {
  /** By offer: its place among all offers, where its value stands in the person's row, and its money. */
  places: ArrayLike<number>;
  columns: ArrayLike<number>;
  money: ArrayLike<number>;
}

export function findFloatEnvies(
  math: FloatArithmetic,
  values: FloatValues,
  question: EnvyQuestion<number>,
): Envy<number>[] {
  const { cells } = values;
  const offersTo = areLists(values)
    ? listedOffers(values, question.offers)
    : allOffers(question.offers);
  const envies: Envy<number>[] = [];
  for (let person = 0; person < values.people; person++) {
    const row = startOf(values, person);
    const own = cellOf(values, person, question.held.rooms[person]);
    if (own < 0 || cells[own] === -Infinity) continue;
    const ownValue = cells[own];
    const ownMoney = question.held.money[person];

    const offers = offersTo(person);
    const strongest: Envy<number>[] = [];
    let bar = question.forgiven;
    let at = nextEnvied(cells, row, offers, 0, ownValue, ownMoney, bar);
    while (at >= 0) {
      const cell = row + offers.columns[at];
      if (!question.otherRoomsOnly || cell !== own) {
        const by = envyOf(cells[cell], offers.money[at], ownValue, ownMoney);
        bar = keepStrongest(math, strongest, { person, offer: offers.places[at], by }, question);
      }
      at = nextEnvied(cells, row, offers, at + 1, ownValue, ownMoney, bar);
    }
    for (const envy of strongest) envies.push(envy);
  }
  return envies;
}

function allOffers({ rooms, money }: Bundles<number>): (person: number) => Offers {
  const offers = { places: indices(rooms.length), columns: rooms, money: typedIfLong(money) };
  return () => offers;
}

/** Each person looks only at the offers of the rooms that they list. */
function listedOffers(
  values: FloatLists,
  { rooms, money }: Bundles<number>,
): (person: number) => Offers {
  const { starts, roomAt } = values;
  const offersOf = listOf(values.rooms, (): number[] => []);
  rooms.forEach((room, offer) => offersOf[room].push(offer));
  return (person) => {
    const listed: [offer: number, column: number][] = [];
    for (let cell = starts[person]; cell < starts[person + 1]; cell++) {
      for (const offer of offersOf[roomAt[cell]]) listed.push([offer, cell - starts[person]]);
    }
    listed.sort((a, b) => a[0] - b[0]);
    return {
      places: listed.map(([offer]) => offer),
      columns: listed.map(([, column]) => column),
      money: listed.map(([offer]) => money[offer]),
    };
  };
}

/** Like is taken from like first, so that huge values do not swamp the money. */
function envyOf(value: number, money: number, ownValue: number, ownMoney: number): number {
  return (value - ownValue) + (money - ownMoney);
}

/** The first offer from `start` on that is envied by more than the bar, or −1. */
function nextEnvied(
  cells: Float64Array,
  row: number,
  { columns, money }: Offers,
  start: number,
  ownValue: number,
  ownMoney: number,
  bar: number,
): number {
  for (let offer = start; offer < money.length; offer++) {
    if (envyOf(cells[row + columns[offer]], money[offer], ownValue, ownMoney) > bar) return offer;
  }
  return -1;
}
