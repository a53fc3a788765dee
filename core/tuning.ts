/** The sizes at which the kernels of a square matrix change. `deno task bench sizes` times them. */

/** Repeated work uses the SIMD kernels from here on. */
export const SIMD_SIZE = 4;
/** Up to here a batch has one economy in each SIMD lane. The work doubles with each agent. */
export const LANES_SIZE = 6;
/** From here on rows are scanned by kernels, and even a first call uses SIMD. `assignSmall` allows up to 32. */
export const KERNEL_SIZE = 32;
/** From here on an auction prepares the assignment. */
export const AUCTION_SIZE = 128;
/** From here on distances are found on a sparse graph, and below by Floyd–Warshall. */
export const SPARSE_SIZE = 100;
/** Work on fewer values than this is done before the SIMD kernels could be set up. */
export const SIMD_BATCH = 20_000;
/** A household with fewer values is quick to solve as a full table, whatever its shape. */
export const LARGE_TABLE: number = 2 ** 18;
