import { InputError } from "../base/input-error.ts";
import { encodingOf, SIGNATURE_SIZE } from "../json/text.ts";
import { type Chunks, peek } from "./chunks.ts";

export const PASTE_ENCODINGS = ["hex", "base64"] as const;

export type PasteEncoding = (typeof PASTE_ENCODINGS)[number];

export function isPasteEncoding(name: string | undefined): name is PasteEncoding {
  return PASTE_ENCODINGS.includes(name as PasteEncoding);
}

/** The bytes that pasted text spells. */
export async function* unpasted(source: Chunks, encoding: PasteEncoding): AsyncGenerator<Uint8Array> {
  const { head, chunks } = await peek(source, ({ length }) => length >= SIGNATURE_SIZE);
  const decoder = new TextDecoder(encodingOf(head));
  const paste = new Paste(encoding);
  for await (const chunk of chunks) yield paste.feed(decoder.decode(chunk, { stream: true }));
  yield paste.feed(decoder.decode(), true);
}

const HEX_GAPS = /0x|\\x|[\s,:;"'[\]{}<>-]/gi;
/** As in `0x1, 0xa`, where the prefix and the gap show that one digit is a whole byte. */
const LONE_DIGIT = /0x([\da-f])(?=[^\da-f])/gi;
/** What the next part could still make a prefix or a longer number of. */
const OPEN_HEX = /(?:0x[\da-f]?|0|\\)$/i;

/** Decodes base64 or hex that comes in parts, and refuses what `Buffer` would skip. */
export class Paste {
  readonly #encoding: PasteEncoding;
  #unread = "";
  /** Those that make no whole byte yet. */
  #digits = "";

  constructor(encoding: PasteEncoding) {
    this.#encoding = encoding;
  }

  feed(part: string, isLast = false): Uint8Array {
    const text = this.#unread + part + (isLast ? " " : "");
    return this.#encoding === "hex" ? this.#fromHex(text, isLast) : this.#fromBase64(text, isLast);
  }

  #fromHex(text: string, isLast: boolean): Uint8Array {
    this.#unread = OPEN_HEX.exec(text.slice(-3))?.[0] ?? "";
    const settled = `${text.slice(0, text.length - this.#unread.length)}${this.#unread.length > 1 ? " " : ""}`;
    const digits = this.#digits + settled.replace(LONE_DIGIT, "0$1").replace(HEX_GAPS, "");
    this.#refuse(digits, /[^\da-f]/iu);
    this.#digits = digits.slice(digits.length - (digits.length % 2));
    if (isLast && this.#digits) throw new InputError("not valid hex: the number of digits is odd");
    return Buffer.from(digits, "hex");
  }

  #fromBase64(text: string, isLast: boolean): Uint8Array {
    const digits = this.#digits + text.replace(/[\s"']/g, "");
    this.#refuse(digits, /[^\w+/=-]/u);
    // Padding ends one message, and another may follow it.
    const runs = digits.split(/=+/);
    const last = runs.pop() as string;
    const whole = isLast ? last.length : last.length - (last.length % 4);
    this.#digits = last.slice(whole);
    runs.push(last.slice(0, whole));
    if (runs.some(({ length }) => length % 4 === 1)) throw new InputError("not valid base64: it ends inside a byte");
    return Buffer.concat(runs.map((run) => Buffer.from(run, "base64")));
  }

  #refuse(digits: string, foreign: RegExp): void {
    const [found] = foreign.exec(digits) ?? [];
    if (found) throw new InputError(`not valid ${this.#encoding}: it holds ${JSON.stringify(found)}`);
  }
}
