import { getHeapStatistics } from "node:v8";
import { InputError } from "../base/input-error.ts";
import { grouped } from "../base/words.ts";
import { Entries } from "../json/entries.ts";

/** About what a value takes in JSON beside its text. */
const VALUE_WEIGHT = 4;
/** A message that stands for no more than this for each of its bytes is as large as it looks, and is not refused. */
const WEIGHT_PER_BYTE = 8;
/** A command holds several copies of a message's text at once, each of up to two bytes a character. */
const HEAP_SHARE = 1 / 12;
/** Well below the longest string that V8 makes. */
const MAX_WEIGHT = 256 * 2 ** 20;
/** Deeper values are left to the encoders' own checks. */
const MAX_PLAIN_DEPTH = 500;

/**
 * The one pass over a decoded value. A decoder shares a string that repeats, so a few bytes can stand for gigabytes
 * that only cost memory once they are written. This refuses such a message first.
 */
export class Survey {
  readonly #limit = Math.min(MAX_WEIGHT, getHeapStatistics().heap_size_limit * HEAP_SHARE);
  #bytes?: Uint8Array;
  #room = 0;
  #isPlain = true;

  /**
   * Tells whether the value has only what any target writes as it is, nulls aside. Those of one block count together.
   * @throws {InputError} if it stands for too much
   */
  isPlain(value: unknown, bytes: Uint8Array): boolean {
    if (bytes !== this.#bytes) this.#room = Math.max(this.#limit, WEIGHT_PER_BYTE * bytes.length);
    this.#bytes = bytes;
    this.#isPlain = true;
    this.#room -= this.#weigh(value, 0);
    if (this.#room >= 0) return this.#isPlain;
    const advice = this.#limit < MAX_WEIGHT ? ", or give Node more with NODE_OPTIONS=--max-old-space-size=4096" : "";
    throw new InputError(
      `a message of ${grouped(bytes.length)} bytes stands for more than ${Math.floor(this.#limit / 2 ** 20)} MiB of ` +
        `values, which is too much to hold in memory; split it into several messages${advice}`,
    );
  }

  #weigh(value: unknown, depth: number): number {
    if (typeof value === "string") return VALUE_WEIGHT + value.length;
    if (typeof value === "object" && value !== null) return VALUE_WEIGHT + this.#weighObject(value, depth);
    if (typeof value === "number" ? !isPlainNumber(value) : value !== null && typeof value !== "boolean")
      this.#isPlain = false;
    return VALUE_WEIGHT;
  }

  #weighObject(object: object, depth: number): number {
    if (depth >= MAX_PLAIN_DEPTH) this.#isPlain = false;
    let weight = 0;
    if (Array.isArray(object)) {
      for (let index = 0; index < object.length; index++) weight += this.#weigh(object[index], depth + 1);
    } else if (object.constructor === Object || Object.getPrototypeOf(object) === Object.prototype) {
      for (const key in object) weight += key.length + this.#weigh(object[key as keyof object], depth + 1);
    } else weight += this.#weighOther(object, depth);
    return weight;
  }

  #weighOther(value: unknown, depth: number): number {
    this.#isPlain = false;
    if (value instanceof Entries) return this.#weigh(value.keys, depth) + this.#weigh(value.values, depth);
    if (value instanceof Map) return this.#weigh([...value], depth);
    return value instanceof Uint8Array ? value.length : 0;
  }
}

/** A safe integer, or a fraction that only 64 bits hold. Any other number needs a word on its type. */
function isPlainNumber(value: number): boolean {
  if (Number.isInteger(value)) return Number.isSafeInteger(value) && !Object.is(value, -0);
  return Math.fround(value) !== value && !Number.isNaN(value);
}
