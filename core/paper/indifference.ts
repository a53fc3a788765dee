/**
 * The paper's Definition 1 (i): `i → j` if agent i is indifferent between their own bundle and j's.
 * The strong components of that graph are the indifference components of Definition 2.
 */
import { ownedBy, type Workspace } from "../memory/workspace.ts";
import { COMPARISON } from "../tolerance.ts";

const forgivenOf = /* @__PURE__ */ ownedBy(({ n }) => new Float64Array(n));

/**
 * Sets `forgiven[agent]` to the slack that still counts as the agent's indifference to the object.
 * An engine would box that float if it were returned.
 */
export function findForgiven(
  ws: Workspace,
  agent: number,
  object: number,
  forgiven: Float64Array,
): void {
  const { n, values, money, noise, tolerance } = ws;
  const held = ws.objectOf[agent];
  const shift = ws.rowShift[agent];
  const own = values[agent * n + held];
  const other = values[agent * n + object];
  // Equal values were written alike, so their difference has no error, however large they are.
  const valueSize = own === other ? 0 : Math.abs(own + shift) + Math.abs(other + shift);
  const moneySize = Math.abs(money[held]) + Math.abs(money[object]);
  forgiven[agent] = tolerance + COMPARISON * (valueSize + moneySize) + noise[held] + noise[object];
}

export function isIndifferent(ws: Workspace, agent: number, object: number): boolean {
  const { n, values, money } = ws;
  const held = ws.objectOf[agent];
  const forgiven = forgivenOf(ws);
  findForgiven(ws, agent, object, forgiven);
  const slack = values[agent * n + held] - values[agent * n + object] +
    (money[held] - money[object]);
  return slack <= forgiven[agent];
}

/** Fills `ws.components`, whose nodes are the objects. */
export function findComponents(ws: Workspace): void {
  const { n, values, money, offers, level, noise, holderOf, rowShift, tolerance } = ws;
  // The kernel sifts with a wider margin, so that few pairs need the real test.
  for (let object = 0; object < n; object++) {
    const agent = holderOf[object];
    const own = values[agent * n + object];
    const moneyMargin = 4 * COMPARISON * Math.abs(money[object]) + 2 * noise[object];
    const valueMargin = 4 * COMPARISON * (Math.abs(own) + Math.abs(rowShift[agent]));
    offers[object] = money[object] + moneyMargin;
    level[agent] = own + money[object] - moneyMargin - valueMargin -
      tolerance;
  }
  ws.components.find(ws, nextIndifference);
}

function nextIndifference(ws: Workspace, held: number, from: number): number {
  const agent = ws.holderOf[held];
  let object = ws.kernels.nextTight(agent, from);
  while (object >= 0 && !isIndifferent(ws, agent, object)) {
    object = ws.kernels.nextTight(agent, object + 1);
  }
  return object;
}
