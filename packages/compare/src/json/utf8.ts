import { InputError } from "../base/input-error.ts";
import { advance } from "../base/position.ts";

const STRICT = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const LENIENT = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** Gives `undefined` unless the bytes are UTF-8. */
export function strictText(bytes: Uint8Array): string | undefined {
  try {
    return STRICT.decode(bytes);
  } catch {
    return undefined;
  }
}

/** With U+FFFD for each broken character. */
export function mendedText(bytes: Uint8Array): string {
  return LENIENT.decode(bytes);
}

/** The place of the first byte that is not UTF-8. */
function brokenAt(bytes: Uint8Array): number {
  const mended = new TextEncoder().encode(mendedText(bytes));
  let at = 0;
  while (at < bytes.length && bytes[at] === mended[at]) at++;
  while ((mended[at] & 0xc0) === 0x80) at--;
  return at;
}

/**
 * Tells a character that a length limit has cut from text in a legacy code page, for which the advice is another.
 * `around` is more of the text, and `hasMetUtf8` says that some before it had sound characters past ASCII.
 */
export function utf8Fault(bytes: Uint8Array, around: Uint8Array, hasMetUtf8: boolean): InputError {
  const at = brokenAt(bytes);
  const text = mendedText(around);
  const count = (pattern: RegExp): number => text.length - text.replace(pattern, "").length;
  const [broken, sound] = [count(/\ufffd/g), count(/[^\p{ASCII}\ufffd]/gu)];
  // In a legacy code page, these are rare letters, or a letter and a sign.
  const looksCut = bytes[at] === 0xc2 || bytes[at] === 0xc3 || (bytes[at] >= 0xe0 && (bytes[at + 1] & 0xc0) === 0x80);
  const isUtf8 = hasMetUtf8 || sound >= broken || (broken === 1 && looksCut);
  const message = isUtf8
    ? "a character is cut short or damaged, in text that is otherwise UTF-8; convert --lossy puts U+FFFD in its place"
    : "not UTF-8 text, so probably in a legacy code page; name its encoding, such as --encoding windows-1252, or save it as UTF-8";
  return new InputError(message, advance({ line: 1, column: 1 }, bytes.subarray(0, at)));
}
