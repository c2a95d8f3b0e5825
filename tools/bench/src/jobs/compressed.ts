import * as zlib from "node:zlib";
import { type Contender, json, load } from "../contenders.ts";
import { documentsOf } from "../documents.ts";
import { type Times, timeDocument } from "./race.ts";

type Compress = (bytes: Uint8Array) => Uint8Array;

const { zstdCompressSync } = zlib as { zstdCompressSync?: Compress };

/** At the levels that the command uses. Only newer Nodes have zstd. */
const COMPRESSORS: Record<string, Compress> = {
  Raw: (bytes) => bytes,
  gzip: zlib.gzipSync,
  brotli: (bytes) => zlib.brotliCompressSync(bytes, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 5 } }),
  ...(zstdCompressSync && { zstd: zstdCompressSync }),
};

export interface Compressed {
  name: string;
  /** By compressor, the bytes of Columns and of JSON. */
  sizes: Record<string, [number, number]>;
  plain: Times;
  gzipped: Times;
}

function gzipped({ name, encode, decode }: Contender): Contender {
  return { name, encode: (value) => zlib.gzipSync(encode(value)), decode: (bytes) => decode(zlib.gunzipSync(bytes)) };
}

/** Columns beside JSON. A stream of messages counts as one array. */
export async function compressed(set: string, milliseconds: number): Promise<Compressed[]> {
  const columns = (await load("columns"))(false);
  return documentsOf(set).map(({ name, messages }) => {
    const value = messages.length === 1 ? messages[0] : messages;
    const sizes = Object.entries(COMPRESSORS).map(([method, compress]) => [
      method,
      [columns, json].map(({ encode }) => compress(encode(value)).length),
    ]);
    return {
      name,
      sizes: Object.fromEntries(sizes),
      plain: timeDocument([columns, json], [value], milliseconds),
      gzipped: timeDocument([columns, json].map(gzipped), [value], milliseconds),
    };
  });
}
