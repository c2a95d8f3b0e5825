import { type Codec, DecodeError, EncodeError } from "@binjson/core";
import { KEEP_ENTRIES } from "@binjson/core/internal";
import type { Chunks } from "../input/bytes.ts";
import { InputError } from "../input/input-error.ts";
import { MAX_MESSAGE_SIZE, TOO_LARGE } from "../input/messages.ts";
import type { Batches } from "../input/read.ts";
import { keepEntries } from "../json/entries.ts";
import { type BinaryFormatName, codecOf, type Shared } from "../measure/formats.ts";

/** A format's codec, with the options under which its decoder gives up nothing that the bytes hold. */
export function decodingOf(
  format: BinaryFormatName,
  shared: Shared,
): { codec: Codec<object, object>; options: object } {
  const { codec, options } = codecOf(format, shared);
  return {
    codec,
    options: { ...options, timestamps: "exact", maxBufferSize: MAX_MESSAGE_SIZE, [KEEP_ENTRIES]: keepEntries },
  };
}

/** Iterating a batch may throw a `DecodeError`. */
export async function* binaryBatches(chunks: Chunks, format: BinaryFormatName, shared: Shared): Batches {
  const { codec, options } = decodingOf(format, shared);
  const decoder = codec.createStreamDecoder(options);
  for await (const chunk of chunks) yield decoder.feed(chunk);
  decoder.end();
  yield decoder;
}

export function isTooLarge(error: DecodeError): boolean {
  return error.message.includes("maxBufferSize");
}

/** The cause alone: a library's advice names options that the command does not have. */
export function causeOf({ message }: DecodeError): string {
  return message.replace(/^[\w .-]+: | at byte \d+(?:;.*)?$/gs, "");
}

/** Puts a codec's error in the command's words. Any other error is returned as it is. */
export function asInputError(error: unknown, format: string): unknown {
  if (error instanceof EncodeError) return new InputError(error.message);
  if (!(error instanceof DecodeError)) return error;
  if (isTooLarge(error)) return new InputError(`${TOO_LARGE} at byte ${error.offset}; split it into several messages`);
  const cause = causeOf(error);
  const advice = cause.startsWith("the dictionary has")
    ? "; pass --from pson-static and the sender's --dictionary"
    : "";
  return new InputError(`not valid ${format}: ${cause} at byte ${error.offset}${advice}`);
}
