import { extname } from "node:path";
import { DecodeError } from "@binjson/core";
import { type Chunks, peek } from "../input/bytes.ts";
import { hasJsonExtension } from "../input/files.ts";
import { InputError } from "../input/input-error.ts";
import { GAP, MessageSplitter } from "../input/messages.ts";
import { encodingOf } from "../input/text.ts";
import {
  type BinaryFormatName,
  binaryFormatNames,
  binaryFormats,
  type FormatName,
  type Shared,
} from "../measure/formats.ts";
import { counted } from "../words.ts";
import { decodingOf } from "./decode.ts";

const HEAD_SIZE = 64 * 1024;

export function formatOfPath(path: string): FormatName | undefined {
  if (hasJsonExtension(path)) return "json";
  const extension = extname(path.toLowerCase().replace(/\.gz$/, ""));
  return binaryFormatNames.find((name) => binaryFormats[name].extensions.includes(extension));
}

/** An input whose format is known. */
export interface Source {
  format: FormatName;
  chunks: Chunks;
}

/** Records share MessagePack's extension, and without them it would read a definition and its values as loose items. */
export async function withVariant(source: Source): Promise<Source> {
  if (source.format !== "msgpack") return source;
  const { head, chunks } = await peek(source.chunks, ({ length }) => length > 0);
  return { format: definesRecord(head) ? "msgpack-records" : "msgpack", chunks };
}

function definesRecord(head: Uint8Array): boolean {
  try {
    for (const { kind } of binaryFormats.msgpack.codec.inspect(head, { useRecords: true })) {
      if (kind === "group") return true;
    }
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
  }
  return false;
}

/** Tells the format from the first bytes, if only one can read them. The chunks that it returns replace the source. */
export async function detectFormat(source: Chunks, shared: Shared): Promise<Source> {
  // JSON from a pipe is known by its first line, and should not wait for more.
  const { head, isWhole, chunks } = await peek(
    source,
    (bytes) => bytes.length >= HEAD_SIZE || startsWithJsonLine(bytes),
  );
  const text = textOf(head);
  if (text !== undefined && (text.trim() === "" || startsWithJsonLine(head) || isJson(text, isWhole)))
    return { format: "json", chunks };
  const readers = binaryFormatNames
    .filter((name) => binaryFormats[name].extensions.length > 0)
    .map((format) => (format === "msgpack" && definesRecord(head) ? "msgpack-records" : format))
    .map((format) => ({ format, messages: countMessages(format, head, isWhole, shared) }))
    // Several formats read any ASCII as a run of small integers, but text is far likelier to be JSON with a fault.
    .filter(({ messages }) => (text === undefined ? Number.isFinite(messages) : messages <= 1))
    .sort((a, b) => a.messages - b.messages);
  if (readers.length === 1) return { format: readers[0].format, chunks };
  if (readers.length === 0 && text !== undefined) return { format: "json", chunks };
  if (readers.length === 0) throw new InputError("no format reads this content; name one with --from to see the fault");
  const names = readers.map(({ format, messages }) => `${format} (${describeCount(messages, isWhole)})`);
  throw new InputError(`the content could be ${names.slice(0, -1).join(", ")} or ${names.at(-1)}; name it with --from`);
}

function describeCount(messages: number, isWhole: boolean): string {
  return `${isWhole ? "" : "at least "}${counted(Math.max(1, messages), "message")}`;
}

function textOf(head: Uint8Array): string | undefined {
  const text = new TextDecoder(encodingOf(head)).decode(head);
  // In a legacy code page, two bytes may happen to spell one of the controls past ASCII.
  const controls = text.match(/\p{Cc}/gu) ?? [];
  return controls.every((char) => GAP.includes(char) || char > "~") ? text : undefined;
}

function startsWithJsonLine(head: Uint8Array): boolean {
  const line = textOf(head)?.match(/^\{.*\}\r?\n/)?.[0];
  return line !== undefined && isJson(line, true);
}

function isJson(text: string, isWhole: boolean): boolean {
  const splitter = new MessageSplitter();
  try {
    Array.from(splitter.feed(text));
    if (isWhole) Array.from(splitter.end());
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Gives `Infinity` if the format cannot read the bytes. */
function countMessages(format: BinaryFormatName, head: Uint8Array, isWhole: boolean, shared: Shared): number {
  const { codec, options } = decodingOf(format, shared);
  // A few bytes can stand for a million empty items, and the head holds thousands of such messages.
  const decoder = codec.createStreamDecoder({ ...options, maxEmptyItems: 1000 } as object);
  let count = 0;
  try {
    for (const _ of decoder.feed(head)) count++;
    if (isWhole) decoder.end();
    return count;
  } catch (error) {
    if (error instanceof DecodeError) return error.message.includes("maxEmptyItems") ? count + 1 : Infinity;
    throw error;
  }
}
