import { viewOf } from "../bytes/as-bytes.ts";
import { Output } from "../bytes/output.ts";
import { isAscii } from "./decode-utf8.ts";
import { MAX_BYTES_PER_UNIT } from "./encode-utf8.ts";
import { runtime } from "./runtime.ts";
import type { TextHeader } from "./text-header.ts";

/** Shorter strings are quicker through the loop. */
const MIN_LENGTH = 16;
/** A smaller message has too few strings to pay for the call. */
const MIN_MESSAGE_SIZE = 1024;
/** A run ends after this many characters, so that it stays in the processor's cache. */
const RUN_LENGTH = 4096;
/** How many bytes go without batches, once a run was far from ASCII. */
const PAUSE = 32 * 1024;
const NEVER = 2 ** 30 - 1;

const converted = /* @__PURE__ */ new Uint8Array(2 * RUN_LENGTH * MAX_BYTES_PER_UNIT);
const convertedView = /* @__PURE__ */ viewOf(converted);

/** A string that was no ASCII, and so did not fit its hole. It waits in `spilled`, with its header. */
interface Misfit {
  start: number;
  end: number;
  spillStart: number;
  spillEnd: number;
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
  private spilled: Output | undefined = undefined;
  /** The bytes that the misfits will add. */
  private growth = 0;

  constructor(header: TextHeader) {
    this.header = header;
  }

  begin(output: Output): void {
    this.from = Math.min(output.offset + MIN_MESSAGE_SIZE, NEVER);
  }

  write(output: Output, text: string): void {
    const { length } = text;
    const { offset } = output;
    const fits = length >= MIN_LENGTH && length < runtime.batchBelow && offset > this.from && offset < NEVER;
    // An ASCII start predicts the rest, and keeps two strings' lone surrogates from joining.
    if (fits && text.charCodeAt(0) < 0x80) this.add(output, text);
    else output.writeText(text, this.header);
  }

  private add(output: Output, text: string): void {
    const { holes } = this;
    this.header.write(output, text.length);
    holes[this.holesUsed++] = output.claim(text.length);
    holes[this.holesUsed++] = text.length;
    this.run += text;
    if (this.run.length >= RUN_LENGTH) this.fill(output);
  }

  /** Fills the holes so far, and returns how many bytes the message will still grow by. */
  fill(output: Output): number {
    const { holes, holesUsed, run } = this;
    if (holesUsed === 0) return this.growth;
    const isAllAscii = runtime.writeUtf8(converted, run, 0, converted.length) === run.length;
    const earlier = this.misfits.length;
    for (let index = 0, from = 0; index < holesUsed; index += 2) {
      const length = holes[index + 1];
      if (isAllAscii || isAscii(convertedView, from, from + length)) {
        copyText(from, length, output.view, holes[index]);
        from += length;
      } else from = this.spill(from, length, holes[index]);
    }
    if ((this.misfits.length - earlier) * 16 > holesUsed) this.from = Math.min(output.offset + PAUSE, NEVER);
    this.run = "";
    this.holesUsed = 0;
    return this.growth;
  }

  /** Sets aside the `length` units that start at `from`, and returns where they end. */
  private spill(from: number, length: number, hole: number): number {
    let end = from;
    for (let units = 0; units < length; units++) {
      const first = converted[end];
      end += first < 0x80 ? 1 : Math.clz32(~first << 24);
      if (first >= 0xf0) units++;
    }
    this.spilled ??= new Output(new Uint8Array(RUN_LENGTH));
    const { spilled, header } = this;
    const spillStart = spilled.offset;
    header.write(spilled, end - from);
    const at = spilled.claim(end - from);
    copyText(from, end - from, spilled.view, at);
    const start = hole - header.sizeFor(length);
    this.misfits.push({ start, end: hole + length, spillStart, spillEnd: spilled.offset });
    this.growth += spilled.offset - spillStart - (hole + length - start);
    return end;
  }

  /** Makes the bytes from `start` on final. It works from the back, so that each moves once. */
  settle(output: Output, start: number): void {
    this.fill(output);
    const { misfits, spilled } = this;
    if (spilled === undefined) return;
    let first = misfits.length;
    while (first > 0 && misfits[first - 1].start >= start) first--;
    const late = misfits.splice(first).reverse();
    let shift = late.reduce((sum, misfit) => sum + growthOf(misfit), 0);
    let end = output.claim(shift);
    this.growth -= shift;
    for (const misfit of late) {
      output.bytes.copyWithin(misfit.end + shift, misfit.end, end);
      shift -= growthOf(misfit);
      output.bytes.set(spilled.bytes.subarray(misfit.spillStart, misfit.spillEnd), misfit.start + shift);
      end = misfit.start;
    }
  }

  /** Lets go of all that a message left, even one that failed. */
  end(): void {
    this.from = NEVER;
    this.run = "";
    this.holesUsed = this.growth = 0;
    if (this.spilled !== undefined) this.misfits = [];
    this.spilled = undefined;
  }
}

function growthOf({ start, end, spillStart, spillEnd }: Misfit): number {
  return spillEnd - spillStart - (end - start);
}

/** Moves eight bytes at a time as floats. UTF-8 never spells a NaN, which the engine might change. */
function copyText(from: number, size: number, view: DataView, to: number): void {
  const last = size - 8;
  for (let at = 0; at < last; at += 8) view.setFloat64(to + at, convertedView.getFloat64(from + at, true), true);
  view.setFloat64(to + last, convertedView.getFloat64(from + last, true), true);
}
