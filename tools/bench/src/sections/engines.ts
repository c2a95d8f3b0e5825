import { ADAPTER, BASELINE, json, LITE, WITH_EXTENSION } from "../contenders.ts";
import type { Engine } from "../engines/engines.ts";
import { bothWays, leadOver, median, ratio, speedup, table, withSpread } from "../figures.ts";
import type { Race } from "../jobs/race.ts";

interface Settings {
  set: string;
  milliseconds: number;
  baseline?: string;
}

/** What the manual shows, and what is only printed. */
type Tables = [text: string, details?: string];

const OURS = "msgpack";
/** The two fastest. `@msgpack/msgpack` is behind both in every engine. */
const PEERS = ["msgpackr", "json-pack"];

/** Each contender, and the one that it is held against. */
const PAIRS = {
  variants: { [WITH_EXTENSION]: OURS, [ADAPTER]: "msgpackr", "msgpack-records": "msgpackr records" },
  lite: { [LITE]: "@msgpack/msgpack" },
  formats: { pson: OURS, ubjson: OURS, bjson: OURS, protoson: OURS },
};

async function raceIn(engines: Engine[], names: string[], { set, ...entry }: Settings): Promise<[string, Race][]> {
  const races: [string, Race][] = [];
  for (const engine of engines) {
    console.error(`${engine.label}…`);
    races.push([engine.label, await engine.race(set, { ...entry, names })]);
  }
  return races;
}

function leads(race: Race, name: string, rivals: string[]): string {
  return bothWays((direction) => withSpread(leadOver(race, name, rivals, direction)));
}

function worstDocuments(race: Race): string {
  return bothWays((direction) => {
    const [[lead, document]] = Object.entries(race)
      .map(([name, times]) => [median(speedup(times, OURS, PEERS, direction)), name] as const)
      .sort(([a], [b]) => a - b);
    return `${ratio(lead)} ${document}`;
  });
}

function byDocument(races: [string, Race][], rivals: string[], title: string): string {
  const rows = Object.keys(races[0][1]).map((document) => [
    document,
    ...races.map(([, race]) =>
      bothWays((direction) => ratio(median(speedup(race[document], OURS, rivals, direction)))),
    ),
  ]);
  return table([[title, ...races.map(([label]) => label)], ...rows]);
}

async function againstOthers(engines: Engine[], settings: Settings): Promise<Tables> {
  const others = {
    "× JSON": [json.name],
    "× the faster peer": PEERS,
    ...(settings.baseline && { "× baseline": [BASELINE] }),
  };
  const races = await raceIn(engines, [OURS, ...Object.values(others).flat()], settings);
  const summary = table([
    ["Encode / decode", ...Object.keys(others), "Worst document, × its fastest peer"],
    ...races.map(([label, race]) => [
      label,
      ...Object.values(others).map((rivals) => leads(race, OURS, rivals)),
      worstDocuments(race),
    ]),
  ]);
  return [`${summary}\n\n${byDocument(races, [json.name], "× JSON")}`, byDocument(races, PEERS, "× the fastest peer")];
}

async function inPairs(pairs: Record<string, string>, engines: Engine[], settings: Settings): Promise<Tables> {
  const entries = Object.entries(pairs);
  const races = await raceIn(engines, [...new Set(entries.flat())], settings);
  return [
    table([
      ["Encode / decode", ...entries.map(([name, rival]) => `${name} × ${rival}`)],
      ...races.map(([label, race]) => [label, ...entries.map(([name, rival]) => leads(race, name, [rival]))]),
    ]),
  ];
}

export const ENGINE_SECTIONS: Record<string, (engines: Engine[], settings: Settings) => Promise<Tables>> = {
  engines: againstOthers,
  variants: (engines, settings) => inPairs(PAIRS.variants, engines, settings),
  lite: (engines, settings) => inPairs(PAIRS.lite, engines, settings),
  formats: (engines, settings) => inPairs(PAIRS.formats, engines, settings),
};
