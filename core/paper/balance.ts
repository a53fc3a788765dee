import type { Workspace } from "../memory/workspace.ts";

/**
 * Divides `chosenMoney` by a whole number, and adds one amount to every entry so that they sum to α.
 * There is a single division, so whole-number input gives correctly rounded money.
 */
export function balance({ n, chosenMoney, total }: Workspace, divisor: number): void {
  const origin = chosenMoney[0];
  let sum = 0;
  for (let j = 1; j < n; j++) sum += chosenMoney[j] - origin;
  const surplus = total * divisor - sum;
  const parts = n * divisor;
  for (let j = 0; j < n; j++) chosenMoney[j] = (n * (chosenMoney[j] - origin) + surplus) / parts;
}
