import { type Format, json, peersOf } from "../contenders.ts";
import { median, megabytes, ratio, table } from "../figures.ts";
import { FORMATS } from "../formats.ts";
import { MEMORY_FLAGS } from "../jobs/heap.ts";
import { node, programAt, run } from "../spawn.ts";
import type { Settings } from "./speed.ts";

const formatsOf = ({ wires }: Settings): Format[] => FORMATS.filter((format) => wires.includes(format));

/** binbone has no null, so it cannot hold the real documents. */
function namesOf(settings: Settings): string[] {
  const formats = formatsOf(settings).filter((format) => format !== "binbone");
  return formats.flatMap((format) => (format === "msgpack" ? [format, ...peersOf(format)] : format));
}

export function firstCalls(settings: Settings): string {
  const medians = (name: string): number[] => {
    const runs = Array.from({ length: 5 }, () => run("firstCall", [name, "records"], ["--expose-gc"]));
    return (["load", "encode", "decode"] as const).map((step) => median(runs.map((times) => times[step])));
  };
  const [, jsonEncode, jsonDecode] = medians(json.name);
  const rows = namesOf(settings).map((name) => {
    const [load, encode, decode] = medians(name);
    return [name, `${load.toFixed(0)} ms`, ratio(jsonEncode / encode), ratio(jsonDecode / decode)];
  });
  return table([["Times as fast as JSON", "Import", "First encode", "First decode"], ...rows]);
}

export function memory(settings: Settings): string {
  const baseline = run("memory", [json.name], MEMORY_FLAGS);
  const rows = namesOf(settings).map((name) => {
    const own = run("memory", [name], MEMORY_FLAGS);
    const shares = (["encoding", "decoding", "values"] as const).map((part) => ratio(own[part] / baseline[part]));
    return [name, ...shares, megabytes(own.retained)];
  });
  return table([
    ["Share of JSON's", "Allocated to encode", "Allocated to decode", "Held by the values", "Kept by the library"],
    ...rows,
  ]);
}

export function growth(settings: Settings): string {
  const rows = formatsOf(settings).map((format) => {
    const { wide, deep } = run("growth", [format, settings.milliseconds], MEMORY_FLAGS);
    const streamed = run("trickle", [format, settings.milliseconds]);
    return [format, ...[wide.time, wide.memory, deep.time, deep.memory, streamed].map((value) => value.toFixed(1))];
  });
  return table([
    ["Cost of ten times the input", "Wide: time", "Wide: memory", "Deep: time", "Deep: memory", "Streamed: time"],
    ...rows,
  ]);
}

export function streams(settings: Settings): string {
  const rows = formatsOf(settings).map((format) => {
    const { streamDecoder, decodeStream, peakBytes } = run("stream", [format]);
    return [format, ratio(streamDecoder), ratio(decodeStream), megabytes(peakBytes)];
  });
  return table([
    ["Share of `decodeMulti`'s speed", "`StreamDecoder`", "`decodeStream`", "Peak resident memory"],
    ...rows,
  ]);
}

export function hostileInput(settings: Settings): string {
  const program = programAt("../../../checks/fuzz/dist/esm/hostile/main.js");
  const ends: { format: string; kind: string; milliseconds: number }[] = JSON.parse(
    node(["--max-old-space-size=200", program]),
  );
  const rows = formatsOf(settings).map((format) => {
    const slowest = (isFlood: boolean): string => {
      const own = ends.filter((end) => end.format === format && end.kind.includes("flood") === isFlood);
      return own.length === 0 ? "-" : `${Math.max(...own.map((end) => end.milliseconds)).toFixed(0)} ms`;
    };
    const { retained, speed } = run("flood", [format, settings.milliseconds], ["--expose-gc"]);
    return [format, slowest(false), slowest(true), megabytes(retained), ratio(speed)];
  });
  return table([
    [
      "Format",
      "Slowest refusal",
      "100 MiB of tiny items",
      "Kept after a million keys",
      "Share of the speed before them",
    ],
    ...rows,
  ]);
}
