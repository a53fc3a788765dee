/** Lays the kernels' arrays out in one buffer, and binds kernels to it. */
import { MAX_MAGNITUDE } from "../input.ts";
import { bytesIn } from "../kernels/bytes.ts";
import { type Arrays, BLOCK, type Kernels, LANES, NARROW } from "../kernels/kernels.ts";
import { Twins } from "../kernels/twins.ts";
import { WASM } from "../kernels/wasm.ts";
import { SPARSE_SIZE } from "../tuning.ts";

/** The last five are seen only by the kernels in WebAssembly. */
type Laid = keyof Arrays | "pivotSteps" | "pivotColumns" | "rowSteps" | "masks" | "leastTails";

const PAGE_BYTES = 65_536;
const CACHE_LINE_BYTES = 64;

/** `undefined` until first use, and `null` where WebAssembly or its SIMD is not to be had. */
let compiled: WebAssembly.Module | null | undefined;

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(bytesIn(WASM));
  } catch {
    return null;
  }
}

function instantiate(
  layout: Record<string, number>,
  bytes: number,
): { buffer: ArrayBuffer; kernels: Kernels } | undefined {
  if (compiled === undefined) compiled = compile();
  if (compiled === null) return undefined;
  try {
    // A memory of its own never grows, so its views stay valid, and it is collected with them.
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory }, layout });
    return { buffer: memory.buffer, kernels: { ...exports } as unknown as Kernels };
  } catch {
    // Hosts limit the number and size of wasm memories more tightly than plain buffers.
    return undefined;
  }
}

export function createHeap(
  n: number,
  width: number,
  wanted: { distances: boolean; simd: boolean },
): { arrays: Arrays; kernels: Kernels } {
  const layout: Record<string, number> = { n, width, maxMagnitude: MAX_MAGNITUDE, narrow: NARROW };
  // The screen reads whole chunks of 64 columns, and four of its numbers fill one float.
  const screened = wanted.distances && n >= SPARSE_SIZE ? width + 64 : 0;
  const lengths: Record<Laid, number> = {
    money: width + LANES,
    offers: width + LANES,
    labels: width + LANES,
    distanceTo: width,
    level: n,
    objectOf: n,
    holderOf: n,
    scratch: 4 * BLOCK,
    found: width,
    pivotSteps: BLOCK * screened / 4,
    pivotColumns: BLOCK * screened,
    masks: screened / 64 + 1,
    leastTails: screened / 8,
    values: n * n + 3 * LANES,
    distances: wanted.distances ? n * width : 0,
    rowSteps: n * screened / 4,
  };
  let bytes = 0;
  for (const [name, length] of Object.entries(lengths)) {
    layout[name] = bytes;
    bytes += Math.ceil(8 * length / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
  }
  const wasm = wanted.simd ? instantiate(layout, bytes) : undefined;
  const buffer = wasm?.buffer ?? new ArrayBuffer(bytes);
  const floats = (name: Laid) => new Float64Array(buffer, layout[name], lengths[name]);
  const ints = (name: Laid) => new Int32Array(buffer, layout[name], n);
  const arrays: Arrays = {
    values: floats("values"),
    distances: floats("distances"),
    money: floats("money").fill(-Infinity),
    offers: floats("offers").fill(-Infinity),
    labels: floats("labels"),
    level: floats("level"),
    distanceTo: floats("distanceTo"),
    scratch: floats("scratch"),
    objectOf: ints("objectOf"),
    holderOf: ints("holderOf"),
    found: ints("found"),
  };
  return { arrays, kernels: wasm?.kernels ?? new Twins(n, width, arrays) };
}
