import type { FloatArithmetic } from "../numbers/float.ts";
import { type Envy, type EnvyQuestion, keepStrongest } from "../seating/envy.ts";
import type { FloatValues } from "./values.ts";

export function findFloatEnvies(
  math: FloatArithmetic,
  values: FloatValues,
  question: EnvyQuestion<number>,
): Envy<number>[] {
  // A plain array may hold its floats boxed, if the code that made it has seen fractions too.
  const offered = new Float64Array(question.offers.money);
  const envies: Envy<number>[] = [];
  for (let person = 0; person < values.people; person++) {
    const strongest = enviesOf(person, math, values, question, offered);
    if (strongest) envies.push(...strongest);
  }
  return envies;
}

function enviesOf(
  person: number,
  math: FloatArithmetic,
  { cells, rooms }: FloatValues,
  question: EnvyQuestion<number>,
  offered: Float64Array,
): Envy<number>[] | undefined {
  const offeredRooms = question.offers.rooms;
  const row = person * rooms;
  const ownRoom = question.held.rooms[person];
  const ownValue = cells[row + ownRoom];
  const ownMoney = +question.held.money[person];
  if (ownValue === -Infinity) return undefined;

  let strongest: Envy<number>[] | undefined;
  let bar = +question.forgiven;
  for (let offer = 0; offer < offered.length; offer++) {
    const room = offeredRooms[offer];
    // Like is taken from like first, so that huge values do not swamp the money.
    const by = (cells[row + room] - ownValue) + (offered[offer] - ownMoney);
    if (!(by > bar) || (question.otherRoomsOnly && room === ownRoom)) continue;
    strongest ??= [];
    bar = +keepStrongest(math, strongest, { person, offer, by }, question);
  }
  return strongest;
}
