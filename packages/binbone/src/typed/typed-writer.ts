import {
  alikeKeys,
  borrowScratch,
  type Fields,
  kindOf,
  OMITTED,
  Refusal,
  readLatin1,
  returnScratch,
  write64,
  writeUtf8,
  writeVarint,
  zigzag,
} from "@binjson/core/internal";
import { omitsNulls, Writer } from "../encoder.ts";
import { toDouble, toFloat, toInteger } from "../numbers.ts";
import type { EncodeOptions } from "../options.ts";
import { bytesOfList } from "../queue/buffers.ts";
import { append, type Queue } from "../queue/queues.ts";
import { asError, longInteger, missingValue, refusedNull, wrongType } from "../refusals.ts";
import { IS_LITTLE_ENDIAN, isSigned, Tag, widthOf } from "../tags.ts";
import { type Layout, Untagged } from "./layout.ts";

/** Writes values whose type the reader knows. What carries a type id goes to the recursion of `encode`. */
export class TypedWriter extends Writer {
  /** Adds the whole value to the queue and returns its size, or adds nothing. */
  writeTo(queue: Queue, value: unknown, layout: Layout, options: EncodeOptions): number {
    this.omitsNulls = omitsNulls(options);
    const output = borrowScratch();
    this.output = output;
    try {
      this.writeTyped(value, layout, 0);
      append(queue, output.bytes, output.offset);
      return output.offset;
    } catch (error) {
      throw asError(error);
    } finally {
      this.finish(true);
      this.output = undefined as never;
      returnScratch(output);
    }
  }

  private writeTyped(value: unknown, layout: Layout | undefined, depth: number): void {
    if (value === null) throw refusedNull();
    if (this.isLeftOut(value)) throw missingValue();
    if (layout === undefined) this.writeUntyped(value, depth);
    else if (layout.kind === Tag.Array) this.writeTypedArray(value, layout, depth);
    else if (layout.kind === Tag.Object || layout.kind === Untagged.Map) this.writeEntries(value, layout, depth);
    else if (layout.fields) this.writeRecord(value, layout.fields, depth);
    else this.writeScalar(value, layout);
  }

  private writeUntyped(resolved: unknown, depth: number): void {
    const start = this.output.offset;
    this.writeResolved(resolved, depth, this.shapes.top);
    // An invalid Date becomes an omitted null only now, after its key was counted.
    if (this.output.offset === start) throw missingValue();
  }

  private writeScalar(value: unknown, layout: Layout): void {
    const { output } = this;
    const { kind } = layout;
    if (kind === Tag.String) this.writeText(value, layout);
    else if (kind === Tag.Boolean) output.writeU8(value ? 1 : 0);
    else if (kind === Tag.Byte) this.writeInteger(typeof value === "string" ? byteOf(value) : value, Tag.UInt8);
    else if (kind === Tag.Bytes) {
      const bytes = bytesOfList(value);
      this.writeLength(bytes.length, layout);
      output.writeBytes(bytes);
    } else if (kind === Tag.Float || kind === Tag.Double) {
      const at = output.claim(kind === Tag.Float ? 4 : 8);
      if (kind === Tag.Float) output.view.setFloat32(at, toFloat(value), IS_LITTLE_ENDIAN);
      else output.view.setFloat64(at, toDouble(value), IS_LITTLE_ENDIAN);
    } else this.writeInteger(value, kind as Tag);
  }

  private writeText(value: unknown, { length }: Layout): void {
    const text = this.resolve(value, "");
    if (typeof text === "object" || text === OMITTED) throw wrongType(value, "a string");
    if (length === undefined) this.spellKey(String(text));
    else checkLength(writeUtf8(this.output, String(text)), length);
  }

  private writeInteger(value: unknown, tag: Tag): void {
    const { output } = this;
    const width = widthOf(tag);
    const integer = toInteger(value, isSigned(tag), width === 0 ? undefined : 8 * width);
    const unsigned = isSigned(tag) ? zigzag(integer) : integer;
    if (typeof unsigned === "bigint" && !this.holdsVarint(unsigned)) throw longInteger();
    if (width === 0) writeVarint(output, unsigned);
    else if (width === 8) write64(output, unsigned, IS_LITTLE_ENDIAN);
    else for (let shift = 8 * width - 8; shift >= 0; shift -= 8) output.writeU8((unsigned as number) >>> shift);
  }

  private writeLength(actual: number, { length }: Layout): void {
    if (length === undefined) writeVarint(this.output, actual);
    else checkLength(actual, length);
  }

  private writeTypedArray(array: unknown, layout: Layout, depth: number): void {
    if (!Array.isArray(array)) throw wrongType(array, "an array");
    const { length } = array;
    this.nesting.enter(array, depth);
    this.writeLength(length, layout);
    for (let index = 0; index < length; index++) {
      if (layout.value) this.writePart(array, index, array[index], layout.value, depth);
      else this.writeItem(array, index, depth);
    }
  }

  private writeItem(array: unknown[], index: number, depth: number): void {
    try {
      if (!this.writeValue(array[index], index, depth + 1, this.shapes.top)) throw missingValue();
    } catch (error) {
      throw Refusal.within(error, array, index);
    }
  }

  private writeEntries(container: unknown, layout: Layout, depth: number): void {
    const entries = this.entriesOf(container, layout.key ? "a map" : "an object", depth)
      .map(([key, value]) => [key, layout.value ? value : this.resolve(value, key as string)])
      .filter(([, value]) => !this.isLeftOut(value));
    this.checkKeyLimits(entries.map(([key]) => key));
    this.writeLength(entries.length, layout);
    const spellings = new Set<string>();
    for (const [key, value] of entries) {
      const start = this.output.offset;
      if (layout.key) this.writePart(container as object, key, key, layout.key, depth);
      else if (typeof key === "string") this.spellKey(key);
      else throw new Refusal("unsupported", "a Map with a key that is not a string", "use writeMap");
      // A key's type may round it or make text of it. A container or bytes are read as an object of their own.
      const spelling = readLatin1(this.output.bytes, start, this.output.offset);
      if (Object(key) !== key && spellings.size === spellings.add(spelling).size) throw alikeKeys();
      this.writePart(container as object, key, value, layout.value, depth);
    }
  }

  private writeRecord(record: unknown, fields: Map<string, Layout>, depth: number): void {
    for (const [key, value] of this.entriesOf(record, "a record", depth)) {
      if (fields.has(key as string) || this.isLeftOut(value)) continue;
      const refusal = new Refusal("unsupported", "a property that the record has no field for", "add it to fields");
      throw Refusal.within(refusal, record as object, key);
    }
    const isMap = kindOf(record) === "map";
    for (const [name, layout] of fields) {
      const value = isMap ? (record as Map<string, unknown>).get(name) : (record as Fields)[name];
      this.writePart(record as object, name, value, layout, depth);
    }
  }

  /** JSON's rule for a property, and that of the option `nulls`. */
  private isLeftOut(value: unknown): boolean {
    if (value === null) return this.omitsNulls;
    return value === undefined || typeof value === "function" || typeof value === "symbol";
  }

  private entriesOf(container: unknown, expected: string, depth: number): [unknown, unknown][] {
    const kind = kindOf(container);
    if (kind !== "map" && kind !== "object") throw wrongType(container, expected);
    this.nesting.enter(container as object, depth);
    return kind === "map" ? [...(container as Map<unknown, unknown>)] : Object.entries(container as Fields);
  }

  private writePart(container: object, key: unknown, part: unknown, layout: Layout | undefined, depth: number): void {
    try {
      this.writeTyped(part, layout, depth + 1);
    } catch (error) {
      throw Refusal.within(error, container, key);
    }
  }
}

/** As in the original, text stands for its own byte, and not for the number that it spells. */
function byteOf(text: string): number {
  if (text.length === 1 && text < "\x80") return text.charCodeAt(0);
  throw new Refusal("range", "text that is not one byte as a byte", "pass a number, or use writeString");
}

function checkLength(actual: number, length: number): void {
  if (actual === length) return;
  throw new Refusal("range", `a value of length ${actual} as one of ${length}`, "change it or the option length");
}
