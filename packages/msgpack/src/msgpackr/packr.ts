/// <reference types="node" />
import { type BytesLike, DecodeError } from "@binjson/core";
import { type Any, asBuffer, asBytes, type BaseStreamDecoder } from "@binjson/core/internal";
import { DialectDecoder, DialectEncoder } from "../api/create.ts";
import { isTruncated, refuseOtherOptions, streamDecoderOver } from "../dialects/adapting.ts";
import { type Options, type Settings, settingsFor } from "./options.ts";
import { createMarkTokenizer, UnpackrDialect } from "./reader.ts";
import { PackrDialect } from "./writer.ts";

/** Flags for the second argument of `pack`. The result says where the message is, with `start` and `end`. */
export const REUSE_BUFFER_MODE = 512;
/** Allows the next message to overwrite this one, which it never does here. */
export const RESET_BUFFER_MODE = 1024;
/** Leaves as many bytes before the message as the lowest eight bits say. */
export const RESERVE_START_SPACE = 2048;

/** The part of the bytes to read. A number is its end. */
export type UnpackOptions = { start?: number; end?: number; lazy?: boolean } | number;
/** Returns false to stop. */
export type ForEach<Value> = (value: Value, start: number, end: number) => unknown;

/** What starts afresh when the structures are replaced. */
interface State {
  readonly settings: Settings;
  readonly decoder: DialectDecoder;
  encoder?: DialectEncoder;
}

/** Lets this file see what users must not. */
let stateOf: (unpackr: Unpackr) => State;

/** Reads MessagePack and msgpackr's extensions. */
export class Unpackr {
  readonly #options: Options;
  #state: State;

  static {
    stateOf = (unpackr) => unpackr.#state;
  }

  constructor(options?: Options | null) {
    this.#options = { ...options };
    this.#state = this.#start(options?.structures);
  }

  /** The shared structures, as far as they are known. */
  get structures(): Options["structures"] {
    return this.#state.settings.structures;
  }

  set structures(structures: Options["structures"]) {
    this.#state = this.#start(structures);
  }

  #start(given: Options["structures"]): State {
    // Through one array, the decoder knows what the encoder has saved.
    const structures = given ?? (this.#options.getStructures || this.#options.saveStructures ? [] : undefined);
    const settings = settingsFor({ ...this.#options, structures }, this);
    return { settings, decoder: new DialectDecoder(settings, (reader) => new UnpackrDialect(reader, settings)) };
  }

  unpack<Value = Any>(bytes: BytesLike, options?: UnpackOptions): Value {
    try {
      const { decoder, settings } = this.#state;
      const part = options === undefined ? bytes : partOf(bytes, options);
      // A database may reuse the buffer for the structures that it loads meanwhile.
      const mayChange = settings.getStructures && settings.copyBuffers && ArrayBuffer.isView(part);
      return decoder.decode(mayChange ? new Uint8Array(asBytes(part) as Uint8Array) : part) as Value;
    } catch (error) {
      throw markIncomplete(error);
    }
  }

  decode<Value = Any>(bytes: BytesLike, options?: UnpackOptions): Value {
    return this.unpack(bytes, options);
  }

  /** Reads values that are laid end to end. A `DecodeError` gains the `values` before it, and their end as `lastPosition`. */
  unpackMultiple<Value = Any>(bytes: BytesLike): Value[];
  unpackMultiple<Value = Any>(bytes: BytesLike, forEach: ForEach<Value>): void;
  unpackMultiple<Value>(bytes: BytesLike, forEach?: ForEach<Value>): Value[] | undefined {
    const { decoder, settings } = this.#state;
    const values: Value[] | undefined = forEach ? undefined : [];
    let lastPosition = 0;
    try {
      for (const value of decoder.decodeMulti(bytes) as Iterable<Value>) {
        const end = settings.lastEnd;
        values?.push(value);
        if (forEach?.(value, lastPosition, end) === false) break;
        lastPosition = end;
      }
    } catch (error) {
      if (error instanceof DecodeError) Object.assign(error, { lastPosition, values });
      throw markIncomplete(error);
    }
    return values;
  }
}

/** Writes and reads MessagePack and msgpackr's extensions. By default, objects are written as records. */
export class Packr extends Unpackr {
  /** Works apart from its `Packr` too. */
  pack: (value: unknown, flags?: number) => Buffer;
  encode: Packr["pack"];

  constructor(options?: Options | null) {
    super(options);
    // A bad option shows now, instead of at the first message.
    encoderOf(this);
    this.pack = this.encode = (value, flags) => {
      const bytes = encoderOf(this).encode(value);
      return flags ? withFlags(bytes, flags) : asBuffer(bytes);
    };
  }

  /** Forgets all structures. Those of a store are loaded again. */
  clearSharedData(): void {
    this.structures = this.structures && [];
  }

  useBuffer(_buffer: Uint8Array): never {
    throw new TypeError("@binjson/msgpack/msgpackr does not support useBuffer; copy the result of pack instead");
  }
}

function encoderOf(packr: Packr): DialectEncoder {
  const state = stateOf(packr);
  state.encoder ??= new DialectEncoder(state.settings, (writer) => new PackrDialect(writer, state.settings));
  return state.encoder;
}

/** Reads chunks with the options and structures of an `Unpackr`. */
export class ChunkUnpackr {
  readonly #stream: BaseStreamDecoder<unknown>;

  constructor(unpackr: Unpackr) {
    const { settings, decoder } = stateOf(unpackr);
    this.#stream = streamDecoderOver(decoder, createMarkTokenizer, settings);
  }

  read(chunk: unknown): Iterable<unknown> {
    return this.#stream.feed(chunk as BytesLike);
  }

  end(): void {
    try {
      this.#stream.end();
    } catch (error) {
      throw markIncomplete(error);
    }
  }
}

function markIncomplete(error: unknown): unknown {
  return isTruncated(error) ? Object.assign(error, { incomplete: true }) : error;
}

function partOf(source: BytesLike, options: UnpackOptions): BytesLike {
  const bytes = asBytes(source);
  if (typeof options === "number") return bytes && options >= 0 ? bytes.subarray(0, options) : source;
  refuseOtherOptions("unpack", { lazy: options?.lazy }, []);
  return bytes?.subarray(options?.start, options?.end || undefined) ?? source;
}

function withFlags(message: Uint8Array, flags: number): Buffer {
  const room = flags & RESERVE_START_SPACE ? flags & 0xff : 0;
  const bytes = room === 0 ? message : new Uint8Array(room + message.length);
  if (room > 0) bytes.set(message, room);
  return Object.assign(asBuffer(bytes), flags & REUSE_BUFFER_MODE ? { start: 0, end: bytes.length } : {});
}
