import { bufferClass, bytesToWrite, type NodeBuffer, Refusal, utf8Of } from "@binjson/core/internal";
import { wrongType } from "../refusals.ts";

/** A `Buffer` where the runtime has one, else a `Uint8Array`. */
export type Bytes = NodeBuffer;

/** Bytes, or a list of numbers from 0 to 255. */
export type ByteList = ArrayBufferLike | ArrayBufferView | readonly number[];

export function bytesOfText(text: string, encoding = "utf8"): Uint8Array {
  const bytes = bufferClass()?.from(text, encoding);
  if (bytes !== undefined) return bytes;
  if (/^utf-?8$/i.test(encoding)) return utf8Of(text);
  throw new TypeError('the encoding must be "utf8" where there is no Buffer');
}

export function bytesOfList(list: unknown): Uint8Array {
  if (Array.isArray(list)) {
    const index = list.findIndex((item) => !isByte(item));
    if (index < 0) return Uint8Array.from(list);
    throw Refusal.within(new Refusal("range", "this item as a byte", "pass an integer from 0 to 255"), list, index);
  }
  const bytes = bytesToWrite(list);
  if (bytes !== undefined) return bytes;
  throw wrongType(list, "bytes");
}

function isByte(item: unknown): boolean {
  return typeof item === "number" && (item & 0xff) === item;
}
