import assert from "node:assert/strict";
import * as lib from "../mod.ts";
import { output } from "./support/process.ts";

const VALUES =
  `InfeasibleError Solver agentLinked checkSplit closestSplits divideEstate divideRent envyFree explain explainEstate indifferenceComponents indifferences
  isolatedGroup leastManipulableByCount leastManipulableByGains lexislack manipulationGains maximin
  misreport moneyRawlsian problemsIn problemsInEstate solveBatch solveExact valuesFromAnswer verify`
    .split(/\s+/);
const TYPES = `Estate EstateDivision EstateExplanation EstateOptions EstateShare Payment
  ErrorCode NoteCode Answer Audit Finding Home InputProblem Note Scale Tenancy
  Allocation AllocationLike Amount ClosestShare ClosestSplits Overrun DivideOptions Division DivisionStep Economy
  ExactAllocation ExactEconomy ExactOptions Explanation Household LinkOptions Matrix Problem ProgressOptions Rule
  RuleOptions Share Solution SolverOptions Step Verdict VerifyOptions`.split(/\s+/);

Deno.test("the public names are exactly these, and each function and class has an example", async () => {
  assert.deepEqual(Object.keys(lib), VALUES);
  const { nodes } = JSON.parse(await output(Deno.execPath(), ["doc", "--json", "mod.ts"]));
  const [{ symbols }] = Object.values(nodes);
  assert.deepEqual(symbols.map(({ name }) => name).sort(), [...VALUES, ...TYPES].sort());
  for (const { name, declarations } of symbols.filter(({ name }) => VALUES.includes(name))) {
    assert.ok(declarations[0].jsDoc.tags.some(({ kind }) => kind === "example"), name);
  }
});
