import type { ByteSource } from "../base/codec.ts";
import type { BytesLike } from "../base/options.ts";

/** Reads the chunks of any source, and lets go of it when the reading stops early. */
export class Chunks {
  private readonly signal: AbortSignal | undefined;
  private readonly take: () => Promise<{ done?: boolean; value?: BytesLike }>;
  private readonly cancel: (reason: unknown) => unknown;
  private readonly unlock: (() => void) | undefined;
  private waiting = false;
  private ended = false;

  constructor(source: ByteSource, signal: AbortSignal | undefined) {
    this.signal = signal;
    const { getReader, [Symbol.asyncIterator]: iterateAsync, [Symbol.iterator]: iterate } = Object(source);
    if (typeof getReader === "function") {
      const reader = (source as ReadableStream<BytesLike>).getReader();
      this.take = () => reader.read();
      this.cancel = (reason) => reader.cancel(reason);
      this.unlock = () => reader.releaseLock();
      return;
    }
    if (ArrayBuffer.isView(source) || typeof (iterateAsync ?? iterate) !== "function") {
      throw new TypeError(
        "the source must be a ReadableStream or an iterable of chunks; decodeMulti reads plain bytes",
      );
    }
    const iterator: AsyncIterator<BytesLike> = (iterateAsync ?? iterate).call(source);
    this.take = async () => iterator.next();
    this.cancel = () => {
      // A Node stream's iterator lets go only if it has started, and only after the chunk that it waits for.
      (source as { destroy?: () => void }).destroy?.();
      return iterator.return?.();
    };
  }

  async next(): Promise<{ done?: boolean; value?: BytesLike }> {
    const { signal } = this;
    throwIfAborted(signal);
    this.waiting = true;
    const result = await (signal ? untilAborted(this.take(), signal) : this.take());
    this.waiting = false;
    this.ended = result.done === true;
    return result;
  }

  async release(): Promise<void> {
    // A source that fails while it closes must not hide why the reading stopped.
    const cancelled = this.ended ? undefined : (async () => this.cancel(this.signal?.reason))().catch(() => {});
    this.unlock?.();
    // A source that is still making a chunk may never answer, and neither does one branch of a `tee`.
    if (!this.waiting && !this.unlock) await cancelled;
  }
}

/** An older `AbortSignal`, such as React Native's, has neither this method nor a reason. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw reasonOf(signal);
}

function reasonOf({
  reason = Object.assign(new Error("The operation was aborted"), { name: "AbortError" }),
}: AbortSignal): unknown {
  return reason;
}

/** Unlike a race with one lasting promise, this leaves nothing behind for each chunk. */
function untilAborted<Value>(promise: Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(reasonOf(signal));
    signal.addEventListener("abort", abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
    if (signal.aborted) abort();
  });
}
