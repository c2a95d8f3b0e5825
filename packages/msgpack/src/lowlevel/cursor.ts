import { readWhole, ValueReader } from "@binjson/core/internal";
import { bytesOfList } from "../api/byte-lists.ts";
import { Reader } from "../decoder.ts";
import { extensionLimit } from "../extensions/ext-data.ts";
import { isStringTag } from "../items/strings.ts";
import type { DecodeOptions } from "../options.ts";
import { FORMAT, Tag } from "../tags.ts";
import { readSize, typeOf } from "./headers.ts";
import { refuseRecords } from "./plain-options.ts";

/**
 * A place in a message, for those who read it piece by piece. It holds the input and the limits, and leaves whole
 * values to the reader that `decode` would use for the same options.
 */
export class Cursor extends ValueReader {
  /** Where the message starts in the input. */
  messageStart = 0;
  readonly checkExtension: (size: number) => void;
  /** The last tag of a short string that no limit forbids. */
  readonly lastShortString: number;
  private readonly options: DecodeOptions;
  private readonly readRoot: ((cursor: Cursor) => unknown) | undefined;
  /** Absent while it reads, so that a hook that comes back here gets another. */
  private whole: Reader | undefined;
  private lastKeyStart = 0;

  constructor(options: DecodeOptions = {}, readRoot?: (cursor: Cursor) => unknown) {
    refuseRecords(options);
    // The reviver is for whole values only.
    super(FORMAT, options.reviver ? { ...options, reviver: undefined } : options);
    this.input.convert = bytesOfList;
    this.checkExtension = extensionLimit(this.input, options);
    this.options = options;
    this.readRoot = readRoot;
    this.lastShortString = Tag.FixStr + Math.min(this.limits.maxStrLength, 0x1f);
    this.whole = this.createWhole();
  }

  readMessage(): unknown {
    this.messageStart = this.input.offset;
    return this.readRoot ? this.readRoot(this) : this.decodeValue(0);
  }

  override close(): void {
    super.close();
    this.whole?.close();
  }

  moveTo(offset: number): this {
    const { input } = this;
    // The caller's code runs between steps, and may have transferred the buffer.
    if (input.bytes.length < input.end) throw input.endedEarly(offset);
    input.offset = offset;
    return this;
  }

  /** Reads the header of the array or map that comes next, and checks that its items can be there. */
  readCount(type: "array" | "map", depth: number): number {
    const { input, limits } = this;
    const tag = input.readU8();
    if (typeOf(tag) !== type) throw input.unexpected(tag, type === "map" ? "a map" : "an array");
    const count = readSize(input, tag);
    limits.checkDepth(depth);
    if (type === "map") limits.checkMap(count);
    else limits.checkArray(count);
    if (count * (type === "map" ? 2 : 1) > input.end - input.offset) throw input.truncationError();
    return count;
  }

  /** Decodes the next value, which stands inside `depth` containers. With `alone`, nothing may follow it. */
  decodeValue(depth: number, alone = false): unknown {
    return this.delegate(this.input.offset, depth, (whole) => readWhole(whole, undefined, alone));
  }

  /** Decodes a map's key. As in `decode`, a reviver does not see a string or a number there. */
  decodeKey(depth: number): unknown {
    const { input } = this;
    const start = input.offset;
    const tag = input.readU8();
    const type = typeOf(tag);
    if (type === "array" || type === "map") return this.moveTo(start).decodeValue(depth);
    if (type !== "string") return this.delegate(start, depth, (whole) => whole.readMessage());
    if (start < this.lastKeyStart) this.text.forget();
    this.lastKeyStart = start;
    return this.text.read(readSize(input, tag));
  }

  /** Whether the string at the offset has these bytes. The offset is left inside the item. */
  spells(utf8: Uint8Array, size: number): boolean {
    const { input } = this;
    const tag = input.readU8();
    if (!isStringTag(tag) || readSize(input, tag) !== size) return false;
    const { bytes, offset } = input;
    if (size > input.end - offset) throw input.truncationError();
    let index = 0;
    while (index < size && bytes[offset + index] === utf8[index]) index++;
    return index === size;
  }

  private createWhole(): Reader {
    return new Reader(this.options);
  }

  private delegate(start: number, depth: number, read: (whole: Reader) => unknown): unknown {
    const { input } = this;
    const whole = this.whole ?? this.createWhole();
    this.whole = undefined;
    try {
      if (start < whole.input.offset) whole.text.forget();
      whole.input.source = input.source;
      whole.input.bytes = input.bytes;
      whole.input.view = input.view;
      whole.input.confine(start, input.end);
      whole.messageStart = this.messageStart;
      whole.outerDepth = depth;
      const value = read(whole);
      input.offset = whole.input.offset;
      return value;
    } catch (error) {
      // The decoder has typed its own errors, so any other is a hook's.
      this.userError = error;
      throw error;
    } finally {
      this.whole = whole;
    }
  }
}
