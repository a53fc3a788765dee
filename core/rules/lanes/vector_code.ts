/**
 * Writes one WebAssembly function: a loop over pairs of floats. Each size and
 * rule gets code of its own, which would be too much to ship compiled.
 */

/** A pair of floats, or of masks, held in a local. */
export type Vector = number;

const OPERATIONS = {
  add: 0xf0,
  subtract: 0xf1,
  multiply: 0xf2,
  divide: 0xf3,
  min: 0xf6,
  max: 0xf7,
  abs: 0xec,
  less: 0x49,
  atMost: 0x4b,
  not: 0x4d,
  and: 0x4e,
  or: 0x50,
  addWhole: 0xce,
  equalWhole: 0xd6,
};
const [SIMD, GET, SET, I32, V128] = [0xfd, 0x20, 0x21, 0x7f, 0x7b];
/** The function's parameter is `PAIRS`, and its first local is `PAIR`. */
const [PAIRS, PAIR] = [0, 1];

/** LEB128. Whole numbers in instructions are `signed`, and end with a clear sign bit. */
function encoded(value: number, signed = false): number[] {
  return value < (signed ? 64 : 128)
    ? [value]
    : [value & 127 | 128, ...encoded(value >> 7, signed)];
}

function sized(bytes: number[]): number[] {
  return encoded(bytes.length).concat(bytes);
}

/** Where a lane finds its item: at `start + stride × economy`, in bytes. */
export interface Place {
  start: number;
  stride: number;
}

export class VectorCode {
  readonly #body: number[] = [];
  #locals = PAIR + 1;

  #keep(...code: number[]): Vector {
    this.#body.push(...code, SET, ...encoded(this.#locals));
    return this.#locals++;
  }

  #address({ stride }: Place): number[] {
    return [GET, PAIR, 0x41, ...encoded(2 * stride, true), 0x6c];
  }

  /** Folds the operation over the vectors, or applies it to the only one if it takes one. */
  apply(operation: keyof typeof OPERATIONS, ...vectors: Vector[]): Vector {
    const code = [SIMD, ...encoded(OPERATIONS[operation])];
    const get = (a: Vector) => [GET, ...encoded(a)];
    if (operation === "abs" || operation === "not") return this.#keep(...get(vectors[0]), ...code);
    return vectors.reduce((a, b) => this.#keep(...get(a), ...get(b), ...code));
  }

  constant(value: number | bigint): Vector {
    const pair = typeof value === "number"
      ? Float64Array.of(value, value)
      : BigInt64Array.of(value, value);
    return this.#keep(SIMD, 0x0c, ...new Uint8Array(pair.buffer));
  }

  load(place: Place, offset: number): Vector {
    const address = this.#address(place);
    const at = place.start + offset;
    const first = [...address, SIMD, 0x0a, 3, ...encoded(at)];
    return this.#keep(...address, ...first, SIMD, 0x57, 3, ...encoded(at + place.stride), 1);
  }

  /** Stores each lane whole, or its lower half. */
  store(place: Place, offset: number, vector: Vector, bytes: 4 | 8): void {
    for (const lane of [0, 1]) {
      const at = encoded(place.start + offset + lane * place.stride);
      const operation = bytes === 8 ? [0x5b, 3, ...at, lane] : [0x5a, 2, ...at, 2 * lane];
      this.#body.push(...this.#address(place), GET, ...encoded(vector), SIMD, ...operation);
    }
  }

  /** The rest of the code is skipped for a pair in which the mask holds of neither. */
  skipUnless(mask: Vector): void {
    this.#body.push(GET, ...encoded(mask), SIMD, 0x53, 0x45, 0x0d, 0);
  }

  /** `run` does the code for each of at least one pair. Throws where there is no SIMD. */
  compile(pages: number): { buffer: ArrayBuffer; run(pairs: number): void } {
    const next = [GET, PAIR, 0x41, 1, 0x6a, 0x22, PAIR, GET, PAIRS, 0x49, 0x0d, 0];
    const locals = [2, 1, I32, ...encoded(this.#locals - PAIR - 1), V128];
    const code = [...locals, 0x03, 0x40, 0x02, 0x40].concat(this.#body, 0x0b, next, 0x0b, 0x0b);
    const sections: [id: number, content: number[]][] = [
      [1, [1, 0x60, 1, I32, 0]],
      [3, [1, 0]],
      [5, [1, 1, pages, pages]],
      [7, [2, 1, 0x66, 0, 0, 1, 0x6d, 2, 0]],
      [10, [1].concat(sized(code))],
    ];
    const bytes = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
      ...sections.map(([id, content]) => [id].concat(sized(content))),
    );
    const { f, m } =
      new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(bytes))).exports;
    return { buffer: (m as WebAssembly.Memory).buffer, run: f as () => void };
  }
}
