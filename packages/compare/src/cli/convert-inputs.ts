import { availableParallelism } from "node:os";
import { UsageError } from "../base/usage-error.ts";
import { Conversion, type Settings, targetFor } from "../convert/conversion.ts";
import { copied, isCopy } from "../convert/copy.ts";
import { type Written, written } from "../convert/output.ts";
import { canRunInParallel, ParallelRun } from "../convert/parallel.ts";
import { Workers } from "../convert/workers.ts";
import { asInputError } from "../decode/errors.ts";
import { contentOf, placedIn } from "../decode/values.ts";
import type { BinaryForm } from "../encode/binary-forms.ts";
import type { Target } from "../encode/target.ts";
import type { Format, Shared } from "../formats/format.ts";
import { type Side, sidesOf, withLimitsOf, withOptions } from "../formats/sides.ts";
import { inputName, regularFileAt } from "../io/files.ts";
import { blaming } from "./failures.ts";
import type { SourceFlags } from "./input-flags.ts";
import type { Progress } from "./progress.ts";
import { Skipping, withSkipAdvice } from "./skipping.ts";
import { openSource, readOptionsFor } from "./source.ts";
import { reportNote, reportWarning } from "./terminal.ts";

export interface ConvertFlags extends SourceFlags {
  to?: string;
  output?: string;
  lossy?: boolean;
  normalize?: boolean;
  pretty?: boolean;
  binary?: BinaryForm;
  encodeOption?: string[];
  skipBad?: boolean;
  tagged?: boolean;
  items?: boolean;
  threads?: number;
}

/** With more, the one thread that reads and writes cannot keep up. */
const MAX_USEFUL_THREADS = 4;

/** Takes the inputs to one target, in their order. */
export class Inputs {
  readonly #paths: string[];
  readonly #to: Format;
  readonly #flags: ConvertFlags;
  readonly #shared: Shared;
  readonly #hasRuns: boolean;
  readonly #progress: Progress;
  readonly #workers: Workers;
  /** Made for the first input, since a shared part goes to the side that can use it. */
  #target?: Target;

  constructor(
    paths: string[],
    to: Format,
    flags: ConvertFlags,
    shared: Shared,
    output: { hasRuns: boolean; progress?: Progress },
  ) {
    this.#paths = paths;
    this.#to = to;
    this.#flags = flags;
    this.#shared = shared;
    this.#hasRuns = output.hasRuns;
    this.#progress = output.progress ?? { update() {}, clear() {} };
    this.#workers = new Workers((flags.threads ?? Math.min(availableParallelism(), MAX_USEFUL_THREADS)) - 1);
  }

  /** Every message before a fault is given. */
  async *converted(): AsyncGenerator<Written> {
    try {
      for (const path of this.#paths) {
        try {
          yield* this.#convert(path);
        } catch (error) {
          this.#progress.clear();
          if (this.#target) yield written(this.#target.flush());
          await blaming(path, () => Promise.reject(this.#flags.skipBad ? error : withSkipAdvice(error)));
        }
      }
      if (this.#target) yield written(this.#target.flush());
    } finally {
      this.#progress.clear();
      await this.#workers.close();
    }
  }

  async *#convert(path: string): AsyncGenerator<Written> {
    const flags = this.#flags;
    const name = inputName(path);
    const skipping = new Skipping(name, flags.skipBad);
    const reading = await readOptionsFor(path, flags, this.#progress);
    const storedSize = Number((await regularFileAt(path))?.size ?? 0);
    let readSize = 0;
    const onProgress = (bytes: number): void => {
      readSize = bytes;
      reading.onProgress?.(bytes);
    };
    // One log of several may have had nothing written to it.
    const mayBeEmpty = this.#paths.length > 1 || flags.skipBad;
    const listeners = { ...reading, ...skipping.options, onProgress, mayBeEmpty };
    const { format, chunks } = await openSource(path, flags, this.#shared, listeners);
    const [source, side] = this.#sidesFor(format);
    const settings = settingsFor(flags, source, side);
    this.#target ??= targetFor(side, settings, this.#hasRuns);
    const conversion = new Conversion(source, this.#target, settings, listeners);
    const content = contentOf(chunks, source, { ...listeners, ...settings });
    const skipsBad = flags.skipBad === true;
    let isEmpty = true;
    try {
      if (!skipsBad && isCopy(source, side, settings, this.#paths.length === 1)) {
        yield written(this.#target.flush());
        for await (const part of copied(chunks, source)) {
          isEmpty &&= part.bytes.length === 0;
          yield part;
        }
      } else {
        if (this.#workers.limit > 0 && canRunInParallel(conversion)) {
          yield* new ParallelRun(conversion, content, {
            workers: this.#workers,
            skipsBad,
            storedSize,
            readSize: () => readSize,
          }).output();
        } else for await (const chunk of content) yield* conversion.feed(chunk);
        yield* conversion.feed();
        isEmpty = conversion.converter.messages === 0;
      }
    } catch (error) {
      yield conversion.outbox.take();
      throw asInputError(placedIn(conversion.reader, error), source);
    }
    this.#progress.clear();
    if (isEmpty && !skipping.hasSkipped) {
      reportNote(name, `the input is empty${this.#paths.length === 1 ? ", and so is the output" : ""}`);
    }
    for (const message of conversion.converter.changes()) reportWarning(name, { message });
    skipping.finish();
  }

  #sidesFor(from: Format): [source: Side, target: Side] {
    const [source, target] = sidesOf([from, this.#to], this.#shared);
    if (this.#target && this.#target.side.format !== target.format) {
      throw new UsageError("it is not clear which side the shared file is for; name the variant with --from or --to");
    }
    const reading = withOptions(source, "decode", this.#flags.decodeOption);
    return [reading, withLimitsOf(reading, withOptions(target, "encode", this.#flags.encodeOption))];
  }
}

function settingsFor(
  { lossy, normalize, from, tagged, items, pretty, binary }: ConvertFlags,
  source: Side,
  target: Side,
): Settings {
  return {
    isLossy: lossy === true,
    keepsFloats: !normalize,
    hasNoRecords:
      from !== undefined && target.format.name !== source.format.lookalike?.name && !target.options?.useRecords,
    keepsRawText: tagged || source.options?.invalidUtf8 === "bytes",
    tagged,
    items,
    pretty,
    binary: tagged ? undefined : binary,
  };
}
