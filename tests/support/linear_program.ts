/** The rules as linear programs over the money x0, x1, …, solved by HiGHS. */
import loadHighs from "npm:highs@1.15.4";
import { range } from "./random.ts";

const highs = await loadHighs();

/**
 * Each constraint is text such as "x0 - x1 >= 3", over so many `variables`. Returns the first n of
 * them, or nothing if the constraints cannot be met.
 */
export function maximise(objective, constraints, n, variables = n) {
  const free = [...range(variables).map((j) => `x${j}`), "t"].map((name) => `${name} free`);
  const result = highs.solve(
    ["Maximize", `obj: ${objective}`, "Subject To", ...constraints, "Bounds", ...free, "End"].join(
      "\n",
    ),
  );
  if (result.Status === "Infeasible") return undefined;
  if (result.Status !== "Optimal") throw new Error(`HiGHS says: ${result.Status}`);
  return {
    value: result.ObjectiveValue,
    money: range(n).map((j) => result.Columns[`x${j}`].Primal),
  };
}

/** Each slack, as a linear term and a constant. */
export function slacks(values, a) {
  return values.flatMap((row, i) =>
    range(row.length).filter((j) => j !== a[i]).map((j) => [`x${a[i]} - x${j}`, row[a[i]] - row[j]])
  );
}

export function envyFreeConstraints({ values, total }, assignment) {
  return [
    `${range(values.length).map((j) => `x${j}`).join(" + ")} = ${total}`,
    ...slacks(values, assignment).map(([term, constant]) => `${term} >= ${-constant}`),
  ];
}

/** Maximises the least of the amounts, then the next. Returns the money and their sorted values. */
export function leximin(amounts, constraints, n, slack = 1e-9) {
  const fixed = [...constraints];
  const levels = [];
  const atLeast = ([term, constant], level) => `${term} >= ${level - constant - slack}`;
  for (let open = amounts;;) {
    const floor = maximise("t", [...fixed, ...open.map(([term, c]) => `${term} - t >= ${-c}`)], n);
    if (!floor) return undefined;
    const held = [...fixed, ...open.map((amount) => atLeast(amount, floor.value))];
    const stuck = open.filter(([term, c]) =>
      maximise(term, held, n).value + c < floor.value + 1e-5
    );
    if (stuck.length === 0) throw new Error("The leximin made no progress");
    fixed.push(...stuck.map((amount) => atLeast(amount, floor.value)));
    levels.push(...stuck.map(() => floor.value));
    open = open.filter((amount) => !stuck.includes(amount));
    if (open.length === 0) return { money: floor.money, levels };
  }
}
