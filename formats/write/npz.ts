/** Arrays as the archive that `numpy.load` reads. It is made a piece at a time. */
import { Zip, ZipPassThrough } from "npm:fflate@0.8.4";
import { IS_LITTLE_ENDIAN, MAGIC } from "../read/npy/economies.ts";

/** With one date for all, the same arrays always give the same bytes. */
const DATE = new Date(2000, 0, 1);
/** NumPy starts its data at a multiple of this many bytes. */
const ALIGNMENT = 64;
/** The magic string and version 1.0. The length of the header follows in two bytes. */
const START = [...MAGIC, 1, 0];

export interface NamedArray {
  name: string;
  /** NumPy's names for 32-bit integers and 64-bit floats. */
  type: "i4" | "f8";
  pieces: Iterable<Int32Array | Float64Array>;
}

/** All the arrays have the one shape. */
export function* npzFile(arrays: NamedArray[], shape: number[]): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, bytes) => {
    if (error) throw error;
    ready.push(bytes);
  });
  for (const { name, type, pieces } of arrays) {
    const file = new ZipPassThrough(`${name}.npy`);
    file.mtime = DATE;
    zip.add(file);
    file.push(npyHeader(type, shape));
    for (const { buffer, byteOffset, byteLength } of pieces) {
      file.push(new Uint8Array(buffer, byteOffset, byteLength));
      yield* ready.splice(0);
    }
    file.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}

function npyHeader(type: string, shape: number[]): Uint8Array {
  const order = IS_LITTLE_ENDIAN ? "<" : ">";
  const sizes = shape.join(", ");
  const fields = `{'descr': '${order}${type}', 'fortran_order': False, 'shape': (${sizes}), }`;
  const textStart = START.length + 2;
  const dataStart = Math.ceil((textStart + fields.length + 1) / ALIGNMENT) * ALIGNMENT;
  const text = `${fields.padEnd(dataStart - textStart - 1)}\n`;

  const header = new Uint8Array(dataStart);
  header.set(START);
  new DataView(header.buffer).setUint16(START.length, text.length, true);
  header.set(new TextEncoder().encode(text), textStart);
  return header;
}
