import { ByteWriter } from "@binjson/core";
import type { Converter } from "../encode/converter.ts";
import type { Batches } from "../io/read.ts";

/** A few bytes that point into a dictionary can stand for much text, so a batch may give several chunks. */
const CHUNK_SIZE = 256 * 1024;

/** The converted bytes. Each batch is passed on at its end, so that a slow source is not held up. */
export async function* convertedChunks(batches: Batches, converter: Converter): AsyncGenerator<Uint8Array> {
  const writer = new ByteWriter();
  const take = (): Uint8Array => {
    const chunk = writer.finish();
    writer.reset();
    return chunk;
  };
  function* rest(): Generator<Uint8Array> {
    writer.writeBytes(converter.flush() ?? new Uint8Array(0));
    if (writer.offset > 0) yield take();
  }
  try {
    for await (const batch of batches) {
      for (const message of batch) {
        const output = converter.convert(message);
        if (typeof output === "string") writer.writeUtf8(output);
        else writer.writeBytes(output);
        if (writer.offset >= CHUNK_SIZE) yield take();
      }
      if (writer.offset > 0) yield take();
    }
  } catch (error) {
    // Every message before the fault is written.
    yield* rest();
    throw error;
  }
  yield* rest();
}
