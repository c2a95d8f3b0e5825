// What xxd, hexdump and od print: on each line an offset, some bytes or words, and perhaps the same bytes as text.

import { InputError } from "../base/input-error.ts";
import { MAX_MESSAGE_SIZE } from "../json/messages.ts";

const LINE = /^(?:0x)?([\da-f]{4,})(?:(:? +|:?\t)(.*))?$/i;
const ADVICE = "paste the output of xxd or hexdump -C";

interface Line {
  offset: string;
  bytes: Uint8Array;
  /** Whether a `*` follows, which stands for more lines like this one. */
  repeats?: boolean;
}

/** Whether the first word is an offset, which is set apart by a colon, by its width, or by what follows the bytes. */
export function isDump(head: string): boolean {
  const [, offset, gap = "", rest = ""] = LINE.exec(head.trimStart().split(/\r?\n/, 1)[0]) ?? [];
  const [word] = /^[\da-f]{2,8}\b/i.exec(rest) ?? [];
  if (offset === undefined || word === undefined) return false;
  if (gap.startsWith(":") || /\|.*\|$/.test(rest) || offset.length === 7) return true;
  return /^0+$/.test(offset) && offset.length > word.length && (offset.length > 4 || gap.length > 1) && hasMore(head);
}

/** One line of zeros and other words may be plain hex. A dump goes on, if only with its last offset, or shows text. */
function hasMore(head: string): boolean {
  return /\n\s*(?:[\da-f]{4}|\*)| {2}\S/i.test(head);
}

export function bytesOfDump(text: string): Uint8Array {
  const lines: Line[] = [];
  for (const [index, line] of text.split("\n").entries()) {
    const fault = (cause: string): InputError => new InputError(`${cause}; ${ADVICE}`, { line: index + 1, column: 1 });
    const [, offset, gap = "", rest = ""] = LINE.exec(line.trim()) ?? [];
    const bytes = offset === undefined ? undefined : (gap.startsWith(":") ? bytesOfXxdLine : bytesOfLine)(rest);
    if (bytes) lines.push({ offset: offset as string, bytes });
    else if (line.trim() === "*" && lines.length > 0) lines[lines.length - 1].repeats = true;
    else if (line.trim() !== "") throw fault("this line of the dump is not an offset and bytes in hex");
  }
  // Only od counts in other bases, with seven digits.
  const radixes = lines[0].offset.length === 7 ? [16, 8, 10] : [16];
  const [first, ...others] = radixes.flatMap((radix) => joined(lines, radix) ?? []);
  if (!first) throw new InputError("the offsets of the dump do not match its bytes, so a part is missing");
  if (others.every((other) => other.equals(first))) return first;
  throw new InputError(`the dump does not show in which base its offsets count; ${ADVICE}`);
}

function bytesOfXxdLine(line: string): Uint8Array | undefined {
  // With -e, spaces fill a short last word.
  const pattern = /^((?:[\da-f]{8} ){0,16} {2,6}[\da-f]{2,6}) {2,}(.+)$/;
  const [, digits, text = ""] = (pattern.exec(line) ?? /^(.*?)(?: {2,}(.*))?$/.exec(line)) as string[];
  const words = digits.match(/\S+/g) ?? [];
  if (!words.every((word) => /^(?:[\da-f]{2})+$/i.test(word))) return undefined;
  const bytes = Buffer.from(words.join(""), "hex");
  // The bytes of each word then stand in reverse too, which only the text shows.
  const reversed = Buffer.concat(words.map((word) => Buffer.from(word, "hex").reverse()));
  return shownAs(bytes) !== text && shownAs(reversed) === text ? reversed : bytes;
}

function bytesOfLine(line: string): Uint8Array | undefined {
  const words = line.replace(/ +[|>].*| {3,}.*/, "").match(/\S+/g) ?? [];
  const allAre = (pattern: RegExp): boolean => words.every((word) => pattern.test(word));
  if (allAre(/^[\da-f]{2}$/i)) return Buffer.from(words.join(""), "hex");
  // By default, hexdump and od print little-endian words of 16 bits: one in hex, and the other in octal.
  const radix = allAre(/^[\da-f]{4}$/i) ? 16 : allAre(/^[01][0-7]{5}$/) && 8;
  if (!radix) return undefined;
  return Buffer.from(words.map((word) => Number.parseInt(word, radix)).flatMap((word) => [word & 0xff, word >> 8]));
}

function shownAs(bytes: Buffer): string {
  return bytes
    .toString("latin1")
    .replace(/[^ -~]/g, ".")
    .trim();
}

/** Gives `undefined` if the offsets do not fit the bytes in this base. */
function joined(lines: Line[], radix: number): Buffer | undefined {
  const offsets = lines.map(({ offset }) => Number.parseInt(offset, radix));
  if (!(offsets[offsets.length - 1] - offsets[0] <= MAX_MESSAGE_SIZE)) return undefined;
  const parts: Uint8Array[] = [];
  for (const [index, { bytes, repeats }] of lines.entries()) {
    const next = lines[index + 1];
    const size = next ? offsets[index + 1] - offsets[index] : bytes.length;
    // The last offset shows whether the last word was filled up with a zero.
    const isPadded = next?.bytes.length === 0 && size === bytes.length - 1 && bytes[size] === 0;
    const fits = repeats ? size > bytes.length && size % bytes.length === 0 : size === bytes.length || isPadded;
    if (!fits || size > MAX_MESSAGE_SIZE) return undefined;
    if (size > 0) parts.push(Buffer.alloc(size, bytes));
  }
  return Buffer.concat(parts);
}
