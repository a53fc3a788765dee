/** `deno task bench [SECTION…]` prints the tables of docs/performance.md. */
import { cpus } from "node:os";
import { costs, simd, sizes, workers } from "./against_itself.ts";
import {
  assignment,
  type Context,
  count,
  gains,
  halls,
  others,
  reading,
  small,
} from "./against_peers.ts";
import { release } from "./against_release.ts";
import { floors } from "./against_floors.ts";
import { lists, markets } from "./against_markets.ts";
import { growth, survey } from "./growth.ts";
import { batch, memory } from "./memory.ts";
import { startPython } from "./python.ts";

// `simd` comes last: once both kinds of kernel have run, every call to one is a little slower.
const SECTIONS: Record<string, (context: Context) => unknown> = {
  release,
  small,
  halls,
  floors,
  lists,
  markets,
  gains,
  count,
  assignment,
  others,
  reading,
  costs,
  growth,
  survey,
  sizes,
  workers,
  memory,
  batch,
  simd,
};

/** These run only when they are named. */
const FOR_DEVELOPERS = ["release", "survey"];
const IN_THE_MANUAL = Object.keys(SECTIONS).filter((name) => !FOR_DEVELOPERS.includes(name));

const unknown = Deno.args.find((name) => !(name in SECTIONS));
if (unknown) {
  console.error(`Unknown section ${unknown}: choose from ${Object.keys(SECTIONS).join(", ")}`);
  Deno.exit(2);
}

const context = { python: await startPython(), path: await Deno.makeTempFile() };
const peers = Object.entries(context.python?.peers ?? { "Python and SciPy": null });
const present = peers.filter(([, version]) => version !== null).map((peer) =>
  peer.join(" ").trim()
);
const absent = peers.filter(([, version]) => version === null).map(([name]) => name);
const tools = [`Deno ${Deno.version.deno}`, ...present].join(", ");
console.log(`Measured on ${cpus()[0].model} (${cpus().length} cores), with ${tools}.`);
if (absent.length > 0) {
  console.log(`It runs without ${absent.join(", ")}. docs/performance.md says how to get them.`);
}
try {
  for (const name of Deno.args.length > 0 ? Deno.args : IN_THE_MANUAL) {
    await SECTIONS[name](context);
  }
} finally {
  context.python?.close();
  await Deno.remove(context.path);
}
