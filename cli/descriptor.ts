/** Writes to an open descriptor, so that each byte arrives once. A slow reader holds the writer back. */
import { Buffer } from "node:buffer";
import { fstatSync, writeSync } from "node:fs";
import { Socket } from "node:net";
import process from "node:process";
import { isatty } from "node:tty";

export const OUTPUT = 1;
export const ERRORS = 2;
const PAUSE_MS = 2;
/** The system takes less than 2 GB in one call. */
const MAX_BYTES_PER_CALL = 2 ** 26;

/** Collecting one of these could close its descriptor. */
const sockets: Socket[] = [];

/** Returns false if the reader has gone. Any other fault is thrown. */
export type Writer = (text: string | Uint8Array) => boolean;

export function writerFor(descriptor: typeof OUTPUT | typeof ERRORS): Writer {
  if (isatty(descriptor)) {
    return terminalWriter(descriptor === OUTPUT ? process.stdout : process.stderr);
  }
  const isDeno = process.versions.deno !== undefined;
  if (isDeno) makeBlocking(descriptor);
  return (text) => {
    const bytes = typeof text === "string" ? Buffer.from(text) : text;
    for (let at = 0; at < bytes.length;) {
      try {
        at += writeSync(descriptor, bytes.subarray(at, at + MAX_BYTES_PER_CALL));
      } catch (error) {
        const { code, name } = error as NodeJS.ErrnoException;
        if (code === "EPIPE" || code === "ECONNRESET" || name === "BrokenPipe") return false;
        // Deno may have written a part before it failed, so another try could repeat that part.
        if (code !== "EAGAIN" || isDeno) throw error;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
      }
    }
    return true;
  };
}

/** The runtime's stream keeps count of what a terminal has taken, and knows a Windows console. */
function terminalWriter(terminal: NodeJS.WriteStream): Writer {
  let isOpen = true;
  terminal.on("error", () => isOpen = false);
  return (text) => {
    if (isOpen) terminal.write(text);
    return isOpen;
  };
}

/**
 * When a non-blocking pipe or socket fills up, none of Deno's calls says how much it has written.
 * They all do for a blocking one, and only a socket's handle can make it so.
 */
function makeBlocking(descriptor: number): void {
  try {
    const kind = fstatSync(descriptor);
    if (!kind.isFIFO() && !kind.isSocket()) return;
    const socket: Socket & { _handle?: { setBlocking(isBlocking: boolean): void } } = new Socket({
      fd: descriptor,
      readable: false,
    });
    socket._handle?.setBlocking(true);
    sockets.push(socket.unref());
  } catch {
    // It stays as it is. If it does fill up, the write fails aloud.
  }
}
