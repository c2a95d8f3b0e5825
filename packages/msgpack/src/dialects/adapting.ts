/// <reference types="node" />
// What the adapters for msgpackr and msgpack5 share.
import { DecodeError, type StreamOptions } from "@binjson/core";
import { type BaseDecoder, BaseStreamDecoder, type Wire } from "@binjson/core/internal";
import { WIRE } from "../wire.ts";

/** The options of a Node stream that the adapters' streams pass on. */
const TRANSFORM_OPTIONS = [
  "allowHalfOpen",
  "autoDestroy",
  "emitClose",
  "highWaterMark",
  "objectMode",
  "readableHighWaterMark",
  "readableObjectMode",
  "signal",
  "writableHighWaterMark",
  "writableObjectMode",
] as const;

export type TransformOptions = Pick<import("node:stream").TransformOptions, (typeof TRANSFORM_OPTIONS)[number]>;

/** Parts the options for a Node stream from all others. */
export function splitStreamOptions<Options extends TransformOptions>(
  options: Options,
): [TransformOptions, Omit<Options, keyof TransformOptions>] {
  const entries = Object.entries(options);
  const part = (forStream: boolean): unknown =>
    Object.fromEntries(entries.filter(([name]) => TRANSFORM_OPTIONS.includes(name as never) === forStream));
  return [part(true) as TransformOptions, part(false) as Options];
}

/** Both libraries count an extension's type from 0 to 255, and the spec from -128 to 127. */
export function signedType(type: number): number {
  return (type << 24) >> 24;
}

export function isTruncated(error: unknown): error is DecodeError {
  return error instanceof DecodeError && error.code === "truncated";
}

/** An option that is `false` or absent asks for nothing, so it passes. */
export function refuseOtherOptions(where: string, options: object, supported: readonly string[]): void {
  for (const [name, value] of Object.entries(options)) {
    if (supported.includes(name) || (value ?? false) === false) continue;
    throw new TypeError(`${where} does not support the option ${name}; leave it out`);
  }
}

/** Reads chunks with a decoder that is there already. */
export function streamDecoderOver(
  decoder: BaseDecoder,
  createTokenizer: Wire<never, unknown>["createTokenizer"],
  options: StreamOptions,
): BaseStreamDecoder<unknown> {
  return new BaseStreamDecoder<unknown>({ ...WIRE, createDecoder: () => decoder, createTokenizer }, options);
}
