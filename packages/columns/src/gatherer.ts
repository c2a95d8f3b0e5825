import type { Hook } from "@binjson/core";
import {
  borrowScratch,
  DEFAULT_MAX_BUFFER_SIZE,
  DEFAULT_MAX_KEY_COLLISIONS,
  hookOption,
  KeyCollisions,
  Output,
  Refusal,
  returnScratch,
} from "@binjson/core/internal";
import type { EncodeOptions } from "./options.ts";
import { FORMAT } from "./tags.ts";
import { writeBlock } from "./write/block.ts";
import { Draft, type Mark } from "./write/draft.ts";
import { Drafter } from "./write/drafter.ts";

/** A run ends at about this size as JSON. Longer ones compress little better, and both sides hold a run whole. */
const RUN_SIZE = 2 ** 20;
/** What a value is taken to weigh beside its text. */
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
  #isAdding = false;

  constructor(options: EncodeOptions = {}) {
    this.#replacer = hookOption("replacer", options.replacer);
    this.#drafter = new Drafter(options);
    this.#drafter.draft = new Draft(new Output(new Uint8Array(1024)));
  }

  /**
   * Takes the value as it is now. If that fills a run, it gives the bytes of all values that are held, and else none.
   * @throws {EncodeError} for a value that cannot be written. The values before it are still held.
   */
  add(value: unknown): Uint8Array<ArrayBuffer> {
    this.#checkIdle();
    const drafter = this.#drafter;
    const { draft } = drafter;
    const before = draft.mark();
    this.#isAdding = true;
    try {
      drafter.writeMessage(value, this.#replacer);
      if (draft.size * VALUE_SIZE + draft.textSize < RUN_SIZE) return NO_BYTES;
      return this.#release((output) => writeFullRun(output, draft, before));
    } catch (error) {
      draft.rollBack(before);
      throw asError(error);
    } finally {
      this.#isAdding = false;
      drafter.finish(true);
    }
  }

  /** Gives a block of the values that are held, or no bytes if there are none. */
  flush(): Uint8Array<ArrayBuffer> {
    this.#checkIdle();
    const { draft } = this.#drafter;
    return this.#release((output) => {
      if (draft.count > 0) writeBlock(output, draft);
    });
  }

  /** Gives what `write` makes of the draft, and starts a new one. If that fails, the draft stays. */
  #release(write: (output: Output) => void): Uint8Array<ArrayBuffer> {
    const output = borrowScratch();
    try {
      write(output);
      const bytes = output.bytes.slice(0, output.offset);
      const { kinds } = this.#drafter.draft;
      kinds.reset();
      this.#drafter.draft = new Draft(kinds);
      return bytes;
    } catch (error) {
      throw asError(error);
    } finally {
      returnScratch(output);
    }
  }

  #checkIdle(): void {
    if (this.#isAdding) throw new TypeError("a Gatherer cannot be used from a hook of the value that it is adding");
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
  try {
    for (const value of values) output.writeBytes(gatherer.add(value));
    output.writeBytes(gatherer.flush());
  } catch (error) {
    throw asError(error);
  }
  return output.bytes.slice(0, output.offset);
}

/**
 * A reader's limits hold for a whole block, so values that each keep to them could break them together. Only the last
 * value of a run can be large, and it then gets a block of its own.
 */
function writeFullRun(output: Output, draft: Draft, beforeLast: Mark): void {
  writeBlock(output, draft);
  if (draft.count === 1 || (output.offset <= DEFAULT_MAX_BUFFER_SIZE && !hasTooManyLongKeys(draft))) return;
  output.offset = 0;
  for (const part of draft.splitAt(beforeLast)) writeBlock(output, part);
}

function hasTooManyLongKeys({ keyLists }: Draft): boolean {
  const tooMany = Symbol();
  const collisions = new KeyCollisions(DEFAULT_MAX_KEY_COLLISIONS, () => tooMany);
  try {
    for (const { keys, isLarge } of keyLists) {
      if (isLarge) collisions.checkMap(keys);
    }
    return false;
  } catch (error) {
    if (error === tooMany) return true;
    throw error;
  }
}

function asError(error: unknown): unknown {
  return error instanceof Refusal ? error.toError(FORMAT.name) : error;
}
