/**
 * The rules without a search, for one small economy in each lane.
 *
 * Let P[k][j] be the greatest total value of the others when agent k and object j are left out.
 * Agent k's object maximises v[k][j] + P[k][j], and the distance from j to it is the fall in P[k].
 */
import { MAX_MAGNITUDE } from "../../input.ts";
import { listOf } from "../../lists.ts";
import { SUM_ERROR } from "../../tolerance.ts";
import type { Rule } from "../../types.ts";
import type { Place, Vector, VectorCode } from "./vector_code.ts";

/** Assignments whose worth differs by less than these shares of the spread and the level may tie. */
export const NEAR_SPREAD: number = 2 ** -20;
const NEAR_LEVEL = 2 ** -44;
/** A spread this many times the money and the level would leave more than float noise. */
export const WIDE: number = 2 ** 7;

/** From this size on, it pays to look for signs of ties among the first few agents. */
const SCREENED_SIZE = 5;
const SCREENED_AGENTS = 4;

export interface Task {
  n: number;
  rule: Rule;
  agent: number;
  withGains: boolean;
}

export type Places = Record<"values" | "total" | "money" | "gains" | "assignment", Place>;

/** One max-plus pass over the subsets of objects from the first agent, and one from the last. */
function othersWorth(code: VectorCode, v: Vector[][]): Vector[][] {
  const n = v.length;
  const all = (1 << n) - 1;
  const members = (set: number) => listOf(n, (j) => j).filter((j) => set >> j & 1);
  const plus = (...terms: (Vector | undefined)[]) =>
    code.apply("add", ...terms.filter((a) => a !== undefined));
  const pass = (rowAt: (count: number) => Vector[]) => {
    const known: Vector[] = [];
    const best = (set: number): Vector | undefined =>
      set === 0 ? undefined : known[set] ??= code.apply(
        "max",
        ...members(set).map((j) => plus(best(set ^ 1 << j), rowAt(members(set).length)[j])),
      );
    return best;
  };
  const first = pass((count) => v[count - 1]);
  const last = pass((count) => v[n - count]);
  const sets = listOf(all + 1, (set) => set);
  return listOf(
    n,
    (k) =>
      listOf(n, (j) =>
        sets.filter((set) => members(set).length === k && !(set >> j & 1))
          .reduce<Vector | undefined>((most, set) => {
            const worth = plus(first(set), last(all ^ set ^ 1 << j));
            return most === undefined ? worth : code.apply("max", most, worth);
          }, undefined)!),
  );
}

/** An economy that these formulas cannot be trusted with gets −1 as its first agent's object. */
export function writeRule(
  code: VectorCode,
  { n, rule, agent, withGains }: Task,
  places: Places,
): void {
  const op = code.apply.bind(code);
  const each = <Item>(make: (at: number) => Item) => listOf(n, make);
  const times = (a: Vector, factor: number) => op("multiply", a, code.constant(factor));
  const over = (a: Vector, divisor: number) => op("divide", a, code.constant(divisor));
  const sumOfSizes = (amounts: Vector[]) => op("add", ...amounts.map((a) => op("abs", a)));

  // Rows are measured from their greatest value. A bad cell makes `spread` NaN or infinite.
  const given = each((i) => each((j) => code.load(places.values, 8 * (i * n + j))));
  const tops = given.map((row) => op("max", ...row));
  const v = given.map((row, i) => row.map((value) => op("subtract", value, tops[i])));
  const spread = op("abs", op("add", ...v.map((row) => op("add", ...row))));
  const level = sumOfSizes(tops);

  code.store(places.assignment, 0, code.constant(-1n), 4);
  let isOpen = code.constant(-1n);
  if (n >= SCREENED_SIZE) {
    // Where many agents have several favourites, assignments nearly always tie.
    const zero = code.constant(0);
    const one = code.constant(1);
    const favourites = op(
      "add",
      ...v.slice(0, SCREENED_AGENTS).flat().map((value) =>
        op("and", op("atMost", zero, value), one)
      ),
    );
    code.skipUnless(isOpen = op("less", favourites, code.constant(2 * SCREENED_AGENTS - 1)));
  }

  const P = othersWorth(code, v);
  const worth = each((k) => each((j) => op("add", v[k][j], P[k][j])));
  const nearBest = op(
    "subtract",
    op("max", ...worth[0]),
    op("add", times(spread, NEAR_SPREAD), times(level, NEAR_LEVEL)),
  );
  const holds = worth.map((row) => row.map((a) => op("atMost", nearBest, a)));
  // Each mask that holds counts −1.
  const isUntied = op("equalWhole", op("addWhole", ...holds.flat()), code.constant(BigInt(-n)));
  code.skipUnless(isUntied);

  const ofOwn = (k: number, byObject: Vector[]) =>
    op("or", ...each((j) => op("and", holds[k][j], byObject[j])));
  const ofHolder = (j: number, byAgent: Vector[]) =>
    op("or", ...each((k) => op("and", holds[k][j], byAgent[k])));
  const atOwn = () => each((k) => ofOwn(k, P[k]));
  const distanceTo = rule === "gains" || withGains
    ? atOwn().map((own, k) => op("subtract", times(own, n), op("add", ...P[k])))
    : [];
  const raised = (drops: Vector[]) =>
    each((j) => op("max", ...each((k) => op("subtract", P[k][j], drops[k]))));
  const lowestTop = rule === "maximin" ? op("min", ...tops) : 0;
  const [unbalanced, divisor] = rule === "gains"
    ? [each((j) => ofHolder(j, distanceTo)), n]
    : rule === "maximin"
    ? [raised(tops.map((top) => op("subtract", top, lowestTop))), 1]
    : rule === "money-rawlsian"
    ? [raised(atOwn()), 1]
    // Without ties every component is one agent, so `count` favours the first.
    : [P[agent], 1];
  const total = code.load(places.total, 0);
  const surplus = op("subtract", times(total, divisor), op("add", ...unbalanced));
  const money = unbalanced.map((x) => over(op("add", times(x, n), surplus), n * divisor));
  money.forEach((x, j) => code.store(places.money, 8 * j, x, 8));

  const size = op("add", level, sumOfSizes(money));
  for (let k = 0; withGains && k < n; k++) {
    const gain = op("subtract", over(op("add", total, distanceTo[k]), n), ofOwn(k, money));
    const isReal = op("less", times(op("add", size, spread), SUM_ERROR), gain);
    code.store(places.gains, 8 * k, op("and", gain, isReal), 8);
  }
  const isTrusted = op(
    "and",
    isOpen,
    isUntied,
    op("less", op("add", spread, level), code.constant(MAX_MAGNITUDE / 2)),
    op("atMost", spread, times(size, WIDE)),
  );
  const objects = each((j) => code.constant(BigInt(j)));
  for (let k = 0; k < n; k++) {
    const object = ofOwn(k, objects);
    code.store(
      places.assignment,
      4 * k,
      k === 0 ? op("or", object, op("not", isTrusted)) : object,
      4,
    );
  }
}
