/// <reference types="node" />

import type { BytesLike } from "@binjson/core";
import { type Any, asBuffer, utf8Of } from "@binjson/core/internal";
import type { DialectDecoder } from "../api/create.ts";
import { isTruncated } from "../dialects/adapting.ts";
import { type BufferList, bytesOf, isBufferList } from "./buffer-lists.ts";
import { IncompleteBufferError, orIncomplete } from "./errors.ts";
import type { ExtensionEncoder, Settings } from "./options.ts";
import { decoderFor } from "./reader.ts";
import { encoderFor } from "./writer.ts";

/** A set of options and extension types. Its functions work apart from it, and Level takes it as an encoding. */
export interface Instance {
  encode(value: unknown): Buffer;
  /** Reads the first value. A `BufferList` loses that value's bytes, or none if this throws. */
  decode<Value = Any>(bytes: BytesLike | BufferList): Value;
  /** Adds an extension type from 0 to 127 for the instances of a class. */
  register<Value>(
    type: number,
    Class: abstract new (...parameters: never[]) => Value,
    encode: (value: Value) => Uint8Array | BufferList | string,
    decode: (payload: Buffer) => unknown,
  ): this;
  /** The first encoder whose `check` holds for an object gives the type's byte and the payload. */
  registerEncoder<Value = Any>(
    check: (value: Value) => unknown,
    encode: (value: Value) => Uint8Array | BufferList | null | undefined,
  ): this;
  registerDecoder(type: number, decode: (payload: Buffer) => unknown): this;
  readonly IncompleteBufferError: typeof IncompleteBufferError;
  readonly buffer: true;
  readonly type: "msgpack5";
}

/** Joining a whole list for each of its values would take quadratic time, so a growing part of it is tried. */
const FIRST_PART_SIZE = 4096;

export function createInstance(settings: Settings, decoder: DialectDecoder = decoderFor(settings)): Instance {
  const encoder = encoderFor(settings);

  function takeFrom(list: BufferList): unknown {
    for (let size = FIRST_PART_SIZE; ; size *= 8) {
      try {
        const value = decoder.decode(list.slice(0, Math.min(size, list.length)));
        list.consume(settings.lastEnd);
        return value;
      } catch (error) {
        if (size >= list.length || !isTruncated(error)) throw error;
      }
    }
  }

  const instance: Instance = {
    encode: (value) => asBuffer(encoder.encode(value)),
    decode: (bytes) => orIncomplete(() => (isBufferList(bytes) ? takeFrom(bytes) : decoder.decode(bytes))) as never,
    register(type, Class, encode, decode) {
      requireFunctions({ constructor: Class, encode });
      instance.registerDecoder(type, decode);
      return instance.registerEncoder(
        (value) => value instanceof Class,
        (value) => withType(type, encode(value as never)),
      );
    },
    registerEncoder(check, encode) {
      requireFunctions({ check, encode });
      settings.encoders.push({ check, encode } as ExtensionEncoder);
      return instance;
    },
    registerDecoder(type, decode) {
      if ((type & 0x7f) !== type) throw new TypeError("an extension's type must be a whole number from 0 to 127");
      requireFunctions({ decode });
      settings.decoders.set(type, decode);
      return instance;
    },
    IncompleteBufferError,
    buffer: true,
    type: "msgpack5",
  };
  return instance;
}

function requireFunctions(parameters: object): void {
  for (const [name, value] of Object.entries(parameters)) {
    if (typeof value !== "function") throw new TypeError(`an extension's ${name} must be a function`);
  }
}

/** Gives no bytes for a payload that is none, which the writer refuses with its place. */
function withType(type: number, encoded: unknown): Uint8Array {
  const payload = typeof encoded === "string" ? utf8Of(encoded) : bytesOf(encoded);
  if (!payload) return new Uint8Array(0);
  const bytes = new Uint8Array(1 + payload.length);
  bytes[0] = type;
  bytes.set(payload, 1);
  return bytes;
}
