import { type Codec, DecodeError, EncodeError } from "@binjson/core";
import { KEEP_ENTRIES } from "@binjson/core/internal";
import type { Chunks } from "../input/chunks.ts";
import { InputError } from "../input/input-error.ts";
import { MAX_MESSAGE_SIZE, TOO_LARGE } from "../input/messages.ts";
import { keepEntries } from "../json/entries.ts";
import { type BinaryFormatName, codecOf } from "../measure/formats.ts";
import { foreignByMarker } from "./foreign.ts";
import type { Side } from "./shared.ts";

/** A format's codec, with the options under which its decoder gives up nothing that the bytes hold. */
export function decodingOf(side: Side<BinaryFormatName>): { codec: Codec<object, object>; options: object } {
  const { codec, options } = codecOf(side.format, side.shared);
  const exact = { timestamps: "exact", maxBufferSize: MAX_MESSAGE_SIZE, [KEEP_ENTRIES]: keepEntries };
  return { codec, options: { ...options, ...exact, ...side.options } };
}

export interface Message {
  value: unknown;
  bytes: Uint8Array;
}

/** The messages of each chunk. Each batch must be used up before the next, and may throw a `DecodeError`. */
export async function* messageBatches(chunks: Chunks, side: Side<BinaryFormatName>): AsyncGenerator<Iterable<Message>> {
  const { codec, options } = decodingOf(side);
  const decoder = codec.createStreamDecoder(options);
  let bytes: Uint8Array = new Uint8Array(0);
  function* messagesIn(unread: Uint8Array): Generator<Message> {
    let start = 0;
    for (const value of decoder) {
      const end = unread.length - decoder.pending.length;
      // The values of a run have its block in common.
      if (end > start) bytes = unread.subarray(start, end);
      yield { value, bytes };
      start = end;
    }
  }
  for await (const chunk of chunks) yield messagesIn(decoder.feed(chunk).pending);
  const { pending } = decoder;
  decoder.end();
  yield messagesIn(pending);
}

/** Passes the bytes on as they are, each message once it has been decoded. */
export async function* checkedChunks(chunks: Chunks, side: Side<BinaryFormatName>): AsyncGenerator<Uint8Array> {
  // Text that is not UTF-8 comes to no harm here.
  const { codec, options } = decodingOf({ ...side, options: { invalidUtf8: "replace" } });
  const decoder = codec.createStreamDecoder(options);
  for await (const chunk of chunks) {
    const { pending } = decoder.feed(chunk);
    for (const _ of decoder);
    const checked = pending.length - decoder.pending.length;
    if (checked > 0) yield pending.subarray(0, checked);
  }
  const { pending } = decoder;
  decoder.end();
  if (pending.length > 0) yield pending;
}

export function isTooLarge(error: DecodeError): boolean {
  return error.message.includes("maxBufferSize");
}

/** The cause alone: a library's advice is in the words of its API. */
export function causeOf({ message }: DecodeError): string {
  return message.replace(/^[\w .-]+: | at byte \d+(?:;.*)?$/gs, "");
}

/** Puts a codec's error in the command's words. Any other error is returned as it is. */
export function asInputError(error: unknown, { format, options }: Pick<Side, "format" | "options">): unknown {
  if (error instanceof EncodeError) return new InputError(error.message);
  // Only a raised maxDepth lets a value get this deep.
  if (error instanceof RangeError && error.message.includes("call stack")) {
    return new InputError("the value is nested too deeply");
  }
  if (!(error instanceof DecodeError)) return error;
  if (isTooLarge(error) && options?.maxBufferSize === undefined) {
    return new InputError(`${TOO_LARGE} at byte ${error.offset}; split it into several messages`);
  }
  return new InputError(`not valid ${format}: ${causeOf(error)} at byte ${error.offset}${adviceOn(error, format)}`);
}

function adviceOn(error: DecodeError, format: string): string {
  const cause = causeOf(error);
  if (cause.startsWith("the dictionary has")) return "; pass --from pson-static and the sender's --dictionary";
  if (cause.includes("UTF-8")) return "; convert goes on with --lossy, or with --decode-option invalidUtf8=bytes";
  const limit = /raise (max\w+)/.exec(error.message)?.[1];
  if (limit) return `; raise it with --decode-option ${limit}=N`;
  const marker = format.startsWith("ubjson") ? /0x([\da-f]{2})/.exec(cause)?.[1] : undefined;
  const relative = marker && foreignByMarker(String.fromCharCode(Number.parseInt(marker, 16)));
  return relative ? `; that is a marker of ${relative}, which binjson does not read` : "";
}
