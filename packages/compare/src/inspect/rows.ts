import { type ChunkDecoder, DecodeError } from "@binjson/core";
import { decodingOf } from "../decode/decode.ts";
import { isBinary } from "../formats/format.ts";
import type { Side } from "../formats/sides.ts";
import { binaryFormats } from "../formats/table.ts";
import type { Chunks } from "../io/chunks.ts";
import { asUtf8 } from "../io/read.ts";
import { inspectJson } from "../json/items.ts";
import { Damage, listInWindows, type Row } from "./windows.ts";

/** The items of an input, a window at a time. At a fault it throws `Damage`, after all that could be read. */
export async function* rowsOf(
  chunks: Chunks,
  { format, shared, options: given }: Side,
  encoding?: string,
): AsyncGenerator<Iterable<Row>> {
  if (!isBinary(format)) {
    yield* listInWindows(asUtf8(chunks, { encoding }), { list: inspectJson, defines: () => false });
    return;
  }
  // As bytes, a string that is not UTF-8 can be marked. A key must be text for the check to go on.
  const { codec, options } = decodingOf({ format, shared, options: { invalidUtf8: "bytes", ...given } });
  const remembers = binaryFormats.some((kin) => kin.codec === codec && kin.remembers);
  const check = new Check(
    chunks,
    codec.createStreamDecoder({ ...options, invalidUtf8: "replace", ...given } as object),
  );
  yield* listInWindows(check, {
    list: (bytes) => codec.inspect(bytes, options),
    defines: ({ kind }) => remembers && (kind === "entry" || kind === "group"),
  });
  if (check.fault) throw new Damage(check.fault, check.fault.offset, new Uint8Array(0));
}

/** Decodes the chunks as they pass. Items can each be sound and still make no value, as a number for a key does. */
class Check implements Chunks {
  fault?: DecodeError;
  readonly #chunks: Chunks;
  #decoder?: ChunkDecoder;

  constructor(chunks: Chunks, decoder: ChunkDecoder) {
    this.#chunks = chunks;
    this.#decoder = decoder;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    for await (const chunk of this.#chunks) {
      try {
        for (const _ of this.#decoder?.feed(chunk) ?? []);
      } catch (error) {
        if (!(error instanceof DecodeError)) throw error;
        if (error.option !== "maxBufferSize") this.fault = error;
        this.#decoder = undefined;
      }
      yield chunk;
    }
  }
}
