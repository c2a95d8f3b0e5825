import {
  type Input,
  limitOption,
  type Output,
  Refusal,
  recognizeCopies,
  type ValueReader,
} from "@binjson/core/internal";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";

/** An extension's bytes, or a function that makes them once it knows their offset in the message. */
export type ExtensionPayload = Uint8Array | ((position: number) => Uint8Array);

export const EXT32_HEADER_SIZE = 6;
/** The widest item of a typed array. */
const ALIGNMENT = 8;

/** An extension item as it stands on the wire: a type from -128 to 127, and its bytes. */
export class ExtData<Data extends ExtensionPayload = Uint8Array> {
  static {
    recognizeCopies(ExtData, "ExtData");
  }

  readonly type: number;
  readonly data: Data;

  constructor(type: number, data: Data) {
    this.type = type;
    this.data = data;
  }
}

export function writeExtensionHeader(output: Output, type: number, size: number, widest = false): void {
  if (!Number.isInteger(type) || type < -0x80 || type > 0x7f) {
    throw new Refusal("range", `the extension type ${String(type)}`, "pick one from -128 to 127");
  }
  const isFixed = size > 0 && size <= 16 && (size & (size - 1)) === 0;
  if (widest || size >= 0x10000) output.writeTagged32(Tag.Ext32, size, IS_LITTLE_ENDIAN);
  else if (isFixed) output.writeU8(Tag.FixExt1 + 31 - Math.clz32(size));
  else if (size < 0x100) output.writeTagged8(Tag.Ext8, size);
  else output.writeTagged16(Tag.Ext16, size, IS_LITTLE_ENDIAN);
  output.writeU8(type);
}

/** The check of an extension's size. */
export function extensionLimit(input: Input, options: { maxExtLength?: number }): (size: number) => void {
  const most = limitOption("maxExtLength", options.maxExtLength, Number.POSITIVE_INFINITY);
  return (size) => {
    if (size > most) throw input.exceeded("maxExtLength", `an extension has more than ${most} bytes`);
  };
}

/** A copy that is aligned as it was in the message, since an encoder may have padded it to be viewed in place. */
export function readAligned({ input, limits }: ValueReader, size: number, messageStart: number): Uint8Array {
  limits.checkBinary(size);
  const start = input.take(size);
  const shift = (input.origin + start - messageStart) % ALIGNMENT;
  const data = new Uint8Array(new ArrayBuffer(shift + size), shift);
  data.set(input.bytes.subarray(start, input.offset));
  return data;
}
