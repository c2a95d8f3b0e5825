/// <reference types="node" />
import type { Transform } from "node:stream";
import { type BytesLike, DecodeError } from "@binjson/core";
import type { BaseStreamDecoder } from "@binjson/core/internal";
import { PacedTransform } from "@binjson/core/internal/node";
import { refuseOtherOptions, splitStreamOptions, type TransformOptions } from "../dialects/adapting.ts";
import { bytesOf } from "./buffer-lists.ts";
import { orIncomplete } from "./errors.ts";
import type { Instance } from "./instance.ts";

export interface StreamOptions extends TransformOptions {
  /** Pass each value as `{ value }`, since a bare `null` would end the stream. Default false. */
  wrap?: boolean;
}

export function encoderStream(instance: Instance, options: StreamOptions): Transform {
  const encode = (item: unknown): Buffer => instance.encode(options.wrap ? (item as { value: unknown }).value : item);
  return new PacedTransform(transformOptions(options), (item) => [encode(item)].values());
}

export function decoderStream(stream: BaseStreamDecoder<unknown>, options: StreamOptions): Transform {
  function* decode(chunk: unknown): Generator<unknown> {
    for (const value of stream.feed(bytesOf(chunk) ?? (chunk as BytesLike))) {
      if (value === null && !options.wrap)
        throw new DecodeError("msgpack: a null would end this stream; pass wrap: true");
      yield options.wrap ? { value } : value;
    }
  }
  return new PacedTransform(transformOptions(options), decode, () => orIncomplete(() => stream.end()));
}

function transformOptions(options: StreamOptions): TransformOptions {
  const [forStream, others] = splitStreamOptions(options);
  refuseOtherOptions("a stream of @binjson/msgpack/msgpack5", others, ["wrap"]);
  return { ...forStream, objectMode: true };
}
