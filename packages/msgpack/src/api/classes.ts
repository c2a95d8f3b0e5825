import type { AsyncOptions, ByteSource, BytesLike } from "@binjson/core";
import { decodeArrayStreamWith, decodeAsyncWith, decodeStreamWith } from "@binjson/core/internal";
import type { DecodeOptions, EncodeOptions, ExtensionCodecType } from "../options.ts";
import type { Values } from "../streams.ts";
import { WIRE } from "../wire.ts";
import type { Bytes, Source } from "./byte-lists.ts";
import { DialectDecoder, DialectEncoder } from "./create.ts";

const ENCODER_POSITIONS = [
  "maxDepth",
  "initialBufferSize",
  "sortKeys",
  "forceFloat32",
  "ignoreUndefined",
  "forceIntegerToFloat",
];
const DECODER_POSITIONS = ["maxStrLength", "maxBinLength", "maxArrayLength", "maxMapLength", "maxExtLength"];

/** Both lists start with the codec and its context. Anything else in the first place is the options. */
function optionsFrom(args: unknown[], positions: string[]): object {
  const [first] = args;
  if (first && !("tryToEncode" in Object(first))) return first;
  return Object.fromEntries(
    ["extensionCodec", "context", ...positions].map((name, at) => [name, args[at] ?? undefined]),
  );
}

/** Writes MessagePack messages, with its options fixed. */
export class Encoder<Context = unknown> extends DialectEncoder {
  constructor(options?: EncodeOptions<Context>);
  /** The options by position, as version 2 of `@msgpack/msgpack` takes them. */
  constructor(
    extensionCodec?: ExtensionCodecType<Context>,
    context?: Context,
    maxDepth?: number,
    initialBufferSize?: number,
    sortKeys?: boolean,
    forceFloat32?: boolean,
    ignoreUndefined?: boolean,
    forceIntegerToFloat?: boolean,
  );
  constructor(...args: unknown[]) {
    super(optionsFrom(args, ENCODER_POSITIONS));
  }

  /** The same as `encode`. The option `pooled` gives views of a shared buffer. */
  encodeSharedRef(value: unknown): Uint8Array<ArrayBuffer> {
    return this.encode(value);
  }
}

/** Reads MessagePack messages, with its options fixed. */
export class Decoder<Context = unknown> extends DialectDecoder {
  readonly #options: AsyncOptions | undefined;
  readonly #wire: typeof WIRE = { ...WIRE, createDecoder: () => this };

  constructor(options?: DecodeOptions<Context> & AsyncOptions);
  /** The options by position, as version 2 of `@msgpack/msgpack` takes them. */
  constructor(
    extensionCodec?: ExtensionCodecType<Context>,
    context?: Context,
    maxStrLength?: number,
    maxBinLength?: number,
    maxArrayLength?: number,
    maxMapLength?: number,
    maxExtLength?: number,
    keyDecoder?: object | null,
  );
  constructor(...args: unknown[]) {
    const options = optionsFrom(args, DECODER_POSITIONS);
    super(options);
    this.#options = options;
  }

  override decode(bytes: Bytes): unknown {
    return super.decode(bytes as BytesLike);
  }

  override decodeMulti(bytes: Bytes): Generator<unknown, void, undefined> {
    return super.decodeMulti(bytes as BytesLike);
  }

  /** Reads exactly one value from a stream. */
  decodeAsync(source: Source): Promise<unknown> {
    return decodeAsyncWith(this.#wire)(source as ByteSource, this.#options);
  }

  /** Reads the values of a stream. */
  decodeStream(source: Source): Values {
    return decodeStreamWith(this.#wire)(source as ByteSource, this.#options);
  }

  /** Reads the items of one array from a stream, without holding the array. */
  decodeArrayStream(source: Source): Values {
    return decodeArrayStreamWith(this.#wire)(source as ByteSource, this.#options);
  }
}
