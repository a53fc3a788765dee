/** The command `estate`. */
import { divideCheckedEstate } from "../estate/divide.ts";
import { type Reasons, reasonsOfEach } from "../estate/explain.ts";
import { type CheckedEstate, checkHeirsBudget } from "../estate/input.ts";
import { estateReport } from "../formats/html/estate_report.ts";
import {
  checkPercentages,
  readEstateAmount,
  readEstateFile,
  readShare,
} from "../formats/read/estate_file.ts";
import { divisionJson } from "../formats/write/data.ts";
import { estateCsv, estateText } from "../formats/write/estate.ts";
import { plainMoney } from "../text/amounts.ts";
import type { Place } from "../text/fault.ts";
import type { Arguments } from "./arguments.ts";
import * as faults from "./faults.ts";
import { readWhole } from "./input.ts";
import { notebook, writeAll } from "./output.ts";
import { overridden, rowToExplain } from "./overrides.ts";

const CASH_FLAG: Place = { name: "--cash", path: ["cash"] };

export async function estate(args: Arguments): Promise<number> {
  const { decimals, exact, format } = args;
  if (format === "csv" && args.explain) throw faults.notInCsv("explain");
  const { notes, keep } = notebook();
  const options = { ...args, beds: undefined, rent: args.cash, rentPlace: CASH_FLAG, note: keep };
  const { estate: read, convention } = readEstateFile(await readWhole(args.files[0]), options);
  const { people, items } = read;
  const readAmount = (text: string, place: Place) =>
    readEstateAmount(text, place, read, convention);
  const whole: CheckedEstate = {
    ...read,
    weights: overridden(read.weights, {
      key: "weights",
      names: people,
      entries: args.weight,
      read: (text, place) => readShare(text, place, convention),
      note: keep,
    }),
    budgets: overridden(read.budgets, {
      key: "budgets",
      names: people,
      entries: args.budget,
      read: (text, place) => checkHeirsBudget(readAmount(text, place), place),
      note: keep,
    }),
    market: overridden(read.market, {
      key: "market",
      names: items,
      entries: args.market,
      read: readAmount,
      note: keep,
    }),
  };
  if (args.weight?.some((entry) => /[%/]/.test(entry.split("=").pop()!))) checkAllShares(whole);
  if (args.weight?.some((entry) => entry.endsWith("%"))) {
    checkPercentages(people.list, whole.weights);
  }

  const division = divideCheckedEstate(whole, { decimals, exact });
  division.notes.forEach(keep);
  division.notes = notes;
  const style = { decimals, money: plainMoney(decimals) };
  const reasons = args.explain
    ? reasonsOfEach(whole, division, style, rowToExplain(args, people))
    : undefined;
  writeAll({
    table: () => estateText(whole, division, style, reasons),
    json: () => divisionJson(division, reasons && explanationsIn(reasons), 2),
    csv: () => [estateCsv(division)],
    html: () => [estateReport(whole, division, style)],
  }[format]());
  return 0;
}

/** Beside a half or 50%, the usual weight of 1 would be a whole estate. */
function checkAllShares({ people, weights }: CheckedEstate): void {
  const lacking = people.list.filter((_, heir) => weights[heir] === undefined);
  if (lacking.length > 0) throw faults.sharesLeftOut(lacking);
}

function* explanationsIn(reasons: Iterable<Reasons>): Generator<object> {
  for (const { explanation } of reasons) yield explanation;
}
