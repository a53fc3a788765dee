#!/usr/bin/env -S deno run --allow-read
/** The `envyfree` command. Run it with `--help`. */
import process from "node:process";
import { main } from "./cli/main.ts";

main(process.argv.slice(2)).then((status) => process.exitCode = status);
