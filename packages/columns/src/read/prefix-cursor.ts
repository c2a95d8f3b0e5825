import { viewOf } from "@binjson/core/internal";
import { MAX_PREFIX } from "../tags.ts";

/** Goes through a column's strings in their order, and holds what the one in hand shares with the one before it. */
export class PrefixCursor {
  readonly prefix = viewOf(new Uint8Array(MAX_PREFIX));
  private index = 0;

  /**
   * Gives false for an earlier string, and past an unsound prefix.
   * @param starts where each of the block's pieces starts in `bytes`. The column's are those from `first` on.
   */
  seek(target: number, prefixes: Float64Array, bytes: Uint8Array, starts: Uint32Array, first: number): boolean {
    let { index } = this;
    for (; index < target; index++) {
      const size = prefixes[index + 1] & MAX_PREFIX;
      let at = prefixes[index] | 0;
      const shift = starts[first + index] - at;
      for (; at < size && bytes[at + shift] > 0 && bytes[at + shift] < 0x80; at++) {
        this.prefix.setUint8(at, bytes[at + shift]);
      }
      if (at < size || size !== prefixes[index + 1]) break;
    }
    this.index = index;
    return index === target;
  }
}
