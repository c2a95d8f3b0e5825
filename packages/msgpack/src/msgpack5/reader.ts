import type { Shape } from "@binjson/core/internal";
import { asBuffer } from "@binjson/core/internal";
import { LeanDecoder } from "../create.ts";
import { Reader } from "../decoder.ts";
import type { DecodeOptions } from "../options.ts";
import { isStringTag } from "../strings.ts";
import { TIMESTAMP_TYPE } from "../tags.ts";
import type { Settings } from "./options.ts";

type ReaderOptions = DecodeOptions & { settings: Settings };

/** Reads the values that msgpack5 does. */
class Msgpack5Reader extends Reader {
  private readonly settings: Settings;

  constructor(options: ReaderOptions, first?: Reader) {
    super(options, first);
    this.settings = options.settings;
    this.callsUserCode = this.settings.decoders.size > 0;
  }

  /** What follows the value is left to the caller. */
  override readMessage(): unknown {
    const { input, settings } = this;
    // A decoder may be registered at any time.
    this.callsUserCode = settings.decoders.size > 0;
    const value = super.readMessage();
    settings.lastEnd = input.offset;
    input.confine(input.offset, input.offset);
    return value;
  }

  protected override readBinary(size: number): Buffer {
    return asBuffer(super.readBinary(size));
  }

  protected override readPayload(type: number, size: number): unknown {
    if (type === TIMESTAMP_TYPE) return super.readPayload(type, size);
    const { input } = this;
    const decode = this.settings.decoders.get(type);
    if (!decode) throw input.error("invalid", `extension ${type} is unknown`, input.offset - 1, "register a decoder");
    const payload = this.readBinary(size);
    return this.callUser(() => decode(payload));
  }

  protected override buildMap(keys: unknown[], values: unknown[]): unknown {
    const { protoAction } = this.settings;
    const built = super.buildMap(keys, values) as object;
    if (protoAction === "ignore" || !Object.hasOwn(built, "__proto__")) return built;
    if (protoAction === "error") {
      throw this.input.error("invalid", "an object has the key __proto__", undefined, 'pass protoAction: "remove"');
    }
    Reflect.deleteProperty(built, "__proto__");
    return built;
  }
}

/** For strings that may stay bytes. */
class RawReader extends Msgpack5Reader {
  protected override readValue(depth: number, parent: Shape): unknown {
    const isString = isStringTag(this.input.peek());
    const value = super.readValue(depth, parent);
    return isString && typeof value !== "string" ? asBuffer(value as Uint8Array) : value;
  }
}

export function decoderFor(settings: Settings): LeanDecoder {
  const options: ReaderOptions = { ...settings, settings, maps: settings.preferMap ? "map" : "auto" };
  return new LeanDecoder(options, (settings.invalidUtf8 === "bytes" ? RawReader : Msgpack5Reader) as typeof Reader);
}
