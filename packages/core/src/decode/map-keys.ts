import { viewOf } from "../bytes/as-bytes.ts";
import type { Limits } from "./limits.ts";

const scratch = /* @__PURE__ */ viewOf(/* @__PURE__ */ new Uint8Array(8));

/**
 * For the keys of a `Map` or the items of a `Set`. V8 hashes numbers with no seed, so an input can hold thousands that
 * share a bucket, and take quadratic time. This works out the buckets of each size that the table would grow through.
 */
export function checkMapKeys(
  keys: readonly unknown[],
  limits: Pick<Limits, "checkKey" | "checkCollisions" | "maxKeyCollisions">,
): void {
  const hashes: number[] = [];
  for (const key of keys) {
    if (typeof key === "string") limits.checkKey(key);
    else if (keys.length > limits.maxKeyCollisions && (typeof key === "number" || typeof key === "bigint")) {
      hashes.push(hashOf(key));
    }
  }
  // A table doubles when it has two keys for each bucket.
  for (let buckets = 64; hashes.length > 0 && buckets < 2 * keys.length; buckets *= 2) {
    const loads = new Uint32Array(buckets);
    for (let index = 0; index < hashes.length && index < 2 * buckets; index++) {
      limits.checkCollisions(loads[hashes[index] & (buckets - 1)]++);
    }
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
