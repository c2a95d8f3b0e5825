export type Chunks = AsyncIterable<Uint8Array>;

export interface Peeked {
  head: Uint8Array;
  /** Whether the input ended within the head. */
  isWhole: boolean;
  /** All of the input, the head first. */
  chunks: Chunks;
}

/** Reads until `isEnough` accepts the head, or the input ends. */
export async function peek(source: Chunks, isEnough: (head: Uint8Array) => boolean): Promise<Peeked> {
  const iterator = source[Symbol.asyncIterator]();
  let head: Uint8Array = new Uint8Array(0);
  let isWhole = false;
  while (!isWhole && !isEnough(head)) {
    const { done = false, value } = await iterator.next();
    isWhole = done;
    if (!done) head = Buffer.concat([head, value]);
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head, isWhole, chunks: chunks() };
}
