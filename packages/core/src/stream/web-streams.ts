import type { BytesLike, StreamOptions } from "../base/options.ts";
import { asBytes } from "../bytes/as-bytes.ts";
import { Splitter, UNFINISHED } from "./splitter.ts";
import { sinkFor, type ValueSink, type Wire } from "./wire.ts";

export type EncodeStreamClass<Encode> = new (options?: Encode) => TransformStream<unknown, Uint8Array<ArrayBuffer>>;
export type DecodeStreamClass<Decode> = new (options?: Decode & StreamOptions) => TransformStream<BytesLike, unknown>;

/** Makes a format's `EncodeStream`. */
export function encodeStreamClassWith<Encode>(wire: Wire<Encode, never>): EncodeStreamClass<Encode> {
  return transformClass((options: Encode | undefined, construct) => {
    const sink = sinkFor(wire, options);
    const stream = construct({
      transform(value, controller) {
        try {
          send(sink.add(value), controller);
        } catch (error) {
          // A transform runs only for a reader that waits, so the values that were held reach it before the error.
          send(sink.flush?.(), controller);
          throw error;
        }
      },
      flush: (controller) => send(sink.flush?.(), controller),
    });
    return sink.flush ? flushingOnAbort(stream, sink) : stream;
  });
}

function send(bytes: Uint8Array | undefined, controller: { enqueue(bytes: Uint8Array): void }): void {
  if (bytes?.length) controller.enqueue(bytes);
}

/**
 * When the source fails, a transform is aborted, and most runtimes do not tell it. So its readable side is read through
 * another, which sends what is held before the error. That one is made on first use, since a locked stream cannot be
 * transferred to a worker.
 */
function flushingOnAbort(stream: TransformStream, sink: ValueSink): TransformStream {
  const chunks = stream.readable;
  let readable: ReadableStream | undefined;
  const get = (): ReadableStream => {
    readable ??= withRestBeforeError(chunks, sink);
    return readable;
  };
  return Object.defineProperty(stream, "readable", { get });
}

function withRestBeforeError(chunks: ReadableStream<Uint8Array>, sink: ValueSink): ReadableStream {
  const reader = chunks.getReader();
  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    try {
      const chunk = await reader.read();
      if (chunk.done) controller.close();
      else controller.enqueue(chunk.value);
    } catch (error) {
      // The next read fails again, and by then nothing is held.
      const rest = sink.flush?.();
      if (!rest?.length) throw error;
      controller.enqueue(rest);
    }
  };
  return new ReadableStream({ pull, cancel: (reason) => reader.cancel(reason) }, { highWaterMark: 0 });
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
