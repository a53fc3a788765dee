/** Starts the Chromium that is on this computer, for the browser tests and the README's picture. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";
import { type Browser, chromium } from "npm:playwright-core@1.66.1";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

export function launchChromium(): Promise<Browser> {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const executablePath = process.env.CHROMIUM ??
    NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!executablePath) throw new Error("Cannot find Chromium: put it on PATH, or set CHROMIUM");
  const quiet = ["background-networking", "component-update", "sync", "quic", "gpu"];
  return chromium.launch({ executablePath, args: quiet.map((name) => `--disable-${name}`) });
}
