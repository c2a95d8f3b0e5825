import { InputError } from "../base/input-error.ts";
import { MAX_MESSAGE_SIZE } from "../json/messages.ts";
import { encodingOf } from "../json/text.ts";
import { type Chunks, peek } from "./chunks.ts";
import { bytesOfDump, isDump } from "./dumps.ts";

const PASTE_ENCODINGS = ["hex", "base64", "decimal"] as const;

export type PasteEncoding = (typeof PASTE_ENCODINGS)[number];

export function isPasteEncoding(name: string | undefined): name is PasteEncoding {
  return PASTE_ENCODINGS.includes(name as PasteEncoding);
}

/** The start of a paste tells its layout: the first line, or this much of it. */
const HEAD_SIZE = 4096;

/** The bytes that pasted text spells. */
export async function* unpasted(source: Chunks, encoding: PasteEncoding): AsyncGenerator<Uint8Array> {
  const { head, chunks } = await peek(source, (bytes) => bytes.length >= HEAD_SIZE || bytes.includes(0x0a, 3));
  const decoder = new TextDecoder(encodingOf(head));
  const paste = pasteFor(encoding, new TextDecoder(decoder.encoding).decode(head));
  for await (const chunk of chunks) yield paste(decoder.decode(chunk, { stream: true }), false);
  yield paste(decoder.decode(), true);
}

/** Decodes a text that comes in parts, and refuses what `Buffer` would skip. */
type Paste = (part: string, isLast: boolean) => Uint8Array;

export function pasteFor(encoding: PasteEncoding, head: string): Paste {
  if (encoding === "base64") return base64Paste();
  if (encoding === "decimal") return wordByWord(/[^\s,;[\]{}()]*$/, fromDecimal);
  if (isDump(head)) return dumpPaste();
  if (mayBeDecimal(head)) {
    throw new InputError("these numbers may be decimal; if so, pass --encoding decimal, and else put 0x before each");
  }
  return wordByWord(/[\da-fx\\]*\r?$/i, fromHex);
}

/** Hex would have a letter, a prefix or a leading zero, or two digits for each byte. */
function mayBeDecimal(head: string): boolean {
  if (/[a-fx]|\b0\d/i.test(head)) return false;
  const text = head.replace(/\d+$/, (last) => (head.length < HEAD_SIZE ? last : ""));
  return /\b\d{3}\b/.test(text) || (text.includes(",") && /\b\d\b/.test(text));
}

/** A word that has grown to this length is passed on but for its end, which keeps a gapless paste out of memory. */
const LONG_WORD = 64;

/** Holds back the last word of each part, since the next may go on with it. */
function wordByWord(lastWord: RegExp, decode: (text: string) => Uint8Array): Paste {
  let unread = "";
  return (part, isLast) => {
    const text = (unread + part).replace(WRAPPED_IN_A_BYTE, "$1");
    let end = text.length;
    if (!isLast) {
      const tail = text.slice(-2 * LONG_WORD);
      end -= tail.length - tail.search(lastWord);
      if (text.length - end === 2 * LONG_WORD) end = cutInLongWord(text, end);
    }
    unread = text.slice(end);
    return decode(text.slice(0, end));
  };
}

/** A place near `at` that is not inside a byte. */
function cutInLongWord(text: string, at: number): number {
  const prefix = text.slice(at).search(/0x|\\x/i);
  if (prefix >= 0) return at + prefix;
  let start = at;
  while (/[\da-f]/i.test(text[start - 1] ?? "")) start--;
  return at + ((at - start) % 2);
}

/** A long run of digits that was wrapped at an odd width. Any other gap ends a byte. */
const WRAPPED_IN_A_BYTE = /^([\da-f](?:[\da-f]{2}){8,500})\r?\n(?=[\da-f])/gim;

const HEX_GAP = /0x|\\x|[\s,:;"'[\]{}<>-]+/i;

function fromHex(text: string): Uint8Array {
  const words = text.split(HEX_GAP).map((word) => {
    refuse("hex", word, /[^\da-f]/iu);
    if (word.length === 1) return `0${word}`;
    if (word.length % 2 === 0) return word;
    throw new InputError(
      `not valid hex: the number of digits is odd in ${word.length > 16 ? "…" : ""}${word.slice(-16)}`,
    );
  });
  return Buffer.from(words.join(""), "hex");
}

/** Java prints a byte with its sign. */
function fromDecimal(text: string): Uint8Array {
  return Uint8Array.from(text.match(/[^\s,;[\]{}()]+/g) ?? [], (word) => {
    if (/^-?\d{1,3}$/.test(word) && Number(word) >= -0x80 && Number(word) <= 0xff) return Number(word);
    throw new InputError(`not a list of decimal bytes: it holds ${JSON.stringify(word.slice(0, 16))}`);
  });
}

/** Only the last line of a dump tells what its offsets and its last word mean. */
function dumpPaste(): Paste {
  let text = "";
  return (part, isLast) => {
    text += part;
    if (text.length > MAX_MESSAGE_SIZE) throw new InputError("the dump is too large; give the file that it shows");
    return isLast ? bytesOfDump(text) : new Uint8Array(0);
  };
}

function base64Paste(): Paste {
  let unread = "";
  return (part, isLast) => {
    const digits = unread + part.replace(/[\s"']/g, "");
    refuse("base64", digits, /[^\w+/=-]/u);
    // Padding ends one message, and another may follow it.
    const runs = digits.split(/=+/);
    const last = runs.pop() as string;
    const whole = isLast ? last.length : last.length - (last.length % 4);
    unread = last.slice(whole);
    runs.push(last.slice(0, whole));
    if (runs.some(({ length }) => length % 4 === 1)) throw new InputError("not valid base64: it ends inside a byte");
    return Buffer.concat(runs.map((run) => Buffer.from(run, "base64")));
  };
}

function refuse(encoding: PasteEncoding, digits: string, foreign: RegExp): void {
  const [found] = foreign.exec(digits) ?? [];
  if (found) throw new InputError(`not valid ${encoding}: it holds ${JSON.stringify(found)}`);
}
