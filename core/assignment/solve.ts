/** Gives people the places of greatest total value, in floats, by the method that was chosen. */
import type { Lease } from "../memory/lease.ts";
import type { FloatValues } from "../values/floats.ts";
import { chooseMethod, type Method } from "./choose_method.ts";
import { generateColumns } from "./column_generation.ts";
import { solveAsSquare } from "./padding.ts";
import type { Outcome, PartSolver } from "./problem.ts";
import { findViolator, transport } from "./transportation/transport.ts";

/** The values are lists for `sparse-paths`, and a table for any other method. */
export function solveAssignment(
  values: FloatValues,
  beds: number[],
  lease: Lease,
  { algorithm, generatesColumns }: Method = methodFor(values, beds),
): Outcome {
  const solvePart: PartSolver = (part, partsBeds) => {
    const method = { ...methodFor(part, partsBeds), generatesColumns: false };
    return solveAssignment(part, partsBeds, lease, method);
  };
  const generated = generatesColumns && generateColumns(values, beds, solvePart);
  if (generated) return generated;
  if (algorithm !== "square") return transport(values, beds, solvePart, lease.onProgress);
  return solveAsSquare(values, beds, lease) ?? findViolator(values, beds)!;
}

function methodFor({ people, cells }: FloatValues, beds: number[]): Method {
  return chooseMethod({ people, beds, pairs: cells.length });
}
