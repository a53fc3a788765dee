/** What the readers refuse at once. docs/input.md lists these. */
export const MEGABYTE = 2 ** 20;
const MAX_FILE_BYTES = 400 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 200 * MEGABYTE;
export const MAX_WORKBOOK_CELLS = 10_000_000;
/** Ten thousand rooms, and columns to set aside. */
export const MAX_COLUMNS = 16_384;
export const MAX_NESTING = 32;

export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new RangeError(
    `The file is larger than ${MAX_FILE_BYTES / MEGABYTE} MB: shorten its numbers, or pass the ` +
      `values to the library as a Float64Array`,
  );
}
