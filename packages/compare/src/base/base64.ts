import { readLatin1 } from "@binjson/core/internal";

/** Without `Buffer`, which a browser lacks. */
export function base64Of(bytes: Uint8Array): string {
  return btoa(readLatin1(bytes, 0, bytes.length));
}
