/** Judges an allocation from the values alone, in exact arithmetic. */
import { overCommonDenominator, type Rational } from "../numbers/rational.ts";
import { EXACT } from "../numbers/read.ts";
import type { ScaledMatrix } from "./scaled_matrix.ts";

/** Keeps a report on n agents from growing to n² lines. */
export const MAX_ENVIES_PER_AGENT = 10;

export interface Envy {
  agent: number;
  envied: number;
  amount: Rational;
}

/** Each agent's strongest envies that are above the tolerance. */
export function findEnvy(
  matrix: ScaledMatrix,
  assignment: ArrayLike<number>,
  money: Rational[],
  tolerance: Rational,
): Envy[] {
  const { numerators: scaled, denominator } = overCommonDenominator(money, matrix.denominator);
  const factor = denominator / matrix.denominator;
  const forgiven = EXACT.floor({ ...tolerance, numerator: tolerance.numerator * denominator });
  return matrix.rows.flatMap((row, agent) => {
    const utility = (other: number) => row[assignment[other]] * factor + scaled[assignment[other]];
    const own = utility(agent), envies: Envy[] = [];
    for (let envied = 0; envied < matrix.n; envied++) {
      const numerator = utility(envied) - own;
      if (numerator > forgiven) envies.push({ agent, envied, amount: { numerator, denominator } });
    }
    return envies.sort((a, b) => EXACT.compare(b.amount, a.amount)).slice(0, MAX_ENVIES_PER_AGENT);
  });
}

export function isBeyond(amount: Rational, tolerance: Rational): boolean {
  const { numerator, denominator } = amount;
  return EXACT.exceeds(
    { numerator: numerator < 0n ? -numerator : numerator, denominator },
    tolerance,
  );
}
