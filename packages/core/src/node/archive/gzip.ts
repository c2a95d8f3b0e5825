/// <reference types="node" />
// Members of gzip (RFC 1952). Node's gunzip joins them, and so could not say where one ends or which is damaged.
import { promisify } from "node:util";
import { createInflateRaw, gunzipSync, gzip, inflateRawSync } from "node:zlib";
import { crc32 } from "./crc32.ts";
import { cutShort, damaged, distanceFrom, Flaw, type Framing, MAX_HELD, type Member } from "./framing.ts";
import type { Lookahead } from "./lookahead.ts";
import { PIECE_SIZE, Unpacker } from "./unpacker.ts";

const MAGIC = Uint8Array.of(0x1f, 0x8b, 0x08);
const HEADER_SIZE = 10;
const TRAILER_SIZE = 8;
const FLAGS_AT = 3;
const Flag = { HeaderSum: 2, Extra: 4, Name: 8, Comment: 16, Reserved: 0xe0 } as const;
/** An extra field of 8 bytes: the subfield "BJ" of 4, which is the member's size. It tells a cut from damage. */
const SIZE_FIELD = Uint8Array.of(8, 0, 0x42, 0x4a, 4, 0);

export const GZIP: Framing = { name: "gzip", magic: MAGIC, isPadded: true, pack, unpack, unpackMany };

/** One member as any tool writes it, for content that is no run. */
export function gzipped(bytes: Uint8Array): Promise<Buffer> {
  return promisify(gzip)(bytes, { chunkSize: PIECE_SIZE });
}

async function pack(run: Uint8Array): Promise<Uint8Array> {
  const plain = await gzipped(run);
  const size = new Uint8Array(4);
  const member = Buffer.concat([plain.subarray(0, HEADER_SIZE), SIZE_FIELD, size, plain.subarray(HEADER_SIZE)]);
  member[FLAGS_AT] |= Flag.Extra;
  member.writeUInt32LE(member.length, HEADER_SIZE + SIZE_FIELD.length);
  return member;
}

async function* unpack(input: Lookahead): AsyncGenerator<Uint8Array, void, undefined> {
  const start = input.position;
  const declared = declaredSize(await input.peek(HEADER_SIZE + SIZE_FIELD.length + 4));
  let size = 0;
  let sum = 0;
  try {
    if (declared !== undefined) await input.peek(Math.min(declared, MAX_HELD));
    await skipHeader(input);
    for await (const bytes of inflated(input)) {
      size += bytes.length;
      sum = crc32(bytes, sum);
      yield bytes;
    }
    const trailer = await input.peek(TRAILER_SIZE);
    if (trailer.length >= 4 && trailer.readUInt32LE(0) !== sum) throw damaged("gzip", "the checksum is wrong");
    if (trailer.length < TRAILER_SIZE) {
      input.skip(trailer.length);
      throw cutShort("gzip");
    }
    if (trailer.readUInt32LE(4) !== size % 2 ** 32) throw damaged("gzip", "the size is wrong");
    input.skip(TRAILER_SIZE);
  } catch (error) {
    if (!(error instanceof Flaw)) throw error;
    const end = declared === undefined ? undefined : start + declared;
    if (error.code !== "truncated") throw Object.assign(error, { end });
    // Damaged data can run on to the end of the file, and so look cut.
    const isAllThere = end === undefined ? await endsWithSizeNear(input, size) : end <= input.position;
    if (isAllThere) throw Object.assign(damaged("gzip", "it runs past its end"), { end });
    throw Object.assign(error, { end, keepsContent: end === undefined && (start === 0 || size > MAX_HELD) });
  }
}

/** A call into zlib costs ten times what a tiny member does. Each magic is taken for a start, which the trailers prove. */
function unpackMany(bytes: Buffer): Member[] {
  const last = bytes.lastIndexOf(MAGIC);
  const whole = last > 0 ? atOnce(gunzipSync, bytes.subarray(0, last)) : undefined;
  if (whole?.engine.bytesWritten !== last) return [];
  const members: Member[] = [];
  let given = 0;
  for (let start = 0; start < last; ) {
    const end = bytes.indexOf(MAGIC, start + HEADER_SIZE);
    if (end < 0) return [];
    const content = whole.buffer.subarray(given, given + bytes.readUInt32LE(end - 4));
    if (crc32(content) !== bytes.readUInt32LE(end - TRAILER_SIZE)) return [];
    members.push({ content, size: end - start });
    given += content.length;
    start = end;
  }
  return given === whole.buffer.length ? members : [];
}

function declaredSize(head: Buffer): number | undefined {
  const at = HEADER_SIZE + SIZE_FIELD.length;
  const isOurs = head.length >= at + 4 && head[FLAGS_AT] === Flag.Extra;
  // The extra field's own length is left out, since a changed one makes the member look cut.
  return isOurs && head.subarray(HEADER_SIZE + 2, at).equals(SIZE_FIELD.subarray(2))
    ? head.readUInt32LE(at)
    : undefined;
}

async function skipHeader(input: Lookahead): Promise<void> {
  const head = await input.peek(HEADER_SIZE);
  const flags = head[FLAGS_AT];
  if (distanceFrom(MAGIC, head) > 0) throw damaged("gzip", "no member starts here");
  if (flags & Flag.Reserved) throw damaged("gzip", "its header has unknown flags");
  const pass = async (size: number): Promise<void> => {
    if (!(await input.pass(size))) throw cutShort("gzip");
  };
  await pass(HEADER_SIZE);
  if (flags & Flag.Extra) {
    const [low = 0, high = 0] = await input.peek(2);
    await pass(2 + low + 256 * high);
  }
  for (const text of [Flag.Name, Flag.Comment]) {
    if ((flags & text) === 0) continue;
    await input.find(Uint8Array.of(0));
    await pass(1);
  }
  if (flags & Flag.HeaderSum) await pass(2);
}

async function* inflated(input: Lookahead): AsyncGenerator<Uint8Array, void, undefined> {
  const whole = atOnce(inflateRawSync, await input.peek(1));
  if (whole) {
    input.skip(whole.engine.bytesWritten);
    yield whole.buffer;
  } else yield* new Unpacker("gzip", createInflateRaw({ chunkSize: PIECE_SIZE })).readFrom(input);
}

type Inflated = { buffer: Buffer; engine: { bytesWritten: number } };

/** A stream costs ten times what a small member does. Whatever fails here is left to one, which knows why. */
function atOnce(inflate: typeof gunzipSync, bytes: Buffer): Inflated | undefined {
  try {
    return inflate(bytes, { info: true, maxOutputLength: MAX_HELD }) as never;
  } catch {
    return undefined;
  }
}

/** At the end of the input: whether its last bytes could be the size in a trailer. */
async function endsWithSizeNear(input: Lookahead, size: number): Promise<boolean> {
  if (size === 0 || !(await input.rewind(input.position - 4))) return false;
  const stated = (await input.peek(4)).readUInt32LE();
  input.skip(4);
  return stated >= size / 8 && stated <= size * 8 && Math.abs(stated - size) < 2 ** 20;
}
