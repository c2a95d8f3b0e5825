import { InputError } from "./input-error.ts";

/** JSON starts with an ASCII character, so UTF-16 shows in the first two bytes even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return "UTF-16LE";
  if ((first === 0xfe && second === 0xff) || first === 0) return "UTF-16BE";
  return "UTF-8";
}

export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if (error instanceof TypeError) throw new InputError(`not ${encoding} text; save it as UTF-8`);
    throw new InputError("too large to read as one text");
  }
}
