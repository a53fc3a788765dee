/** For three people, the envy-free rents add up to one total, so they form a flat figure. */
import { indices } from "../core/mod.ts";
import type { CheckedHousehold } from "./input/household.ts";
import type { Request } from "./input/request.ts";
import { solve } from "./solve/mod.ts";
import type { Division } from "./types.ts";

/** What each of the three pays, in the order of the rows. */
export type Rents = [number, number, number];

/** `Σᵢ weights[i]·rents[i] ≤ most` */
interface Constraint {
  weights: number[];
  most: number;
}

/** Rents that differ by less than this share of the largest are one point. */
const PRECISION = 1e-9;

/** Its corners, in no order. The ranges are those of the shares, so limits are left aside as there. */
export function cornersOfFairSet(
  household: CheckedHousehold,
  request: Request,
  { shares, rent }: Division,
): Rents[] {
  const ranges = shares.flatMap(({ leastPays, mostPays }, row): Constraint[] => [
    { weights: weightsOf(row, -1), most: mostPays },
    { weights: weightsOf(-1, row), most: -leastPays },
  ]);
  const constraints = [...envyConstraints(household, request), ...ranges];
  const noise = PRECISION * Math.max(...ranges.map(({ most }) => Math.abs(most)));
  const meetsAll = (rents: Rents) =>
    constraints.every(({ weights, most }) => dot(weights, rents) <= most + noise);

  const corners: Rents[] = [];
  for (const [at, first] of constraints.entries()) {
    for (const second of constraints.slice(at + 1)) {
      const point = crossing(first, second, rent);
      if (!point || !meetsAll(point)) continue;
      if (!corners.some((corner) => areAlike(corner, point, noise))) corners.push(point);
    }
  }
  return corners;
}

export function areAlike(a: Rents, b: Rents, tolerance: number): boolean {
  return a.every((rent, row) => Math.abs(rent - b[row]) <= tolerance);
}

/** One person pays at most so much more than another, or a chain of envy begins. */
function envyConstraints(household: CheckedHousehold, request: Request): Constraint[] {
  return solve(household, { ...request, onProgress: undefined }, ({ seated, arrangement }) => {
    const { math, numberOf, common, stays } = seated;
    const { market, places: { nodeOf } } = arrangement;
    const nodeAt = (row: number) => nodeOf[numberOf[row]];
    const partAt = (row: number) => stays.partOf(numberOf[row]);
    // At the market's money, for the whole term.
    const paysAt = (row: number) =>
      math.toNumber(common[numberOf[row]]) / partAt(row) - math.toNumber(market.money[nodeAt(row)]);
    return indices(3).flatMap((row) => {
      const distances = market.distances(nodeAt(row), "from");
      const others = indices(3).filter((other) =>
        other !== row && math.isFinite(distances[nodeAt(other)])
      );
      return others.map((other) => ({
        weights: weightsOf(row, other).map((weight, at) => weight / partAt(at)),
        most: paysAt(row) - paysAt(other) + math.toNumber(distances[nodeAt(other)]),
      }));
    });
  });
}

function weightsOf(added: number, subtracted: number): number[] {
  return indices(3).map((row) => Number(row === added) - Number(row === subtracted));
}

function dot(weights: number[], rents: Rents): number {
  return weights.reduce((all, weight, row) => all + weight * rents[row], 0);
}

/** The rents at which both constraints bind. The third rent is what the first two leave. */
function crossing(first: Constraint, second: Constraint, total: number): Rents | undefined {
  const [p, q] = [first, second].map(({ weights: [a, b, c], most }) => (
    { a: a - c, b: b - c, rest: most - c * total }
  ));
  const determinant = p.a * q.b - p.b * q.a;
  if (determinant === 0) return undefined;
  const x = (p.rest * q.b - p.b * q.rest) / determinant;
  const y = (p.a * q.rest - p.rest * q.a) / determinant;
  return [x, y, total - x - y];
}
