import { ExtData } from "@binjson/msgpack";
import type { Chunks } from "../input/chunks.ts";
import { InputError } from "../input/input-error.ts";
import { type Batches, jsonBatches, type ReadOptions } from "../input/read.ts";
import type { BinaryFormatName } from "../measure/formats.ts";
import { decodingOf, type Message, messageBatches } from "./decode.ts";
import { faultOf } from "./evidence.ts";
import { floatMarker } from "./floats.ts";
import { replaceLeaves } from "./leaves.ts";
import type { Side } from "./shared.ts";

export interface ValueOptions extends ReadOptions {
  keepsFloats: boolean;
  /** Whether a string that is not UTF-8 is mended, with a warning, instead of refused. */
  isLossy: boolean;
  /** Whether a MessagePack extension that looks like a record's definition is meant as an extension. */
  hasNoRecords: boolean;
}

const RECORD_EXTENSION = 0x72;

/** The messages of any source, with all that tells one value from another. */
export function valueBatches(chunks: Chunks, side: Side, options: ValueOptions): Batches {
  const { format } = side;
  if (format !== "json") return binaryBatches(chunks, { ...side, format }, options);
  return jsonBatches(chunks, options, { exact: true, nonFinite: side.options?.nonFinite === "literal" });
}

async function* binaryBatches(chunks: Chunks, given: Side<BinaryFormatName>, settings: ValueOptions): Batches {
  // In a channel the template sets each number's type, whatever the sender had.
  const keepsFloats = settings.keepsFloats && given.format !== "leon-channel" && given.options?.floats !== "number";
  const defaults = { ...(keepsFloats && { floats: "exact" }), ...(settings.isLossy && { invalidUtf8: "replace" }) };
  const side = { ...given, options: { ...defaults, ...given.options } };
  const markFloats = keepsFloats ? floatMarker(side) : undefined;
  const refusesRecords = side.format === "msgpack" && !settings.hasNoRecords;
  let watchesText = settings.isLossy && given.options?.invalidUtf8 === undefined;
  let count = 0;
  let checked: Uint8Array | undefined;

  function* valuesOf(messages: Iterable<Message>): Generator<unknown> {
    for (const { value, bytes } of messages) {
      count++;
      let mayBeMended = false;
      const check = (leaf: unknown): unknown => {
        if (typeof leaf === "string") mayBeMended ||= watchesText && leaf.includes("\ufffd");
        else if (refusesRecords && definesRecord(leaf)) {
          throw new InputError(`message ${count} defines a record; pass --from msgpack-records`);
        }
        return leaf;
      };
      if (watchesText || refusesRecords) replaceLeaves(value, check, check);
      if (mayBeMended && bytes !== checked && hasBrokenText(bytes, given)) {
        watchesText = false;
        settings.onWarning?.({ message: `a string that is not UTF-8 gets U+FFFD, first in message ${count}` });
      }
      if (mayBeMended) checked = bytes;
      yield markFloats ? markFloats(value, bytes) : value;
    }
  }

  for await (const messages of messageBatches(chunks, side)) yield valuesOf(messages);
}

function definesRecord(value: unknown): boolean {
  if (!(value instanceof ExtData) || value.type !== RECORD_EXTENSION) return false;
  const data = value.data as Uint8Array;
  return data.length <= 2 && data[0] >= 0x40 && data[0] < 0x80;
}

/** U+FFFD may also be what the sender wrote. */
function hasBrokenText(bytes: Uint8Array, side: Side<BinaryFormatName>): boolean {
  const { codec, options } = decodingOf(side);
  const fault = faultOf(() => {
    for (const _ of codec.inspect(bytes, options));
  });
  return fault !== undefined;
}
