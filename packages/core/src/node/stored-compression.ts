// Earlier releases wrote plain bytes under `.zst` and `.br`, so a name alone does not say how a file is stored.
import type { StreamOptions } from "../base/options.ts";
import type { Wire } from "../stream/wire.ts";
import { compressionOfHead, MAGICS } from "./archive/archive.ts";
import { BROTLI_START, fromBrotli } from "./archive/brotli.ts";
import { type Compression, distanceFrom, Flaw, MAX_HELD, resembles } from "./archive/framing.ts";
import { Lookahead } from "./archive/lookahead.ts";
import { startsAsSkippable, ZSTD_MAGIC } from "./archive/zstd.ts";
import { holdsWholeValues } from "./value-ends.ts";

/** How the file would be read if it were plain. */
export interface PlainForm {
  wire: Wire<never, unknown>;
  options: StreamOptions;
}

const WIPED_SIZE = 16;
/** The low bits of a brotli stream with the window that encoders choose by default. */
const USUAL_WINDOW = 0x0b;

/** How the file is stored. Where its start could be damage, it is plain only if all of it reads so. */
export async function storedCompression(
  input: Lookahead,
  named: Compression | undefined,
  plain: PlainForm | undefined,
): Promise<Compression | undefined> {
  const head = await input.peek(ZSTD_MAGIC.length);
  const shown = compressionOfHead(head);
  if (shown || head.length === 0) return shown;
  // Only where no format is known, since in some such a frame is four small numbers.
  if (named === undefined) return !plain && startsAsSkippable(head) ? "zstd" : undefined;
  const { reread } = input.origin;
  if (named === "brotli") {
    const isOurs = head.length >= BROTLI_START.length && distanceFrom(BROTLI_START, head) === 0;
    if (isOurs || !plain || !reread || !(await holdsWholeValues(plain.wire, plain.options, reread(0)))) return named;
    return (await isBrotli(new Lookahead({ chunks: reread(0) }), plain)) ? named : undefined;
  }
  if (resembles(MAGICS[named], head) || (named === "zstd" && startsAsSkippable(head))) return named;
  const start = await input.peek(reread ? MAX_HELD : 0);
  if (start.indexOf(MAGICS[named]) < 0) return undefined;
  // Zeros are sound values in some formats, and what a lost page leaves.
  if (!plain || !reread || start.subarray(0, WIPED_SIZE).every((byte) => byte === 0)) return named;
  return (await holdsWholeValues(plain.wire, plain.options, reread(0))) ? undefined : named;
}

/** For bytes that also read as plain values. A short plain file is often the start of some brotli stream. */
async function isBrotli(input: Lookahead, { wire, options }: PlainForm): Promise<boolean> {
  const [first] = await input.peek(1);
  try {
    for await (const _ of fromBrotli(input));
    return true;
  } catch (error) {
    if (!(error instanceof Flaw)) throw error;
    if (error.code !== "truncated") return false;
    // Cut brotli passes for plain only in a format that reads most bytes as small numbers, its first among them.
    if ((first & 0x0f) !== USUAL_WINDOW || first >= 0x80) return false;
    const starts = [0x0b, 0x1b, 0x2b, 0x5b].map((byte) => holdsWholeValues(wire, options, [Uint8Array.of(byte)]));
    return (await Promise.all(starts)).every(Boolean);
  }
}
