import type { Output } from "../bytes/output.ts";
import { varintSize, writeTaggedVarint, writeVarint } from "../bytes/varint.ts";

/** How a format spells what stands before a string's bytes. */
export interface TextHeader {
  /** The bytes of the short form, three at most. */
  readonly room: number;
  /** Its first two, as a little-endian word. */
  readonly lead: number;
  /** Its last, to which the size is added. */
  readonly base: number;
  /** The least size that the short form cannot hold. */
  readonly limit: number;
  /** The bytes that the header takes for text of any size. */
  readonly sizeFor: (size: number) => number;
  /** Writes exactly those bytes. */
  readonly write: (output: Output, size: number) => void;
}

/** `empty` is the short form for a size of zero. */
export function textHeader(
  empty: number[],
  limit: number,
  sizeFor: TextHeader["sizeFor"],
  write: TextHeader["write"],
): TextHeader {
  const room = empty.length;
  return { room, lead: empty[0] | (empty[1] << 8), base: empty[room - 1] ?? 0, limit, sizeFor, write };
}

export const NO_HEADER: TextHeader = /* @__PURE__ */ textHeader(
  [],
  2 ** 30,
  () => 0,
  () => {},
);

/** The size as a varint, after a tag if there is one. */
export function varintHeader(tag?: number): TextHeader {
  const lead = tag === undefined ? [] : [tag];
  return textHeader(
    [...lead, 0],
    0x80,
    (size) => lead.length + varintSize(size),
    (output, size) => (tag === undefined ? writeVarint(output, size) : writeTaggedVarint(output, tag, size)),
  );
}
