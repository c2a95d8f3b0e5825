import { InputError } from "../base/input-error.ts";
import type { Chunks } from "./chunks.ts";
import { damaged } from "./zlib-stream.ts";

export const MAGIC_SIZE = 4;
export const MAX_BLOCK_SIZE = 128 * 1024;

const FRAME_MAGIC = 0xfd2fb528;
/** Its last four bits are free. */
const SKIPPABLE_MAGIC = 0x184d2a50;
/** The history that a frame may ask its reader to hold, as the `zstd` program allows by default. */
const MAX_WINDOW_MIB = 128;
const RUN_BLOCK = 1;

export function startsAsZstd(head: Uint8Array): boolean {
  if (head.length < MAGIC_SIZE) return false;
  const magic = Buffer.from(head.subarray(0, MAGIC_SIZE)).readUInt32LE();
  return magic === FRAME_MAGIC || magic >>> 4 === SKIPPABLE_MAGIC >>> 4;
}

/**
 * Cuts zstd data (RFC 8878) into frames, and each into pieces of one block at most. That bounds what one step unpacks
 * to, and shows a cut or a second frame, which decoders pass over silently. Each frame must be used up before the next.
 */
export async function* framesOf(source: Chunks): AsyncGenerator<Chunks> {
  const iterator = source[Symbol.asyncIterator]();
  let held = Buffer.alloc(0);

  async function has(size: number): Promise<boolean> {
    while (held.length < size) {
      const { done, value } = await iterator.next();
      if (done) return false;
      held = Buffer.concat([held, value]);
    }
    return true;
  }

  async function take(size: number): Promise<Buffer> {
    if (!(await has(size))) throw damaged("zstd", "unexpected end of file");
    const taken = held.subarray(0, size);
    held = held.subarray(size);
    return taken;
  }

  async function* frame(magic: Buffer): AsyncGenerator<Uint8Array> {
    const [flags] = await take(1);
    const isOneSegment = (flags & 0x20) !== 0;
    const sizeWidth = [Number(isOneSegment), 2, 4, 8][flags >> 6];
    const fields = await take(Number(!isOneSegment) + [0, 1, 2, 4][flags & 3] + sizeWidth);
    checkWindow(isOneSegment ? littleEndian(fields.subarray(-sizeWidth)) : windowSize(fields[0]));
    yield Buffer.concat([magic, Uint8Array.of(flags), fields]);
    for (let isLast = false; !isLast; ) {
      const header = await take(3);
      const bits = littleEndian(header);
      isLast = (bits & 1) === 1;
      yield Buffer.concat([header, await take(((bits >> 1) & 3) === RUN_BLOCK ? 1 : bits >> 3)]);
    }
    const hasChecksum = (flags & 4) !== 0;
    if (hasChecksum) yield await take(4);
  }

  try {
    while (await has(1)) {
      const magic = await take(MAGIC_SIZE);
      if (!startsAsZstd(magic)) throw damaged("zstd", "other bytes follow its end");
      if (magic.readUInt32LE() === FRAME_MAGIC) yield frame(magic);
      else {
        for (let left = littleEndian(await take(4)); left > 0; left -= MAX_BLOCK_SIZE) {
          await take(Math.min(left, MAX_BLOCK_SIZE));
        }
      }
    }
  } finally {
    await iterator.return?.();
  }
}

function littleEndian(bytes: Uint8Array): number {
  return bytes.reduceRight((total, byte) => total * 256 + byte, 0);
}

function windowSize(descriptor: number): number {
  return 2 ** (10 + (descriptor >> 3)) * (1 + (descriptor & 7) / 8);
}

function checkWindow(size: number): void {
  if (size <= MAX_WINDOW_MIB * 2 ** 20) return;
  throw new InputError(`the zstd data needs a window of more than ${MAX_WINDOW_MIB} MiB; unpack it with zstd first`);
}
