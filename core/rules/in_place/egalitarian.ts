/** The two rules that lift the worst-off: the least envy-free vector above a floor, balanced. */
import { ownedBy, type Workspace } from "../../memory/workspace.ts";
import { balance } from "../../paper/balance.ts";

const liftOf = /* @__PURE__ */ ownedBy(({ n }) => ({
  /** By object: how far its money can fall before it meets the floor, or somebody envies. */
  fall: new Float64Array(n),
  /** By object: its holder's utility. */
  utility: new Float64Array(n),
  open: new Int32Array(n),
}));

/** Makes the lowest utility as high as it can be. The floor is one utility for everybody. */
export function maximin(ws: Workspace): void {
  const { n, values, money, holderOf, rowShift } = ws;
  const { fall } = liftOf(ws);
  // Utilities are measured from the lowest own value, which may be far larger than the money.
  let lowest = Infinity;
  for (let j = 0; j < n; j++) {
    fall[j] = values[holderOf[j] * n + j] + rowShift[holderOf[j]];
    if (fall[j] < lowest) lowest = fall[j];
  }
  for (let j = 0; j < n; j++) fall[j] = fall[j] - lowest + money[j];
  raiseAndBalance(ws);
}

/** Makes the lowest amount of money as high as it can be. The floor is one amount for everybody. */
export function moneyRawlsian(ws: Workspace): void {
  const { fall } = liftOf(ws);
  for (let j = 0; j < ws.n; j++) fall[j] = ws.money[j];
  raiseAndBalance(ws);
}

/** Dijkstra from every object at once. */
function raiseAndBalance(ws: Workspace): void {
  const { n, values, money, holderOf, chosenMoney } = ws;
  const { fall, utility, open } = liftOf(ws);
  let nearest = 0;
  for (let j = 0; j < n; j++) {
    open[j] = j;
    utility[j] = values[holderOf[j] * n + j] + money[j];
    if (fall[j] < fall[nearest]) nearest = j;
  }
  for (let left = n - 1; left > 0; left--) {
    const to = open[nearest];
    const offer = money[to];
    const settled = fall[to];
    open[nearest] = open[left];
    let least = Infinity;
    nearest = 0;
    for (let place = 0; place < left; place++) {
      const from = open[place];
      const through = utility[from] - (values[holderOf[from] * n + to] + offer) + settled;
      if (through < fall[from]) fall[from] = through;
      if (fall[from] < least) least = fall[open[nearest = place]];
    }
  }
  for (let j = 0; j < n; j++) chosenMoney[j] = money[j] - fall[j];
  balance(ws, 1);
}
