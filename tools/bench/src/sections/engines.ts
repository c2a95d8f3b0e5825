import { ADAPTER, BASELINE, json, LITE, POOLED, UNPOOLED, WITH_EXTENSION } from "../contenders.ts";
import type { Workload } from "../documents.ts";
import type { Engine } from "../engines/engines.ts";
import { bothWays, leadOver, median, ratio, speedup, type Tables, table, withSpread } from "../figures.ts";
import type { Race } from "../jobs/race.ts";

interface Settings extends Workload {
  milliseconds: number;
  baseline?: string;
}

type Races = [engine: string, race: Race][];

const OURS = "msgpack";
/** The two fastest. `@msgpack/msgpack` is behind both in every engine. */
const PEERS = ["msgpackr", "json-pack"];

/** Each contender, and the one that it is held against. */
const PAIRS = {
  variants: {
    [POOLED]: UNPOOLED,
    [WITH_EXTENSION]: OURS,
    [ADAPTER]: "msgpackr",
    "msgpack-records": "msgpackr records",
    [LITE]: "@msgpack/msgpack",
  },
  formats: { pson: OURS, ubjson: OURS, bjson: OURS, protoson: OURS },
};

async function raceIn(engines: Engine[], names: string[], { sets, milliseconds, baseline }: Settings): Promise<Races> {
  const races: Races = [];
  for (const engine of engines) {
    console.error(`${engine.label}…`);
    races.push([engine.label, await engine.race(sets, { names, milliseconds, baseline })]);
  }
  return races;
}

/** A cell for each group of documents. */
function leads(race: Race, name: string, rivals: string[], { groups }: Workload): string[] {
  return Object.values(groups).map((documents) => {
    const part = Object.fromEntries(documents.map((document) => [document, race[document]]));
    return bothWays((direction) => withSpread(leadOver(part, name, rivals, direction)));
  });
}

/** For each group of documents, a column for each kind of rival. */
function byGroup(races: Races, others: [title: string, rivals: string[]][], workload: Workload): string {
  const titles = Object.keys(workload.groups).flatMap((group) => others.map(([title]) => `${group}, ${title}`));
  const rows = races.map(([engine, race]) => {
    const cells = others.map(([, rivals]) => leads(race, OURS, rivals, workload));
    return [engine, ...cells[0].flatMap((_, group) => cells.map((groups) => groups[group]))];
  });
  return table([["Engine", ...titles], ...rows]);
}

function byDocument(races: Races, rivals: string[], title: string, documents: string[]): string {
  const rows = races.map(([engine, race]) => [
    engine,
    ...documents.map((document) =>
      bothWays((direction) => ratio(median(speedup(race[document], OURS, rivals, direction)))),
    ),
  ]);
  // A file's name may hold what would end its cell.
  return table([[title, ...documents.map((name) => name.replaceAll("|", "\\|"))], ...rows]);
}

async function againstOthers(engines: Engine[], settings: Settings): Promise<Tables> {
  const others = Object.entries({
    "× JSON": [json.name],
    "× the faster peer": PEERS,
    ...(settings.baseline && { "× baseline": [BASELINE] }),
  });
  const races = await raceIn(engines, [OURS, ...others.flatMap(([, rivals]) => rivals)], settings);
  const [first, ...rest] = others.flatMap(([title, rivals]) =>
    Object.values(settings.groups).map((documents) => byDocument(races, rivals, title, documents)),
  );
  return [`${byGroup(races, others, settings)}\n\n${first}`, rest.join("\n\n")];
}

async function inPairs(pairs: Record<string, string>, engines: Engine[], settings: Settings): Promise<Tables> {
  const entries = Object.entries(pairs);
  const races = await raceIn(engines, [...new Set(entries.flat())], settings);
  const tables = races.map(([engine, race]) =>
    table([
      [engine, ...Object.keys(settings.groups)],
      ...entries.map(([name, rival]) => [`${name} × ${rival}`, ...leads(race, name, [rival], settings)]),
    ]),
  );
  // The manual shows the first engine alone.
  return [tables[0], tables.slice(1).join("\n\n")];
}

export const ENGINE_SECTIONS: Record<string, (engines: Engine[], settings: Settings) => Promise<Tables>> = {
  engines: againstOthers,
  variants: (engines, settings) => inPairs(PAIRS.variants, engines, settings),
  formats: (engines, settings) => inPairs(PAIRS.formats, engines, settings),
};
