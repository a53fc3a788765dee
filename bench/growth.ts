/** Runs every public entry point at one size and at ten times that, to find what grows too fast. */
import * as lib from "../mod.ts";
import { generate, hall, HALLS, rowsOf, seeded } from "./families.ts";
import { figure, heading, isWanted, row, time } from "./measure.ts";
import { probe } from "./memory.ts";
import { refusalOr, STEEP } from "./steep.ts";

/** Caches and the garbage collector make even linear work grow a little faster than its input. */
const LEEWAY = 1.5;
/** Below this, a time says little about growth. */
const NEGLIGIBLE_MS = 50;

interface Table {
  rent: number;
  values: number[][];
  rooms: string[];
  beds: Record<string, number>;
}

/** Prepares the input, and returns the work that is timed. */
type Trial = (size: number) => () => unknown;

/** What a household may have beside its values. */
const TWISTS: Record<string, (table: Table) => lib.Household> = {
  "plain": (table) => table,
  "never": (table) => {
    const random = seeded(1);
    const isOpen = (person: number, room: number) =>
      room === person % table.rooms.length || random() > 0.2;
    const values = table.values.map((own, person) =>
      own.map((value, room) => isOpen(person, room) ? value : -Infinity)
    );
    return { ...table, values };
  },
  "spare beds": (table) => {
    const values = table.values.filter((_, person) => person % 10 !== 0);
    return { ...table, values, rent: 0.9 * table.rent };
  },
  "budgets": (table) => withBudgets(table, 1),
  "tight budgets": (table) => withBudgets(table, -50),
  "bounds": (table) => {
    const rents = lib.divideRent(table, { rule: "money-rawlsian" }).shares.map(({ pays }) => pays);
    const minRent = Math.floor(rents.reduce((a, b) => Math.min(a, b)));
    return { ...table, minRent, maxRent: Math.ceil(rents.reduce((a, b) => Math.max(a, b))) };
  },
  "spare beds, tight budgets": (table) => withBudgets(TWISTS["spare beds"](table), -50),
};

/** Half of the people get a budget, so much above what a person of their kind pays. */
export function withBudgets(household: lib.Household, margin: number): lib.Household {
  const { shares } = lib.divideRent(household, { rule: "money-rawlsian" });
  const rows = household.values as number[][];
  const byValues = Map.groupBy(shares.keys(), (row) => `${rows[row]}`);
  const budgets: Record<string, number> = {};
  for (const twins of byValues.values()) {
    // Twins are given each other's rents, so that they must change places.
    twins.forEach((row, at) => {
      const { pays } = shares[twins[twins.length - 1 - at]];
      if (row % 2 === 0) budgets[shares[row].person] = Math.ceil(pays) + margin;
    });
  }
  return { ...household, budgets };
}

function square(n: number, family: string): Table {
  const values = rowsOf(generate(family, n));
  return { rent: 1000 * n, values, rooms: values.map((_, j) => `Room ${j + 1}`), beds: {} };
}

const HOUSEHOLD_CALLS: Record<string, (household: lib.Household) => () => unknown> = {
  divideRent: (household) => () => refusalOr(() => lib.divideRent(household)),
  closestSplits: (household) => () => lib.closestSplits(household),
};

const PLAIN_HOUSEHOLD_CALLS: typeof HOUSEHOLD_CALLS = {
  "divideRent, exact": (household) => () => lib.divideRent(household, { exact: true }),
  "explain": (household) => {
    const division = lib.divideRent(household);
    return () => lib.explain(household, division);
  },
};

const ECONOMY_CALLS: Record<string, (economy: lib.Economy) => () => unknown> = {
  envyFree: (economy) => () => lib.envyFree(economy),
  agentLinked: (economy) => () => lib.agentLinked(economy, 0),
  indifferenceComponents: (economy) => () => lib.indifferenceComponents(economy),
  leastManipulableByGains: (economy) => () => lib.leastManipulableByGains(economy),
  leastManipulableByCount: (economy) => () => lib.leastManipulableByCount(economy),
  maximin: (economy) => () => lib.maximin(economy),
  moneyRawlsian: (economy) => () => lib.moneyRawlsian(economy),
  lexislack: (economy) => () => lib.lexislack(economy),
  misreport: (economy) => () => lib.misreport(economy, 0),
  solveExact: (economy) => () => lib.solveExact(economy),
  solveBatch: ({ values }) => () =>
    lib.solveBatch(values as Float64Array, { size: Math.sqrt(values.length) }),
  isolatedGroup: (economy) => judging(economy, (given) => lib.isolatedGroup(economy, given, 0)),
  manipulationGains: (economy) =>
    judging(economy, (given) => lib.manipulationGains(economy, given)),
  verify: (economy) => judging(economy, (given) => lib.verify(economy, given)),
};

function judging(economy: lib.Economy, judge: (given: lib.Allocation) => unknown): () => unknown {
  const allocation = lib.maximin(economy);
  return () => judge(allocation);
}

const SQUARE_FAMILIES = ["rooms", "ties", "twins", "product", "assortative"];

function householdTrials(tableOf: (size: number) => Table, kind: string): [string, Trial][] {
  return Object.entries(TWISTS).flatMap(([twist, apply]) => {
    const calls = twist.includes("tight")
      ? HOUSEHOLD_CALLS
      : { divideRent: HOUSEHOLD_CALLS.divideRent, ...twist === "plain" && PLAIN_HOUSEHOLD_CALLS };
    return Object.entries(calls).map(([name, call]): [string, Trial] => [
      `${name}: ${kind}, ${twist}`,
      (size) => call(apply(tableOf(size))),
    ]);
  });
}

function economyTrials(family: string): [string, Trial][] {
  return Object.entries(ECONOMY_CALLS).map(([name, call]) => [
    `${name}: ${family}`,
    (size) => call({ values: generate(family, size) }),
  ]);
}

function bestOf(rounds: number, work: () => unknown): number {
  return Math.min(...Array.from({ length: rounds }, () => time(work).ms));
}

/** `allowed` is the growth that the method should show for ten times the size. */
function report(title: string, trials: [string, Trial][], small: number, allowed: number): void {
  heading(title, ["Work", `${small}, ms`, `${10 * small}, ms`, "Growth", "Too fast?"]);
  for (const [name, trial] of trials.filter(([name]) => isWanted(name))) {
    const before = bestOf(3, trial(small));
    const after = bestOf(1, trial(10 * small));
    const isFlagged = after > NEGLIGIBLE_MS && after / before > LEEWAY * allowed;
    row(name, before, after, `${figure(after / before)}×`, isFlagged ? "**yes**" : "");
  }
}

/** Each size runs in a process of its own, for the sake of its peak memory. */
export async function growth(): Promise<void> {
  heading("Ten times the people", ["Work", "People", "ms", "MB", "Ten times, ms", "MB", "Growth"]);
  for (const name of Object.keys(STEEP).filter(isWanted)) {
    const { people } = STEEP[name];
    const before = await probe("steep", `${people} ${name}`);
    const after = await probe("steep", `${10 * people} ${name}`);
    row(name, people, ...before, ...after, `${figure(after[0] / before[0])}×`);
  }
}

export function survey(): void {
  const halls = Object.keys(HALLS).flatMap((kind) =>
    householdTrials((size) => hall(size, kind), `hall of ${kind}`)
  );
  report("Growth in 50 rooms, where work should follow the people", halls, 4000, 10);
  const squares = SQUARE_FAMILIES.flatMap((family) => [
    ...economyTrials(family),
    ...householdTrials((size) => square(size, family), family),
  ]);
  report("Growth of squares, where no method is worse than n³", squares, 50, 1000);
}
