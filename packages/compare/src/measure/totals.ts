import type { FormatName } from "./formats.ts";
import { type Comparison, isMeasured, type Measurement, type Result, ranked } from "./results.ts";

/** Adds up comparisons of the same formats. A format that failed on any input has no total. */
export function totalOf(comparisons: readonly Comparison[]): Comparison {
  const all = comparisons.flatMap(({ results }) => results);
  const resultsOf = (format: FormatName): Result[] => all.filter((result) => result.format === format);
  const jsonBytes = sum(resultsOf("json").filter(isMeasured), "bytes");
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
      ratio: (bytes + sharedBytes) / jsonBytes,
      lossless: changed === 0,
      ...(changed > 0 && { note: `changes a value in ${share(changed)}` }),
    };
  });
  return { messages: comparisons.reduce((count, { messages }) => count + messages, 0), results: ranked(results) };
}

function sum(measurements: Measurement[], field: "bytes" | "sharedBytes" | "gzip" | "brotli"): number {
  return measurements.reduce((total, measurement) => total + (measurement[field] ?? 0), 0);
}
