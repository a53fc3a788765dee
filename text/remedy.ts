/**
 * A message says what to do in its own words. It may also name the setting that does it, so that
 * the command line can add a flag, and the page a button.
 */
export type Setting =
  | "agent"
  | "beds"
  | "common"
  | "decimalMark"
  | "decimals"
  | "encoding"
  | "minRent"
  | "rent"
  | "role"
  | "sheet"
  | "transpose"
  | "points"
  | "batch";

export interface Remedy {
  setting: Setting;
  /** What there is to choose from, if only the file can tell. */
  choices?: string[];
}

/** Hears of everything that was set aside, assumed or surprising. */
export type Note = (text: string, setting?: Setting) => void;

const remedies = /* @__PURE__ */ new WeakMap<object, Remedy>();

export function mendedBy(setting: Setting, error: Error, choices?: string[]): Error {
  remedies.set(error, { setting, choices });
  return error;
}

export function remedyOf(error: unknown): Remedy | undefined {
  return remedies.get(error as object);
}
