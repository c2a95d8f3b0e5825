import type { ByteSource } from "../base/codec.ts";
import type { AsyncOptions } from "../base/options.ts";
import { ArrayItems } from "./array-items.ts";
import { Chunks, throwIfAborted } from "./chunks.ts";
import { Splitter, UNFINISHED, type ValueSource } from "./splitter.ts";
import type { Wire } from "./wire.ts";

type Values = AsyncGenerator<unknown, void, undefined>;

export type DecodeAsync<Decode> = (
  source: ByteSource,
  options?: Decode & AsyncOptions,
) => AsyncGenerator<unknown, void, undefined>;

/** Makes a format's `decodeStream`. */
export function decodeStreamWith<Decode>(wire: Wire<never, Decode>): DecodeAsync<Decode> {
  return (source, options) => pullValues(source, new Splitter(wire, options), options?.signal);
}

/** Makes a format's `decodeArrayStream`. Its reader must have `readArrayItem`. */
export function decodeArrayStreamWith<Decode>(wire: Wire<never, Decode>): DecodeAsync<Decode> {
  return (source, options) => pullValues(source, new ArrayItems(new Splitter(wire, options)), options?.signal);
}

/** Asks for a chunk only when the last one's values are all taken, which is the back-pressure. */
export function pullValues<Chunk>(
  source: ByteSource | AsyncIterable<Chunk>,
  values: ValueSource<Chunk>,
  signal: AbortSignal | undefined,
): Values {
  /** The calls that the generator has not answered with a value. After its end, this never returns to 0. */
  let unanswered = 0;

  async function* pull(): Values {
    const chunks = new Chunks(source as ByteSource, signal);
    try {
      for (let chunk = await chunks.next(); !chunk.done; chunk = await chunks.next()) {
        values.feed(chunk.value as Chunk);
        for (let value = values.next(); value !== UNFINISHED; value = values.next()) {
          unanswered--;
          yield value;
          throwIfAborted(signal);
        }
      }
      values.end();
    } finally {
      await chunks.release();
    }
  }

  const generator = pull();
  const counted = (
    name: "next" | "return" | "throw",
  ): ((argument?: unknown) => Promise<IteratorResult<unknown, void>>) => {
    const method = generator[name] as (argument: unknown) => Promise<IteratorResult<unknown, void>>;
    return (argument) => {
      unanswered++;
      return method.call(generator, argument);
    };
  };
  const [resume, stop, fail] = [counted("next"), counted("return"), counted("throw")];

  // Resuming an async generator costs more than decoding a small message, so values that are there already go around it.
  const next = (): Promise<IteratorResult<unknown, void>> => {
    if (unanswered > 0 || signal?.aborted) return resume();
    try {
      const value = values.next();
      return value === UNFINISHED ? resume() : Promise.resolve({ value, done: false });
    } catch (error) {
      return fail(error);
    }
  };
  return Object.assign(generator, { next, return: stop, throw: fail });
}
