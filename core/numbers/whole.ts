/**
 * The amount as a whole number of steps, of which `steps` make 1, or NaN if it is none: 12.34 is
 * 1234 cents. Floats tell decimals of up to 15 digits apart, so this is the decimal as written.
 */
export function inWholeSteps(amount: number, steps: number): number {
  const whole = Math.floor(amount * steps + 0.5);
  return whole / steps === amount ? whole : NaN;
}
