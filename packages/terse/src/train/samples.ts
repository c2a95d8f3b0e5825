import { Float } from "@binjson/core";
import {
  BaseEncoder,
  type Fields,
  isInteger,
  OMITTED,
  Refusal,
  textOfUtf8,
  utf8Of,
  ValueWriter,
  wellFormed,
} from "@binjson/core/internal";
import { resolveFields } from "@binjson/core/internal/loops";
import { memoryOf } from "../numbers.ts";
import type { EncodeOptions } from "../options.ts";
import { FORMAT } from "../tags.ts";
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
const LEAST_SLICE = 13;

/** A value as it will be read back, cut down to what is worth learning from. */
export interface Sample {
  readonly value: unknown;
  /** For an array its items, and for an object its values. */
  readonly items?: Sample[];
  readonly keys?: string[];
}

/** An even selection of the values, in their order, that fits a fixed amount of memory. */
export function selectSamples(values: Iterable<unknown>, options: EncodeOptions): Sample[] {
  const sampler = new Sampler(options);
  const walker = new Walker(options, sampler);
  let kept: { sample: Sample; load: number; lot: number }[] = [];
  let total = 0;
  let bar = 2 ** 32;
  let index = 0;
  for (const value of values) {
    const lot = scatter(index++);
    if (lot >= bar) continue;
    walker.encode(value);
    kept.push({ sample: sampler.sample, load: sampler.load, lot });
    total += sampler.load;
    while (total > MAX_LOAD || kept.length > MAX_SAMPLES) {
      bar *= 0.75;
      kept = kept.filter((entry) => entry.lot < bar);
      total = kept.reduce((load, entry) => load + entry.load, 0);
    }
  }
  return kept.map(({ sample }) => sample);
}

/** Stands for a container, and for a value that no choice can spell. */
export const UNLEARNT: unique symbol = /* @__PURE__ */ Symbol("unlearnt");

class Walker extends BaseEncoder {
  constructor(options: EncodeOptions, sampler: Sampler) {
    super(options, () => sampler);
  }
}

/** Takes a value by the rules of `encode`, and leaves a sample in place of bytes. It checks even what it cuts off. */
class Sampler extends ValueWriter<undefined> {
  readonly shapes = { top: undefined };
  protected override keepsUndefined = true;
  /** Of the last value. */
  sample: Sample = { value: null };
  /** Of the message so far. */
  load = 0;

  constructor(options: EncodeOptions) {
    super(FORMAT, options);
  }

  override begin(): void {
    this.load = 0;
  }

  private take(value: unknown, items?: Sample[], keys?: string[]): void {
    this.sample = { value, items, keys };
    this.load++;
  }

  writeValue(value: unknown, key: string | number, depth: number): boolean {
    if (typeof value === "string") this.writeString(value);
    else if (typeof value === "number" || typeof value === "boolean" || value === null) this.take(value);
    else {
      const resolved = this.resolve(value, key);
      this.writeResolved(resolved, depth, undefined);
      return resolved !== OMITTED;
    }
    return true;
  }

  protected writeArray(array: unknown[], depth: number): void {
    this.nesting.enter(array, depth);
    const items: Sample[] = [];
    let index = 0;
    try {
      for (const { length } = array; index < length; index++) {
        const { load } = this;
        if (!this.writeValue(array[index], index, depth + 1)) this.take(null);
        this.keep(items, load, depth);
      }
    } catch (error) {
      throw Refusal.within(error, array, index);
    }
    this.take(UNLEARNT, depth < MAX_DEPTH ? items : undefined);
  }

  protected writeObject(object: Fields, allKeys: string[], depth: number): void {
    this.nesting.enter(object, depth);
    const { keys, values } = resolveFields(
      this,
      object,
      allKeys,
      allKeys.map((key) => object[key]),
      depth + 1,
    );
    this.checkKeys(keys);
    const items: Sample[] = [];
    let index = 0;
    try {
      for (; index < keys.length; index++) {
        const { load } = this;
        this.load += Math.min(keys[index].length, MAX_TEXT_LENGTH) / (4 * CHARACTERS_A_VALUE);
        this.writeResolved(values[index], depth + 1, undefined);
        this.keep(items, load, depth);
      }
    } catch (error) {
      throw Refusal.within(error, object, keys[index]);
    }
    if (depth < MAX_DEPTH)
      this.take(
        UNLEARNT,
        items,
        keys.slice(0, items.length).map((key) => (key.length > MAX_TEXT_LENGTH ? shortened(key) : wellFormed(key))),
      );
    else this.take(UNLEARNT);
  }

  /** Adds the last value to the items, if there was room before it. */
  private keep(items: Sample[], loadBefore: number, depth: number): void {
    if (items.length < MAX_ITEMS && loadBefore < MAX_SAMPLE_LOAD && depth < MAX_DEPTH) items.push(this.sample);
    else this.load = loadBefore;
  }

  writeString(text: string): void {
    this.take(shortened(text));
    this.load += Math.min(text.length, MAX_TEXT_LENGTH) / CHARACTERS_A_VALUE;
  }

  writeNumber(value: number): void {
    this.take(value);
  }

  protected override writeUndefined(): void {
    this.take(undefined);
  }

  protected override writeDate(milliseconds: number): void {
    this.take(new Date(milliseconds));
  }

  override isOwnType(value: object): boolean {
    return value instanceof Float;
  }

  protected override writeOwnType({ value }: Float): void {
    this.take(isInteger(value) ? new Float(value) : value);
  }

  protected writeBigInt(value: bigint): void {
    this.take(memoryOf(value) === undefined ? UNLEARNT : value);
  }

  protected writeBinary(): void {
    this.take(UNLEARNT);
  }
}

/** As it is read back. One that may be a slice is copied, since it would keep the whole of its string alive. */
function shortened(text: string): string {
  return text.length < LEAST_SLICE ? wellFormed(text) : textOfUtf8(utf8Of(text.slice(0, MAX_TEXT_LENGTH)));
}
