import { Tag, TIMESTAMP_TYPE } from "../tags.ts";
import type { Cursor } from "./cursor.ts";
import { readSize, typeOf } from "./headers.ts";

/** For each open container, how many values come after it. Skipping runs no other code, so one stack serves all. */
const following: number[] = [];
const MAX_KEPT_LEVELS = 1024;

/** Steps over `count` values that stand inside `depth` containers. It checks their extent and the limits. */
export function skip(cursor: Cursor, count: number, depth: number): void {
  try {
    skipValues(cursor, count, depth);
  } finally {
    if (following.length > MAX_KEPT_LEVELS) following.length = 0;
  }
}

function skipValues(cursor: Cursor, count: number, depth: number): void {
  const { input, limits, lastShortString } = cursor;
  const { bytes, end } = input;
  let at = input.offset;
  let pending = count;
  let level = 0;
  // Branches, not a table of sizes: a predicted branch lets the processor start on the next item at once.
  while (pending > 0 && at < end) {
    const tag = bytes[at++];
    pending--;
    if (tag >= Tag.FixStr) {
      if (tag <= lastShortString) {
        at += tag - Tag.FixStr;
        continue;
      }
      if (tag === Tag.Float64) {
        at += 8;
        continue;
      }
      if (tag >= Tag.Uint8 && tag <= Tag.Int64) {
        at += 1 << (tag & 3);
        continue;
      }
      if (tag === Tag.Nil || tag === Tag.False || tag === Tag.True || tag >= Tag.NegativeFixInt) continue;
    } else if (tag < Tag.FixMap) continue;

    input.offset = at;
    let size = tag & 0x0f;
    if (tag >= Tag.FixStr) {
      size = readSize(input, tag);
      at = input.offset;
      if (tag < Tag.Array16) {
        at += bodySize(cursor, tag, size);
        continue;
      }
    }
    // Only a container needs the depth, so those that have ended are not closed until now.
    while (level > 0 && following[level - 1] > pending) level--;
    limits.checkDepth(depth + level);
    following[level++] = pending;
    if (tag < Tag.FixArray || tag >= Tag.Map16) {
      limits.checkMap(size);
      pending += size;
    } else limits.checkArray(size);
    pending += size;
    if (pending > end - at) break;
  }
  input.offset = Math.min(at, end);
  if (pending > 0 || at > end) throw input.truncationError();
}

function bodySize(cursor: Cursor, tag: number, size: number): number {
  const { input, limits } = cursor;
  if (tag >= Tag.Str8 || tag < Tag.Nil) {
    limits.checkString(size);
    return size;
  }
  const type = typeOf(tag);
  if (type === undefined) throw input.unexpected(tag);
  if (type === "float") return 4;
  // A timestamp becomes no bytes, so `decode` does not hold it to their limit.
  if (type === "binary" || input.bytes[input.offset] !== (TIMESTAMP_TYPE & 0xff)) limits.checkBinary(size);
  if (type === "binary") return size;
  cursor.checkExtension(size);
  return size + 1;
}
