/** The model behind the figures in docs/rules.md. */
import { normal } from "../bench/families.ts";

export const RENT_EACH = 1000;
export const SIZES = [3, 4, 5, 6, 7, 8];

export interface SimulatedHousehold {
  /** By room: what anybody can see that it is worth. */
  quality: number[];
  values: number[][];
}

function scaledToRent(amounts: number[]): number[] {
  const sum = amounts.reduce((a, b) => a + b);
  return amounts.map((amount) => amount * amounts.length * RENT_EACH / sum);
}

/** Rooms differ in quality and people in taste. Each person's values add up to the rent. */
export function simulatedHousehold(size: number, random: () => number): SimulatedHousehold {
  const quality = Array.from({ length: size }, () => 700 + 600 * random());
  const values = quality.map(() =>
    scaledToRent(quality.map((level) => level + 100 * normal(random)))
  );
  return { quality: scaledToRent(quality), values };
}
