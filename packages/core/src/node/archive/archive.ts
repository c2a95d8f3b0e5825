// What the files of every format and the command share: which compression, and both directions of it.
import { DecodeError } from "../../base/errors.ts";
import { fromBrotli, toBrotli } from "./brotli.ts";
import { type Compression, distanceFrom, Flaw, type Framing } from "./framing.ts";
import { GZIP } from "./gzip.ts";
import type { Lookahead } from "./lookahead.ts";
import { type Piece, readMembers } from "./members.ts";
import { requireZstd } from "./runtime-zstd.ts";
import { ZSTD_MAGIC, type ZstdEngine, zstdWith } from "./zstd.ts";

type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export const MAGICS = { gzip: GZIP.magic, zstd: ZSTD_MAGIC } as const;

/** By its own extension, so that neither a folder nor a URL's query counts. */
export function compressionOfName(path: string | URL): Compression | undefined {
  const extension = /\.(gz|br|zstd?)$/i.exec(typeof path === "string" ? path : path.pathname)?.[1].toLowerCase();
  if (extension === undefined) return undefined;
  return extension === "gz" ? "gzip" : extension === "br" ? "brotli" : "zstd";
}

/** Brotli has no signature, so only a name can tell it. */
export function compressionOfHead(head: Uint8Array): "gzip" | "zstd" | undefined {
  return (["gzip", "zstd"] as const).find(
    (name) => head.length >= MAGICS[name].length && distanceFrom(MAGICS[name], head) === 0,
  );
}

/** `zstd` stands in for the runtime's own. */
export function framingOf(compression: "gzip" | "zstd", zstd?: ZstdEngine): Framing {
  return compression === "gzip" ? GZIP : zstdWith(zstd ?? requireZstd());
}

/** Makes one member of each run, or one brotli stream of all. It throws at once if the runtime cannot. */
export function packed(runs: Chunks, compression: Compression | undefined, zstd?: ZstdEngine): Chunks {
  if (compression === undefined) return runs;
  return compression === "brotli" ? toBrotli(runs) : membersOf(runs, framingOf(compression, zstd));
}

/** One run is packed on another thread while the source makes the next. */
async function* membersOf(runs: Chunks, framing: Framing): AsyncGenerator<Uint8Array, void, undefined> {
  let packing: Promise<Uint8Array> | undefined;
  const failures: unknown[] = [];
  try {
    for await (const run of runs) {
      const earlier = packing;
      packing = framing.pack(run);
      packing.catch(() => {});
      if (earlier) yield await earlier;
    }
  } catch (error) {
    failures.push(error);
  }
  // The standard tools refuse a file with no member.
  if (packing || failures.length === 0) yield await (packing ?? framing.pack(new Uint8Array(0)));
  if (failures.length > 0) throw failures[0];
}

export interface Unpacking {
  /** Starts the messages of errors. */
  label: string;
  compression: Compression | undefined;
  /** Ends the message of damage at the very start. */
  advice?: string;
  zstd?: ZstdEngine;
}

/** The content, and in its place among that an error for each damaged stretch. Its offset is the one in the file. */
export async function* unpacked(
  input: Lookahead,
  { label, compression, advice, zstd }: Unpacking,
): AsyncGenerator<Piece | DecodeError, void, undefined> {
  try {
    if (compression === undefined) for await (const bytes of input.rest()) yield { bytes };
    else if (compression === "brotli") for await (const bytes of fromBrotli(input)) yield { bytes };
    else {
      for await (const found of readMembers(input, framingOf(compression, zstd))) {
        yield "flaw" in found ? found.flaw.toError(label, found.offset, found.offset === 0 ? advice : "") : found;
      }
    }
  } catch (error) {
    if (!(error instanceof Flaw)) throw error;
    if (compression !== "brotli") throw error.toError(label, input.position);
    yield error.toError(label, input.position);
  }
}

export function isDamage(found: Piece | DecodeError): found is DecodeError {
  return found instanceof DecodeError;
}
