import { borrowScratch, Input, Refusal, returnScratch } from "@binjson/core/internal";
import { FORMAT, Tag } from "../tags.ts";
import { dateIfInRange, readTimestamp, Timestamp, timestampAt, writeTimestamp } from "./timestamp.ts";

/** Seconds since 1970-01-01 UTC, and the nanoseconds that are added to them. */
export interface TimeSpec {
  sec: number;
  nsec: number;
}

/** A date's seconds and nanoseconds. An invalid one gets an `EncodeError`. */
export function encodeDateToTimeSpec(date: Date): TimeSpec {
  const { seconds, nanoseconds } = timestampAt(date.getTime());
  if (Number.isNaN(seconds)) throw new Refusal("range", "an invalid Date", "replace it with null").toError(FORMAT.name);
  return { sec: seconds as number, nsec: nanoseconds };
}

/** The 4, 8 or 12 bytes of a timestamp extension. */
export function encodeTimeSpecToTimestamp({ sec, nsec }: TimeSpec): Uint8Array {
  const output = borrowScratch();
  try {
    writeTimestamp(output, new Timestamp(sec, nsec));
    const headerSize = output.bytes[0] === Tag.Ext8 ? 3 : 2;
    return output.bytes.slice(headerSize, output.offset);
  } catch (error) {
    throw error instanceof Refusal ? error.toError(FORMAT.name) : error;
  } finally {
    returnScratch(output);
  }
}

/** The bytes of a timestamp extension for a `Date`, and `null` for any other value. */
export function encodeTimestampExtension(value: unknown): Uint8Array | null {
  return value instanceof Date ? encodeTimeSpecToTimestamp(encodeDateToTimeSpec(value)) : null;
}

/** Throws a `DecodeError` where a number would round the seconds. */
export function decodeTimestampToTimeSpec(data: Uint8Array): TimeSpec {
  const input = inputOf(data);
  const { seconds, nanoseconds } = readTimestamp(input, input.end);
  if (typeof seconds === "number") return { sec: seconds, nsec: nanoseconds };
  throw outOfRange(input, "a number");
}

/** Throws a `DecodeError` outside the range of `Date`. */
export function decodeTimestampExtension(data: Uint8Array): Date {
  const date = decodeDateIfInRange(data);
  if (date instanceof Date) return date;
  throw outOfRange(inputOf(data), "a Date");
}

export function decodeDateIfInRange(data: Uint8Array): Date | Timestamp {
  const input = inputOf(data);
  return dateIfInRange(readTimestamp(input, input.end));
}

function inputOf(data: Uint8Array): Input {
  const input = new Input(FORMAT.name);
  input.open(data);
  return input;
}

function outOfRange(input: Input, type: string): Error {
  return input.error("limit", `a timestamp is outside the range of ${type}`, 0, 'decode with timestamps: "exact"');
}
