import type { Input } from "@binjson/core/internal";
import { isCounted, readItemType, readLength } from "../headers.ts";
import { Tag, widthOf } from "../tags.ts";

export interface Visitor {
  /** The item's tag stands at `start`, and the input is just past the item, or past the marker if it `opens` a container. */
  item(tag: number, start: number, opens: boolean): void;
  /** The input is just past the end marker of the innermost open container. */
  close(): void;
}

/** Goes through a message that the encoder has just written, where the only counted containers are typed arrays. */
export function walkPlain(input: Input, visitor: Visitor): void {
  const ends: number[] = [];
  let end = -1;
  input.offset = 0;
  do {
    if (input.skipIf(end)) {
      visitor.close();
      end = ends.pop() as number;
      continue;
    }
    if (end === Tag.ObjectEnd) input.take(readLength(input));
    const start = input.offset;
    const tag = input.readU8();
    const opens = tag === Tag.ObjectStart || (tag === Tag.ArrayStart && !isCounted(input));
    if (opens) {
      ends.push(end);
      end = tag === Tag.ObjectStart ? Tag.ObjectEnd : Tag.ArrayEnd;
    } else input.take(readBodySize(input, tag));
    visitor.item(tag, start, opens);
  } while (ends.length > 0);
}

function readBodySize(input: Input, tag: number): number {
  if (tag === Tag.String || tag === Tag.HighPrecision) return readLength(input);
  return tag === Tag.ArrayStart ? widthOf(readItemType(input)) * readLength(input) : widthOf(tag);
}

/** The value of the number whose tag stands at `start`, or `undefined` if it is none that may change its type. */
export function numberAt({ view }: Input, tag: number, start: number): number | undefined {
  switch (tag) {
    case Tag.Int8:
      return view.getInt8(start + 1);
    case Tag.Uint8:
      return view.getUint8(start + 1);
    case Tag.Int16:
      return view.getInt16(start + 1);
    case Tag.Int32:
      return view.getInt32(start + 1);
    case Tag.Float32:
      return view.getFloat32(start + 1);
    case Tag.Float64:
      return view.getFloat64(start + 1);
    default:
      // An int64 keeps its type and lends it to no other, since decoders have options that single it out.
      return undefined;
  }
}
