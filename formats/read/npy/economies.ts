/** Economies in the file that `numpy.save` writes. NumPy's `numpy.lib.format` describes it. */
import { startsWith } from "../bytes/decode.ts";
import * as faults from "./faults.ts";

export const MAGIC: number[] = [0x93, ...new TextEncoder().encode("NUMPY")];
export const IS_LITTLE_ENDIAN: boolean = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
const LAST_VERSION = 3;
/** In all the economies together. Their results then fit the 4 GB of an archive. */
const MAX_AGENTS = 200_000_000;

export interface Economies {
  count: number;
  size: number;
  /** The economies from `first` up to `end`: end to end, by economy, agent and object. */
  valuesOf(first: number, end: number): Float64Array;
}

interface Header {
  /** Such as `<f8`: the byte order, the kind, and the bytes in a number. */
  type: string;
  isFortran: boolean;
  shape: number[];
  dataStart: number;
}

type Getter = (view: DataView, at: number, isLittle: boolean) => number | bigint;

const GETTERS: Record<string, Getter> = {
  f8: (view, at, isLittle) => view.getFloat64(at, isLittle),
  f4: (view, at, isLittle) => view.getFloat32(at, isLittle),
  i8: (view, at, isLittle) => view.getBigInt64(at, isLittle),
  i4: (view, at, isLittle) => view.getInt32(at, isLittle),
  i2: (view, at, isLittle) => view.getInt16(at, isLittle),
  i1: (view, at) => view.getInt8(at),
  u8: (view, at, isLittle) => view.getBigUint64(at, isLittle),
  u4: (view, at, isLittle) => view.getUint32(at, isLittle),
  u2: (view, at, isLittle) => view.getUint16(at, isLittle),
  u1: (view, at) => view.getUint8(at),
};

export function isNpy(bytes: Uint8Array): boolean {
  return startsWith(bytes, MAGIC);
}

export function readEconomies(bytes: Uint8Array): Economies {
  const header = readHeader(bytes);
  const { type, shape } = header;
  if (!/^[<>|]/.test(type) || !Object.hasOwn(GETTERS, type.slice(1))) throw faults.arrayType(type);
  const [count, size] = shape;
  if (shape.length !== 3 || shape[2] !== size || size === 0) throw faults.arrayShape(shape);
  const data = bytes.subarray(header.dataStart);
  const needed = count * size * size * Number(type[2]);
  if (data.length !== needed) throw faults.arrayLength(data.length, needed);
  if (count * size > MAX_AGENTS) throw faults.arrayTooLong(count * size, MAX_AGENTS);
  return { count, size, valuesOf: (first, end) => valuesIn(data, header, first, end) };
}

function readHeader(bytes: Uint8Array): Header {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const lengthAt = MAGIC.length + 2;
  if (bytes.length < lengthAt + 4) throw faults.arrayHeader();
  const version = bytes[MAGIC.length];
  if (version < 1 || version > LAST_VERSION) throw faults.arrayVersion(version, LAST_VERSION);
  const textStart = lengthAt + (version === 1 ? 2 : 4);
  const length = version === 1 ? view.getUint16(lengthAt, true) : view.getUint32(lengthAt, true);
  const dataStart = textStart + length;
  if (dataStart > bytes.length) throw faults.arrayHeader();

  const text = new TextDecoder().decode(bytes.subarray(textStart, dataStart));
  const type = /'descr': *(?:'([^']*)'|(\[))/.exec(text);
  const order = /'fortran_order': *(True|False)/.exec(text);
  const shape = /'shape': *\(([\dL, ]*)\)/.exec(text);
  if (!type || !order || !shape) throw faults.arrayHeader();
  return {
    // A list of fields describes records, which NumPy calls void.
    type: type[1] ?? "|V",
    isFortran: order[1] === "True",
    shape: shape[1].match(/\d+/g)?.map(Number) ?? [],
    dataStart,
  };
}

function valuesIn(data: Uint8Array, header: Header, first: number, end: number): Float64Array {
  const { type, isFortran, shape: [count, size] } = header;
  const width = Number(type[2]);
  const cells = size * size;
  const isNative = type === "<f8" && IS_LITTLE_ENDIAN && !isFortran;
  if (isNative && data.byteOffset % width === 0) {
    return new Float64Array(
      data.buffer,
      data.byteOffset + first * cells * width,
      (end - first) * cells,
    );
  }

  const numberAt = numberReader(data, type);
  // In Fortran's order the first index changes fastest.
  const [byEconomy, byAgent, byObject] = isFortran ? [1, count, count * size] : [cells, size, 1];
  const values = new Float64Array((end - first) * cells);
  let at = 0;
  for (let economy = first; economy < end; economy++) {
    for (let agent = 0; agent < size; agent++) {
      for (let object = 0; object < size; object++) {
        values[at++] = numberAt(economy * byEconomy + agent * byAgent + object * byObject);
      }
    }
  }
  return values;
}

function numberReader(data: Uint8Array, type: string): (index: number) => number {
  const view = new DataView(data.buffer, data.byteOffset, data.length);
  const get = GETTERS[type.slice(1)];
  const width = Number(type[2]);
  const isLittle = type[0] !== ">";
  return (index) => {
    const stored = get(view, index * width, isLittle);
    if (typeof stored === "number") return stored;
    const number = Number(stored);
    if (Number.isSafeInteger(number) || BigInt(number) === stored) return number;
    throw faults.arrayInteger(stored);
  };
}
