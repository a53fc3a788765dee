/** Slow, literal answers. Nothing here shares code with the solver. */
import { range, sum } from "./random.ts";

export function permutations(n) {
  if (n === 0) return [[]];
  return permutations(n - 1).flatMap((rest) => range(n).map((at) => rest.toSpliced(at, 0, n - 1)));
}

/** Works on whole numbers and on bigints. */
export function efficientAssignments(values) {
  const worth = (a) => a.map((j, i) => values[i][j]).reduce((x, y) => x + y);
  const all = permutations(values.length);
  const best = all.map(worth).reduce((x, y) => y > x ? y : x);
  return all.filter((a) => worth(a) === best);
}

/** The paper's D, by agent, for numbers or bigints. */
export function distances(values, assignment) {
  const d = values.map((row, i) => [...assignment].map((j) => row[assignment[i]] - row[j]));
  for (let k = 0; k < d.length; k++) {
    for (const row of d) {
      for (let j = 0; j < d.length; j++) if (row[k] + d[k][j] < row[j]) row[j] = row[k] + d[k][j];
    }
  }
  return d;
}

export function componentsOf(d) {
  return range(d.length).map((i) => range(d.length).filter((j) => !(d[i][j] + d[j][i])))
    .filter((group, i) => group[0] === i).sort((a, b) => b.length - a.length || a[0] - b[0]);
}

/** Money by object, from the formulas for D. */
export function byFormula({ values, total = 0 }, assignment) {
  const d = distances(values, assignment);
  const n = d.length;
  const agents = range(n);
  const balance = (byAgent) => {
    const money = [];
    const shift = (total - sum(byAgent)) / n;
    byAgent.forEach((x, i) => money[assignment[i]] = x + shift);
    return money;
  };
  const raise = (floor) => balance(d.map((row) => Math.max(...row.map((dj, j) => floor(j) - dj))));
  return {
    d,
    beta: sum(d.map(sum)) / n / n,
    gains: balance(agents.map((k) => sum(d.map((row) => row[k])) / n)),
    linked: (k) => balance(d.map((row) => -row[k])),
    maximin: raise((j) => -values[j][assignment[j]]),
    "money-rawlsian": raise(() => 0),
  };
}

const slack = (values, a, x, i, j) => values[i][a[i]] + x[a[i]] - values[i][a[j]] - x[a[j]];

export function literalAlgorithm1(values, { assignment, money }, k) {
  for (let group = [k];;) {
    const added = range(values.length).filter((i) =>
      !group.includes(i) &&
      group.some((j) => Math.abs(slack(values, assignment, money, i, j)) < 1e-7)
    );
    if (added.length === 0) return group.sort((a, b) => a - b);
    group = [...group, ...added];
  }
}

export function literalAlgorithm2(values, start, k) {
  const { assignment } = start;
  const n = values.length;
  const steps = [];
  for (let money = [...start.money];;) {
    const group = literalAlgorithm1(values, { assignment, money }, k);
    if (group.length === n) return { money, steps };
    const lambda = Math.min(
      ...range(n).filter((i) => !group.includes(i))
        .flatMap((i) => group.map((j) => slack(values, assignment, money, i, j))),
    );
    money = [...money];
    for (const i of range(n)) {
      money[assignment[i]] += group.includes(i)
        ? lambda * (n - group.length) / n
        : -lambda * group.length / n;
    }
    steps.push({ group, lambda, money });
  }
}
