import type { FormatName } from "../../formats/table.ts";
import {
  breakdownBy,
  type Comparison,
  isBaseline,
  isMeasured,
  type Measurement,
  type Result,
  ranked,
} from "./results.ts";

/** Adds up comparisons of the same formats. A format that failed on any input has no total. */
export function totalOf(comparisons: readonly Comparison[]): Comparison {
  const all = comparisons.flatMap(({ results }) => results);
  const resultsOf = (format: FormatName): Result[] => all.filter((result) => result.format === format);
  const jsonBytes = sum(all.filter(isBaseline).filter(isMeasured), "bytes");
  const jsonSizes = sizesOf(all.filter(isBaseline).filter(isMeasured));
  const share = (count: number): string => `${count} of ${comparisons.length} inputs`;

  const results = comparisons[0].results.map(({ format }): Result => {
    const measured = resultsOf(format).filter(isMeasured);
    const failures = comparisons.length - measured.length;
    if (failures > 0) return { format, error: `cannot hold ${share(failures)}` };
    const [bytes, sharedBytes] = [sum(measured, "bytes"), sum(measured, "sharedBytes")];
    const changed = measured.filter(({ lossless }) => !lossless).length;
    return {
      format,
      bytes,
      sharedBytes,
      gzip: sum(measured, "gzip"),
      brotli: sum(measured, "brotli"),
      zstd: sum(measured, "zstd"),
      ratio: (bytes + sharedBytes) / jsonBytes,
      lossless: changed === 0,
      ...(changed > 0 && { note: `changes a value in ${share(changed)}` }),
      ...(measured[0].speed && {
        speed: {
          encode: 1 / mean(measured, jsonSizes, ({ speed }) => 1 / (speed?.encode ?? 1)),
          decode: 1 / mean(measured, jsonSizes, ({ speed }) => 1 / (speed?.decode ?? 1)),
        },
      }),
      ...(measured[0].breakdown && {
        breakdown: breakdownBy((part) => mean(measured, sizesOf(measured), ({ breakdown }) => breakdown?.[part] ?? 0)),
      }),
    };
  });
  return { messages: comparisons.reduce((count, { messages }) => count + messages, 0), results: ranked(results) };
}

function sizesOf(measurements: Measurement[]): number[] {
  return measurements.map(({ bytes }) => bytes);
}

function mean(measurements: Measurement[], weights: number[], figureOf: (of: Measurement) => number): number {
  const weighted = measurements.reduce((total, each, index) => total + figureOf(each) * weights[index], 0);
  return weighted / (weights.reduce((total, weight) => total + weight) || 1);
}

function sum(measurements: Measurement[], field: "bytes" | "sharedBytes" | "gzip" | "brotli" | "zstd"): number {
  return measurements.reduce((total, measurement) => total + (measurement[field] ?? 0), 0);
}
