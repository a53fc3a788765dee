/**
 * Algorithm 2 of Andersson and Ehlers (2014): from any envy-free allocation to an agent-k-linked
 * one (Definition 1 (iv)). By their Theorem 1, it takes at most n steps.
 *
 * The paper compares all agents afresh in each step. We carry each outsider's margin from step to
 * step, as Dijkstra carries labels, so the whole costs O(n²).
 */
import { STAGES } from "../memory/progress.ts";
import type { Workspace } from "../memory/workspace.ts";
import type { Step } from "../types.ts";
import { findIsolatedGroup, growGroup } from "./algorithm_1.ts";
import { balance } from "./balance.ts";
import type { Group } from "./group.ts";

/** Keeps the working assignment, and puts the k-linked money in `chosenMoney`. O(n²) in all. */
export function linkTo(ws: Workspace, k: number, onStep?: (step: Step) => void): void {
  const { n } = ws;
  const group = findIsolatedGroup(ws, k);
  const { agents, margins } = group;
  while (group.size < n) {
    // λ is the least amount by which an outsider prefers their own bundle to an insider's.
    const nearest = group.nearestOutsider();

    // Insiders gain λ relative to outsiders. The money is written out only when it is wanted.
    margins.transferUntilIndifferent(agents[nearest]);
    if (onStep !== undefined) {
      payOut(ws, group);
      onStep({ group: group.members(), lambda: margins.lambda, money: ws.chosenMoney.slice() });
    }

    // That outsider is now indifferent. Admitting them outright makes n a bound on the steps.
    group.admit(nearest);
    growGroup(group);
    ws.progress.report(STAGES.rule, group.size, n);
  }
  payOut(ws, group);
}

/** Taking λ from each outsider, then restoring the balance, is the paper's transfer. */
function payOut(ws: Workspace, { agents, size, margins }: Group): void {
  const { n, money, chosenMoney, objectOf } = ws;
  for (let place = 0; place < n; place++) {
    const agent = agents[place];
    const object = objectOf[agent];
    const taken = place < size ? margins.joinedAt[agent] : margins.transferred;
    chosenMoney[object] = money[object] - taken;
  }
  balance(ws, 1);
}
