import { binaryFormats, type FormatName } from "../measure/formats.ts";
import { isMeasured, METHODS, type Measurement, type Method, type Result, sizeWith } from "../measure/results.ts";
import { counted, percent } from "../words.ts";

/** The smallest lossless format by one method. */
export interface Advice {
  label: string;
  /** Absent when the method is not worth using. */
  format?: FormatName;
  text: string;
  needs?: string;
  importLine?: string;
}

const WORDING = {
  raw: { label: "Raw", json: "JSON" },
  gzip: { label: "With gzip", json: "gzipped JSON" },
  brotli: { label: "With brotli", json: "JSON with brotli" },
};

export function recommend(results: Result[]): Advice[] {
  const measured = results.filter(isMeasured);
  const [json] = measured.filter(({ format }) => format === "json");
  // Of equal sizes the first wins, so the formats that ask least of the user stand first.
  const candidates = measured
    .filter((result) => result.lossless || result === json)
    .sort((a, b) => effort(a) - effort(b));
  const smallest = (method: Method): Measurement =>
    candidates.reduce((best, result) => (sizeWith(method, result) < sizeWith(method, best) ? result : best));
  const rawSize = sizeWith("raw", smallest("raw"));

  return (["raw", ...METHODS.filter((method) => method in json)] as const).map((method): Advice => {
    const { label, json: rival } = WORDING[method];
    const winner = smallest(method);
    const { format } = winner;
    const size = sizeWith(method, winner);
    const bytes = counted(size, "byte");
    if (method !== "raw" && size >= rawSize) return { label, text: `no gain; at best ${bytes}.` };
    if (format === "json") return { label, format, text: `${rival} wins at ${bytes}, and needs no library.` };
    const text = `${format}, ${bytes}, ${saving(size, sizeWith(method, json))} less than ${rival}.`;
    const { needs, importLine } = binaryFormats[format];
    return { label, format, text, needs: needs && `Needs ${needs}.`, importLine };
  });
}

/** For running text, where a format's set-up is said once. */
export function withoutRepeats(advice: Advice[]): Advice[] {
  return advice.map((each, index) => {
    const isRepeat = advice.slice(0, index).some(({ format }) => format === each.format);
    return isRepeat ? { label: each.label, format: each.format, text: each.text } : each;
  });
}

function effort({ format }: Measurement): number {
  return format === "json" ? 0 : binaryFormats[format].needs ? 2 : 1;
}

function saving(size: number, rivalSize: number): string {
  const share = 1 - size / rivalSize;
  return share < 0.001 ? counted(rivalSize - size, "byte") : percent(share);
}
