/** A household from a file, and the files that it can be kept in. */

import { type Amount, wholeRow } from "../../../core/mod.ts";
import { keptLimitsReport, reportFile } from "../../../formats/html/report.ts";
import type { Loaded } from "../../../formats/read/complete.ts";
import { readHouseholdFile } from "../../../formats/read/household_file.ts";
import type { OnNote } from "../../../formats/read/notes.ts";
import type { ReadOptions } from "../../../formats/read/options.ts";
import { decideRent } from "../../../formats/read/rent.ts";
import { divisionCsv } from "../../../formats/write/data.ts";
import { checkHousehold } from "../../../household/input/household.ts";
import { isNoRoom } from "../../../household/input/parties/unplaced.ts";
import { plainHousehold } from "../../../household/input/plain.ts";
import { inMoney } from "../../../household/input/scales.ts";
import { problemsIn } from "../../../household/problems.ts";
import { cellText } from "../../model/cells.ts";
import {
  checkPageSize,
  type Draft,
  emptyDraft,
  newPerson,
  newRoom,
  plainName,
} from "../../model/draft.ts";
import type { Files, FromFile } from "../../model/kind.ts";
import { currencyOf, moneyText, withCurrency } from "../../model/money.ts";
import type { WayName } from "../../model/result.ts";
import { assess } from "./assess.ts";
import { closestOf, descriptionOf, solve, taskOf } from "./solve.ts";

export function read(content: Uint8Array | string, options: ReadOptions, current: Draft): FromFile {
  // Beds can be added in the form afterwards.
  const loaded = readHouseholdFile(content, { ...options, beds: "unknown" });
  return { draft: draftOf(loaded, current, options.note), guessed: loaded.guessed };
}

function draftOf(loaded: Loaded, current: Draft, note: OnNote): Draft {
  const { household } = loaded;
  const { people, values, unplaced } = household;
  const rooms = household.rooms.list.filter((room) => !isNoRoom(household, room));
  checkPageSize(Math.max(people.list.length, rooms.length));
  if (unplaced && (household.minRent.at(-1) ?? household.maxRent.at(-1)) !== undefined) {
    throw new RangeError("This page takes no bounds on the rent for no room: use the command line");
  }
  const text = (amount?: Amount) => amount === undefined ? "" : cellText(amount, current.mark);
  return {
    ...emptyDraft(withCurrency(current, currencyOf(loaded.convention.currency, current.currency))),
    rule: current.rule,
    common: text(household.common),
    scale: loaded.scale ?? "money",
    total: rentFor(loaded, current, note),
    term: text(household.term),
    unplaced,
    people: people.list.map((name, id) => ({
      ...newPerson(id, plainName(name), []),
      values: Array.from(wholeRow(values[id]), text).slice(0, rooms.length),
      budget: text(household.budgets[id]),
      weight: text(household.weights[id]),
      heads: text(household.heads[id]),
      nights: text(household.nights[id]),
    })),
    rooms: rooms.map((name, id) => ({
      ...newRoom(id, plainName(name)),
      beds: text(household.beds[id]),
      minRent: text(household.minRent[id]),
      maxRent: text(household.maxRent[id]),
    })),
  };
}

/** A rent that was typed gives way to one that the table states, and never to a guess. */
function rentFor(loaded: Loaded, current: Draft, note: OnNote): string {
  const isStated = (loaded.rent ?? loaded.statedRent) !== undefined;
  try {
    if (isStated || current.total.trim() === "") {
      return cellText(decideRent(loaded, loaded.scale ?? "money", { note }), current.mark);
    }
  } catch (error) {
    if (isStated) throw error;
  }
  note({ code: "guessed-rent", text: "The table gives no rent: check the total rent." });
  return current.total;
}

export function files(draft: Draft, chosen?: WayName): Files {
  const { input: household, faults } = assess(draft);
  const { decimals, scale } = draft;
  const apart = apartFromFile(draft);
  if (!household || problemsIn(household, { values: scale, decimals }).length > 0) return apart;
  const input = () => plainHousehold(inMoney(checkHousehold(household), scale, false));
  const status = faults.size > 0 ? "none" : solve(draft).status;
  if (status === "none") return { ...apart, input };
  if (status === "settled") {
    const description = descriptionOf(draft)!;
    const csv = () => divisionCsv(description.division, decimals);
    return { ...apart, input, csv, report: () => reportFile(description) };
  }
  const inClash = { ...apart, command: ["closest", ...apart.command], input };
  if (chosen !== "withinLimits") return inClash;
  const style = { decimals, money: moneyText(draft) };
  return {
    ...inClash,
    leftOut: [...apart.leftOut, "the choice to keep the limits"],
    csv: () => divisionCsv(closestOf(draft).splits.withinLimits!, decimals),
    report: () => keptLimitsReport(taskOf(draft).household, closestOf(draft), style),
  };
}

function apartFromFile({ rule, agent, people, scale }: Draft): Pick<Files, "command" | "leftOut"> {
  const command = ["household.json"];
  const leftOut: string[] = [];
  if (rule !== "gains") {
    const favoured = people[agent].name.trim();
    command.push("--rule", rule, ...rule === "linked" ? [`--agent=${favoured}`] : []);
    leftOut.push(`the rule (${rule === "linked" ? `linked, which favours ${favoured}` : rule})`);
  }
  if (scale !== "money") leftOut.push(`the ${scale} as they were typed`);
  return { command, leftOut };
}
