import { entryOf } from "../../text/fault.ts";
import * as faults from "../faults.ts";
import { checkAllocationShape, checkNumber, permutationFault } from "../input.ts";
import type { Workspace } from "../memory/workspace.ts";
import { EXACT, readAmount } from "../numbers/read.ts";
import { allocationNoise, largestMagnitude, summedNoise } from "../tolerance.ts";
import type { AllocationLike, Amount } from "../types.ts";

/** Makes a trusted allocation the working one of a loaded workspace, and returns its noise. */
function setAllocation(ws: Workspace, { assignment, money }: AllocationLike): number {
  const { n, values, rowShift } = ws;
  ws.objectOf.set(assignment);
  ws.objectOf.forEach((object, agent) => ws.holderOf[object] = agent);
  ws.money.set(money);
  const noise = allocationNoise((i, j) => values[i * n + j] + rowShift[i], assignment, money);
  ws.noise.fill(noise / 2);
  return noise;
}

function inFloats(amount: Amount, object: number): number {
  const place = entryOf("money", object);
  const isWritten = typeof amount === "string" || typeof amount === "bigint";
  return checkNumber(isWritten ? EXACT.toNumber(readAmount(amount, () => place)) : amount, place);
}

/** Makes a caller's allocation the working one, if it is balanced and envy-free. Returns its money. */
export function adoptAllocation(ws: Workspace, given: AllocationLike<Amount>): number[] {
  const { n, values, money, objectOf, tolerance } = ws;
  checkAllocationShape(given, n);
  const fault = permutationFault(given.assignment);
  if (fault) throw faults.notAPermutation(fault.message);
  const allocation = { assignment: given.assignment, money: Array.from(given.money, inFloats) };
  const sum = allocation.money.reduce((a, b) => a + b);
  const sumNoise = summedNoise(n, n * largestMagnitude(allocation.money));
  if (Math.abs(sum - ws.total) > tolerance + sumNoise) {
    throw faults.notBalanced(sum, ws.total);
  }
  const forgiven = tolerance + setAllocation(ws, allocation);
  for (let agent = 0; agent < n; agent++) {
    const held = objectOf[agent];
    const own = values[agent * n + held];
    for (let object = 0; object < n; object++) {
      const envy = values[agent * n + object] - own + (money[object] - money[held]);
      if (envy <= forgiven) continue;
      throw faults.notEnvyFree(agent, ws.holderOf[object], envy);
    }
  }
  return allocation.money;
}
