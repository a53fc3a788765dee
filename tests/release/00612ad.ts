/** What the release 00612ad added, and is put to every later build. */
import { asHousehold, attempt, mixedHousehold } from "../support/households.ts";
import { dice, range } from "../support/random.ts";
import { untied } from "./asking.ts";

export function askLibrary(lib) {
  const estates = range(60).map((seed) => {
    const roll = dice(seed + 1);
    const values = untied(seed + 1, roll.int(2, 5), roll.int(1, 6));
    const weights = seed % 2 ? { "Person 1": 2 } : undefined;
    return lib.divideEstate({ values, cash: roll.int(-300, 900), weights });
  });
  const households = range(400).map((seed) => asHousehold(mixedHousehold(5000 + seed, 5)))
    .filter((household) => !(attempt(household) instanceof Error));
  const billsOf = (household) => lib.divideRent(household).shares.map(({ bill }) => bill).join();
  const faulty = { rent: "a lot", values: [[1, "x1"], [2]], budgets: { Zed: 1 } };
  return {
    estates: estates.map(({ notes: _, ...fields }) => fields),
    households: households.map(billsOf),
    problems: lib.problemsIn(faulty).map(({ code, path }) => ({ code, path })),
  };
}

const BIDS = "Heir,Farm,Van\nAna,700,90\nBen,500,140";
const LISTS = "Name,Attic,Box,Den\nAna,700,300,\nBen,,500,450";
export const COMMANDS = [
  ["estate - --cash 100 --format csv", BIDS],
  ["- --rent 900 --missing never --format csv", LISTS],
  ["batch --jobs 2", `{"id":1,"rent":10,"values":[[6,4],[5,5]]}\n`],
];
