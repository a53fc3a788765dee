/** The sections on markets that are no dense squares. */
import assert from "node:assert/strict";
import { divideRent, type Household, problemsIn } from "../mod.ts";
import { type Context, needPython, share } from "./against_peers.ts";
import {
  alike,
  byName,
  crowded,
  dormitories,
  full,
  inHalls,
  keen,
  type Listed,
  ranked,
  withNothing,
} from "./markets.ts";
import {
  agree,
  figure,
  heading,
  isWanted,
  race,
  row,
  type Run,
  spread,
  time,
  typicalMs,
} from "./measure.ts";
import { probe } from "./memory.ts";

const COLUMNS = ["Market", "envyfree, ms", "Peer, ms", "Ratio"];

const LISTED: Record<string, () => Listed> = {
  "4000, no room to spare": () => full(4000),
  "4000, ranked, a tenth more rooms": () => ranked(4000),
  "4000 who nearly agree, a tenth more rooms": () => alike(4000),
  "2500 in 1500 rooms, and one with a bed for all": () => withNothing(2500),
  "40,000 in 200 halls": () => inHalls(40_000),
  "40,000, no room to spare": () => full(40_000),
  "100,000 in 2500 rooms of 40": () => dormitories(100_000),
};

/** What the places are worth together, or `null` if not everybody can be placed. */
function outcome(household: Household): number | null {
  try {
    return divideRent(household).shares.reduce((all, { utility, pays }) => all + utility + pays, 0);
  } catch (error) {
    assert.equal((error as { code?: string }).code, "cannot-be-placed");
    return null;
  }
}

async function compare(
  title: string,
  household: Household,
  peer: () => Promise<Run<number[]>>,
): Promise<void> {
  const check = (ours: number | null, [worth]: number[]) =>
    ours === null ? assert.equal(worth, null) : agree([ours], [worth]);
  const { ours, theirs, ratios } = await race(() => time(() => outcome(household)), peer, check);
  row(title, ours, theirs, spread(ratios));
}

/** For Python: a person, a room and a value for each pair. */
function pairsOf({ lists }: Listed): Float64Array {
  const pairs = lists.flatMap((list, person) =>
    [...list].flatMap(([room, value]) => [person, room, value])
  );
  return Float64Array.from(pairs);
}

export async function lists(context: Context): Promise<void> {
  const python = needPython(context, "lists", "LEMON");
  if (!python) return;
  heading("`divideRent`, ten rooms each, against the places alone by LEMON", COLUMNS);
  for (const title of Object.keys(LISTED).filter(isWanted)) {
    const market = LISTED[title]();
    const beds = Array.from({ length: market.rooms }, (_, room) => market.beds?.get(room) ?? 1);
    const path = share(pairsOf(market), context);
    await compare(title, byName(market), () => python.call("short_lists", path, beds));
  }
}

export async function markets(context: Context): Promise<void> {
  const python = needPython(context, "markets", "LEMON", "POT");
  if (!python) return;
  heading("`divideRent` on other markets, against the places alone", COLUMNS);
  const refused = crowded(4000);
  const pairs = share(pairsOf(refused), context);
  await compare("4000 × 4000, refused", byName(refused), () => python.call("matching", pairs));
  for (const [suffix, noise] of [["", 0], [", with noise", 100]] as const) {
    const dense = (title: string, market: ReturnType<typeof keen>, peer: string, size: unknown) => {
      if (!isWanted(title + suffix)) return;
      const path = share(Float64Array.from(market.values.flat()), context);
      return compare(title + suffix, market, () => python.call(peer, path, size));
    };
    await dense("1000 × 10,000", keen(1000, 10_000, 1, noise), "wide_assignment", 10_000);
    const shared = keen(10_000, 500, 20, noise);
    await dense("10,000 in 500 rooms of 20", shared, "transport", Object.values(shared.beds!));
  }
  const household = byName(refused);
  const checking = typicalMs(() => problemsIn(household));
  console.log(`\nChecking the refused market's input alone takes ${figure(checking)} ms.`);
  console.log(`The process peaks at ${figure((await probe("wide"))[0])} MB for 1000 × 10,000.`);
}
