/**
 * Least manipulable by counting agents, the paper's Definition 3. At an agent-k-linked allocation,
 * exactly those in k's indifference component cannot manipulate (Equation (1)). So we link to a
 * largest component. It costs O(n²).
 */
import { ownedBy, type Workspace } from "../../memory/workspace.ts";
import { linkTo } from "../../paper/algorithm_2.ts";
import { findComponents } from "../../paper/indifference.ts";

const sizesOf = /* @__PURE__ */ ownedBy(({ n }) => new Int32Array(n));

/** Returns the agent linked to: the lowest one in any largest component. */
export function count(ws: Workspace): number {
  const { n, objectOf } = ws;
  const { componentOf } = ws.components;
  const sizes = sizesOf(ws);
  findComponents(ws);
  for (let j = 0; j < n; j++) sizes[j] = 0;
  for (let j = 0; j < n; j++) sizes[componentOf[j]]++;
  let k = 0;
  for (let agent = 1; agent < n; agent++) {
    if (sizes[componentOf[objectOf[agent]]] > sizes[componentOf[objectOf[k]]]) k = agent;
  }
  linkTo(ws, k);
  return k;
}
