// Whole strings, for code off the hot path. Not every runtime has `TextEncoder` and `TextDecoder`.
import { viewOf } from "../bytes/as-bytes.ts";
import { Output } from "../bytes/output.ts";
import { decodeByLoop } from "./decode-utf8.ts";
import { writeUtf8 } from "./encode-utf8.ts";

export function utf8Of(text: string): Uint8Array<ArrayBuffer> {
  const output = new Output(new Uint8Array(0));
  const size = writeUtf8(output, text);
  return output.bytes.slice(0, size);
}

/** Bytes that are not UTF-8 become U+FFFD. */
export function textOfUtf8(bytes: Uint8Array): string {
  return decodeByLoop({ bytes, view: viewOf(bytes) }, 0, bytes.length, true) as string;
}
