import { DEFAULT_MAX_DEPTH, type Fields, kindOf, OMITTED, Refusal, type Shape } from "@binjson/core/internal";
import { signedType } from "../adapting.ts";
import { LeanEncoder, OptionWriter } from "../create.ts";
import { Writer } from "../encoder.ts";
import { ExtData, writeExtensionHeader } from "../extension.ts";
import type { EncodeOptions } from "../options.ts";
import { LITTLE_ENDIAN, Tag } from "../tags.ts";
import { type Timestamp, timestampAt, writeTimestamp } from "../timestamp.ts";
import { bytesOf, isBufferList } from "./buffer-lists.ts";
import type { Settings } from "./options.ts";

/** From here down msgpack5 takes 64 bits, although 32 would do for a while yet. */
const FIRST_INT64 = -214_748_365;

type WriterOptions = EncodeOptions & { settings: Settings };

/** Writes the bytes that msgpack5 does. */
function withMsgpack5(Base: typeof Writer): typeof Writer {
  return class Msgpack5Writer extends Base {
    private readonly settings: Settings;

    constructor(options: WriterOptions, first?: Writer) {
      super(options, first);
      this.settings = options.settings;
    }

    protected override writeValue(value: unknown, key: string | number, depth: number, parent: Shape): boolean {
      // An encoder may claim even a plain object.
      const isRare = this.settings.encoders.length > 0 && typeof value === "object" && value !== null;
      return isRare ? this.writeRare(value, key, depth, parent) : super.writeValue(value, key, depth, parent);
    }

    override resolve(value: unknown, key: string | number): unknown {
      if (typeof value !== "object" || value === null)
        return typeof key === "string" && isLeftOut(value) ? OMITTED : value;
      if (isBufferList(value)) return value.slice();
      const kind = kindOf(value);
      if (kind === "array" || kind === "map" || value instanceof Uint8Array) return value;
      if (kind === "date" && !this.settings.disableTimestampEncoding) return value;
      return this.asExtension(value) ?? jsonIfEmpty(value);
    }

    private asExtension(value: object): ExtData | undefined {
      const encoded = this.settings.encoders.find(({ check }) => check(value))?.encode(value);
      if (!encoded) return undefined;
      const bytes = bytesOf(encoded);
      if (!bytes?.length) throw new Refusal("unsupported", "an extension", "return its type and bytes in a Buffer");
      return new ExtData(signedType(bytes[0]), bytes.subarray(1));
    }

    protected override writeObject(object: Fields, keys: string[], depth: number, parent: Shape): void {
      super.writeObject(object, this.settings.sortKeys ? keys.sort() : keys, depth, parent);
    }

    protected override entriesOf(map: Map<unknown, unknown>): [unknown, unknown][] {
      const entries = [...map];
      const lacking = entries.find(([, value]) => isLeftOut(value));
      if (lacking) throw Refusal.within(notEncodable(), map, lacking[0]);
      return entries;
    }

    protected override writeUndefined(): void {
      throw notEncodable();
    }

    override writeNumber(value: number): void {
      if (Number.isInteger(value) && !Object.is(value, -0)) {
        if (value <= FIRST_INT64 && Number.isSafeInteger(value)) this.writeWideInteger(value);
        else super.writeNumber(value);
      } else if (this.settings.forceFloat64 || !Object.is(Math.fround(value), value)) super.writeNumber(value);
      else this.output.writeTaggedF32(Tag.Float32, value, LITTLE_ENDIAN);
    }

    // Unlike the old spec, compatibilityMode keeps timestamps and extensions.

    protected override writeDate(milliseconds: number): void {
      writeTimestamp(this.output, timestampAt(milliseconds));
    }

    protected override writeOwnType(value: ExtData | Timestamp): void {
      if (value instanceof ExtData) {
        writeExtensionHeader(this.output, value.type, value.data.length);
        this.output.writeBytes(value.data);
      } else writeTimestamp(this.output, value);
    }
  } as typeof Writer;
}

const PlainWriter = /* @__PURE__ */ withMsgpack5(Writer);
const CompatibleWriter = /* @__PURE__ */ withMsgpack5(OptionWriter);

export function encoderFor(settings: Settings): LeanEncoder {
  const maxDepth = Math.max(DEFAULT_MAX_DEPTH, settings.maxDepth ?? 0);
  const options: WriterOptions = { settings, maxDepth, pooled: true };
  if (!settings.compatibilityMode) return new LeanEncoder(options, PlainWriter);
  return new LeanEncoder({ ...options, spec: "old" }, CompatibleWriter);
}

function isLeftOut(value: unknown): boolean {
  return value === undefined || typeof value === "function";
}

function notEncodable(): Refusal {
  return new Refusal("unsupported", "undefined or a function", "pass null instead");
}

/** msgpack5 never calls `toJSON`, and so would lose all of an object that has no properties. */
function jsonIfEmpty(value: object): unknown {
  const { toJSON } = value as Fields;
  return typeof toJSON === "function" && Object.keys(value).length === 0 ? toJSON.call(value) : value;
}
