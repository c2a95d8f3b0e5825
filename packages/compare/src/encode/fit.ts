import { Float } from "@binjson/core";
import { type Fields, formatPath, setOwn } from "@binjson/core/internal";
import { HighPrecisionNumber } from "@binjson/ubjson";
import { isFields } from "../base/fields.ts";
import { InputError } from "../base/input-error.ts";
import { isWellFormed, RawText } from "../base/raw-text.ts";
import { CborTag } from "../formats/cbor-values.ts";
import { type Format, readsFloats } from "../formats/format.ts";
import type { CodecOptions } from "../formats/sides.ts";
import { JSON_FORMAT } from "../formats/table.ts";
import { Entries, ListedMap } from "../json/entries.ts";
import { stringifyJson } from "../json/stringify.ts";
import { type BinaryForm, isTagged, spellBinary, textIn, untagged } from "./binary-forms.ts";
import { Capacity } from "./capacity.ts";
import { LEFT_OUT, type Loss, SOME_BYTES, SOME_TAG, substituteFor } from "./substitutes.ts";
import { SizedFloat } from "./tags.ts";

/** Hears of each loss before it is made, and may throw to prevent it. */
export type LossListener = (loss: Loss, path: () => string) => void;

export interface FitOptions {
  /** Keeps each `Float`. An `unsized` one, from JSON, takes the width that the target gives a fraction. */
  floats?: "sized" | "unsized";
  binary?: BinaryForm;
  /** Leaves binary and dates as they are, whatever the target holds. */
  keepsOwnTypes?: boolean;
  /** Whether the encoder has the `byteStrings` of its format, so that each string must be given as its bytes. */
  hasByteStrings?: boolean;
  /** Keeps the pairs of a map that have one key, where the target holds them. */
  keepsRepeatedKeys?: boolean;
  encodeOptions?: CodecOptions;
}

const REPEATED_KEY: Loss = { subject: "a duplicate key", outcome: "keeps only its last value" };
const OTHER_KEY: Loss = { subject: "a key that is not a string", outcome: "becomes a string" };
const RAW_KEY: Loss = { subject: "a key that is not UTF-8", outcome: "gets U+FFFD" };
const SOME_MAP = new Map([[1, 1]]);

/** JSON spells a float without an exponent below this, and pads its digits with zeros. */
const FIRST_WITH_EXPONENT = 1e21;

/** Makes a value one that the target holds exactly, and tells of all that this changes. */
export class Fitter {
  /** Whether it would change nothing in a value that has only what `JSON.parse` gives. */
  readonly keepsPlainValues: boolean;
  readonly #target: Capacity;
  readonly #format: Format;
  readonly #options: FitOptions;
  readonly #onLoss: LossListener;
  /** The way to the value in hand. Keys past its depth are stale. */
  readonly #keys: unknown[] = [];
  #keySpeller?: Fitter;

  constructor(format: Format, onLoss: LossListener, options: FitOptions = {}) {
    this.#target = new Capacity(format, options.encodeOptions);
    this.#format = format;
    this.#options = options;
    this.#onLoss = onLoss;
    this.keepsPlainValues =
      options.binary !== "tagged" && !options.hasByteStrings && this.#target.holdsKind("null", null);
  }

  /** Changes containers in place. May give `LEFT_OUT`. */
  fit(value: unknown, depth = 0, isField = false): unknown {
    if (typeof value === "string") {
      if (isWellFormed(value)) return this.#options.hasByteStrings ? Buffer.from(value).toString("latin1") : value;
    } else if (typeof value === "number") {
      if (Number.isFinite(value) && !Object.is(value, -0)) return this.#format.isText ? withTrueDigits(value) : value;
      if (this.#options.encodeOptions?.nonFinite === "literal" && value !== 0) return new Float(value);
    } else if (typeof value === "boolean") return value;
    else if (Array.isArray(value)) return this.#fitArray(value, depth);
    else if (typeof value === "object" && value !== null) {
      if (Object.getPrototypeOf(value) === Object.prototype) return this.#fitObject(value as Fields, depth);
      if (value instanceof Entries) return this.#fitEntries(value, depth);
      if (value instanceof Map) return this.#fitEntries(new Entries([...value.keys()], [...value.values()]), depth);
      if (this.#format.isText && value instanceof HighPrecisionNumber) return value;
      if (value instanceof RawText && this.#options.hasByteStrings) return value.latin1;
      if (value instanceof Float) return this.#fitFloat(value, depth);
      if (value instanceof CborTag && this.#target.holdsKind("tag", SOME_TAG)) {
        return new CborTag(value.tag, this.fit(value.value, depth));
      }
      if (this.#options.keepsOwnTypes && (value instanceof Uint8Array || value instanceof Date)) return value;
      if (value instanceof Uint8Array) {
        const { binary } = this.#options;
        if (binary && !this.#holdsBinary()) return spellBinary(value, binary);
      } else if (ArrayBuffer.isView(value)) return this.#fitTypedArray(value, depth);
    }
    const substitute = substituteFor(value, this.#target, isField);
    if (!substitute) return value;
    if (substitute.loss) this.#lose(substitute.loss, depth);
    return substitute.value === LEFT_OUT ? LEFT_OUT : this.fit(substitute.value, depth, isField);
  }

  #holdsBinary(): boolean {
    return this.#target.holdsKind("binary", SOME_BYTES);
  }

  #fitFloat(float: Float, depth: number): unknown {
    const { value } = float;
    const { floats, encodeOptions } = this.#options;
    const { fractions } = this.#format;
    if (!floats) return this.fit(value, depth);
    if (float instanceof SizedFloat && (Number.isFinite(value) || readsFloats(this.#format))) return float;
    if (!Number.isFinite(value)) {
      const fitted = this.fit(value, depth);
      if (fractions === "float64") return float;
      if (fractions === "unsized" || !readsFloats(this.#format) || typeof fitted !== "number") return fitted;
    }
    if (encodeOptions?.forceFloat32) return new Float(value, 32);
    const narrows = floats === "unsized" && fractions !== "float64" && Object.is(Math.fround(value), value);
    return narrows ? new Float(value, 32) : float;
  }

  #fitTypedArray(view: ArrayBufferView, depth: number): unknown {
    if (this.#format.holdsTypedArrays || this.#options.encodeOptions?.typedArrays) return view;
    const items = Array.from(view as unknown as ArrayLike<number>);
    const bits = view instanceof Float32Array ? 32 : view instanceof Float64Array ? 64 : undefined;
    return this.#fitArray(bits ? items.map((item) => new Float(item, bits)) : items, depth);
  }

  #fitTagged(object: Fields, depth: number): Uint8Array {
    if (this.#holdsBinary()) return untagged(object as Record<string, string>, () => this.#pathAt(depth));
    throw new InputError(
      `the object at ${this.#pathAt(depth)} would be taken for tagged binary; choose another --binary`,
    );
  }

  #fitArray(array: unknown[], depth: number): unknown[] {
    let hasGaps = false;
    for (let index = 0; index < array.length; index++) {
      this.#keys[depth] = index;
      const item = this.fit(array[index], depth + 1);
      if (item !== array[index]) array[index] = item;
      hasGaps ||= item === LEFT_OUT;
    }
    return hasGaps ? array.filter((item) => item !== LEFT_OUT) : array;
  }

  #fitObject(object: Fields, depth: number): unknown {
    const keys = Object.keys(object);
    if (this.#options.binary === "tagged" && isTagged(object, keys)) return this.#fitTagged(object, depth);
    if (!keys.every(this.#options.hasByteStrings ? isAscii : isWellFormed))
      return this.#fitEntries(new Entries(keys, Object.values(object)), depth);
    for (const key of keys) {
      this.#keys[depth] = key;
      const value = object[key];
      const fitted = this.fit(value, depth + 1, true);
      if (fitted === LEFT_OUT) delete object[key];
      else if (fitted !== value) setOwn(object, key, fitted);
    }
    return object;
  }

  #fitEntries({ keys, values }: Entries, depth: number): Map<unknown, unknown> {
    const map =
      this.#options.keepsRepeatedKeys && this.#format.holdsRepeatedKeys ? new ListedMap() : new Map<unknown, unknown>();
    for (const [index, original] of keys.entries()) {
      this.#keys[depth] = original;
      const key = this.#fitKey(original, depth + 1);
      if (map.has(key)) this.#lose(REPEATED_KEY, depth + 1);
      const value = this.fit(values[index], depth + 1, true);
      if (value === LEFT_OUT) map.delete(key);
      else map.set(key, value);
    }
    return map;
  }

  #fitKey(key: unknown, depth: number): unknown {
    // A `Map` would turn the key -0 into 0.
    if (Object.is(key, -0) && !this.#options.keepsRepeatedKeys)
      this.#lose({ subject: "the key -0", outcome: "becomes 0" }, depth);
    const isText = typeof key === "string" || (key instanceof RawText && this.#options.hasByteStrings);
    if (isText || this.#target.holdsKind("map", SOME_MAP)) return this.fit(key, depth);
    this.#lose(key instanceof RawText ? RAW_KEY : OTHER_KEY, depth);
    return this.fit(this.#textOf(key), depth);
  }

  #textOf(key: unknown): string {
    if (Object(key) !== key) return String(key);
    if (key instanceof RawText) return Buffer.from(key.bytes).toString();
    const text = key instanceof Uint8Array ? textIn(key) : undefined;
    if (text !== undefined) return text;
    this.#keySpeller ??= new Fitter(JSON_FORMAT, () => {}, { floats: "sized" });
    // Fitting works in place, and the key may still be written as it is.
    const spelled = this.#keySpeller.fit(copyOf(key));
    return typeof spelled === "string" ? spelled : stringifyJson(spelled);
  }

  #lose(loss: Loss, depth: number): void {
    this.#onLoss(loss, () => this.#pathAt(depth));
  }

  #pathAt(depth: number): string {
    return formatPath(this.#keys.slice(0, depth).map((key) => (Object(key) === key ? this.#textOf(key) : key)));
  }
}

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (value instanceof Entries) return new Entries(value.keys.map(copyOf), value.values.map(copyOf));
  if (value instanceof Map) return copyOf(new Entries([...value.keys()], [...value.values()]));
  return isFields(value) ? new Entries(Object.keys(value), Object.values(value).map(copyOf)) : value;
}

function isAscii(text: string): boolean {
  return !/\P{ASCII}/u.test(text);
}

/** The float 2^60 would be spelled 1152921504606847000, which an exact reader takes for another integer. */
function withTrueDigits(value: number): number | bigint {
  const size = Math.abs(value);
  return size > Number.MAX_SAFE_INTEGER && size < FIRST_WITH_EXPONENT ? BigInt(value) : value;
}
