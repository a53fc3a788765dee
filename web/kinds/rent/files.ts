/** A household from a file, and the files that it can be kept in. */

import { type Amount, wholeRow } from "../../../core/mod.ts";
import { reportFile } from "../../../formats/html/report.ts";
import type { Loaded } from "../../../formats/read/complete.ts";
import { readHouseholdFile } from "../../../formats/read/household_file.ts";
import type { OnNote } from "../../../formats/read/notes.ts";
import type { ReadOptions } from "../../../formats/read/options.ts";
import { decideRent } from "../../../formats/read/rent.ts";
import { divisionCsv } from "../../../formats/write/data.ts";
import { plainHousehold } from "../../../household/input/plain.ts";
import { checkTask } from "../../../household/input/request.ts";
import { problemsIn } from "../../../household/problems.ts";
import { cellText } from "../../model/cells.ts";
import { checkPageSize, type Draft, plainName } from "../../model/draft.ts";
import type { Files, FromFile } from "../../model/kind.ts";
import { currencyOf, withCurrency } from "../../model/money.ts";
import { assess } from "./assess.ts";
import { descriptionOf, solve } from "./solve.ts";

export function read(content: Uint8Array | string, options: ReadOptions, current: Draft): FromFile {
  // Beds can be added in the form afterwards.
  const loaded = readHouseholdFile(content, { ...options, beds: "unknown" });
  return { draft: draftOf(loaded, current, options.note), guessed: loaded.guessed };
}

function draftOf(loaded: Loaded, current: Draft, note: OnNote): Draft {
  const { people, rooms, values, budgets, weights, beds, minRent, maxRent, common } =
    loaded.household;
  checkPageSize(Math.max(people.list.length, rooms.list.length));
  const text = (amount?: Amount) => amount === undefined ? "" : cellText(amount, current.mark);
  return {
    ...withCurrency(current, currencyOf(loaded.convention.currency, current.currency)),
    keepsLimits: false,
    agent: 0,
    common: text(common),
    scale: loaded.scale ?? "money",
    total: rentFor(loaded, current, note),
    people: people.list.map((name, id) => ({
      id,
      name: plainName(name),
      values: Array.from(wholeRow(values[id]), text),
      budget: text(budgets[id]),
      weight: text(weights[id]),
    })),
    rooms: rooms.list.map((name, id) => ({
      id,
      name: plainName(name),
      beds: `${beds[id]}`,
      minRent: text(minRent[id]),
      maxRent: text(maxRent[id]),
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
  note({ code: "no-rent", text: "The table gives no rent: check the total rent." });
  return current.total;
}

export function files(draft: Draft): Files {
  const { input: household, faults } = assess(draft);
  const { decimals, scale } = draft;
  const apart = apartFromFile(draft);
  if (!household || problemsIn(household, { values: scale, decimals }).length > 0) return apart;
  const input = () => plainHousehold(checkTask(household, { values: scale }).household);
  if (faults.size > 0 || solve(draft).status !== "settled") return { ...apart, input };
  const description = descriptionOf(draft)!;
  return {
    ...apart,
    input,
    csv: () => divisionCsv(description.division, decimals),
    report: () => reportFile(description),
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
