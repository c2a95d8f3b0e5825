import { viewOf } from "@binjson/core/internal";
import { Token } from "../tags.ts";

/** A match in the model's text is found by this many bytes. */
export const FAR_KEY_SIZE = 6;
const FAR_BITS = 16;
const MIXER = 0x9e3779b1 | 0;

/** The encoder's index of a model's phrases. Costs are in quarters of a bit. */
export class Phrases {
  /** A hash table of the trie's edges, as pairs: the node and byte that lead here, and the token that ends here. */
  readonly edges: Int32Array;
  readonly shift: number;
  /** By token. */
  readonly costs: Uint8Array;

  constructor(bytes: Uint8Array, starts: ArrayLike<number>, costs: Uint8Array) {
    const bits = Math.min(22, Math.max(4, 33 - Math.clz32(starts[starts.length - 1])));
    this.edges = new Int32Array(2 << bits);
    this.shift = 32 - bits;
    this.costs = costs;
    // A hostile model may have more phrases than are worth indexing.
    for (let index = 0; index + 1 < starts.length && starts[index + 1] < 1 << (bits - 1); index++) {
      let node = -1;
      for (let at = starts[index]; at < starts[index + 1]; at++) {
        const key = edgeKey(node, bytes[at]);
        node = slotOf(this.edges, this.shift, key);
        this.edges[2 * node] = key;
      }
      this.edges[2 * node + 1] = Token.FirstPhrase + index;
    }
  }
}

/** The slot that has this edge, or the free one where it would go. */
export function slotOf(edges: Int32Array, shift: number, key: number): number {
  let slot = (Math.imul(key, MIXER) >>> shift) | 0;
  while (edges[slot << 1] !== key && edges[slot << 1] !== 0) slot = (slot + 1) & ((edges.length >> 1) - 1);
  return slot;
}

/** A node is its slot, and the root is -1. No key is zero. */
export function edgeKey(node: number, byte: number): number {
  return ((node + 2) << 8) | byte;
}

/** The encoder's index of a model's text: chains of the positions that start alike, the latest first. */
export class KnownText {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** Positions are stored plus one. */
  readonly heads: Int32Array;
  readonly earlier: Int32Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.heads = new Int32Array(bytes.length < FAR_KEY_SIZE ? 0 : 1 << FAR_BITS);
    this.earlier = new Int32Array(bytes.length);
    for (let at = 0; at + FAR_KEY_SIZE <= bytes.length; at++) {
      const hash = farHash(this.view, at);
      this.earlier[at] = this.heads[hash];
      this.heads[hash] = at + 1;
    }
  }
}

export function farHash(view: DataView, at: number): number {
  return Math.imul(Math.imul(view.getInt32(at, true), MIXER) + view.getUint16(at + 4, true), MIXER) >>> (32 - FAR_BITS);
}

export function nearHash(word: number, bits: number): number {
  return Math.imul(word, MIXER) >>> (32 - bits);
}
