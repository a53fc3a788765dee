/** The commands that work on one household. Each returns its exit status. */
import { isUtf8 } from "node:buffer";
import { chooseRule, RULES } from "../core/mod.ts";
import { reportFile } from "../formats/html/report.ts";
import { readHouseholdFile } from "../formats/read/household_file.ts";
import { readSplitFile } from "../formats/read/split_file.ts";
import { csvText, divisionCsv, divisionJson, jsonText } from "../formats/write/data.ts";
import { comparisonCells } from "../formats/write/tables.ts";
import {
  auditText,
  closestText,
  comparisonText,
  divisionText,
  lieText,
} from "../formats/write/text.ts";
import { auditOf, checkStart } from "../household/check.ts";
import { compareRules } from "../household/compare.ts";
import { divideChecked } from "../household/divide.ts";
import { explainEach } from "../household/explain.ts";
import { InfeasibleError } from "../household/infeasible.ts";
import type { CheckedHousehold } from "../household/input/household.ts";
import { checkDetails, type Request } from "../household/input/request.ts";
import type { Tenancy } from "../household/input/split.ts";
import { tryLie } from "../household/lie.ts";
import { exactChanges } from "../household/notes/exact_changes.ts";
import { withReadersNotes } from "../household/notes/mod.ts";
import { exactFoundSplit } from "../household/notes/words.ts";
import type { Division, Note } from "../household/types.ts";
import { describeClosest } from "../household/words/closest.ts";
import { describeDivision } from "../household/words/describe.ts";
import { plainMoney } from "../text/amounts.ts";
import type { Arguments } from "./arguments.ts";
import * as faults from "./faults.ts";
import { readWhole } from "./input.ts";
import { note, notebook, write, writeAll } from "./output.ts";
import { rowToExplain, withFlags } from "./overrides.ts";
import { withProgressBar } from "./progress_bar.ts";

export { estate } from "./estate.ts";

async function readHousehold(
  args: Arguments,
  exact = args.exact,
): Promise<{ household: CheckedHousehold; notes: Note[] }> {
  const { notes, keep } = notebook();
  const options = {
    ...args,
    exact,
    beds: args.beds || args.unplaced ? "shared" as const : "single" as const,
    note: keep,
  };
  const loaded = readHouseholdFile(await readWhole(args.files[0]), options);
  return { household: withFlags(loaded, args, options), notes };
}

async function readSplit(
  path: string,
  household: CheckedHousehold,
  args: Arguments,
): Promise<Tenancy[]> {
  const { exact, decimals, decimalMark, encoding } = args;
  // Our own output is UTF-8, whatever the household's file is.
  const bytes = await readWhole(path);
  const named = isUtf8(bytes) ? undefined : encoding;
  return readSplitFile(bytes, household, { exact, decimals, decimalMark, encoding: named, note });
}

export async function divide(args: Arguments): Promise<number> {
  const { rule, agent, exact, decimals, trace, format } = args;
  const { isLinked } = RULES[chooseRule(args, 1)];
  if (args.start !== undefined && !isLinked) {
    throw faults.startWithoutSteps();
  }
  if (format === "csv" && (trace || args.explain)) {
    throw faults.notInCsv(trace ? "trace" : "explain");
  }
  if (trace && !isLinked) note({ text: faults.NO_STEPS_TO_TRACE });
  const { household, notes } = await readHousehold(args);
  const split = args.start === undefined ? undefined : await readSplit(args.start, household, args);
  const start = split && checkStart(household, split, decimals);

  const request: Request = { rule, agent, exact, decimals, trace, start };
  const only = rowToExplain(args, household.people);
  if (args.explain && only === undefined) checkDetails(household, "An explanation");
  const description = withProgressBar((onProgress) =>
    describeDivision(household, { ...request, onProgress })
  );
  const { division, emptyPlaces } = description;
  const changes = exact ? changesFromFloats(household, request, division) : [];
  division.notes = withReadersNotes(notes, [...changes, ...division.notes]);
  division.notes.slice(notes.length).forEach(note);
  if (format === "csv" && emptyPlaces) note({ text: emptyPlaces });
  const explanations = args.explain ? explainEach(household, division, only) : undefined;
  writeAll({
    table: () => divisionText(description, explanations),
    json: () => divisionJson(division, explanations, 2),
    csv: () => [divisionCsv(division, decimals)],
    html: () => [reportFile(description)],
  }[format]());
  return 0;
}

function changesFromFloats(
  household: CheckedHousehold,
  request: Request,
  exact: Division,
): Note[] {
  try {
    return exactChanges(
      divideChecked(household, { ...request, exact: false, trace: false }),
      exact,
    );
  } catch (error) {
    if (!(error instanceof InfeasibleError)) throw error;
    return [exactFoundSplit()];
  }
}

export async function closest(args: Arguments): Promise<number> {
  const { household } = await readHousehold(args);
  const { rule, exact, decimals } = args;
  const words = withProgressBar((onProgress) =>
    describeClosest(household, { rule, exact, decimals, onProgress })
  );
  write(
    args.format === "json"
      ? `${jsonText(words.splits, 2)}\n`
      : closestText(household, words, decimals),
  );
  return 0;
}

export async function compare(args: Arguments): Promise<number> {
  const { household } = await readHousehold(args);
  const { agent, exact, decimals, format } = args;
  const comparisons = withProgressBar((onProgress) =>
    compareRules(household, { agent, exact, decimals, onProgress })
  );
  const { results } = comparisons;
  if (results.every(({ rule }) => RULES[rule].takesLimits)) {
    note({ text: faults.ONLY_RULES_WITH_LIMITS });
  }
  const { head, body, foot } = comparisonCells(results, plainMoney(decimals));
  write(
    format === "table"
      ? comparisonText(household, comparisons, decimals)
      : format === "csv"
      ? csvText([head, ...body, ...foot])
      : `${jsonText(results, 2)}\n`,
  );
  return 0;
}

export async function check(args: Arguments): Promise<number> {
  const { household } = await readHousehold(args, true);
  const split = await readSplit(args.files[1], household, args);
  const audit = auditOf(household, split, args);
  write(args.format === "json" ? `${jsonText(audit, 2)}\n` : auditText(audit, args.decimals));
  return audit.ok ? 0 : 1;
}

export async function misreport(args: Arguments): Promise<number> {
  const { household } = await readHousehold(args);
  const { rule, exact, decimals } = args;
  const lie = tryLie(household, args.agent!, { rule, exact, decimals });
  if (args.scale === "costs") {
    lie.truth = lie.truth.map((value) => value === "never" ? value : 0 - value);
    lie.lie = lie.lie.map((text) =>
      text === "never" ? text : `-${text}`.replace(/^--|^-(?=[0.]+$)/, "")
    );
  }
  write(
    args.format === "json" ? `${jsonText(lie, 2)}\n` : lieText(lie, decimals, args.scale),
  );
  return 0;
}
