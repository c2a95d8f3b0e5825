import { DecodeError, type WireItem } from "@binjson/core";
import type { Chunks } from "../io/chunks.ts";

export interface Lister {
  list(bytes: Uint8Array): Iterable<WireItem>;
  /** Whether later messages may lean on this item, as on a dictionary's entry. */
  defines(item: WireItem): boolean;
}

/** An item whose offset counts from the start of the input. */
export interface Row {
  item: WireItem;
  bytes: Uint8Array;
}

/** A fault, with the bytes from its place on. */
export class Damage extends DecodeError {
  readonly bytes: Uint8Array;

  constructor({ code, message, reason, option, found }: DecodeError, offset: number, bytes: Uint8Array) {
    super(code, message, offset, { reason, option, found });
    this.bytes = bytes;
  }
}

const MIN_WINDOW = 64 * 1024;

/**
 * Lists an input of any size with a lister that needs its bytes in one piece. The window holds the unfinished message,
 * after those that it may lean on. It is listed again only once it has doubled, which keeps the work linear.
 */
export async function* listInWindows(chunks: Chunks, lister: Lister): AsyncGenerator<Iterable<Row>> {
  let parts: Uint8Array[] = [];
  let [size, wantedSize] = [0, MIN_WINDOW];
  /** The bytes that have left the window, and the items in it that were listed before. */
  let [droppedBytes, shownItems] = [0, 0];

  function* listWindow(isLast: boolean): Generator<Row> {
    const window = Buffer.concat(parts);
    const kept = { parts: [] as Uint8Array[], items: 0 };
    let message = { start: 0, items: 0, defines: false };
    try {
      let skipped = 0;
      for (const item of lister.list(window)) {
        const { offset } = item;
        // A number in text may go on in the next chunk.
        if (!isLast && offset + item.size >= window.length) break;
        if (item.depth === 0 && item.kind !== "end") {
          if (message.defines) {
            kept.parts.push(window.subarray(message.start, offset));
            kept.items += message.items;
          }
          message = { start: offset, items: 0, defines: false };
        }
        message.items++;
        message.defines ||= lister.defines(item);
        if (skipped++ < shownItems) continue;
        item.offset += droppedBytes;
        yield { item, bytes: window.subarray(offset, offset + item.size) };
      }
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      if (isLast || error.code !== "truncated") {
        throw new Damage(error, droppedBytes + error.offset, window.subarray(error.offset));
      }
    }
    parts = [...kept.parts, window.subarray(message.start)];
    size = parts.reduce((total, { length }) => total + length, 0);
    droppedBytes += window.length - size;
    shownItems = kept.items + message.items;
    wantedSize = Math.max(MIN_WINDOW, 2 * size);
  }

  for await (const chunk of chunks) {
    parts.push(chunk);
    size += chunk.length;
    if (size >= wantedSize) yield listWindow(false);
  }
  yield listWindow(true);
}
