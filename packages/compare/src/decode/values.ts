import { faultOf } from "../base/faults.ts";
import { InputError } from "../base/input-error.ts";
import { type BinaryFormat, isBinary, readsFloats } from "../formats/format.ts";
import type { Side } from "../formats/sides.ts";
import type { Chunks } from "../io/chunks.ts";
import { type Batches, jsonBatches, type ReadOptions } from "../io/read.ts";
import { decodingOf, type Message, messageBatches } from "./decode.ts";
import { floatMarker } from "./floats.ts";
import { replaceLeaves } from "./leaves.ts";
import { rawTextKeeper } from "./raw-text.ts";
import { Survey } from "./survey.ts";

export interface ValueOptions extends ReadOptions {
  keepsFloats: boolean;
  /** Whether a string that is not UTF-8 is mended, with a warning, instead of refused. */
  isLossy: boolean;
  /** Whether a MessagePack extension that looks like a record's definition is meant as an extension. */
  hasNoRecords: boolean;
  /** Whether a string that is not UTF-8 becomes `RawText`. */
  keepsRawText?: boolean;
}

/** The messages of any source, with all that tells one value from another. */
export function valueBatches(chunks: Chunks, side: Side, options: ValueOptions): Batches {
  const { format } = side;
  if (isBinary(format)) return binaryBatches(chunks, { ...side, format }, options);
  return jsonBatches(chunks, options, { exact: true, nonFinite: side.options?.nonFinite === "literal" });
}

async function* binaryBatches(chunks: Chunks, given: Side<BinaryFormat>, settings: ValueOptions): Batches {
  // In a channel the template sets each number's type, whatever the sender had.
  const keepsFloats = settings.keepsFloats && given.format.shares !== "template" && given.options?.floats !== "number";
  const defaults = { ...(keepsFloats && { floats: "exact" }), ...(settings.isLossy && { invalidUtf8: "replace" }) };
  const rawText = settings.keepsRawText ? rawTextKeeper() : undefined;
  const side = { ...given, options: { ...defaults, ...rawText?.options, ...given.options } };
  const survey = new Survey();
  const markFloats = keepsFloats ? floatMarker(side) : undefined;
  const lookalike = settings.hasNoRecords ? undefined : side.format.lookalike;
  let watchesText = settings.isLossy && !rawText && given.options?.invalidUtf8 === undefined;
  let count = 0;
  let checked: Uint8Array | undefined;

  function* valuesOf(messages: Iterable<Message>): Generator<unknown> {
    for (const { value, bytes } of messages) {
      count++;
      const isPlain = survey.isPlain(value, bytes);
      let mayBeMended = false;
      const check = (leaf: unknown): unknown => {
        if (typeof leaf === "string") mayBeMended ||= watchesText && leaf.includes("\ufffd");
        else if (lookalike?.isDefinition(leaf)) {
          throw new InputError(`message ${count} defines a record; pass --from ${lookalike.name}`);
        }
        return leaf;
      };
      if (watchesText || (lookalike && !isPlain)) replaceLeaves(value, check, check);
      if (mayBeMended && bytes !== checked && hasBrokenText(bytes, given)) {
        watchesText = false;
        settings.onWarning?.({ message: `a string that is not UTF-8 gets U+FFFD, first in message ${count}` });
      }
      if (mayBeMended) checked = bytes;
      const marked = markFloats && !(isPlain && readsFloats(side.format)) ? markFloats(value, bytes) : value;
      yield rawText ? rawText.mark(marked) : marked;
    }
  }

  for await (const messages of messageBatches(chunks, side)) yield valuesOf(messages);
}

/** U+FFFD may also be what the sender wrote. */
function hasBrokenText(bytes: Uint8Array, side: Side<BinaryFormat>): boolean {
  const { codec, options } = decodingOf(side);
  const fault = faultOf(() => {
    for (const _ of codec.inspect(bytes, options));
  });
  return fault !== undefined;
}
