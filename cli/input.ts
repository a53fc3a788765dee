/** Files, and standard input. */
import { Buffer } from "node:buffer";
import { createReadStream, statSync } from "node:fs";
import process from "node:process";
import { checkFileSize } from "../formats/read/limits.ts";
import * as faults from "./faults.ts";

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file; check the name and the folder",
  EISDIR: "it is a folder; name a file in it",
  EACCES: "permission is denied; check who may read it",
};

/** Deno opens the system's names for it only with every permission. */
export const STANDARD_INPUT: string[] = ["-", "/dev/stdin", "/dev/fd/0", "/proc/self/fd/0"];

export async function* readChunks(path: string, chunkBytes: number): AsyncGenerator<Uint8Array> {
  const isStandardInput = STANDARD_INPUT.includes(path);
  try {
    // Asking first brings every refusal here, where it can be caught.
    if (!isStandardInput && statSync(path).isDirectory()) throw { code: "EISDIR" };
    yield* isStandardInput ? process.stdin : createReadStream(path, { highWaterMark: chunkBytes });
  } catch (error) {
    const place = isStandardInput ? "standard input" : `"${path}"`;
    throw faults.cannotRead(place, reasonFor(error as NodeJS.ErrnoException));
  }
}

function reasonFor({ code = "", message }: NodeJS.ErrnoException): string {
  // Deno names the flag that it wants. For a device, that is more than --allow-read.
  const flag = /--allow-[a-z]+/.exec(message)?.[0];
  if (flag) return `Deno may not read it; add ${flag}, or pipe the file to "-"`;
  return FILE_FAULTS[code] ?? message;
}

export function readWhole(path: string): Promise<Uint8Array> {
  return readRest(readChunks(path, 2 ** 22));
}

export async function readRest(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    checkFileSize(size);
    all.push(chunk);
  }
  return Buffer.concat(all);
}

/** Shows the first bytes, at least so many, which tell the kind of file. `chunks` still begins with them. */
export async function withFirst(
  source: AsyncGenerator<Uint8Array>,
  length: number,
): Promise<{ first: Uint8Array; chunks: AsyncIterable<Uint8Array> }> {
  let first: Uint8Array = new Uint8Array();
  while (first.length < length) {
    const { value, done } = await source.next();
    if (done) break;
    first = Buffer.concat([first, value]);
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield first;
      yield* source;
    } finally {
      await source.return(undefined);
    }
  }
  return { first, chunks: chunks() };
}
