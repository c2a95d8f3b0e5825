import { type Output, Refusal } from "@binjson/core/internal";
import { LITTLE_ENDIAN, Tag } from "./tags.ts";

/** An extension item as it stands on the wire: a type from -128 to 127, and its bytes. */
export class ExtData {
  readonly type: number;
  readonly data: Uint8Array;

  constructor(type: number, data: Uint8Array) {
    this.type = type;
    this.data = data;
  }
}

export function writeExtensionHeader(output: Output, type: number, size: number): void {
  if (!Number.isInteger(type) || type < -0x80 || type > 0x7f) {
    throw new Refusal("range", `the extension type ${String(type)}`, "pick one from -128 to 127");
  }
  const isFixed = size > 0 && size <= 16 && (size & (size - 1)) === 0;
  if (isFixed) output.writeU8(Tag.FixExt1 + 31 - Math.clz32(size));
  else if (size < 0x100) output.writeTagged8(Tag.Ext8, size);
  else if (size < 0x10000) output.writeTagged16(Tag.Ext16, size, LITTLE_ENDIAN);
  else output.writeTagged32(Tag.Ext32, size, LITTLE_ENDIAN);
  output.writeU8(type);
}
