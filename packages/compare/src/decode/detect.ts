import { InputError } from "../base/input-error.ts";
import { counted } from "../base/words.ts";
import { type BinaryFormat, type Format, type Shared, withCodec } from "../formats/format.ts";
import { binaryFormats, formats, JSON_FORMAT } from "../formats/table.ts";
import { type Chunks, peek } from "../io/chunks.ts";
import { pasteFor } from "../io/pasted.ts";
import { MessageSplitter } from "../json/messages.ts";
import { encodingOf } from "../json/text.ts";
import { type Evidence, evidenceFor, likeliest, textOf, variantOf } from "./evidence.ts";
import { foreignBySignature, foreignByStart, foreignFormat } from "./foreign.ts";

const HEAD_SIZE = 64 * 1024;
const PLAIN_FORMATS = binaryFormats.filter(({ plain }) => !plain);

/** An input whose format is known. */
export interface Source {
  format: Format;
  chunks: Chunks;
  /** Why the content was taken for this format. */
  reason?: string;
}

/** Looks at the start of an input whose binary format was named. `isFirm` rules out a variant of that format. */
export async function checkStart(
  source: Chunks,
  format: BinaryFormat,
  shared: Shared,
  isFirm: boolean,
): Promise<Source> {
  const { head, isWhole, chunks } = await peek(
    source,
    (bytes) => bytes.length >= HEAD_SIZE || (bytes.length > 0 && !textOf(bytes)?.match(/^[\s!-~]*$/)),
  );
  // A channel's bytes have no tags, so any of them may be sound.
  if (format.shares === "template") return { format, chunks };
  refusePaste(textOf(head), isWhole, [format], shared);
  const foreign = foreignBySignature(head);
  if (foreign && !evidenceFor(format, head, isWhole, shared).startsWithContainer) throw foreignFormat(foreign);
  return { format: isFirm ? format : variantOf(format, head), chunks };
}

/** Tells the format from the first bytes, if they speak for one. The chunks that it returns replace the source. */
export async function detectFormat(source: Chunks, shared: Shared): Promise<Source> {
  // JSON from a pipe is known by its first line, and should not wait for more.
  const { head, isWhole, chunks } = await peek(
    source,
    (bytes) => bytes.length >= HEAD_SIZE || startsWithJsonLine(bytes),
  );
  const text = textOf(head);
  if (startsWithJsonLine(head) || (text !== undefined && (text.trim() === "" || isJson(text, isWhole))))
    return { format: JSON_FORMAT, chunks };
  refusePaste(text, isWhole, PLAIN_FORMATS, shared);
  const all = PLAIN_FORMATS.map((format) => evidenceFor(variantOf(format, head), head, isWhole, shared));
  // Text is far likelier to be JSON with a fault than anything but one sound message.
  const candidates = text === undefined ? all : all.filter(({ isSound, messages }) => isSound && messages <= 1);
  const best = likeliest(candidates, isWhole);
  const foreign = foreignBySignature(head);
  if (foreign && !best.some(({ isSound, names }) => isSound && names > 0)) throw foreignFormat(foreign);
  const late =
    text === undefined &&
    !best.some(({ isSound, names }) => isSound && names > 0) &&
    (await lateFormatOf(head, isWhole, best));
  if (late) return { format: late, chunks, reason: "the format that fits best" };
  if (best.length === 1) return { format: best[0].format, chunks, reason: reasonFor(best[0], all, isWhole) };
  // A log may start with a bad line, and hold any bytes in one.
  if (best.length === 0 && (text !== undefined || hasJsonLine(head))) return { format: JSON_FORMAT, chunks };
  const relative = best.length === 0 && foreignByStart(head);
  if (relative) throw foreignFormat(relative);
  throw undecided(best.length > 0 ? best : all, isWhole);
}

/** A format whose codec must be loaded is tried only where the others read no names, and needs its signature or some. */
async function lateFormatOf(head: Uint8Array, isWhole: boolean, rivals: Evidence[]): Promise<Format | undefined> {
  for (const row of formats.filter(({ loadCodec }) => loadCodec)) {
    const format = (await withCodec(row)) as BinaryFormat;
    if (format.signature?.every((byte, index) => head[index] === byte)) return format;
    const { isSound, names, startsWithContainer, loose } = evidenceFor(format, head, isWhole, {});
    const hasRival = rivals.some((rival) => rival.isSound && rival.startsWithContainer && rival.loose === 0);
    if (isSound && startsWithContainer && loose === 0 && names > 0 && !hasRival) return format;
  }
  return undefined;
}

function reasonFor({ isSound, messages, startsWithContainer }: Evidence, all: Evidence[], isWhole: boolean): string {
  if (!isSound) return "which it starts as";
  if (all.filter((other) => other.isSound).length === 1) return "the only format that fits";
  return isWhole && messages === 1 && startsWithContainer
    ? "in which one container fills the input"
    : "the format that fits best";
}

function undecided(candidates: Evidence[], isWhole: boolean): InputError {
  const names = candidates
    .filter(({ isSound }) => isSound)
    .sort((a, b) => a.messages - b.messages)
    .map(
      ({ format, messages }) => `${format.name} (${isWhole ? "" : "at least "}${counted(messages || 1, "message")})`,
    );
  if (names.length === 0) return new InputError("no format reads this content; name one with --from to see the fault");
  const choices = names.length > 1 ? `${names.slice(0, -1).join(", ")} or ${names.at(-1)}` : `${names[0]}, or none`;
  return new InputError(`the content could be ${choices}; name it with --from`);
}

/** Several formats would read the letters of pasted bytes as a run of small integers. */
function refusePaste(text: string | undefined, isWhole: boolean, formats: BinaryFormat[], shared: Shared): void {
  if (text === undefined) return;
  for (const encoding of ["hex", "base64"] as const) {
    let bytes: Uint8Array;
    try {
      bytes = pasteFor(encoding, text)(text, isWhole);
    } catch (error) {
      if (error instanceof InputError) continue;
      throw error;
    }
    const isMessage = (format: BinaryFormat): boolean => {
      const { isSound, messages, names, startsWithContainer } = evidenceFor(format, bytes, isWhole, shared);
      return names > 0 || (isSound && (messages === 1 || startsWithContainer));
    };
    const isCompressed = /^(?:1f8b08|28b52ffd)/.test(Buffer.from(bytes.subarray(0, 4)).toString("hex"));
    if (isCompressed || (bytes.length > 1 && formats.some(isMessage))) {
      throw new InputError(`this looks like bytes that were pasted as ${encoding}; pass --encoding ${encoding}`);
    }
  }
}

function startsWithJsonLine(head: Uint8Array): boolean {
  const line = /^\{.*\}\r?\n/.exec(new TextDecoder(encodingOf(head)).decode(head))?.[0];
  return line !== undefined && isJson(line, true);
}

function hasJsonLine(head: Uint8Array): boolean {
  return /^\{".*\}\r?$/m.test(new TextDecoder().decode(head));
}

function isJson(text: string, isWhole: boolean): boolean {
  const splitter = new MessageSplitter();
  try {
    Array.from(splitter.feed(Buffer.from(text)));
    if (isWhole) Array.from(splitter.end());
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}
