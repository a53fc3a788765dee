/** What was put to the release dfd0895, and is put to every later build. */
import { FLAT, HOUSEHOLD, ruleOptions, RULES } from "../support/expect.ts";
import { dice, range } from "../support/random.ts";
import { FORMAT_1 } from "../support/saved.ts";
import { untied } from "./asking.ts";

function economyCalls(lib, economy) {
  const size = economy.values.length;
  const flat = Float64Array.from(economy.values.flat());
  const start = lib.maximin(economy);
  const steps = [];
  return {
    envyFree: lib.envyFree(economy).assignment,
    gains: lib.leastManipulableByGains(economy),
    count: lib.leastManipulableByCount(economy),
    maximin: start,
    moneyRawlsian: lib.moneyRawlsian(economy),
    lexislack: lib.lexislack(economy),
    linked: lib.agentLinked(economy, 1, { start, onStep: (step) => steps.push(step) }),
    steps,
    group: lib.isolatedGroup(economy, start, 0),
    components: lib.indifferenceComponents(economy),
    manipulationGains: lib.manipulationGains(economy, start),
    misreport: lib.misreport(economy, 1),
    exact: RULES.map((rule) => lib.solveExact(economy, ruleOptions(rule))),
    verdict: lib.verify(economy, start, { rule: "gains", tolerance: 1 }).problems.map((a) =>
      a.kind
    ),
    solver: new lib.Solver({ size }).solve(flat, economy.total),
    batch: lib.solveBatch(flat, { size, rule: "maximin", total: economy.total }),
  };
}

function householdCalls(lib, household, exact) {
  const agent = household.people?.[1] ?? "Person 2";
  return RULES.map((rule) => {
    const division = lib.divideRent(household, { ...ruleOptions(rule, agent), exact, trace: true });
    return rule === "gains" ? { division, why: lib.explain(household, division)[0] } : division;
  });
}

/** Gains under limits have been corrected since, so these keep to the rooms and the bills. */
function limitedCalls(lib, household) {
  return ["maximin", "money-rawlsian"].map((rule) => {
    try {
      return lib.divideRent(household, { rule }).shares.map(({ gain: _, ...share }) => share);
    } catch ({ name, shortfall, people, rooms }) {
      return { name, shortfall, people, rooms };
    }
  });
}

/** One digit for each household with spare beds and limits: 1 if it gets a split. */
function accepted(lib) {
  return range(1500).map((seed) => {
    const roll = dice(seed);
    const n = roll.int(2, 4);
    const rooms = n + roll.int(0, 2);
    const top = roll.pick([2, 9]);
    const some = (label, count, low, high) =>
      Object.fromEntries(
        range(count).filter(() => roll.random() < 0.3)
          .map((k) => [`${label} ${k + 1}`, roll.int(low, high)]),
      );
    try {
      return +Boolean(lib.divideRent({
        rent: 10 * n,
        values: range(n).map(() => range(rooms).map(() => roll.int(0, top))),
        beds: some("Room", rooms, 2, 3),
        budgets: some("Person", n, 8, 13),
        minRent: some("Room", rooms, 7, 11),
        maxRent: some("Room", rooms, 9, 13),
      }));
    } catch {
      return 0;
    }
  }).join("");
}

export function askLibrary(lib) {
  const shared = { rent: 4000, values: untied(9, 5, 3), beds: { "Room 1": 2, "Room 3": 2 } };
  const limits = [
    { budgets: { Cy: 700 } },
    { minRent: { Box: 800 }, maxRent: 1200 },
    { budgets: { Cy: 500 } },
    { minRent: { Box: 950 } },
    { budgets: { Ana: 1100, Ben: 5000 }, minRent: { Box: 870 } },
  ];
  return {
    economies: [FLAT, untied(1, 2), untied(2, 5)]
      .map((values) => economyCalls(lib, { values, total: -3000 })),
    large: [40, 140].map((n) => lib.leastManipulableByGains({ values: untied(n, n) }).gain),
    households: [HOUSEHOLD, { rent: 3999.99, values: untied(3, 4) }, shared]
      .flatMap((household) => [false, true].map((exact) => householdCalls(lib, household, exact))),
    limited: limits.map((limit) => limitedCalls(lib, { ...HOUSEHOLD, ...limit })),
    accepted: accepted(lib),
  };
}

const SPLIT = "person,room,pays\nAna,Attic,1250\nBen,Garden,1000\nCy,Box,750\n";
const FILE = "examples/flat.csv --rent 3000";
export const COMMANDS = [
  [FILE],
  [`${FILE} --explain --rule lexislack --decimals 0`],
  [`${FILE} --format csv --exact`],
  [`${FILE} --format json --agent Cy --trace --start -`, SPLIT],
  [`${FILE} --format csv --transpose --rule maximin --min-rent 0 --max-rent Ana=2000`],
  [`compare ${FILE} --format json --agent Ben`],
  [`compare ${FILE} --format csv`],
  [`check ${FILE} - --format json`, SPLIT],
  [`check ${FILE} examples/equal_split.csv --format json`],
  [`misreport ${FILE} --agent Ben --format json`],
  ["- --format csv --rent 2.000 --decimal-mark comma --beds A=2", "Wer;A;B\nX;1,5;7\nY;9;1\nZ;8;2"],
  ["batch --rule maximin", `{"id":7,"rent":10,"values":[[6,1],[2,3]]}`],
  ["- --rule maximin --format csv", JSON.stringify(FORMAT_1.household)],
  [`${FILE} --budget Cy=500`],
  [`${FILE} --rule fair`],
];
