import { expect, test } from "vitest";
import { ChunkBuffer } from "../src/stream/chunk-buffer.ts";

const MIB = 1024 * 1024;
const CHUNK_SIZE = 16 * 1024;

/** Appends `size` bytes that nobody reads, and counts those that growing had to copy. */
function fill(buffer, size) {
  let copied = 0;
  for (let chunk = 0; chunk < size / CHUNK_SIZE; chunk++) {
    const { bytes, size: before } = buffer;
    buffer.append(new Uint8Array(CHUNK_SIZE).fill(chunk));
    if (buffer.bytes !== bytes) copied += before;
  }
  return copied;
}

test("a value that grows to the limit is copied by at most half", () => {
  expect(fill(new ChunkBuffer(8 * MIB), 8 * MIB)).toBeLessThanOrEqual(4 * MIB);
});

test.each([100 * MIB, Infinity])("room follows the bytes that came, far below a limit of %d", (limit) => {
  const buffer = new ChunkBuffer(limit);
  fill(buffer, 4 * MIB);
  expect(buffer.bytes.length).toBeLessThanOrEqual(8 * MIB + CHUNK_SIZE);
});

test("unread values may add up to more than the limit of one", () => {
  const buffer = new ChunkBuffer(MIB);
  fill(buffer, 4 * MIB);
  const firstBytes = Array.from({ length: 256 }, (_, chunk) => buffer.bytes[buffer.start + chunk * CHUNK_SIZE]);
  expect(firstBytes).toEqual([...firstBytes.keys()]);
  expect(buffer.size).toBe(4 * MIB);
});
