import { MAX_HASHED_LENGTH } from "../base/options.ts";
import { viewOf } from "../bytes/as-bytes.ts";

/** Long keys that differ within so many characters are quickly told apart, although they share a hash. */
const TELLING_LENGTH = 256;

const scratch = /* @__PURE__ */ viewOf(/* @__PURE__ */ new Uint8Array(8));

/**
 * Stops keys that would take V8 quadratic time to store. A decoder and an encoder count alike, so that nothing is
 * written that would not be read.
 */
export class KeyCollisions {
  private readonly most: number;
  private readonly refusal: () => unknown;
  /** This message's keys that V8 does not hash, and under each length and start how many have them. */
  private longKeys: Record<string, number> | undefined;

  constructor(most: number, refusal: () => unknown) {
    this.most = most;
    this.refusal = refusal;
  }

  /** For a string that will be hashed. All of a message's keys meet in the engine's one table of names. */
  checkKey(key: string): void {
    if (key.length <= MAX_HASHED_LENGTH) return;
    this.longKeys ??= Object.create(null) as Record<string, number>;
    const { longKeys } = this;
    if (key in longKeys) return;
    const group = key.length + key.slice(0, TELLING_LENGTH);
    const others = longKeys[group] ?? 0;
    if (others > this.most) throw this.refusal();
    longKeys[group] = longKeys[key] = others + 1;
  }

  /**
   * For the keys of a `Map` or the items of a `Set`. V8 hashes numbers with no seed, so an input can hold thousands that
   * share a bucket. This works out the buckets of each size that the table would grow through.
   */
  checkMap(keys: readonly unknown[]): void {
    const hashes: number[] = [];
    for (const key of keys) {
      if (typeof key === "string") this.checkKey(key);
      else if (keys.length > this.most && (typeof key === "number" || typeof key === "bigint"))
        hashes.push(hashOf(key));
    }
    // A table doubles when it has two keys for each bucket.
    for (let buckets = 64; hashes.length > 0 && buckets < 2 * keys.length; buckets *= 2) {
      const loads = new Uint32Array(buckets);
      for (let index = 0; index < hashes.length && index < 2 * buckets; index++) {
        if (loads[hashes[index] & (buckets - 1)]++ > this.most) throw this.refusal();
      }
    }
  }

  endMessage(): void {
    this.longKeys = undefined;
  }
}

/** Thomas Wang's integer hashes of 32 and 64 bits, as V8 uses them. Of a bigint, it takes the lowest 64 bits. */
function hashOf(key: number | bigint): number {
  if (typeof key === "number" && (key | 0) === key) {
    let hash = Math.imul(key, 32767) - 1;
    hash = Math.imul(hash ^ (hash >>> 12), 5);
    hash = Math.imul(hash ^ (hash >>> 4), 2057);
    return hash ^ (hash >>> 16);
  }
  if (typeof key === "number") scratch.setFloat64(0, key);
  else scratch.setBigUint64(0, key < 0 ? -key : key);
  let hash = BigInt.asUintN(64, scratch.getBigUint64(0) * 262143n - 1n);
  hash = BigInt.asUintN(64, (hash ^ (hash >> 31n)) * 21n);
  hash = BigInt.asUintN(64, (hash ^ (hash >> 11n)) * 65n);
  return Number((hash ^ (hash >> 22n)) & 0x3fffffffn);
}
