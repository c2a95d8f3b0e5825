import { isAscii } from "node:buffer";
import { InputError } from "../base/input-error.ts";
import { advance } from "../base/position.ts";
import { type MessageOptions, MessageSplitter } from "../json/messages.ts";
import { EncodingFault, encodingNamed, encodingOf, SIGNATURE_SIZE, TextParts } from "../json/text.ts";
import type { Exactness } from "../json/tokens.ts";
import { type ByteOptions, readChunks } from "./bytes.ts";
import { type Chunks, peek } from "./chunks.ts";
import { isPasteEncoding } from "./pasted.ts";

export interface ReadOptions extends MessageOptions, ByteOptions {}

/** The messages of each chunk, made as they are asked for. Each batch must be used up before the next is taken. */
export type Batches = AsyncIterable<Iterable<unknown>>;

/** Streams the JSON values of a file. The path `-` is the standard input. */
export async function* readMessages(path: string, options: ReadOptions = {}): AsyncGenerator<unknown, void, undefined> {
  for await (const batch of jsonBatches(readChunks(path, options), options)) {
    for (const message of batch) yield message;
  }
}

export async function* jsonBatches(source: Chunks, options: ReadOptions, exactness?: Exactness): Batches {
  const splitter = new MessageSplitter(options, exactness);
  try {
    for await (const chunk of asUtf8(source, options)) yield splitter.feed(chunk);
  } catch (error) {
    throw placedAtEnd(error, splitter);
  }
  yield splitter.end();
}

/** An `EncodingFault` comes after all the text before it. Any other error is returned as it is. */
export function placedAtEnd(error: unknown, splitter: MessageSplitter): unknown {
  if (!(error instanceof EncodingFault)) return error;
  return new InputError(error.message, advance(splitter.endPosition, Buffer.from(error.before)));
}

/** UTF-8 passes as it is, so that its reader can point at a byte that breaks it. */
export async function* asUtf8(source: Chunks, options: ReadOptions): Chunks {
  const encoding = encodingNamed(codePageOf(options) ?? "utf-8");
  if (!encoding) throw new TypeError(`unknown encoding ${JSON.stringify(options.encoding)}`);
  const { head, chunks } = await peek(source, ({ length }) => length >= SIGNATURE_SIZE);
  if (encodingOf(head, encoding) === "utf-8" && (head[0] !== 0 || head[1] !== 0)) yield* chunks;
  else for await (const text of textParts(chunks, head, encoding, options)) yield Buffer.from(text);
}

async function* textParts(
  chunks: Chunks,
  head: Uint8Array,
  encoding: string,
  options: ReadOptions,
): AsyncGenerator<string> {
  let parts: TextParts | undefined;
  let mayBeUtf8 = !encodingOf(head, encoding).startsWith("utf-");
  // Node's own decoders differ from the WHATWG tables for several code pages.
  const Decoder = mayBeUtf8 ? (await import("@exodus/bytes/encoding.js")).TextDecoder : TextDecoder;
  for await (const chunk of chunks) {
    if (mayBeUtf8 && !isAscii(chunk)) {
      mayBeUtf8 = false;
      const message = `this looks like UTF-8, which --encoding ${encoding} garbles; leave the flag out`;
      if (startsAsUtf8(chunk)) options.onWarning?.({ message });
    }
    parts ??= new TextParts(head, encoding, Decoder as typeof TextDecoder);
    yield parts.decode(chunk);
  }
  yield parts?.decode() ?? "";
}

/** Pasted bytes are out of their encoding by the time that they are read as text. */
export function codePageOf({ encoding }: ByteOptions): string | undefined {
  return isPasteEncoding(encoding) ? undefined : encoding;
}

/** The chunk may end inside a character. */
function startsAsUtf8(chunk: Uint8Array): boolean {
  const text = new TextDecoder().decode(chunk, { stream: true });
  return !text.includes("\ufffd") && /\P{ASCII}/u.test(text);
}
