import type { EncodeOptions, Hook } from "../base/options.ts";
import {
  type Fields,
  type Format,
  isPlainArray,
  isPlainObject,
  MAX_KEYS,
  Refusal,
  Rows,
  type TextBatch,
  ValueWriter,
  type WriteShape,
  type WriteTree,
} from "../internal.ts";
import type { RowWriter } from "../shapes/write-shapes.ts";
import { IS_SPIDERMONKEY, PREFERS_FOR_IN } from "./engine.ts";
import { plainKeys, plainValues, refuseOpaque } from "./fields.ts";

/** Compiled code has larger frames, so deep values go without it, and the call stack lasts to `maxDepth`. */
const MAX_ROW_DEPTH = 32;
/** Bun lists the keys of a larger object anew each time, slowly, so the list that counted them is used again. */
const MAX_FOR_IN_KEYS = IS_SPIDERMONKEY ? MAX_KEYS : 128;

/** The recursion over JSON's values. A format says how each is spelled. */
export abstract class LoopWriter extends ValueWriter<WriteShape> {
  shapes: WriteTree;
  /** For a format that writes its strings through one. */
  protected batch: TextBatch | undefined = undefined;
  /** Whether a null in a container is left out. */
  protected omitsNulls = false;
  /** Whether `intercept` sees each value that is no string, number, boolean or null. */
  protected intercepts = false;
  /** Whether the format sorts an object's keys before it passes them to a loop. */
  protected sortsKeys = false;
  /** Whether every object must go through `writeObject`, since the format wants all its keys first. */
  protected needsKeyList = false;

  private readonly maxRowDepth: number;

  constructor(format: Format, options: EncodeOptions) {
    super(format, options);
    this.maxRowDepth = options.compile === false ? 0 : MAX_ROW_DEPTH;
    this.shapes = format.writtenShapes;
  }

  abstract spellKey(key: string): void;
  protected abstract writeBoolean(value: boolean): void;
  protected abstract writeNull(): void;
  protected abstract openArray(count: number): void;
  /** A lower count must not take more bytes, since it is written over this one if fields are left out. */
  protected abstract openObject(count: number): void;
  protected closeArray(): void {}
  protected closeObject(): void {}
  /**
   * A quicker way for an array that starts with a number. It gives false, having written nothing, if it cannot write all.
   * Its callers look at the first item themselves, since one more call would slow all other arrays down.
   */
  protected writeNumberArray?(array: unknown[], depth: number): boolean;

  /** Gives `undefined` to let the value pass, and else what `writeValue` is to return. */
  protected intercept?(
    value: unknown,
    isPlain: boolean,
    key: string | number,
    depth: number,
    parent: WriteShape,
  ): boolean | undefined;

  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    const { batch, output } = this;
    batch?.begin(output);
    this.writeAt(value, replacer, 0);
    batch?.makeFinal(output, 0);
  }

  override finish(succeeded: boolean): void {
    super.finish(succeeded);
    this.batch?.end();
  }

  writeValue(value: unknown, key: string | number, depth: number, parent: WriteShape): boolean {
    if (typeof value === "string") this.writeString(value);
    else if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "boolean") this.writeBoolean(value);
    else if (value === null) {
      if (this.omitsNulls && depth > 0) return false;
      this.writeNull();
    } else {
      const isArray = isPlainArray(value);
      const isPlain = isArray || isPlainObject(value);
      const intercepted = this.intercepts ? this.intercept?.(value, isPlain, key, depth, parent) : undefined;
      if (intercepted !== undefined) return intercepted;
      if (isArray) {
        if (value.length > 0 && typeof value[0] === "number" && this.writeNumberArray?.(value, depth)) return true;
        this.writeArray(value, depth, parent);
      } else if (!isPlain) {
        const start = this.output.offset;
        this.writeResolved(this.resolve(value, key, depth), depth, parent);
        return this.output.offset > start;
      } else if (PREFERS_FOR_IN && !this.needsKeyList) this.writeByForIn(value as Fields, depth, parent);
      else this.writeObject(value as Fields, plainKeys(value as Fields), depth, parent);
    }
    return true;
  }

  /** Stands for an item that JSON's rule would leave out of an object. */
  writeGap(): void {
    this.writeNull();
  }

  protected writeArray(array: unknown[], depth: number, parent: WriteShape): void {
    const { length } = array;
    this.nesting.enter(array, depth);
    this.openArray(length);
    let index = length > 0 && typeof array[0] === "number" ? this.writeLeadingNumbers(array, length) : 0;
    try {
      for (; index < length; index++) {
        const item = array[index];
        if (typeof item === "string") this.writeString(item);
        else if (isPlainArray(item)) {
          if (this.intercepts && this.intercept?.(item, true, index, depth + 1, parent)) continue;
          if (item.length > 0 && typeof item[0] === "number" && this.writeNumberArray?.(item, depth + 1)) continue;
          this.writeArray(item, depth + 1, parent);
        } else if (!this.writeValue(item, index, depth + 1, parent)) this.writeGap();
      }
    } catch (error) {
      throw Refusal.within(error, array, index);
    }
    this.closeArray();
  }

  /** Returns how many there were. In a loop of their own, fractions are not boxed. */
  private writeLeadingNumbers(array: unknown[], length: number): number {
    for (let index = 0; index < length; index++) {
      const item = array[index];
      if (typeof item !== "number") return index;
      this.writeNumber(item);
    }
    return length;
  }

  /** The loop stands here, since a further call on each level would take a third of the call stack. */
  writeObject(object: Fields, keys: string[], depth: number, parent: WriteShape): void {
    const { output } = this;
    this.nesting.enter(object, depth);
    const root = this.shapes.startFor(parent, keys);
    const start = output.offset;
    let count = keys.length;
    this.openObject(count);
    const bodyStart = output.offset;
    const writeRow = this.rowWriterFor(root, keys, depth);
    if (writeRow) count = writeRow(this, object, depth + 1);
    else {
      const values = this.valuesOf(object, keys, root);
      let index = 0;
      let shape = root;
      try {
        for (; index < keys.length; index++) {
          const key = keys[index];
          const value = values[index];
          const keyStart = output.offset;
          // The likely key is tried here, so that it does not depend on what the engine inlines.
          const { next } = shape;
          if (next !== undefined && next.key === key && next.size > 0) {
            next.writeKey(output);
            shape = next;
          } else shape = this.writeKey(shape, key);
          if (typeof value === "string") this.writeString(value);
          else if (typeof value === "number") this.writeNumber(value);
          else if (!this.writeValue(value, key, depth + 1, shape)) {
            this.dropKey(keyStart);
            count--;
          }
        }
      } catch (error) {
        throw Refusal.within(error, object, keys[index]);
      }
      if (shape.looseKeys !== undefined) this.checkKeys(keys);
    }
    if (count !== keys.length) this.recount(start, bodyStart, count, object);
    this.closeObject();
  }

  /**
   * Writes what `writeObject` would, but makes no lists. So it reads each value in its turn, as `JSON.stringify` does,
   * and skips a field that a getter has deleted.
   */
  private writeByForIn(object: Fields, depth: number, parent: WriteShape): void {
    // Firefox makes no array of keys, as long as only its length is used.
    const keys = IS_SPIDERMONKEY ? undefined : Object.keys(object);
    const size = keys ? keys.length : Object.keys(object).length;
    if (size === 0) refuseOpaque(object);
    if (size > MAX_FOR_IN_KEYS) {
      this.writeObject(object, keys ?? Object.keys(object), depth, parent);
      return;
    }
    const { output } = this;
    this.nesting.enter(object, depth);
    const start = output.offset;
    this.openObject(size);
    const bodyStart = output.offset;
    let shape = this.shapes.rootFor(parent);
    let count = 0;
    let lastKey = "";
    try {
      for (const key in object) {
        // The header has no room for a field that was added meanwhile.
        if (count === size) break;
        // biome-ignore lint/suspicious/noPrototypeBuiltins: ES2020 lacks Object.hasOwn, and engines know this form
        if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
        lastKey = key;
        const value = object[key];
        const keyStart = output.offset;
        const { next } = shape;
        if (next !== undefined && next.key === key && next.size > 0) {
          next.writeKey(output);
          shape = next;
        } else {
          shape.looseKeys?.push(key);
          shape = this.writeKey(shape, key);
        }
        count++;
        if (typeof value === "string") this.writeString(value);
        else if (typeof value === "number") this.writeNumber(value);
        else if (!this.writeValue(value, key, depth + 1, shape)) {
          this.dropKey(keyStart);
          count--;
        }
      }
    } catch (error) {
      throw Refusal.within(error, object, lastKey);
    }
    if (shape.looseKeys !== undefined) this.checkKeys(shape.looseKeys as string[]);
    if (count !== size) this.recount(start, bodyStart, count, object);
    this.closeObject();
  }

  valuesOf(object: Fields, keys: string[], root: WriteShape): unknown[] {
    return plainValues(object, keys, this.sortsKeys || (root.looseKeys !== undefined && !PREFERS_FOR_IN));
  }

  /** Returns the shape that the key leads to. The format spells it only the first time. */
  writeKey(shape: WriteShape, key: string): WriteShape {
    const next = this.shapes.step(shape, key);
    if (next.size > 0) next.writeKey(this.output);
    else this.learnKey(next, key);
    return next;
  }

  private learnKey(shape: WriteShape, key: string): void {
    const { output } = this;
    const start = output.offset;
    this.spellKey(key);
    shape.spell(output.view, start, output.offset);
  }

  /** Compiled code for this object's fields, if it is a row of a table. It calls `writeString`, `writeNumber` and `writeValue`. */
  protected rowWriterFor(root: WriteShape, keys: string[], depth: number): RowWriter | undefined {
    if (depth >= this.maxRowDepth || root.looseKeys !== undefined) return undefined;
    root.rows ??= new Rows(this.shapes, root);
    return root.rows.writerFor(keys, this.output.offset);
  }

  /** Takes back all that was written from `start` on. */
  protected rewind(start: number): void {
    this.batch?.makeFinal(this.output, start);
    this.output.offset = start;
  }

  /** Swaps the header between `start` and `bodyStart` for one that is no longer. */
  protected rewriteHeader(start: number, bodyStart: number, writeHeader: () => void): void {
    const { output } = this;
    const end = output.offset;
    output.offset = start;
    writeHeader();
    const saved = bodyStart - output.offset;
    output.offset = end;
    if (saved === 0) return;
    this.batch?.makeFinal(output, bodyStart);
    output.bytes.copyWithin(bodyStart - saved, bodyStart, output.offset);
    output.offset -= saved;
  }

  /** Takes back the last key, whose value was left out. */
  protected dropKey(start: number): void {
    this.output.offset = start;
  }

  /** Mends the header of an object that had fields left out. */
  protected recount(start: number, bodyStart: number, count: number, _object: Fields): void {
    this.rewriteHeader(start, bodyStart, () => this.openObject(count));
  }
}
