// Sizes and byte addresses, which the host supplies. `Arrays` in ../kernels.ts describes them.
export declare const n: i32;
export declare const width: i32;
export declare const values: usize;
export declare const distances: usize;
export declare const money: usize;
export declare const offers: usize;
export declare const labels: usize;
export declare const distanceTo: usize;
export declare const level: usize;
export declare const objectOf: usize;
export declare const holderOf: usize;
export declare const scratch: usize;
export declare const found: usize;
export declare const maxMagnitude: f64;
export declare const narrow: f64;

// These are the screen's own.
/** Every row of the distances in steps, rounded up. */
export declare const rowSteps: usize;
/** The pivots' rows in steps, rounded down, and the least of them in each chunk. */
export declare const pivotSteps: usize;
export declare const leastTails: usize;
/** The pivots' rows in floats, column by column. */
export declare const pivotColumns: usize;
/** By chunk of one row: its useful pivots, and then its failing columns. */
export declare const masks: usize;

/** The same as in ../kernels.ts. */
export const BLOCK = 32;
