/// <reference types="node" />
import { DecodeError } from "../../base/errors.ts";
import type { Lookahead } from "./lookahead.ts";

export type Compression = "gzip" | "zstd" | "brotli";

/** A run ends once it has this many bytes. Longer ones compress little better, and damage costs a whole run. */
export const RUN_SIZE = 2 ** 20;
/** The most unpacked bytes that wait in memory for their checksum. A larger member is read twice. */
export const MAX_HELD = 8 * 2 ** 20;

/** A compression whose members can be laid end to end: gzip or zstd. */
export interface Framing {
  readonly name: Compression;
  /** The first bytes of every member. */
  readonly magic: Uint8Array;
  /** Whether zero bytes may stand between members. */
  readonly isPadded: boolean;
  /** Makes one member, with a checksum. */
  pack(run: Uint8Array): Promise<Uint8Array>;
  /**
   * Reads one member, and no byte more. What it gives is unchecked until it returns.
   * @throws {Flaw}
   */
  unpack(input: Lookahead): AsyncIterable<Uint8Array>;
  /** Sound members from the start of the bytes on, for less than `unpack` costs. It may give none. */
  unpackMany?(bytes: Buffer): Member[];
}

export interface Member {
  readonly content: Uint8Array;
  /** The bytes that it takes in the file. */
  readonly size: number;
}

/** What is wrong with one member. */
export class Flaw extends Error {
  readonly code: "truncated" | "invalid" | "limit";
  /** Where the member says that it ends. */
  end: number | undefined = undefined;
  /** The member is a whole stream that was cut, and no run, so what came before the cut is worth giving. */
  keepsContent = false;

  constructor(code: Flaw["code"], reason: string) {
    super(reason);
    this.code = code;
  }

  toError(label: string, offset: number, advice = ""): DecodeError {
    const reason = this.message;
    return new DecodeError(this.code, `${label}: ${reason} at byte ${offset}${advice}`, offset, { reason });
  }
}

export function damaged(name: Compression, cause: string): Flaw {
  return new Flaw("invalid", `the ${name} data is damaged (${cause})`);
}

export function cutShort(name: Compression): Flaw {
  return new Flaw("truncated", `the ${name} data is damaged (unexpected end of file)`);
}

/** Puts a decompressor's own error in our words. */
export function complaintOf(name: Compression, error: unknown): Flaw {
  return damaged(name, String((error as Error).message).toLowerCase());
}

/** How many of the magic's bytes differ. Bytes past the end of `head` do not count. */
export function distanceFrom(magic: Uint8Array, head: Uint8Array): number {
  return magic.filter((byte, index) => index < head.length && head[index] !== byte).length;
}

/** Whether the bytes start as a member does, or would but for one byte or a cut. */
export function resembles(magic: Uint8Array, head: Uint8Array): boolean {
  return distanceFrom(magic, head) <= (head.length < magic.length ? 0 : 1);
}
