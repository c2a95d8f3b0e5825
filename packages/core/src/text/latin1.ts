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
