import { choiceOption, hookOption, readLatin1, type Shape } from "@binjson/core/internal";
import { extensionCodecOption, isOldSpec } from "./common-options.ts";
import type { Reader } from "./decoder.ts";
import { pairsOf } from "./maps.ts";
import type { DecodeOptions } from "./options.ts";
import { isStringTag, readStringSize } from "./strings.ts";
import { Tag, TIMESTAMP_TYPE } from "./tags.ts";
import { readFloatItems, typedIfNumbers } from "./typed-arrays.ts";

const CHAR_SETS = ["utf-8", "ascii", "byte-array"] as const;
/** The widest item of a typed array. */
const ALIGNMENT = 8;

export function hasReadOptions(options: DecodeOptions): boolean {
  const { extensionCodec, mapKeyConverter, pairsHook, rawStrings, charSet, spec, useBigInt64, useTypedArrays } =
    options;
  return Boolean(
    extensionCodec || mapKeyConverter || pairsHook || rawStrings || charSet || spec || useBigInt64 || useTypedArrays,
  );
}

/** Sets the options that others imply. */
function withImplied(options: DecodeOptions): DecodeOptions {
  const implied = { ...options };
  if (options.useBigInt64) implied.int64 ??= "bigint";
  if (options.mapKeyConverter) implied.maps ??= "object";
  // The old spec has one type for text and bytes.
  if (options.spec === "old") implied.invalidUtf8 ??= "bytes";
  return implied;
}

/** The 2013 spec gave a meaning to these tags. */
function isNewTag(tag: number): boolean {
  return (tag >= Tag.Bin8 && tag <= Tag.Ext32) || (tag >= Tag.FixExt1 && tag <= Tag.Str8);
}

/** Adds the options that change what values become. */
export function withReadOptions(Base: typeof Reader): typeof Reader {
  return class OptionReader extends Base {
    private readonly options: DecodeOptions;
    private readonly codec: DecodeOptions["extensionCodec"];
    private readonly convertKey: DecodeOptions["mapKeyConverter"];
    private readonly pairsHook: DecodeOptions["pairsHook"];
    private readonly oldSpec: boolean;
    private readonly checksTags: boolean;
    private isAtKey = false;

    constructor(options: DecodeOptions, first?: Reader) {
      super(withImplied(options), first);
      const charSet = choiceOption("charSet", options.charSet, CHAR_SETS);
      this.options = { ...options };
      this.codec = extensionCodecOption(options);
      this.convertKey = hookOption("mapKeyConverter", options.mapKeyConverter);
      this.pairsHook = hookOption("pairsHook", options.pairsHook);
      this.oldSpec = isOldSpec(options);
      this.latin1 = charSet === "ascii";
      this.rawStrings = Boolean(options.rawStrings) || charSet === "byte-array";
      this.checksTags = this.oldSpec || this.latin1 || this.rawStrings;
      if (this.convertKey || this.pairsHook) this.prefersObjects = false;
      this.callsUserCode = Boolean(this.codec || this.convertKey || this.pairsHook);
      if (this.oldSpec || this.latin1) this.useOwnShapes(options);
    }

    override readMessage(): unknown {
      if (this.outerDepth === 0) this.messageStart = this.input.origin + this.input.offset;
      return super.readMessage();
    }

    protected override readValue(depth: number, parent: Shape): unknown {
      if (this.checksTags) {
        const { input } = this;
        const tag = input.peek();
        if (this.oldSpec && isNewTag(tag)) throw input.unexpected(input.readU8(), "an item of the old spec");
        if (isStringTag(tag)) return this.readString();
      }
      return super.readValue(depth, parent);
    }

    protected override readKey(shape: Shape, depth: number): Shape {
      this.isAtKey = isStringTag(this.input.peek());
      try {
        return super.readKey(shape, depth);
      } finally {
        this.isAtKey = false;
      }
    }

    private readString(): unknown {
      const { input } = this;
      const size = readStringSize(input, this.littleEndian);
      if (this.rawStrings && !this.isAtKey) return this.readBinary(size);
      if (!this.latin1) return this.text.read(size);
      this.limits.checkString(size);
      return readLatin1(input.bytes, input.take(size), input.offset);
    }

    protected override readArray(count: number, depth: number, parent: Shape): unknown {
      if (!this.options.useTypedArrays) return super.readArray(count, depth, parent);
      this.limits.enterArray(count, depth);
      return (
        readFloatItems(this.input, count, this.littleEndian) ??
        typedIfNumbers(this.readItems(new Array(count), count, depth + 1, parent))
      );
    }

    protected override buildMap(keys: unknown[], values: unknown[]): unknown {
      const { convertKey, pairsHook } = this;
      const converted = convertKey ? this.callUser(() => keys.map((key) => convertKey(key))) : keys;
      return pairsHook ? this.callUser(() => pairsHook(pairsOf(converted, values))) : super.buildMap(converted, values);
    }

    protected override readPayload(type: number, size: number): unknown {
      const { codec, options } = this;
      if (!codec || (type === TIMESTAMP_TYPE && this.exactTimestamps)) return super.readPayload(type, size);
      const data = this.zeroCopy ? this.readBinary(size) : this.readAligned(size);
      return this.callUser(() => codec.decode(data, type, options.context, options));
    }

    /** A copy that is aligned as it was in the message, since an encoder may have padded it to be viewed in place. */
    private readAligned(size: number): Uint8Array {
      const { input } = this;
      this.limits.checkBinary(size);
      const start = input.take(size);
      const shift = (input.origin + start - this.messageStart) % ALIGNMENT;
      const data = new Uint8Array(new ArrayBuffer(shift + size), shift);
      data.set(input.bytes.subarray(start, input.offset));
      return data;
    }
  };
}
