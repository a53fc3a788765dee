/** The shapes of JSON that stand for a household. */
import { ESTATE_KEYS } from "../../../estate/input.ts";
import { checkKeys, KEYS } from "../../../household/input/household.ts";
import { Register } from "../../../household/input/names.ts";
import { isRecord } from "../../../household/input/records.ts";
import type { Household } from "../../../household/types.ts";
import { placeAt } from "../../../text/fault.ts";
import * as faults from "../faults.ts";
import { keysOf } from "./key_order.ts";

const SPLIDDIT_KEYS = { housemates: "people", bids: "values" };

const KNOWN_KEYS = [...KEYS, ...ESTATE_KEYS, "bids"];

const RECORD_KEYS = ["name", "person", "values", "bids", "budget", "weight", "heads", "nights"];
const RECORD_SHAPE = `{ "name": "Ana", "values": [700, 300] }`;

/** `[{ name, values }]`, each with an optional budget, weight, heads and nights. */
function fromRecords(records: Record<string, unknown>[]): Record<string, unknown> {
  const people = records.map((record, i) => {
    checkKeys(record, placeAt(`record ${i + 1}`, "values", i), RECORD_KEYS, RECORD_SHAPE);
    return record.name ?? record.person;
  });
  const byName = (key: string) =>
    records.some((record) => key in record)
      ? Object.fromEntries(records.map((record, i) => [people[i], record[key]]))
      : null;
  return {
    people,
    values: records.map((record) => record.values ?? record.bids),
    budgets: byName("budget"),
    weights: byName("weight"),
    heads: byName("heads"),
    nights: byName("nights"),
  };
}

function areRecords(list: unknown): list is Record<string, unknown>[] {
  return Array.isArray(list) && list.length > 0 &&
    list.every((item) => isRecord(item) && ("name" in item || "person" in item));
}

/** The rent may still be missing, and nothing has been checked. */
export function householdInJson(
  json: unknown,
  missing?: "never",
): Omit<Household, "rent"> & Partial<Household> {
  const value = Array.isArray(json) ? { values: json } : json;
  if (!isRecord(value)) {
    throw faults.notAHousehold(value);
  }
  const keys = Object.keys(value);
  const isRow = (row: unknown) =>
    isRecord(row) || (Array.isArray(row) && typeof row[0] !== "object");
  const isValuesAlone = keys.length > 0 &&
    keys.every((key) => isRow(value[key]) && !KNOWN_KEYS.includes(key));
  const draft: Record<string, unknown> = isValuesAlone ? { values: value } : { ...value };
  for (const [theirs, ours] of Object.entries(SPLIDDIT_KEYS)) {
    if (!(theirs in draft)) continue;
    if (ours in draft) throw faults.bothKeys(theirs, ours);
    draft[ours] = draft[theirs];
    delete draft[theirs];
  }
  if (areRecords(draft.values)) {
    for (const [key, entry] of Object.entries(fromRecords(draft.values))) {
      if (key === "values" || draft[key] === undefined) draft[key] = entry;
      else if (entry) {
        throw faults.keyAndRecords(key);
      }
    }
  }
  // Programs write null for what they have not got.
  for (const key of KNOWN_KEYS) if (draft[key] === null) delete draft[key];
  const { values } = draft;
  if (isRecord(values)) {
    draft.people ??= keysOf(values);
  }
  const list = isRecord(values) ? keysOf(values).map((person) => values[person]) : values;
  const rows = Array.isArray(list) ? list.filter(isRecord) : [];
  if (missing) draft.missing ??= missing;
  if (rows.length > 0) draft.rooms ??= roomsIn(rows, draft.missing !== undefined);
  return draft as unknown as Household;
}

/** In the order of the file. It gives nothing where a row's gap is best reported by the checks. */
function roomsIn(rows: object[], allowsGaps: boolean): string[] | undefined {
  const first = keysOf(rows[0]);
  const rooms = new Register();
  for (const row of rows) rooms.enterAll(keysOf(row));
  // One more name than in the first row is likely misspelt. Many more are short lists.
  if (allowsGaps || rooms.names.length > first.length + 1) return rooms.names;
  return rows.every((row) => keysOf(row).length === first.length) ? first : undefined;
}
