import { Float } from "@binjson/core";
import { textOfUtf8, utf8Of } from "@binjson/core/internal";
import { Decoder } from "../decoder.ts";
import { Encoder } from "../encoder.ts";
import { memoryOf } from "../numbers.ts";
import type { EncodeOptions } from "../options.ts";
import { scatter } from "./costs.ts";

/** What the trainer holds at most, where a value counts one, and so do this many characters. */
const MAX_LOAD = 160_000;
const CHARACTERS_A_VALUE = 32;
const MAX_SAMPLES = 16_384;
// The rest of a large sample would teach little more.
const MAX_SAMPLE_LOAD = MAX_LOAD / 8;
const MAX_ITEMS = 2048;
const MAX_TEXT_LENGTH = 16_000;
const MAX_DEPTH = 32;

/** A value as it will be read back, cut down to what is worth learning from. */
export interface Sample {
  readonly value: unknown;
  /** For an array its items, and for an object its values. */
  readonly items?: Sample[];
  readonly keys?: string[];
}

/** An even selection of the values, in their order, that fits a fixed amount of memory. */
export function selectSamples(values: Iterable<unknown>, options: EncodeOptions): Sample[] {
  const { replacer, maxDepth, maxMapLength, maxKeyCollisions } = options;
  const limits = { maxDepth, maxMapLength, maxKeyCollisions };
  const encoder = new Encoder({ ...limits, replacer });
  const decoder = new Decoder({ ...limits, int64: "bigint", floats: "exact" });
  let kept: { sample: Sample; load: number; lot: number }[] = [];
  let total = 0;
  let bar = 2 ** 32;
  let index = 0;
  for (const value of values) {
    const lot = scatter(index++);
    if (lot >= bar) continue;
    // The round trip applies every rule for values, and leaves a copy that the caller cannot change.
    const cutter = new Cutter();
    const sample = cutter.cut(decoder.decode(encoder.encode(value)), 0);
    kept.push({ sample, load: cutter.load, lot });
    total += cutter.load;
    while (total > MAX_LOAD || kept.length > MAX_SAMPLES) {
      bar *= 0.75;
      kept = kept.filter((entry) => entry.lot < bar);
      total = kept.reduce((load, entry) => load + entry.load, 0);
    }
  }
  return kept.map(({ sample }) => sample);
}

class Cutter {
  load = 0;

  cut(value: unknown, depth: number): Sample {
    this.load++;
    if (typeof value === "string") return { value: this.cutText(value) };
    const isLong = typeof value === "bigint" && memoryOf(value) === undefined;
    if (isLong || value instanceof Uint8Array) return { value: UNLEARNT };
    if (typeof value !== "object" || value === null || value instanceof Date || value instanceof Float)
      return { value };
    if (depth >= MAX_DEPTH) return { value: UNLEARNT };
    const keys = Array.isArray(value) ? undefined : Object.keys(value).slice(0, MAX_ITEMS);
    const count = Math.min((keys ?? (value as unknown[])).length, MAX_ITEMS);
    const items: Sample[] = [];
    while (items.length < count && this.load < MAX_SAMPLE_LOAD) {
      const key = keys ? keys[items.length] : items.length;
      this.load += keys ? keys[items.length].length / (4 * CHARACTERS_A_VALUE) : 0;
      items.push(this.cut((value as Record<string | number, unknown>)[key], depth + 1));
    }
    return { value: UNLEARNT, items, keys: keys?.slice(0, items.length).map((key) => shortened(key)) };
  }

  private cutText(text: string): string {
    this.load += Math.min(text.length, MAX_TEXT_LENGTH) / CHARACTERS_A_VALUE;
    return shortened(text);
  }
}

/** Stands for a container, and for a value that no choice can spell. */
export const UNLEARNT: unique symbol = /* @__PURE__ */ Symbol("unlearnt");

/** A new string, since a slice would keep the whole one alive. */
function shortened(text: string): string {
  return text.length > MAX_TEXT_LENGTH ? textOfUtf8(utf8Of(text.slice(0, MAX_TEXT_LENGTH))) : text;
}
