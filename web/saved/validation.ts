/** What each fact must look like. One that does not is damaged, and is not used. */
import { isRecord } from "../../household/input/records.ts";
import { entriesOf, fieldsOf, LISTS, TERMS } from "../model/fields.ts";
import { FORMAT } from "./draft.ts";
import { unpackInvitation } from "./links/link.ts";
import { isRecordSound } from "./records.ts";
import type { Sent } from "./visit.ts";

// deno-lint-ignore no-explicit-any
type Test = (value: any) => boolean;

const isText: Test = (value) => typeof value === "string";
const isBoolean: Test = (value) => typeof value === "boolean";
const oneOf = (choices: readonly unknown[]): Test => (value) => choices.includes(value);

const DECLARED = [...entriesOf(TERMS), ...LISTS.flatMap(fieldsOf)];

/** By the end of the key, or by the folder that it stands in. */
const TESTS: Record<string, Test> = {
  ...Object.fromEntries(
    DECLARED.map(([name, { storedAs = name, isSound }]) => [storedAs, isSound]),
  ),
  "begun": Number.isFinite,
  "changed": Number.isFinite,
  "shown": Number.isFinite,
  "agent": Number.isInteger,
  "isPrivate": isBoolean,
  "host": Number.isInteger,
  "keys": ({ publicKey, privateKey }) => isText(publicKey) && isText(privateKey),
  "place": Number.isFinite,
  "formerName": isText,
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
