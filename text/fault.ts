/** A fault is a code and a path. Its sentence is made last, by a `faults.ts`. */

import type { ErrorCode } from "./codes.ts";

/** The keys and indices that lead to a part of the input, such as `["values", 1, 2]`. */
export type Path = (string | number)[];

/** What a sentence names, so that a program can word it in its own way. */
export interface Facts {
  /** The people whom it is about. */
  people?: string[];
  /** The rooms, or in an estate the items, that it is about. */
  rooms?: string[];
  /** The amount that it is about. */
  amount?: number;
}

/** What every error for bad input carries. */
export interface Coded extends Facts {
  code: ErrorCode;
  /** It is empty if the fault is in the input as a whole. */
  path: Path;
}

/** A part of the input: what a sentence calls it, how a program finds it, and whose it is. */
export interface Place extends Pick<Facts, "people" | "rooms"> {
  name: string;
  path: Path;
}

export function placeAt(name: string, ...path: Path): Place {
  return { name, path };
}

/** A place that is called by its path, such as `values[1][2]`. */
export function entryOf(list: string, ...indices: number[]): Place {
  return { name: list + indices.map((at) => `[${at}]`).join(""), path: [list, ...indices] };
}

/** A fault at a `Place` is also about that place's people and rooms. */
export function coded<Kind extends Error>(
  error: Kind,
  code: ErrorCode,
  where: Path | Place,
  facts: Facts = {},
): Kind & Coded {
  const place = Array.isArray(where) ? { path: where } : where;
  return Object.assign(error, { code, path: [...place.path] }, factsIn({ ...place, ...facts }));
}

export function typeFault(
  code: ErrorCode,
  where: Path | Place,
  message: string,
  facts?: Facts,
): TypeError & Coded {
  return coded(new TypeError(message), code, where, facts);
}

export function rangeFault(
  code: ErrorCode,
  where: Path | Place,
  message: string,
  facts?: Facts,
): RangeError & Coded {
  return coded(new RangeError(message), code, where, facts);
}

/** Just the facts that are there. An amount counts only if it is a finite number. */
export function factsIn({ people, rooms, amount }: Facts): Facts {
  return {
    ...people && { people },
    ...rooms && { rooms },
    ...Number.isFinite(amount) && { amount },
  };
}

/** Whether it is one of our own errors, and no failure of the program or the system. */
export function isFault(error: unknown): error is Error & Coded {
  return error instanceof Error && Array.isArray((error as Partial<Coded>).path);
}

export function codeOf(error: unknown): ErrorCode | undefined {
  return isFault(error) ? error.code : undefined;
}
