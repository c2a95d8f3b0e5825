import { fitsInt64, type Input, type Output, Refusal, read64, recognizeCopies, write64 } from "@binjson/core/internal";
import { IS_LITTLE_ENDIAN, TIMESTAMP_TYPE } from "../tags.ts";
import { writeExtensionHeader } from "./ext-data.ts";

export const MAX_NANOSECONDS = 999_999_999;

/** A point in time, with the range and precision of the wire. */
export class Timestamp {
  static {
    recognizeCopies(Timestamp, "Timestamp");
  }

  /** Since 1970-01-01 UTC. A bigint only when a number would not be exact. */
  readonly seconds: number | bigint;
  /** From 0 to 999,999,999, added to the seconds. */
  readonly nanoseconds: number;

  constructor(seconds: number | bigint, nanoseconds = 0) {
    this.seconds = seconds;
    this.nanoseconds = nanoseconds;
  }

  /** The millisecond at or before it. Throws a `RangeError` outside the range of `Date`. */
  toDate(): Date {
    const date = dateIfInRange(this);
    if (date instanceof Date) return date;
    throw new RangeError(`${this.seconds} seconds are outside the range of Date`);
  }
}

export function timestampAt(milliseconds: number): Timestamp {
  const seconds = Math.floor(milliseconds / 1000);
  return new Timestamp(seconds, (milliseconds - seconds * 1000) * 1e6);
}

export function dateIfInRange(timestamp: Timestamp): Date | Timestamp {
  const date = new Date(Number(timestamp.seconds) * 1000 + Math.floor(timestamp.nanoseconds / 1e6));
  return Number.isNaN(date.getTime()) ? timestamp : date;
}

export function writeTimestamp(output: Output, { seconds, nanoseconds }: Timestamp): void {
  const secondsFit = typeof seconds === "bigint" ? fitsInt64(seconds) : Number.isSafeInteger(seconds);
  if (!secondsFit || !Number.isInteger(nanoseconds) || nanoseconds < 0 || nanoseconds > MAX_NANOSECONDS) {
    throw new Refusal(
      "range",
      "this Timestamp",
      "give it whole seconds within 64 bits, and 0 to 999999999 nanoseconds",
    );
  }
  const near = Number(seconds);
  if (near < 0 || near >= 2 ** 34) {
    writeExtensionHeader(output, TIMESTAMP_TYPE, 12);
    writeWord(output, nanoseconds);
    write64(output, seconds, IS_LITTLE_ENDIAN);
  } else if (nanoseconds > 0 || near >= 2 ** 32) {
    writeExtensionHeader(output, TIMESTAMP_TYPE, 8);
    // Thirty bits of nanoseconds, then thirty-four of seconds.
    writeWord(output, nanoseconds * 4 + Math.floor(near / 2 ** 32));
    writeWord(output, near);
  } else {
    writeExtensionHeader(output, TIMESTAMP_TYPE, 4);
    writeWord(output, near);
  }
}

function writeWord(output: Output, word: number): void {
  const at = output.claim(4);
  output.view.setUint32(at, word, IS_LITTLE_ENDIAN);
}

export function readTimestamp(input: Input, size: number): Timestamp {
  const start = input.take(size);
  input.offset = start;
  if (size !== 4 && size !== 8 && size !== 12) throw input.error("invalid", `a timestamp has ${size} bytes`);
  const first = input.readU32(IS_LITTLE_ENDIAN);
  if (size === 4) return new Timestamp(first);
  const timestamp =
    size === 8
      ? new Timestamp((first & 3) * 2 ** 32 + input.readU32(IS_LITTLE_ENDIAN), first >>> 2)
      : new Timestamp(read64(input, true, IS_LITTLE_ENDIAN), first);
  if (timestamp.nanoseconds <= MAX_NANOSECONDS) return timestamp;
  throw input.error("invalid", "a timestamp has more than a second of nanoseconds", start);
}
