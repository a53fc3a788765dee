import { overCommonDenominator, type Rational } from "../numbers/rational.ts";
import { EXACT } from "../numbers/read.ts";
import type { ExactValues } from "../values/exact.ts";
import { type Envy, type EnvyQuestion, keepStrongest } from "./envy.ts";

export function findExactEnvies(
  values: ExactValues,
  question: EnvyQuestion<Rational>,
): Envy<Rational>[] {
  const { held, offers } = question;
  const allMoney = [...held.money, ...offers.money];
  const { numerators, denominator } = overCommonDenominator(allMoney, values.denominator);
  const offered = numerators.slice(held.money.length);
  const factor = denominator / values.denominator;
  /** The greatest numerator that is no more than the amount. Every one is more than −∞. */
  const barFor = (amount: Rational) =>
    EXACT.isFinite(amount)
      ? EXACT.floor({ numerator: amount.numerator * denominator, denominator: amount.denominator })
      : undefined;
  const firstBar = barFor(question.forgiven);

  return held.rooms.flatMap((ownRoom, person) => {
    const row = values.row(person);
    const ownValue = row[ownRoom];
    if (ownValue === undefined) return [];
    const utility = ownValue * factor + numerators[person];
    const strongest: Envy<Rational>[] = [];
    let bar = firstBar;
    offers.rooms.forEach((room, offer) => {
      const value = row[room];
      if (value === undefined || (question.otherRoomsOnly && room === ownRoom)) return;
      const numerator = value * factor + offered[offer] - utility;
      if (bar !== undefined && numerator <= bar) return;
      const envy = { person, offer, by: { numerator, denominator } };
      bar = barFor(keepStrongest(EXACT, strongest, envy, question));
    });
    return strongest;
  });
}
