/** What each fact must look like. One that does not is damaged, and is not used. */
import { RULE_NAMES } from "../../core/mod.ts";
import { MARKS } from "../../formats/read/amounts/convention.ts";
import { isRecord } from "../../household/input/records.ts";
import { SCALES } from "../../household/input/scales.ts";
import { DECIMALS, KINDS } from "../model/draft.ts";
import { FORMAT } from "./draft.ts";
import { unpackInvitation } from "./link.ts";
import { isRecordSound } from "./records.ts";
import type { Sent } from "./visit.ts";

// deno-lint-ignore no-explicit-any
type Test = (value: any) => boolean;

const isText: Test = (value) => typeof value === "string";
const isBoolean: Test = (value) => typeof value === "boolean";
const oneOf = (choices: readonly unknown[]): Test => (value) => choices.includes(value);

/** By the end of the key, or by the folder that it stands in. */
const TESTS: Record<string, Test> = {
  "begun": Number.isFinite,
  "changed": Number.isFinite,
  "kind": oneOf(KINDS),
  "rent": isText,
  "common": isText,
  "rule": oneOf(RULE_NAMES),
  "agent": Number.isInteger,
  "decimals": oneOf(DECIMALS),
  "mark": oneOf(MARKS),
  "currency": (code) => isText(code) && /^(?:[A-Z]{3})?$/.test(code),
  "scale": oneOf(SCALES),
  "keepsLimits": isBoolean,
  "isPrivate": isBoolean,
  "host": Number.isInteger,
  "keys": ({ publicKey, privateKey }) => isText(publicKey) && isText(privateKey),
  "place": Number.isFinite,
  "name": isText,
  "formerName": isText,
  "beds": isText,
  "minRent": isText,
  "maxRent": isText,
  "weight": isText,
  "budget": ({ text }) => isText(text),
  "values": (typed) => isRecord(typed) && Object.values(typed).every(isText),
  "sender": Number.isInteger,
  "answers/": isRecordSound,
  "verdicts/": oneOf(["withdrawn", "cleared"]),
  "sameMoney/": isBoolean,
  "invitations/": ({ packed, seen }) => !!unpackInvitation(packed, FORMAT) && Number.isFinite(seen),
  "damaged/": isText,
};

export function isSound(key: string, value: unknown): boolean {
  const [last, folder] = key.split("/").reverse();
  const name = [`${folder}/`, last].find((one) => Object.keys(TESTS).includes(one));
  try {
    const hasReply = !key.startsWith("visit/") || folder !== "answers" ||
      isText((value as Sent).reply.sealed);
    return name !== undefined && TESTS[name](value) && hasReply;
  } catch {
    return false;
  }
}
