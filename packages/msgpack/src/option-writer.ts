import type { Hook } from "@binjson/core";
import {
  asBytes,
  bytesOfLatin1,
  choiceOption,
  type Fields,
  limitOption,
  Refusal,
  readLatin1,
  type Shape,
  ShapeTree,
  typeName,
} from "@binjson/core/internal";
import { extensionCodecOption, isOldSpec } from "./common-options.ts";
import type { Writer } from "./encoder.ts";
import { ExtData, type ExtensionPayload } from "./extension.ts";
import type { EncodeOptions } from "./options.ts";
import { sortedEntries } from "./sorting.ts";
import { writeRaw } from "./strings.ts";
import { LITTLE_ENDIAN, Tag } from "./tags.ts";
import type { Timestamp } from "./timestamp.ts";

const UTF8 = /* @__PURE__ */ new TextEncoder();
const TYPED_ARRAYS = ["array", "binary"] as const;

export function hasWriteOptions(options: EncodeOptions): boolean {
  const { extensionCodec, sortKeys, forceFloat32, forceIntegerToFloat, useBigInt64, spec, typedArrays } = options;
  const changesValues = extensionCodec || sortKeys || forceFloat32 || forceIntegerToFloat || useBigInt64;
  return Boolean(changesValues || spec || typedArrays || options.initialBufferSize || options.utf8Strings === false);
}

/** Adds the options that change how values are written. `Stateless` is a writer whose bytes may be thrown away. */
export function withWriteOptions(Base: typeof Writer, Stateless?: typeof Writer): typeof Writer {
  return class OptionWriter extends Base {
    declare protected shapes: ShapeTree;
    private readonly options: EncodeOptions;
    private readonly codec: EncodeOptions["extensionCodec"];
    private readonly oldSpec: boolean;
    private readonly latin1: boolean;
    private readonly viewsAsBinary: boolean;
    private readonly room: number;
    private ranker: Writer | undefined = undefined;

    constructor(options: EncodeOptions, first?: Writer) {
      super(options, first);
      this.options = { ...options };
      this.codec = extensionCodecOption(options);
      this.oldSpec = isOldSpec(options);
      this.latin1 = options.utf8Strings === false;
      this.viewsAsBinary = choiceOption("typedArrays", options.typedArrays, TYPED_ARRAYS) === "binary";
      this.room = limitOption("initialBufferSize", options.initialBufferSize ?? undefined, 0);
      // The format's tree holds each key's bytes, and these options spell keys in another way.
      if (this.oldSpec || this.latin1) this.shapes = new ShapeTree();
    }

    override writeMessage(value: unknown, replacer: Hook | undefined): void {
      if (!this.options.pooled) this.output.reserve(this.room);
      super.writeMessage(value, replacer);
    }

    protected override writeValue(value: unknown, key: string | number, depth: number, parent: Shape): boolean {
      // The codec may claim even a plain object or an array.
      if (this.codec && typeof value === "object" && value !== null) return this.writeRare(value, key, depth, parent);
      return super.writeValue(value, key, depth, parent);
    }

    override resolve(value: unknown, key: string | number): unknown {
      const extension = this.asExtension(value);
      if (extension) return extension;
      const resolved = super.resolve(value, key);
      return (resolved !== value && typeof resolved !== "symbol" && this.asExtension(resolved)) || resolved;
    }

    private asExtension(value: unknown): ExtData<ExtensionPayload> | undefined {
      const { codec, options } = this;
      if (!codec || value === undefined || value === null || value instanceof ExtData) return undefined;
      const type = typeof value;
      if (type === "string" || type === "number" || type === "boolean") return undefined;
      if (type === "bigint" && options.useBigInt64) return undefined;
      // Another library's codec gives an item of its own class.
      const item = codec.tryToEncode(value, options.context, options);
      return item ? new ExtData(item.type, item.data) : undefined;
    }

    protected override writeObject(object: Fields, keys: string[], depth: number, parent: Shape): void {
      super.writeObject(object, this.options.sortKeys ? keys.sort() : keys, depth, parent);
    }

    protected override entriesOf(map: Map<unknown, unknown>): [unknown, unknown][] {
      return this.options.sortKeys ? sortedEntries(map, (value) => this.rank(value)) : [...map];
    }

    /** A value's bytes, as text that sorts as they do. */
    private rank(value: unknown): string {
      const { output } = this;
      const start = output.offset;
      this.ranker ??= new (Stateless ?? OptionWriter)(this.options);
      this.ranker.output = output;
      this.ranker.begin();
      try {
        // In an array, a value that has no encoding is left for the real writing to refuse.
        this.ranker.writeMessage([value], undefined);
        return readLatin1(output.bytes, start, output.offset);
      } finally {
        this.ranker.finish(true);
        output.offset = start;
      }
    }

    override writeNumber(value: number): void {
      if (this.options.forceIntegerToFloat || !Number.isSafeInteger(value) || Object.is(value, -0))
        this.writeFloat(value);
      else super.writeNumber(value);
    }

    protected override writeWideInteger(value: number): void {
      if (this.options.useBigInt64 && value >>> 0 !== value) this.writeFloat(value);
      else super.writeWideInteger(value);
    }

    private writeFloat(value: number): void {
      // A NaN has many bit patterns, and equal values must give equal bytes.
      const float = Number.isNaN(value) ? Number.NaN : value;
      if (this.options.forceFloat32) this.output.writeTaggedF32(Tag.Float32, float, LITTLE_ENDIAN);
      else this.output.writeTaggedF64(Tag.Float64, float, LITTLE_ENDIAN);
    }

    protected override writeView(view: ArrayBufferView, depth: number): boolean {
      if (this.viewsAsBinary) {
        this.writeBinary(asBytes(view) as Uint8Array);
        return true;
      }
      const narrows = this.options.forceFloat32 && typeName(view) === "Float64Array";
      return super.writeView(narrows ? new Float32Array(view as Float64Array) : view, depth);
    }

    override writeString(text: string): void {
      const bytes = this.latin1 ? bytesOfLatin1(text) : undefined;
      if (bytes) writeRaw(this.output, bytes, !this.oldSpec);
      else if (this.latin1) throw new Refusal("range", "a character past U+00FF", "leave utf8Strings on");
      else if (this.oldSpec) writeRaw(this.output, UTF8.encode(text), false);
      else super.writeString(text);
    }

    protected override writeBinary(bytes: Uint8Array): void {
      if (this.oldSpec) writeRaw(this.output, bytes, false);
      else super.writeBinary(bytes);
    }

    protected override writeDate(milliseconds: number): void {
      if (this.oldSpec) this.writeString(new Date(milliseconds).toISOString());
      else super.writeDate(milliseconds);
    }

    protected override writeOwnType(value: ExtData<ExtensionPayload> | Timestamp): void {
      if (this.oldSpec) throw new Refusal("unsupported", "an extension in the old spec", 'pass spec: "new"');
      super.writeOwnType(value);
    }
  };
}
