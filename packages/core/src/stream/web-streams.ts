import type { BytesLike, StreamOptions } from "../base/options.ts";
import { asBytes } from "../bytes/as-bytes.ts";
import { Splitter, UNFINISHED } from "./splitter.ts";
import { sinkFor, type Wire } from "./wire.ts";

export type EncodeStreamClass<Encode> = new (options?: Encode) => TransformStream<unknown, Uint8Array<ArrayBuffer>>;
export type DecodeStreamClass<Decode> = new (options?: Decode & StreamOptions) => TransformStream<BytesLike, unknown>;

/** Makes a format's `EncodeStream`. */
export function encodeStreamClassWith<Encode>(wire: Wire<Encode, never>): EncodeStreamClass<Encode> {
  return transformClass((options: Encode | undefined, construct) => {
    const sink = sinkFor(wire, options);
    const send = (bytes: Uint8Array | undefined, controller: TransformStreamDefaultController): void => {
      if (bytes?.length) controller.enqueue(bytes);
    };
    return construct({
      transform: (value, controller) => send(sink.add(value), controller),
      flush: (controller) => send(sink.flush?.(), controller),
    });
  });
}

/** Makes a format's `DecodeStream`. */
export function decodeStreamClassWith<Decode>(wire: Wire<never, Decode>): DecodeStreamClass<Decode> {
  return transformClass((options: (Decode & StreamOptions) | undefined, construct) => {
    const splitter = new Splitter(wire, options);
    // The writer may reuse its chunk before the reading side has run.
    const stream = construct({ transform: (chunk, controller) => controller.enqueue(copied(chunk)) });
    // A transform would decode a whole chunk ahead of the reader, and an error would drop the values that wait.
    return Object.defineProperty(stream, "readable", { value: valuesOnDemand(stream.readable, splitter) });
  });
}

function copied(chunk: unknown): unknown {
  const bytes = asBytes(chunk);
  return bytes?.length ? new Uint8Array(bytes) : chunk;
}

function valuesOnDemand<Decode>(chunks: ReadableStream<BytesLike>, splitter: Splitter<Decode>): ReadableStream {
  const reader = chunks.getReader();
  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    for (;;) {
      const value = splitter.next();
      if (value !== UNFINISHED) return controller.enqueue(value);
      const chunk = await reader.read();
      if (chunk.done) break;
      splitter.feed(chunk.value);
    }
    splitter.end();
    controller.close();
  };
  const fail = (error: unknown): never => {
    reader.cancel(error).catch(() => {});
    throw error;
  };
  return new ReadableStream(
    { pull: (controller) => pull(controller).catch(fail), cancel: (reason) => reader.cancel(reason) },
    { highWaterMark: 0 },
  );
}

type Construct = (transformer: Transformer) => TransformStream;

/** A subclass of `TransformStream` that looks that global up only when used: some runtimes lack it, and Node loads it slowly. */
function transformClass<Options, Class>(create: (options: Options, construct: Construct) => TransformStream): Class {
  function Stream(options: Options): TransformStream {
    Object.setPrototypeOf(Stream.prototype, TransformStream.prototype);
    return create(options, (transformer) => Reflect.construct(TransformStream, [transformer], new.target));
  }
  return Stream as Class;
}
