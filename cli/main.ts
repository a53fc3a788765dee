import manifest from "../deno.json" with { type: "json" };
import { readArguments } from "./arguments.ts";
import * as commands from "./commands.ts";
import { errorText, exitStatus } from "./failure.ts";
import { HELP } from "./help.ts";
import { complain, write } from "./output.ts";

/** Runs a command line, and returns its exit status. */
export async function main(words: string[]): Promise<number> {
  try {
    const args = readArguments(words);
    if (typeof args === "string") {
      write(args === "help" ? HELP : `envyfree ${manifest.version}\n`);
      return 0;
    }
    if (args.command !== "batch") return await commands[args.command](args);
    const { batch } = await import("./batch/command.ts");
    return await batch(args);
  } catch (error) {
    complain(errorText(error));
    return exitStatus(error);
  }
}
