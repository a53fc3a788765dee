/** Gives people the places of greatest total value, in floats, by the method that was chosen. */
import type { Lease } from "../memory/lease.ts";
import { areLists, type FloatLists, type FloatValues } from "../values/floats.ts";
import { chooseMethod, type Method, type Shape } from "./choose_method.ts";
import { generateColumns } from "./column_generation.ts";
import { solveAsSquare } from "./padding.ts";
import { HallViolator, type Outcome } from "./problem.ts";
import { solveByDensePaths, solveBySparsePaths } from "./transportation/transport.ts";

export function solveAssignment(
  values: FloatValues,
  beds: number[],
  lease: Lease,
  method: Method = chooseMethod(shapeOf(values, beds)),
): Outcome {
  const solvePart = (part: FloatValues, partsBeds: number[]) =>
    runAlgorithm(part, partsBeds, lease);
  const generated = method.generatesColumns && generateColumns(values, beds, solvePart);
  if (generated) return generated;
  const violator = areLists(values) && findViolator(values, beds);
  return violator || runAlgorithm(values, beds, lease, method);
}

function shapeOf(values: FloatValues, beds: number[]): Shape {
  const layout = areLists(values) ? "lists" : "table";
  return { people: values.people, beds, pairs: values.cells.length, layout };
}

function runAlgorithm(
  values: FloatValues,
  beds: number[],
  lease: Lease,
  { algorithm }: Method = chooseMethod(shapeOf(values, beds)),
): Outcome {
  const { onProgress } = lease;
  switch (algorithm) {
    case "square":
      return solveAsSquare(values, beds, lease) ?? findViolator(values, beds)!;
    case "dense-paths":
      return solveByDensePaths(values, beds, {
        onProgress,
        solveSample: (sample, fewerBeds) => runAlgorithm(sample, fewerBeds, lease),
      });
    case "sparse-paths":
      return solveBySparsePaths(values as FloatLists, beds, onProgress);
  }
}

/** It gives nothing if all can be placed. Values do not matter to that, and without them it is quick. */
function findViolator(values: FloatValues, beds: number[]): HallViolator | undefined {
  const cells = values.cells.map((value) => value === -Infinity ? value : 0);
  const found = areLists(values)
    ? solveBySparsePaths({ ...values, cells }, beds)
    : solveByDensePaths({ ...values, cells }, beds, {});
  return found instanceof HallViolator ? found : undefined;
}
