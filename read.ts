/**
 * Reads households and amounts as people write them: sheets, workbooks, chats and JSON.
 *
 * @module
 */
export { readAmount } from "./formats/read/one_amount.ts";
export {
  readHousehold,
  type ReadHouseholdOptions,
  type ReadResult,
} from "./formats/read/public.ts";
export type { Amount } from "./core/types.ts";
export type { Household, Note, Scale } from "./household/types.ts";

export type { ErrorCode, NoteCode } from "./text/codes.ts";
