// A browser's own compressor cannot flush, and its sizes are not Node's. Those of pako are.
import {
  Z_DEFAULT_STRATEGY,
  Z_FINISH,
  type Z_FlushMode,
  Z_SYNC_FLUSH,
  ZStream,
  zlibDeflate,
  zlibDeflateInit2,
  zlibDeflateReset,
} from "pako";
import { type Compressor, joined, loadInlineZstd, MessageCompressor, type Use } from "../compare.ts";
import type { Request } from "../request.ts";

/** A gzip member's header and trailer. */
const GZIP_OVERHEAD = 18;
/** Each flush ends in the same four bytes, which permessage-deflate leaves out. */
const FLUSH_MARK_SIZE = 4;
const [LEVEL, DEFLATE, RAW_WINDOW_BITS, MEMORY_LEVEL] = [6, 8, -15, 8];

/** Gives what makes a compressor for one format. It measures gzip, and zstd if that was chosen. */
export async function compressorsFor(use: Use, compression: Request["compression"]): Promise<() => Compressor> {
  const others = compression === "zstd" ? { zstd: await loadInlineZstd() } : {};
  return () => {
    const compressor = deflating(use === "socket", new MessageCompressor(others));
    return use === "file" ? whole(compressor) : compressor;
  };
}

function whole(compressor: Compressor): Compressor {
  const parts: Uint8Array[] = [];
  return {
    write: (message) => void parts.push(message),
    end() {
      compressor.write(joined(parts.splice(0)));
      return compressor.end();
    },
  };
}

/** One stream serves all messages even where each stands alone, since a new one costs more than a small message. */
function deflating(isSocket: boolean, others: Compressor): Compressor {
  const stream = new ZStream();
  zlibDeflateInit2(stream, LEVEL, DEFLATE, RAW_WINDOW_BITS, MEMORY_LEVEL, Z_DEFAULT_STRATEGY, false);
  stream.output = new Uint8Array(64 * 1024);
  let gzip = 0;
  return {
    write(message) {
      if (!isSocket) {
        gzip += deflatedSize(stream, message, Z_FINISH) + GZIP_OVERHEAD;
        zlibDeflateReset(stream);
      } else if (message.length > 0) gzip += deflatedSize(stream, message, Z_SYNC_FLUSH) - FLUSH_MARK_SIZE;
      return others.write(message);
    },
    end: async () => ({ gzip, ...(await others.end()) }),
  };
}

function deflatedSize(stream: ZStream, input: Uint8Array, flush: Z_FlushMode): number {
  const before = stream.total_out;
  Object.assign(stream, { input, next_in: 0, avail_in: input.length });
  do {
    Object.assign(stream, { next_out: 0, avail_out: stream.output.length });
    zlibDeflate(stream, flush);
  } while (stream.avail_out === 0);
  return stream.total_out - before;
}
