import process from "node:process";

const WIDTH = 30;
const PATIENCE_MS = 1000;

interface Terminal {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** Draws a bar on a terminal once the run has taken a second, and wipes it afterwards. */
export function withProgressBar<Result>(
  work: (onProgress?: (done: number) => void) => Result,
  terminal: Terminal = process.stderr,
  elapsedMs: () => number = () => performance.now(),
): Result {
  if (!terminal.isTTY) return work();
  let isDrawn = false;
  try {
    return work((done) => {
      if (elapsedMs() < PATIENCE_MS) return;
      const bar = "#".repeat(Math.round(WIDTH * done)).padEnd(WIDTH, "-");
      terminal.write(`\rSolving [${bar}] ${Math.round(100 * done)}%`);
      isDrawn = true;
    });
  } finally {
    if (isDrawn) terminal.write("\r\x1b[K");
  }
}
