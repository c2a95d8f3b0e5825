/// <reference types="node" />
import type { Transform } from "node:stream";
import { streamDecoderOver } from "../dialects/adapting.ts";
import { createTokenizer } from "../tokens.ts";
import { createInstance, type Instance } from "./instance.ts";
import { type Options, settingsFor } from "./options.ts";
import { decoderFor } from "./reader.ts";
import { decoderStream, encoderStream, type StreamOptions } from "./streams.ts";

export type { Options };

/** An instance with msgpack5's API, and its own extension types. */
export interface MessagePack extends Instance {
  /** A Node stream from values to bytes. */
  encoder(options?: StreamOptions | null): Transform;
  /** A Node stream from bytes to values. */
  decoder(options?: StreamOptions | null): Transform;
}

/** Makes an instance that has its own extension types. */
export default function msgpack5(options?: Options | null): MessagePack {
  const settings = settingsFor(options ?? {});
  const decoder = decoderFor(settings);
  const instance = createInstance(settings, decoder);
  const streams: Omit<MessagePack, keyof Instance> = {
    encoder: (given) => encoderStream(instance, given ?? {}),
    decoder: (given) => decoderStream(streamDecoderOver(decoder, createTokenizer, settings), given ?? {}),
  };
  return Object.assign(instance, streams) as MessagePack;
}
