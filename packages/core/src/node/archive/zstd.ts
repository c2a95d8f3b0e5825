/// <reference types="node" />
// Frames of zstd (RFC 8878). We find their ends ourselves, since most decoders pass over a cut or a second frame.
import { complaintOf, cutShort, damaged, distanceFrom, Flaw, type Framing, MAX_HELD, RUN_SIZE } from "./framing.ts";
import type { Lookahead } from "./lookahead.ts";

/** What does the work within a frame. Each method throws if the frame is wrong, also by its checksum. */
export interface ZstdEngine {
  /** Makes one frame at level 3, which states its size and has a checksum. */
  pack(bytes: Uint8Array): Promise<Uint8Array>;
  /** Unpacks a whole frame, which holds `maxSize` bytes at most, or gives nothing to leave it to `open`. */
  unpack(frame: Uint8Array, maxSize: number): Promise<Uint8Array | undefined>;
  /** Starts on a frame of any size. */
  open(): Promise<ZstdStream>;
}

type FramePart = "header" | "block" | "checksum";

export interface ZstdStream {
  feed(bytes: Uint8Array, part: FramePart): AsyncIterable<Uint8Array>;
  close(): void;
}

export const ZSTD_MAGIC = Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd);

/** Its last four bits are free. */
const SKIPPABLE_MAGIC = 0x184d2a50;
const FLAGS_AT = 4;
const CHECKSUM_SIZE = 4;
const MAX_BLOCK_SIZE = 128 * 1024;
const BLOCK_HEADER_SIZE = 3;
const BlockType = { Repeated: 1, Reserved: 3 } as const;
/** Bounds the work of mending. They hold 128 MiB, which is more than a value may take by default. */
const MAX_MENDED_BLOCKS = 1024;
/** The history that a frame may ask its reader to hold, as the `zstd` program allows by default. */
const MAX_WINDOW_MIB = 128;

interface Block {
  /** With its header. */
  size: number;
  isLast: boolean;
}

interface Header {
  size: number;
  contentSize: number | undefined;
  checksumSize: number;
}

export function zstdWith(engine: ZstdEngine): Framing {
  return {
    name: "zstd",
    magic: ZSTD_MAGIC,
    isPadded: false,
    pack: engine.pack,
    unpack: (input) => unpack(engine, input),
  };
}

/** Such a frame holds no content. `pzstd` puts one before each of the others. */
export function startsAsSkippable(head: Uint8Array): boolean {
  return head.length >= 4 && littleEndian(head.subarray(0, 4)) >>> 4 === SKIPPABLE_MAGIC >>> 4;
}

async function* unpack(engine: ZstdEngine, input: Lookahead): AsyncGenerator<Uint8Array, void, undefined> {
  const start = input.position;
  const head = await input.peek(ZSTD_MAGIC.length);
  if (startsAsSkippable(head)) {
    if (await input.pass(8 + (await need(input, 8)).readUInt32LE(4))) return;
    throw cutShort("zstd");
  }
  if (distanceFrom(ZSTD_MAGIC, head) > 0) throw damaged("zstd", "no frame starts here");
  const header = await readHeader(input);
  const couldBeRun = header.checksumSize > 0 && (header.contentSize ?? Number.POSITIVE_INFINITY) <= 2 * RUN_SIZE;
  const small = await measure(input, header).catch((error) => {
    // What comes before the cut is of use only in a whole stream.
    if (couldBeRun || start > 0 || !(error instanceof Flaw)) throw error;
  });
  const content = small && (await unpackSmall(engine, input, header, small));
  if (content) {
    yield content;
    return;
  }
  try {
    yield* unpackLarge(await engine.open(), input, header);
  } catch (error) {
    if (error instanceof Flaw) error.keepsContent = error.code === "truncated" && !couldBeRun;
    throw error;
  }
}

/** Where a header's fields stand. */
function layoutOf(flags: number): { isOneSegment: boolean; idAt: number; sizeAt: number; size: number } {
  const isOneSegment = (flags & 0x20) !== 0;
  const idAt = isOneSegment ? 5 : 6;
  const sizeAt = idAt + [0, 1, 2, 4][flags & 3];
  return { isOneSegment, idAt, sizeAt, size: sizeAt + [Number(isOneSegment), 2, 4, 8][flags >> 6] };
}

async function readHeader(input: Lookahead): Promise<Header> {
  const flags = (await need(input, FLAGS_AT + 1))[FLAGS_AT];
  const { isOneSegment, idAt, sizeAt, size } = layoutOf(flags);
  const sizeWidth = size - sizeAt;
  const bytes = await need(input, size);
  const dictionary = littleEndian(bytes.subarray(idAt, sizeAt));
  if (dictionary !== 0) {
    throw new Flaw("invalid", `the zstd data needs a dictionary (id ${dictionary}), and so zstd -D to unpack it,`);
  }
  const stated = littleEndian(bytes.subarray(sizeAt)) + (sizeWidth === 2 ? 256 : 0);
  const window = isOneSegment ? stated : 2 ** (10 + (bytes[5] >> 3)) * (1 + (bytes[5] & 7) / 8);
  if (window > MAX_WINDOW_MIB * 2 ** 20) {
    const need = `a window of more than ${MAX_WINDOW_MIB} MiB`;
    throw new Flaw("limit", `the zstd data needs ${need}, and so zstd --long to unpack it,`);
  }
  return { size, contentSize: sizeWidth > 0 ? stated : undefined, checksumSize: flags & 4 };
}

/** Gives nothing for a header that is wrong or cut. */
function blockIn(bytes: Buffer, at: number): Block | undefined {
  if (at + BLOCK_HEADER_SIZE > bytes.length) return undefined;
  const bits = bytes.readUIntLE(at, BLOCK_HEADER_SIZE);
  const type = (bits >> 1) & 3;
  if (type === BlockType.Reserved || bits >> 3 > MAX_BLOCK_SIZE) return undefined;
  return { size: BLOCK_HEADER_SIZE + (type === BlockType.Repeated ? 1 : bits >> 3), isLast: (bits & 1) === 1 };
}

async function blockAt(input: Lookahead, ahead: number): Promise<Block> {
  const block = blockIn(await need(input, ahead + BLOCK_HEADER_SIZE), ahead);
  if (block) return block;
  throw damaged("zstd", "a block's header is wrong");
}

/**
 * A frame with a changed length looks cut. This gives each frame that differs from these bytes in one byte of a header,
 * and ends where they do. If the checksum of one is right, they were damaged. It works in place.
 */
export function* mendingsOf(frame: Buffer): Generator<Buffer> {
  const firstBlock = (): number => layoutOf(frame[FLAGS_AT]).size;
  function* changing(at: number, from: () => number): Generator<Buffer> {
    const original = frame[at];
    for (let byte = 0; byte <= 0xff; byte++) {
      frame[at] = byte;
      if (blocksFrom(frame, from()).end === frame.length - CHECKSUM_SIZE) yield frame;
    }
    frame[at] = original;
  }
  yield* changing(FLAGS_AT, firstBlock);
  for (const start of blocksFrom(frame, firstBlock()).starts) {
    for (let at = start; at < start + BLOCK_HEADER_SIZE; at++) yield* changing(at, () => start);
  }
}

/** Where blocks start as far as their headers lead, and where they end if that is to a last one. */
function blocksFrom(frame: Buffer, first: number): { starts: number[]; end?: number } {
  const starts: number[] = [];
  for (let at = first; starts.length < MAX_MENDED_BLOCKS; ) {
    const block = blockIn(frame, at);
    if (!block) break;
    starts.push(at);
    at += block.size;
    if (block.isLast) return { starts, end: at };
    // The zeros that a power cut leaves read as a row of empty blocks.
    if (block.size === BLOCK_HEADER_SIZE) break;
  }
  return { starts };
}

/** The size of a frame, and the most that it holds. Gives nothing for one that is too large to take at once. */
async function measure(input: Lookahead, header: Header): Promise<{ size: number; maxSize: number } | undefined> {
  let size = header.size;
  for (let maxSize = MAX_BLOCK_SIZE; maxSize <= MAX_HELD; maxSize += MAX_BLOCK_SIZE) {
    const block = await blockAt(input, size);
    size += block.size;
    if (block.isLast) return { size: (await need(input, size + header.checksumSize)).length, maxSize };
  }
  return undefined;
}

async function unpackSmall(
  engine: ZstdEngine,
  input: Lookahead,
  { contentSize }: Header,
  { size, maxSize }: { size: number; maxSize: number },
): Promise<Uint8Array | undefined> {
  const frame = await need(input, size);
  try {
    if ((contentSize ?? 0) > maxSize) throw new Error("it states more bytes than its blocks can hold");
    const content = await engine.unpack(frame, contentSize ?? maxSize);
    if (content) input.skip(size);
    return content;
  } catch (error) {
    throw Object.assign(complaintOf("zstd", error), { end: input.position + size });
  }
}

async function* unpackLarge(
  stream: ZstdStream,
  input: Lookahead,
  header: Header,
): AsyncGenerator<Uint8Array, void, undefined> {
  let total = 0;
  async function* feed(size: number, part: FramePart): AsyncGenerator<Uint8Array, void, undefined> {
    const bytes = await need(input, size);
    input.skip(size);
    try {
      for await (const output of stream.feed(bytes, part)) {
        total += output.length;
        yield output;
      }
    } catch (error) {
      throw error instanceof Flaw ? error : complaintOf("zstd", error);
    }
  }
  try {
    yield* feed(header.size, "header");
    for (let isDone = false; !isDone; ) {
      const { size, isLast } = await blockAt(input, 0);
      yield* feed(size, "block");
      isDone = isLast;
    }
    if (header.checksumSize > 0) yield* feed(header.checksumSize, "checksum");
    if (total !== (header.contentSize ?? total)) throw damaged("zstd", "the size is wrong");
  } finally {
    stream.close();
  }
}

async function need(input: Lookahead, size: number): Promise<Buffer> {
  const bytes = await input.peek(size);
  if (bytes.length < size) throw cutShort("zstd");
  return bytes.subarray(0, size);
}

function littleEndian(bytes: Uint8Array): number {
  return bytes.reduceRight((total, byte) => total * 256 + byte, 0);
}
