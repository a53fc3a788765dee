import type { FloatArithmetic } from "../numbers/float.ts";
import { type Envy, type EnvyQuestion, keepStrongest } from "../seating/envy.ts";
import type { FloatValues } from "./values.ts";

/** A plain array may hold its floats boxed, if the code that made it has seen fractions too. */
interface Offers {
  rooms: Int32Array;
  money: Float64Array;
}

export function findFloatEnvies(
  math: FloatArithmetic,
  { people, rooms, cells }: FloatValues,
  question: EnvyQuestion<number>,
): Envy<number>[] {
  const offers = {
    rooms: new Int32Array(question.offers.rooms),
    money: new Float64Array(question.offers.money),
  };
  const envies: Envy<number>[] = [];
  for (let person = 0; person < people; person++) {
    const row = person * rooms;
    const ownRoom = question.held.rooms[person];
    const ownValue = cells[row + ownRoom];
    const ownMoney = question.held.money[person];
    if (ownValue === -Infinity) continue;

    const strongest: Envy<number>[] = [];
    let bar = question.forgiven;
    let offer = nextEnvied(cells, row, offers, 0, ownValue, ownMoney, bar);
    while (offer >= 0) {
      const room = offers.rooms[offer];
      if (!question.otherRoomsOnly || room !== ownRoom) {
        const by = envyOf(cells[row + room], offers.money[offer], ownValue, ownMoney);
        bar = keepStrongest(math, strongest, { person, offer, by }, question);
      }
      offer = nextEnvied(cells, row, offers, offer + 1, ownValue, ownMoney, bar);
    }
    for (const envy of strongest) envies.push(envy);
  }
  return envies;
}

/** Like is taken from like first, so that huge values do not swamp the money. */
function envyOf(value: number, money: number, ownValue: number, ownMoney: number): number {
  return (value - ownValue) + (money - ownMoney);
}

/** The first offer from `start` on that is envied by more than the bar, or −1. */
function nextEnvied(
  cells: Float64Array,
  row: number,
  { rooms, money }: Offers,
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
