import { json, peersOf, type Wire } from "../contenders.ts";
import { leadOver, meanByRun, median, ratio, speedup, speedups, table, withSpread } from "../figures.ts";
import { DIRECTIONS, type Race } from "../jobs/race.ts";
import { run } from "../spawn.ts";

export interface Settings {
  wires: Wire[];
  milliseconds: number;
  /** A folder of logs, feeds and API payloads. */
  everyday?: string;
}

/** Each wire in a process of its own, with JSON and its peers. */
export type Races = Map<Wire, Race>;

export function raceApart(set: string, { wires, milliseconds }: Settings): Races {
  return new Map(
    wires.map((wire) => [wire, run("race", [[set], { names: [json.name, wire, ...peersOf(wire)], milliseconds }])]),
  );
}

export function againstJson(race: Race, name: string): string[] {
  return DIRECTIONS.map((direction) => withSpread(meanByRun(speedups(race, name, [json.name], direction))));
}

function eachContender(races: Races): { race: Race; name: string; label: string }[] {
  return [...races].flatMap(([wire, race]) => [
    { race, name: wire, label: `**${wire}**` },
    ...peersOf(wire).map((name) => ({ race, name, label: name })),
  ]);
}

export function summary(races: Races): string {
  const rows = eachContender(races).map(({ race, name, label }) => {
    const documents = Object.values(race);
    return [
      label,
      ...againstJson(race, name),
      `${documents.filter((times) => name in times).length} of ${documents.length}`,
    ];
  });
  return table([["Times as fast as JSON", "Encode", "Decode", "Documents that came back"], ...rows]);
}

function againstPeers(races: Races): string {
  const rows = [...races]
    .filter(([wire]) => peersOf(wire).length > 0)
    .map(([wire, race]) => {
      const means = DIRECTIONS.map((direction) => withSpread(leadOver(race, wire, peersOf(wire), direction)));
      const losses = DIRECTIONS.flatMap((direction) =>
        Object.entries(race).flatMap(([document, times]) => {
          const lead = median(speedup(times, wire, peersOf(wire), direction));
          return lead < 0.95 ? `${direction} ${document} ${ratio(lead)}` : [];
        }),
      );
      return [wire, ...means, losses.join(", ") || "none"];
    });
  return table([
    ["Times as fast as the fastest peer", "Encode", "Decode", "Below 0.95 of a document's fastest peer"],
    ...rows,
  ]);
}

function byDocument(races: Races): string {
  const [first] = races.values();
  const rows = eachContender(races).map(({ race, name, label }) => [
    label,
    ...Object.values(race).map((times) =>
      name in times
        ? DIRECTIONS.map((direction) => median(speedup(times, name, [json.name], direction)).toFixed(1)).join(" / ")
        : "-",
    ),
  ]);
  return table([["Encode / decode against JSON", ...Object.keys(first)], ...rows]);
}

export function speedTables(races: Races): string {
  return [summary(races), againstPeers(races), byDocument(races)].join("\n\n");
}

export function together({ wires, milliseconds }: Settings): string {
  const race = run("race", [["main"], { names: [json.name, ...wires], milliseconds }]);
  return table([
    ["Times as fast as JSON", "Encode", "Decode"],
    ...wires.map((wire) => [wire, ...againstJson(race, wire)]),
  ]);
}

export function withoutCodeGeneration({ milliseconds }: Settings): string {
  const others = [json.name, "@msgpack/msgpack"];
  const race = run(
    "race",
    [["main"], { names: ["msgpack", ...others], milliseconds }],
    ["--disallow-code-generation-from-strings"],
  );
  const rows = others.map((other) => [
    other,
    ...DIRECTIONS.map((direction) => withSpread(meanByRun(speedups(race, "msgpack", [other], direction)))),
  ]);
  return table([["msgpack, times as fast as", "Encode", "Decode"], ...rows]);
}

export function knownShapes({ milliseconds }: Settings): string {
  const race = run("typed", [milliseconds]);
  const names = Object.keys(Object.values(race)[0]).filter((name) => name !== json.name);
  return table([
    ["Times as fast as JSON", "Encode", "Decode"],
    ...names.map((name) => [name, ...againstJson(race, name)]),
  ]);
}

export function lazyViews({ milliseconds }: Settings): string {
  const rows = ["main", "held-out"].map((set) => {
    const documents = Object.values(run("views", [set, milliseconds]));
    return [`${set} documents`, withSpread(meanByRun(documents)), ratio(Math.min(...documents.map(median)))];
  });
  return table([["Times as fast as a full decode", "Mean", "Worst document"], ...rows]);
}
