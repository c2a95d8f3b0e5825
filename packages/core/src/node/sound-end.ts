/// <reference types="node" />
// Before anything is appended: is the file one that may be added to, and where does a torn tail start?
import type { FileHandle } from "node:fs/promises";
import { Readable } from "node:stream";
import { DecodeError } from "../base/errors.ts";
import type { AsyncOptions } from "../base/options.ts";
import { decodeStreamWith } from "../stream/async-values.ts";
import type { Wire } from "../stream/wire.ts";
import { framingOf, isDamage, unpacked } from "./archive/archive.ts";
import { Flaw } from "./archive/framing.ts";
import { Lookahead } from "./archive/lookahead.ts";
import { mendingsOf } from "./archive/zstd.ts";
import { partOf } from "./file-origin.ts";
import { holdsWholeValues, ValueEnds } from "./value-ends.ts";

export interface Log {
  wire: Wire<never, unknown>;
  options: AsyncOptions;
  file: FileHandle;
  size: number;
  compression: "gzip" | "zstd" | undefined;
}

/** A member ends in fewer zeros than this. */
const MIN_LOST_BYTES = 16;
const HEAD_SIZE = 256;
/** How many places are tried as the start of a whole value within a torn one. */
const MAX_TRIES = 64;
/** A write is torn between pages, so a tail that is longer than one may be much else. */
const PAGE_SIZE = 4096;
/** Any bytes read as a row of values of this mean size. */
const LOOSE_VALUE_SIZE = 8;

export interface SoundPart {
  /** The size of the file without its torn tail. */
  end: number;
  /** Whether the tail is unlike the values before it, so that nothing shows it to be only a torn one. */
  isDoubtful?: boolean;
}

/**
 * Reads the whole file, and finds where a torn tail starts.
 * @throws {DecodeError} for any other damage, and for a file that is not of the format
 */
export async function soundEnd(log: Log): Promise<SoundPart> {
  try {
    return log.compression ? { end: await endOfRuns(log) } : await endOfValues(log);
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
    const { code, offset, reason = "the file cannot be read", option } = error;
    const advice = option ? `raise ${option}` : "move the file aside, since only a torn tail is ever cut away";
    const message = `${log.wire.name}: nothing was appended: ${reason} at byte ${offset}; ${advice}`;
    throw new DecodeError(code, message, offset, { reason, option });
  }
}

async function endOfRuns(log: Log): Promise<number> {
  const { wire, options, compression } = log;
  const ends = new ValueEnds(wire, options);
  let sound = { end: 0, count: 0, isAtValue: true };
  let damage: DecodeError | undefined;
  let head: Uint8Array | undefined;
  const input = new Lookahead(partOf(log.file, 0, log.size, options.signal));
  for await (const piece of unpacked(input, { label: wire.name, compression })) {
    // What a sound run follows is no tail.
    if (damage) throw damage;
    if (isDamage(piece)) damage = piece;
    else if (piece.runEnd !== undefined) {
      sound = { end: piece.runEnd, count: ends.count, isAtValue: ends.unfinished.length === 0 };
    } else if (piece.bytes.length > 0) {
      head ??= piece.bytes.subarray(0, HEAD_SIZE);
      ends.feed(piece.bytes);
    }
  }
  if (head) refuseText(head, ends);
  if (!sound.isAtValue) throw refusal("truncated", "the last sound run ends within a value", sound.end);
  // The values in another tool's cut stream can still be read, so they stay.
  if (damage && (ends.count > sound.count || !(await isTorn(log, damage)))) throw damage;
  if (damage && compression === "zstd" && (await canBeMended(log, damage.offset))) {
    throw refusal("invalid", "the last frame is all there, but has a wrong header", damage.offset);
  }
  return sound.end;
}

/** A gzip member of ours states its size. That a zstd frame is all there shows only once its checksum is right. */
async function canBeMended(log: Log, offset: number): Promise<boolean> {
  for (const frame of mendingsOf(await bytesAt(log, offset, log.size - offset))) {
    const input = new Lookahead({ chunks: Readable.from([frame]) });
    try {
      for await (const _ of framingOf("zstd").unpack(input));
      if (input.position === frame.length) return true;
    } catch (error) {
      if (!(error instanceof Flaw)) throw error;
    }
  }
  return false;
}

/** After a power cut, the part of a file that never reached the disk may read as zeros. */
async function isTorn({ wire, file, size, compression }: Log, { code, offset }: DecodeError): Promise<boolean> {
  if (code === "truncated") return true;
  let end = offset;
  let position = offset;
  for await (const chunk of partOf(file, offset, size).chunks) {
    let last = chunk.length;
    while (last > 0 && chunk[last - 1] === 0) last--;
    if (last > 0) end = position + last;
    position += chunk.length;
  }
  // Nothing shows that a file of only zeros was ever an archive.
  if (end === offset) return offset > 0;
  if (size - end < MIN_LOST_BYTES) return false;
  const { value } = await unpacked(new Lookahead(partOf(file, offset, end)), { label: wire.name, compression }).next();
  return value instanceof DecodeError && value.code === "truncated";
}

/** A plain file has no checksum, so a changed length can look like a cut. */
async function endOfValues(log: Log): Promise<SoundPart> {
  const { wire, options, file, size } = log;
  const ends = new ValueEnds(wire, options);
  for await (const chunk of partOf(file, 0, size, options.signal).chunks) ends.feed(chunk);
  refuseText(await bytesAt(log, 0, HEAD_SIZE), ends);
  const { end, count, largest } = ends;
  if (end === size) return { end };
  const isDoubtful = !wire.createGatherer && size - end > Math.max(HEAD_SIZE, 2 * largest);
  if (isDoubtful && count > 0 && end < count * LOOSE_VALUE_SIZE) {
    throw refusal("invalid", "the file is of another kind", 0);
  }
  // Tokens alone pass much that is of another kind, so before any byte goes, the values are decoded too.
  try {
    for await (const _ of decodeStreamWith(wire)(partOf(file, 0, size).chunks, options));
  } catch (error) {
    if (!(error instanceof DecodeError && error.code === "truncated")) throw error;
  }
  if (await swallowsValues(log, ends)) throw refusal("invalid", "a value runs over the values after it", end);
  return { end, isDoubtful };
}

/** Whether the unfinished value ends in values like the last whole one. Records nest, so a short one is not searched. */
async function swallowsValues(log: Log, { unfinished, count, lastStart, largest }: ValueEnds): Promise<boolean> {
  const { wire, options } = log;
  if (!wire.createGatherer && unfinished.length <= (count === 0 ? PAGE_SIZE : 2 * largest)) return false;
  const tail = Buffer.from(unfinished.buffer, unfinished.byteOffset, unfinished.length);
  const start = await bytesAt(log, lastStart, count === 0 && !wire.createGatherer ? 1 : 2);
  let at = tail.lastIndexOf(start);
  for (let tries = 0; at > 0 && tries < MAX_TRIES; tries++) {
    if (await holdsWholeValues(wire, options, [tail.subarray(at)])) return true;
    at = tail.lastIndexOf(start, at - 1);
  }
  return false;
}

/** Some formats read any ASCII as a row of small numbers, or as the start of a string. */
function refuseText(head: Uint8Array, { count, end }: ValueEnds): void {
  const text = new TextDecoder().decode(head, { stream: true });
  const isText = /^[\t\n\r -~\u00a0-\ufffc]{7,}$/.test(text);
  const isSingleBytes = count > end / 2;
  if (isText && (count === 0 ? /\n/.test(text) : isSingleBytes && /[\n "]/.test(text) && /[a-z]/i.test(text))) {
    throw refusal("invalid", "the file holds text", 0);
  }
}

async function bytesAt({ file }: Log, position: number, size: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(size), 0, size, position);
  return buffer.subarray(0, bytesRead);
}

function refusal(code: "invalid" | "truncated", reason: string, offset: number): DecodeError {
  return new DecodeError(code, reason, offset, { reason });
}
