/** What can be wrong with a NumPy file. */
import { rangeFault, typeFault } from "../../../text/fault.ts";
import { show } from "../../../text/quote.ts";

const SAVE_AGAIN = "save it again with numpy.save";

export function arrayHeader(): Error {
  return typeFault("bad-array", [], `The array's header is damaged: ${SAVE_AGAIN}`);
}

export function arrayVersion(version: number, last: number): Error {
  return typeFault(
    "bad-array",
    [],
    `The array is in version ${version} of NumPy's format, and versions 1 to ${last} can be read: ${SAVE_AGAIN}`,
  );
}

/** By the letter in NumPy's name for a type. */
const ARRAY_KINDS: Record<string, string> = {
  b: "bool",
  c: "complex",
  O: "object",
  S: "bytes",
  U: "str",
  V: "structured",
  M: "datetime64",
  m: "timedelta64",
};

export function arrayType(type: string): Error {
  const kind = type[1] === "f"
    ? `float${8 * Number(type.slice(2))}`
    : ARRAY_KINDS[type[1]] ?? "unknown";
  return typeFault(
    "bad-array",
    [],
    `The array holds ${kind} values (${
      show(type)
    }): save float64, float32 or integers, as with values.astype(float)`,
  );
}

export function arrayShape(shape: number[]): Error {
  const forOne = shape.length === 2 ? ", as with values[None] for one economy" : "";
  return typeFault(
    "bad-array",
    [],
    `The array has the shape (${shape.join(", ")}): give it the shape (economies, n, n)${forOne}`,
  );
}

export function arrayLength(bytes: number, needed: number): Error {
  return typeFault(
    "bad-array",
    [],
    `The array has ${bytes} bytes of values, and its shape needs ${needed}: ${SAVE_AGAIN}`,
  );
}

export function arrayInteger(value: bigint): Error {
  return typeFault(
    "bad-array",
    [],
    `The array holds ${value}, which a float would round: if that does no harm, save values.astype(float)`,
  );
}

export function arrayTooLong(agents: number, most: number): Error {
  return rangeFault(
    "too-large",
    ["values"],
    `The array has ${agents} agents in all, and the limit is ${most}: save it in parts`,
  );
}
