/** Few enough arguments for any engine's call stack. */
const PART_SIZE = 8192;

/** Each byte as the character of that code. `TextDecoder` cannot do this: its "latin1" is Windows-1252. */
export function readLatin1(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  for (let at = start; at < end; at += PART_SIZE) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, Math.min(end, at + PART_SIZE)));
  }
  return text;
}

/** Each character as the byte of its code, or `undefined` if one is past U+00FF. */
export function bytesOfLatin1(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 0xff) return undefined;
    bytes[index] = code;
  }
  return bytes;
}
