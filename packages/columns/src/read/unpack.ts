import type { Input } from "@binjson/core/internal";
import { NO_NUMBERS, newNumbers } from "../numbers.ts";
import { Coding, Kind, LIST_HEADER, widthOf } from "../tags.ts";
import { Column } from "./column.ts";
import { countsDisagree, noSuchEntry } from "./faults.ts";
import type { ItemReader } from "./items.ts";
import { LateText } from "./late-text.ts";
import { readCount, readSequence } from "./sequences.ts";
import { ShapeTable } from "./shapes.ts";
import { addPrefixes, readPieces, type Text } from "./text.ts";

/** A block of columns in memory, from which no value is built yet. */
export interface Block {
  /** How many values it holds. They stand in the first column. */
  readonly count: number;
  readonly columns: Column[];
  readonly shapes: ShapeTable;
  /** The new strings and the items of all columns. */
  readonly strings: Text[];
  readonly items: unknown[];
  /** Present if `strings` has holes, and fills them. */
  readonly lateText: LateText | undefined;
}

/** Is told where the parts of a block stand, for `inspect`. */
export interface Observer {
  /** After the counts and the shapes' headers. */
  endHeaders(): void;
  /** Before each column, of which the keys are the first. */
  startColumn(size: number): void;
  endColumn(column: Column): void;
  /** Before a column's items. */
  items(count: number): void;
  /** After a sequence that has numbers. */
  sequence(name: string, start: number): void;
}

/** How many of a column's values have an entry in each of its parts. */
interface Tally {
  lengths: number;
  numbers: number;
  repeats: number;
  items: number;
}

/** Stands for every column with no values, since those can be declared by the million at no cost in bytes. */
const EMPTY_COLUMN = /* @__PURE__ */ new Column(0);

/** Reads the body of one block of columns, and checks its counts before it spends memory on them. */
export class Unpacker {
  private readonly reader: ItemReader;
  private readonly input: Input;
  private readonly observer: Observer | undefined;
  private headers: Float64Array = NO_NUMBERS;
  private readonly items: unknown[] = [];
  private stringCount = 0;
  /** How many more values the lists may claim. */
  private unlisted = 0;

  constructor(reader: ItemReader, observer?: Observer) {
    this.reader = reader;
    this.input = reader.input;
    this.observer = observer;
  }

  /** With `isPartly`, not all of the block's strings will be made. */
  unpack(isPartly = false): Block {
    const { reader, input, items } = this;
    const bodySize = input.end - input.offset;
    const count = readCount(input);
    const columnCount = readCount(input);
    const fieldCount = readCount(input);
    const shapeCount = readCount(input);
    if (columnCount === 0 || Math.max(columnCount, fieldCount, shapeCount) > bodySize) throw countsDisagree(input);
    const memberCount = this.readHeaders(shapeCount);
    this.observer?.endHeaders();

    const sizes = this.readPart("sizes", columnCount);
    const valueCount = this.sumOf(sizes);
    reader.limits.claimEmpty(Math.max(0, valueCount + memberCount - bodySize));
    this.unlisted = valueCount;
    const fieldColumns = this.readPart("fields", fieldCount);
    const members = this.readPart("members", memberCount);

    const keyColumn = this.readColumn(fieldCount);
    const columns: Column[] = [];
    for (let index = 0; index < columnCount; index++) columns.push(this.readColumn(sizes[index]));

    const lateText = isPartly ? new LateText(reader, this.stringCount) : undefined;
    const strings = lateText?.strings ?? readPieces(reader, this.stringCount);
    if (lateText) lateText.fill(keyColumn);
    else {
      addPrefixes(reader, strings, keyColumn);
      for (const column of columns) addPrefixes(reader, strings, column);
    }

    const keys = this.takeKeys(keyColumn, strings);
    const shapes = new ShapeTable(reader, { headers: this.headers, members, keys, fieldColumns }, columns);
    if (count === 0) throw countsDisagree(input);
    return { count, columns, shapes, strings, items, lateText };
  }

  /** Gives how many members the shapes have. */
  private readHeaders(count: number): number {
    this.headers = newNumbers(count);
    let memberCount = 0;
    for (let id = 0; id < count; id++) {
      this.headers[id] = readCount(this.input);
      memberCount += widthOf(this.headers[id]);
    }
    return memberCount;
  }

  private readColumn(size: number): Column {
    this.observer?.startColumn(size);
    const column = size === 0 ? EMPTY_COLUMN : this.readParts(new Column(size | 0));
    this.observer?.endColumn(column);
    return column;
  }

  private readParts(column: Column): Column {
    const tally = this.readKinds(column);
    column.lengths = this.readPart("lengths", tally.lengths);
    this.unlisted -= this.sumOf(column.lengths);
    if (this.unlisted < 0) throw countsDisagree(this.input);
    column.numbers = this.readPart("numbers", tally.numbers);
    column.repeats = this.readPart("repeats", tally.repeats);
    column.prefixes = this.readPart("prefixes", this.countNew(column.repeats));
    column.firstString = this.stringCount;
    this.stringCount += column.prefixes.length;
    column.firstItem = this.items.length;
    if (tally.items > 0) this.observer?.items(tally.items);
    for (let left = tally.items; left > 0; left--) this.items.push(this.reader.readScalar());
    return column;
  }

  private readKinds(column: Column): Tally {
    const tally = { lengths: 0, numbers: 0, repeats: 0, items: 0 };
    if (column.size === 1 || this.input.peek() === Coding.Same) {
      const kind = this.readPart("kinds", 1)[0];
      this.countKind(tally, kind, column.size);
      column.onlyKind = kind | 0;
    } else {
      const kinds = this.readPart("kinds", column.size);
      for (let index = 0; index < kinds.length; index++) this.countKind(tally, kinds[index], 1);
      column.kinds = kinds;
    }
    return tally;
  }

  private countKind(tally: Tally, kind: number, times: number): void {
    switch (kind) {
      case Kind.String:
        tally.repeats += times;
        break;
      case Kind.Number:
      case Kind.Date:
      case Kind.WholeFloat:
        tally.numbers += times;
        break;
      case Kind.Item:
        tally.items += times;
        break;
      case Kind.Null:
      case Kind.False:
      case Kind.True:
      case Kind.Undefined:
        break;
      default: {
        const header = this.headers[kind - Kind.Shape];
        if (header === undefined) throw noSuchEntry(this.input, "shape", kind - Kind.Shape);
        if (header === LIST_HEADER) tally.lengths += times;
      }
    }
  }

  private readPart(name: string, count: number): Float64Array {
    if (count === 0) return NO_NUMBERS;
    const start = this.input.offset;
    const values = readSequence(this.input, count);
    this.observer?.sequence(name, start);
    return values;
  }

  /** Counts the new strings, and checks that every other one repeats a string before it. */
  private countNew(repeats: Float64Array): number {
    let count = 0;
    for (let index = 0; index < repeats.length; index++) {
      const repeat = repeats[index];
      if (repeat === 0) count++;
      else if (repeat > count || repeat >>> 0 !== repeat) throw noSuchEntry(this.input, "string", repeat);
    }
    return count;
  }

  private sumOf(counts: Float64Array): number {
    let sum = 0;
    for (let index = 0; index < counts.length; index++) {
      const count = counts[index];
      if (count < 0 || Math.floor(count) !== count) throw countsDisagree(this.input);
      sum += count;
    }
    return sum;
  }

  private takeKeys(column: Column, strings: Text[]): string[] {
    const keys: string[] = [];
    while (column.remaining > 0) {
      const kind = column.takeKind();
      if (kind !== Kind.String && kind !== Kind.Item) throw this.input.error("invalid", "a key is no string");
      keys.push(this.reader.asKey(kind === Kind.String ? strings[column.takeString()] : this.items[column.takeItem()]));
    }
    return keys;
  }
}
