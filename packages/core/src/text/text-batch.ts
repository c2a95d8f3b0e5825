import { viewOf } from "../bytes/as-bytes.ts";
import type { Output } from "../bytes/output.ts";
import { isAscii } from "./decode-utf8.ts";
import { runtime } from "./runtime.ts";
import type { TextHeader } from "./text-header.ts";

/** A smaller message has too few strings to pay for the call. */
const MIN_MESSAGE_SIZE = 1024;
/** A run ends after this many characters, so that it stays in the processor's cache. */
const RUN_LENGTH = 4096;
/** Once a run was far from ASCII, this many bytes go without batches, and as many again as were written. */
const PAUSE = 32 * 1024;
const NEVER = Number.POSITIVE_INFINITY;

/** Room for a run and the string that ends it, at three bytes a character. */
const converted = /* @__PURE__ */ new Uint8Array(4 * RUN_LENGTH);
const convertedView = /* @__PURE__ */ viewOf(converted);

/** A string that was no ASCII. Its header and bytes replace those from `start` to `end`, and are longer by `growth`. */
interface Misfit {
  start: number;
  end: number;
  bytes: Uint8Array;
  growth: number;
}

/**
 * Converts many strings in one call into the runtime. Each is taken for ASCII, and gets its header and a hole to fill
 * later. Those that turn out longer are put in at the message's end, so that the places of all other bytes hold until then.
 */
export class TextBatch {
  private readonly header: TextHeader;
  /** Strings are batched from this offset on. */
  private from = NEVER;
  private run = "";
  /** The offset and the length of each hole. */
  private readonly holes: number[] = [];
  private holesUsed = 0;
  private misfits: Misfit[] = [];
  /** The bytes that the misfits will add. */
  private growth = 0;

  constructor(header: TextHeader) {
    this.header = header;
  }

  begin(output: Output): void {
    this.from = output.offset + MIN_MESSAGE_SIZE;
  }

  /** Takes a string of eight characters or more, and steps over its bytes. Returns false if it is better off alone. */
  add(output: Output, text: string): boolean {
    const { length } = text;
    // An ASCII start predicts the rest, and keeps two strings' lone surrogates from joining.
    if (length >= runtime.batchBelow || output.offset < this.from || text.charCodeAt(0) >= 0x80) return false;
    this.header.write(output, length);
    this.holes[this.holesUsed++] = output.claim(length);
    this.holes[this.holesUsed++] = length;
    this.run += text;
    if (this.run.length >= RUN_LENGTH) this.fill(output);
    return true;
  }

  /** Fills the holes so far, and returns how many bytes the message will still grow by. */
  fill(output: Output): number {
    const { holes, holesUsed, run, misfits } = this;
    if (holesUsed === 0) return this.growth;
    const isAllAscii = runtime.writeUtf8(converted, run, 0, converted.length) === run.length;
    const earlier = misfits.length;
    for (let index = 0, from = 0; index < holesUsed; index += 2) {
      const length = holes[index + 1];
      if (isAllAscii || isAscii(convertedView, from, from + length)) {
        copyAscii(from, length, output.view, holes[index]);
        from += length;
      } else from = this.setAside(from, length, holes[index]);
    }
    if ((misfits.length - earlier) * 32 > holesUsed) this.from = 2 * output.offset + PAUSE;
    this.run = "";
    this.holesUsed = 0;
    return this.growth;
  }

  /** For the `length` units that start at `from`. Returns where they end. */
  private setAside(from: number, length: number, hole: number): number {
    let end = from;
    for (let units = 0; units < length; units++) {
      const first = converted[end];
      end += Math.clz32(~first << 24) || 1;
      if (first >= 0xf0) units++;
    }
    const room = this.header.sizeFor(length);
    const growth = this.header.sizeFor(end - from) + end - from - room - length;
    this.misfits.push({ start: hole - room, end: hole + length, bytes: converted.slice(from, end), growth });
    this.growth += growth;
    return end;
  }

  /** Makes the bytes from `from` on final. It works from the back, so that each moves once. */
  makeFinal(output: Output, from: number): void {
    if (this.fill(output) === 0) return;
    const { misfits } = this;
    const late: Misfit[] = [];
    while (misfits.length > 0 && misfits[misfits.length - 1].start >= from) late.push(misfits.pop() as Misfit);
    let shift = late.reduce((sum, { growth }) => sum + growth, 0);
    let stop = output.claim(shift);
    const finalOffset = output.offset;
    this.growth -= shift;
    for (const { start, end, bytes, growth } of late) {
      output.bytes.copyWithin(end + shift, end, stop);
      shift -= growth;
      output.offset = start + shift;
      this.header.write(output, bytes.length);
      output.writeBytes(bytes);
      stop = start;
    }
    output.offset = finalOffset;
  }

  /** Lets go of all that a message left, even one that failed. */
  end(): void {
    if (this.growth > 0) this.misfits = [];
    this.from = NEVER;
    this.run = "";
    this.holesUsed = this.growth = 0;
  }
}

/** Moves eight bytes at a time as floats. ASCII never spells a NaN, which the engine might change. */
function copyAscii(from: number, size: number, view: DataView, to: number): void {
  const last = size - 8;
  for (let at = 0; at < last; at += 8) view.setFloat64(to + at, convertedView.getFloat64(from + at, true), true);
  view.setFloat64(to + last, convertedView.getFloat64(from + last, true), true);
}
