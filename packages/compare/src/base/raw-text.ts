import { readLatin1 } from "@binjson/core/internal";

/** A string of a binary format whose bytes are not UTF-8. */
export class RawText {
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** One character for each byte. */
  get latin1(): string {
    return readLatin1(this.bytes, 0, this.bytes.length);
  }
}

/** Whether the text has no half of a surrogate pair. */
export function isWellFormed(text: string): boolean {
  return (text as string & { isWellFormed(): boolean }).isWellFormed();
}
