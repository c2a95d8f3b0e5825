import type { Hook } from "@binjson/core";
import { borrowScratch, hookOption, Output, Refusal, returnScratch } from "@binjson/core/internal";
import type { EncodeOptions } from "./options.ts";
import { FORMAT } from "./tags.ts";
import { writeBlock } from "./write/block.ts";
import { Draft } from "./write/draft.ts";
import { Drafter } from "./write/drafter.ts";

/** A run ends at about this size as JSON. Longer ones compress little better, and both sides hold a run whole. */
const RUN_SIZE = 2 ** 20;
const VALUE_SIZE = 8;
/** Shared, since most values fill no block. */
const NO_BYTES = /* @__PURE__ */ new Uint8Array(0);

/**
 * Gathers values into runs of a bounded size, which are far smaller than a block for each value.
 *
 * @example
 * const gatherer = new Gatherer();
 * for (const row of rows) file.write(gatherer.add(row));
 * file.write(gatherer.flush());
 */
export class Gatherer {
  readonly #drafter: Drafter;
  readonly #replacer: Hook | undefined;
  #isBusy = false;

  constructor(options: EncodeOptions = {}) {
    this.#replacer = hookOption("replacer", options.replacer);
    this.#drafter = new Drafter(options);
    this.#drafter.draft = new Draft(new Output(new Uint8Array(1024)));
  }

  /**
   * Takes the value as it is now. Gives a block if that filled one, and else no bytes.
   * @throws {EncodeError} for a value that cannot be written. The values before it are still held.
   */
  add(value: unknown): Uint8Array<ArrayBuffer> {
    const drafter = this.#drafter;
    const { draft } = drafter;
    this.#run(() => {
      const before = [draft.kinds.offset, draft.numbers.length, draft.others.length];
      try {
        drafter.writeMessage(value, this.#replacer);
        draft.count++;
      } catch (error) {
        [draft.kinds.offset, draft.numbers.length, draft.others.length] = before;
        throw error;
      } finally {
        drafter.finish(true);
      }
    });
    return draft.kinds.offset * VALUE_SIZE + draft.textSize < RUN_SIZE ? NO_BYTES : this.flush();
  }

  /** Gives a block of the values that are held, or no bytes if there are none. */
  flush(): Uint8Array<ArrayBuffer> {
    const drafter = this.#drafter;
    const output = borrowScratch();
    try {
      this.#run(() => drafter.draft.count > 0 && writeBlock(output, drafter.draft));
      drafter.draft.kinds.reset();
      drafter.draft = new Draft(drafter.draft.kinds);
      return output.bytes.slice(0, output.offset);
    } finally {
      returnScratch(output);
    }
  }

  #run(work: () => unknown): void {
    if (this.#isBusy) throw new TypeError("a Gatherer cannot be used from a hook of the value that it is adding");
    this.#isBusy = true;
    try {
      work();
    } catch (error) {
      throw error instanceof Refusal ? error.toError(FORMAT.name) : error;
    } finally {
      this.#isBusy = false;
    }
  }
}

/**
 * Writes values as one run, or as several if they are many. `decodeMulti` and the streams read them one by one.
 * @throws {EncodeError} for a value that cannot be written
 * @example [...decodeMulti(encodeMany([{ id: 1 }, { id: 2 }]))]
 */
export function encodeMany(values: Iterable<unknown>, options?: EncodeOptions): Uint8Array<ArrayBuffer> {
  const gatherer = new Gatherer(options);
  const output = new Output(new Uint8Array(0));
  for (const value of values) output.writeBytes(gatherer.add(value));
  output.writeBytes(gatherer.flush());
  return output.bytes.slice(0, output.offset);
}
