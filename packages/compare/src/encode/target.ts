import type { Gatherer } from "@binjson/columns";
import { KEEP_FLOATS, REPEATED_KEYS } from "@binjson/core/internal";
import { RUN_SIZE, wireOf } from "@binjson/core/internal/node";
import { codecOf, isBinary } from "../formats/format.ts";
import type { Side } from "../formats/sides.ts";
import { stringifyJson } from "../json/stringify.ts";

export interface TargetOptions {
  /** Whether a `Float` stays a float, and an integer an integer. */
  keepsFloats?: boolean;
  pretty?: boolean;
  /** Whether a map may list a key twice. */
  hasRepeatedKeys?: boolean;
  /** Whether a message may hold `RawText`. */
  hasRawText?: boolean;
  /** Whether the output is compressed in runs, each of which should be readable without the others. */
  hasRuns?: boolean;
}

/** The one encoder of an output, which all inputs go through. */
export class Target {
  readonly side: Side;
  /** Whether each string must be given as its bytes. */
  readonly hasByteStrings: boolean;
  /** Whether the bytes of a message depend on the messages before it, other than by sharing a block. */
  readonly remembers: boolean = false;
  readonly #indent: string;
  readonly #gatherer?: Gatherer;
  readonly #createEncoder?: () => { encode(value: unknown): Uint8Array };
  readonly #renews: boolean = false;
  #encoder?: { encode(value: unknown): Uint8Array };
  #runSize = 0;
  #holdsMessages = false;

  constructor(side: Side, { keepsFloats, pretty, hasRepeatedKeys, hasRawText, hasRuns }: TargetOptions = {}) {
    const { format, shared, options: given } = side;
    const byteStrings = hasRawText && given?.utf8Strings !== false ? format.byteStrings : undefined;
    this.side = side;
    this.hasByteStrings = byteStrings !== undefined;
    this.#indent = pretty ? "  " : "";
    if (!isBinary(format)) return;
    if (format.Gatherer) {
      this.#gatherer = new format.Gatherer(given);
      return;
    }
    const { codec, options } = codecOf(format, shared);
    // A template sets the type of each number.
    const own = { [KEEP_FLOATS]: keepsFloats === true && shared.template === undefined, ...byteStrings };
    const encoding = {
      ...options,
      pooled: true,
      extraFields: "ignore",
      ...given,
      ...own,
      ...(hasRepeatedKeys && { [REPEATED_KEYS]: true }),
    };
    const memory = wireOf(codec).memoryOf?.(encoding);
    this.remembers = memory !== undefined;
    this.#renews = hasRuns === true && memory === "renewable";
    this.#createEncoder = () => codec.createEncoder(encoding);
  }

  get isJsonLines(): boolean {
    return this.side.format.isText === true && !this.#indent;
  }

  /** Whether some messages wait for their block. */
  get holdsMessages(): boolean {
    return this.#holdsMessages;
  }

  /** JSON comes as a line of text. A value that `isPlain` has only what `JSON.parse` gives. */
  encode(value: unknown, isPlain: boolean): Uint8Array | string {
    if (this.#gatherer) {
      const block = this.#gatherer.add(value);
      this.#holdsMessages = block.length === 0;
      return block;
    }
    if (!this.#createEncoder) {
      return `${isPlain && !this.#indent ? JSON.stringify(value) : stringifyJson(value, this.#indent)}\n`;
    }
    this.#encoder ??= this.#createEncoder();
    let bytes = this.#encoder.encode(value);
    if (!this.#renews) return bytes;
    // So large a message becomes a run of its own, and must not lean on the one before.
    if (bytes.length >= RUN_SIZE && this.#runSize > 0) bytes = this.#createEncoder().encode(value);
    this.#runSize += bytes.length;
    if (this.#runSize >= RUN_SIZE) [this.#encoder, this.#runSize] = [undefined, 0];
    return bytes;
  }

  /** The messages that were held back for a block. */
  flush(): Uint8Array {
    this.#holdsMessages = false;
    return this.#gatherer?.flush() ?? new Uint8Array(0);
  }
}
