import { DecodeError } from "@binjson/core";
import { DEFAULT_MAX_DEPTH, hookOption, Refusal } from "@binjson/core/internal";
import { decode, encode } from "../codec.ts";
import type { DecodeOptions, EncodeOptions, ExtensionCodecType } from "../options.ts";
import { TIMESTAMP_TYPE } from "../tags.ts";
import { ExtData, type ExtensionPayload } from "./ext-data.ts";
import { decodeDateIfInRange, encodeTimestampExtension } from "./timestamp-helpers.ts";

/** Gives `null` for a value that is not its own. */
export type ExtensionEncoderType<Context> = (value: unknown, context: Context) => ExtensionPayload | null;
/** Turns an extension's payload back into its value. */
export type ExtensionDecoderType<Context> = (data: Uint8Array, type: number, context: Context) => unknown;

export interface Extension<Context> {
  /** From 0 to 127. The spec keeps -128 to -1 for itself. */
  type: number;
  encode: ExtensionEncoderType<Context>;
  decode: ExtensionDecoderType<Context>;
}

/** A class whose instances travel as an extension that holds one MessagePack value. */
export interface ClassExtension<Instance, Stored, Context> {
  type: number;
  Class: abstract new (...parameters: never[]) => Instance;
  /** Default: the instance's method `toMsgpack`. */
  write?: (instance: Instance, context: Context) => Stored;
  /** Default: the class's static method `fromMsgpack`. */
  read?: (stored: Stored, context: Context) => Instance;
}

interface Entry<Context> {
  type: number;
  Class?: abstract new (...parameters: never[]) => unknown;
  encode?: (value: unknown, context: Context, options?: EncodeOptions) => ExtensionPayload | null;
  decode?: ExtensionCodecType<Context>["decode"];
}

/** The spec's types come first, from -1 down, and then the users' from 0 up. */
const turnOf = ({ type }: { type: number }): number => (type < 0 ? -type : 0x100 + type);

/** A payload is a message of its own. Hooks, and the state of records, belong to the message around it. */
const ON_ITS_OWN = { replacer: undefined, reviver: undefined, useRecords: false } as const;

let defaultCodec: ExtensionCodec | undefined;

/** A set of extension types, for the option `extensionCodec`. It starts with the timestamp. */
export class ExtensionCodec<Context = undefined> implements ExtensionCodecType<Context> {
  #entries: Entry<Context>[] = [];
  readonly #decoders = new Map<number, Entry<Context>["decode"]>([[TIMESTAMP_TYPE, decodeDateIfInRange]]);
  /** False once the timestamp's type is registered anew. It is no entry, which spares each object a call. */
  #writesDates = true;

  /** A codec that knows only the timestamp. */
  static get defaultCodec(): ExtensionCodecType<undefined> {
    defaultCodec ??= new ExtensionCodec();
    return defaultCodec;
  }

  /** Adds a type, or replaces it. Its `encode` sees each value that is no string, number, boolean or nil. */
  register(extension: Extension<Context>): void {
    const write = hookOption("encode", extension.encode);
    const read = hookOption("decode", extension.decode);
    this.#add({
      type: extension.type,
      encode: write && ((value, context) => write(value, context)),
      decode: read && ((data, type, context) => read(data, type, context)),
    });
  }

  /** Adds a type for the instances of a class and of its subclasses. */
  registerClass<Instance, Stored = unknown>(extension: ClassExtension<Instance, Stored, Context>): void {
    const { type, Class } = extension;
    const own = Object(Class) as { prototype?: { toMsgpack?: unknown }; fromMsgpack?: typeof extension.read };
    const write = extension.write ?? (own.prototype?.toMsgpack ? callToMsgpack : undefined);
    const read = extension.read ?? own.fromMsgpack?.bind(Class);
    if (typeof Class !== "function" || typeof write !== "function" || typeof read !== "function") {
      throw new TypeError("registerClass takes a Class, with write and read or with toMsgpack and static fromMsgpack");
    }
    this.#add({
      type,
      Class,
      encode: (value, context, options) => {
        if (!(value instanceof Class)) return null;
        const nested = this.#nested(options, context);
        if (nested.maxDepth < 0) throw new Refusal("depth", TOO_DEEP, "raise maxDepth");
        return encode(write(value, context), nested);
      },
      decode: (data, _type, context, options) =>
        read(decodeNested(data, this.#nested(options, context)) as Stored, context),
    });
  }

  tryToEncode(value: unknown, context: Context, options?: EncodeOptions): ExtData<ExtensionPayload> | null {
    if (value instanceof Date && this.#isTimestamp(value)) {
      return new ExtData(TIMESTAMP_TYPE, encodeTimestampExtension(value) as Uint8Array);
    }
    const entries = this.#entries;
    for (let index = 0; index < entries.length; index++) {
      const entry = entries[index];
      const data = entry.encode?.(value, context, options);
      if (data !== null && data !== undefined) return new ExtData(entry.type, data);
    }
    return !Array.isArray(value) && value instanceof ExtData ? value : null;
  }

  decode(data: Uint8Array, type: number, context: Context, options?: DecodeOptions): unknown {
    const read = this.#decoders.get(type);
    return read ? read(data, type, context, options) : new ExtData(type, data);
  }

  /** A registered class goes first. An invalid Date is left to the encoder, whose refusal names its place. */
  #isTimestamp(date: Date): boolean {
    const isClaimed = this.#entries.some(({ Class }) => Class && date instanceof Class);
    return this.#writesDates && !isClaimed && !Number.isNaN(date.getTime());
  }

  #add(entry: Entry<Context>): void {
    const { type } = entry;
    if (!Number.isInteger(type) || type < -0x80 || type > 0x7f) {
      throw new TypeError("an extension's type must be a whole number from -128 to 127");
    }
    if (type === TIMESTAMP_TYPE) this.#writesDates = false;
    const others = this.#entries.filter((other) => other.type !== type);
    this.#entries = [...others, entry].sort((a, b) => turnOf(a) - turnOf(b));
    this.#decoders.set(type, entry.decode);
  }

  /** The extension counts as a level. */
  #nested<Options extends { maxDepth?: number }>(options: Options | undefined, context: Context) {
    const maxDepth = (options?.maxDepth ?? DEFAULT_MAX_DEPTH) - 1;
    return { ...options, ...ON_ITS_OWN, extensionCodec: this, context, maxDepth };
  }
}

const TOO_DEEP = "more levels of nesting than maxDepth, counting those in extensions";

function decodeNested<Context>(data: Uint8Array, options: DecodeOptions<Context> & { maxDepth: number }): unknown {
  try {
    // The data is safe to keep already, and copying it at each level of nesting would take quadratic memory.
    if (options.maxDepth >= 0) return decode(data, { ...options, zeroCopy: true });
  } catch (error) {
    // Its message would name only the levels that were left.
    if (!(error instanceof DecodeError) || error.code !== "depth") throw error;
  }
  throw new DecodeError("depth", `msgpack: ${TOO_DEEP}; raise maxDepth`, 0, { reason: TOO_DEEP, option: "maxDepth" });
}

function callToMsgpack(instance: unknown): unknown {
  return (instance as { toMsgpack(): unknown }).toMsgpack();
}
