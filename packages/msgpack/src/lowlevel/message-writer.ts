import { type BytesLike, EncodeError } from "@binjson/core";
import { hookOption, Output, Refusal } from "@binjson/core/internal";
import { Writer } from "../encoder.ts";
import { writeCount } from "../items/numbers.ts";
import type { EncodeOptions } from "../options.ts";
import { FORMAT, IS_LITTLE_ENDIAN, Tag } from "../tags.ts";
import { Cursor } from "./cursor.ts";
import { OpenContainers } from "./open-containers.ts";
import { refuseRecords } from "./plain-options.ts";
import { skip } from "./skip.ts";

const FIRST_CAPACITY = 256;

/** Writes MessagePack one header or value at a time. A call that throws writes nothing. */
export class MessageWriter {
  readonly #writer: Writer;
  readonly #replacer: EncodeOptions["replacer"];
  readonly #maxDepth: number | undefined;
  readonly #open = new OpenContainers();
  #checker: Cursor | undefined;
  #busy = false;

  constructor(options: EncodeOptions = {}) {
    refuseRecords(options);
    this.#writer = new Writer(options);
    this.#writer.output = new Output(new Uint8Array(FIRST_CAPACITY));
    this.#replacer = hookOption("replacer", options.replacer);
    this.#maxDepth = options.maxDepth;
  }

  /** How many bytes it holds. */
  get length(): number {
    return this.#writer.output.offset;
  }

  /** Starts an array. So many values must follow. */
  writeArrayHeader(count: number): this {
    return this.#writeHeader(Tag.FixArray, Tag.Array16, count, 1);
  }

  /** Starts a map. So many entries must follow, each a key and then a value. */
  writeMapHeader(count: number): this {
    return this.#writeHeader(Tag.FixMap, Tag.Map16, count, 2);
  }

  /** Writes any value, as `encode` does. */
  write(value: unknown): this {
    return this.#writeItem(0, (writer) => writer.writeAt(value, this.#replacer, this.#open.depth));
  }

  /** Writes a number as a 32-bit float, rounding it to fit. */
  writeFloat32(value: number): this {
    return this.#writeItem(0, ({ output }) => output.writeTaggedF32(Tag.Float32, checked(value), IS_LITTLE_ENDIAN));
  }

  /** Writes a number as a 64-bit float, even if it is whole. */
  writeFloat64(value: number): this {
    return this.#writeItem(0, ({ output }) => output.writeTaggedF64(Tag.Float64, checked(value), IS_LITTLE_ENDIAN));
  }

  /** Splices in values that are already encoded. Bytes that are not whole values get a `DecodeError`. */
  writeRaw(bytes: BytesLike): this {
    this.#checker ??= new Cursor({ maxDepth: this.#maxDepth });
    const checker = this.#checker;
    const { input } = checker;
    try {
      input.openBriefly(bytes);
      let count = 0;
      for (; count === 0 || input.offset < input.end; count++) skip(checker, 1, this.#open.depth);
      this.#writeItem(0, ({ output }) => output.writeBytes(input.source));
      while (--count > 0) this.#open.pass();
      return this;
    } finally {
      checker.close();
    }
  }

  /** Hands over the bytes so far, even in the middle of a container, and goes on with none. */
  flush(): Uint8Array<ArrayBuffer> {
    this.#checkIdle();
    const { output } = this.#writer;
    const bytes = output.bytes.slice(0, output.offset);
    // An extension that aligns its bytes must go on counting from the start of the message.
    this.#writer.messageStart -= bytes.length;
    output.reset();
    return bytes;
  }

  /** Like `flush`, but refuses while a header still lacks values. */
  finish(): Uint8Array<ArrayBuffer> {
    const { missing } = this.#open;
    if (missing === 0) return this.flush();
    const cause = `the headers announce ${missing} more ${missing === 1 ? "value" : "values"}`;
    throw new EncodeError("range", `${FORMAT.name}: ${cause}; write the rest, or take the bytes so far with flush`);
  }

  #writeHeader(fixTag: Tag, tag16: Tag, count: number, valuesEach: number): this {
    const isCount = Number.isInteger(count) && count >= 0 && count < 2 ** 32;
    return this.#writeItem(isCount ? count * valuesEach : 0, (writer) => {
      if (!isCount) throw new Refusal("range", "this count", "give a whole number from 0 to 4294967295");
      writer.nesting.enter({}, this.#open.depth);
      writeCount(writer.output, fixTag, tag16, count);
    });
  }

  #writeItem(announced: number, write: (writer: Writer) => void): this {
    this.#checkIdle();
    const writer = this.#writer;
    const start = writer.output.offset;
    let succeeded = false;
    this.#busy = true;
    if (this.#open.depth === 0) writer.begin();
    try {
      write(writer);
      succeeded = true;
    } catch (error) {
      writer.output.offset = start;
      throw error instanceof Refusal ? error.toError(FORMAT.name) : error;
    } finally {
      this.#busy = false;
      writer.finish(succeeded);
    }
    this.#open.pass(announced);
    return this;
  }

  /** A getter or hook that came back here would put its bytes in the middle of a value. */
  #checkIdle(): void {
    if (!this.#busy) return;
    throw new EncodeError("unsupported", `${FORMAT.name}: this writer is in the middle of a value; use another one`);
  }
}

function checked(value: number): number {
  if (typeof value === "number") return value;
  throw new Refusal("unsupported", "anything but a number as a float", "convert it or use write");
}
