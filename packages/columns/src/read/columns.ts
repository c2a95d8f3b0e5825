import { compiledMaker } from "@binjson/core/internal";
import { newArray } from "@binjson/core/internal/loops";
import type { DecodeOptions } from "../options.ts";
import { CONSTANTS, Item, Kind } from "../tags.ts";
import { ItemReader, type KeyList } from "./items.ts";
import { countOf, entryAt, readCount, readSequence, repeated } from "./sequences.ts";
import { addPrefixes, readPieces, type Text } from "./text.ts";

/** Each compiled builder runs slowly until the engine has optimized it, so only a common shape gains by one. */
const COMPILE_AFTER = 100;

/** A column's values by their type, each with the place of the next. Its kinds stand in one array with all others. */
export class Column {
  nextKind: number;
  readonly endOfKinds: number;
  hasOnlyNumbers = false;
  lengths: number[] = [];
  nextLength = 0;
  numbers: number[] = [];
  nextNumber = 0;
  places: number[] = [];
  prefixes: number[] = [];
  strings: Text[] = [];
  nextString = 0;
  /** In reverse. */
  items: unknown[] = [];

  constructor(start: number, end: number) {
    this.nextKind = start;
    this.endOfKinds = end;
  }
}

export interface Shape {
  /** Of its fields or places, or the one of a list's items. */
  readonly columns: Column[];
  readonly isList: boolean;
  readonly keys: KeyList | undefined;
}

const NO_KINDS = /* @__PURE__ */ new Int32Array(0);

/** Unpacks each column, and then builds the values by taking from the columns that their shapes name. */
export abstract class ColumnReader extends ItemReader {
  private readonly mayCompile: boolean;
  protected kinds = NO_KINDS;
  private headers: number[] = [];
  protected table: Shape[] = [];
  /** How many more items lists may claim. */
  private unlisted = 0;

  constructor(options: DecodeOptions) {
    super(options);
    this.mayCompile = options.compile !== false && !this.shapes.keep;
  }

  override finish(): void {
    super.finish();
    this.kinds = NO_KINDS;
    this.headers = [];
    this.table = [];
  }

  /** Each part of the body passes here, under the name that `inspect` shows. */
  protected readPart(_name: string, count: number): number[] {
    return readSequence(this.input, count);
  }

  protected readColumns(): unknown[] {
    const { input } = this;
    const size = input.end - input.offset;
    const [count, columnCount, fieldCount, shapeCount] = [0, 0, 0, 0].map(() => readCount(input));
    if (count === 0 || Math.max(columnCount, fieldCount, shapeCount) > size) throw this.disagreement();
    this.headers = Array.from({ length: shapeCount }, () => readCount(input));
    const memberCount = this.sumOf(this.headers.map(widthOf));
    const sizes = this.readPart("sizes", columnCount);
    this.unlisted = this.sumOf(sizes);
    this.limits.claimEmpty(Math.max(0, this.unlisted + memberCount - size));
    if (count > this.unlisted) throw this.disagreement();
    const fieldColumns = this.readPart("fields", fieldCount);
    const members = this.readPart("members", memberCount);
    this.kinds = new Int32Array(fieldCount + this.unlisted);
    let end = 0;
    const all = [fieldCount, ...sizes].map((length) => {
      end += length;
      return this.readColumn(new Column((end - length) | 0, end | 0));
    });
    this.readText(all);

    const [keyColumn, ...columns] = all;
    const keys = fieldColumns.map(() => this.takeValue(keyColumn, 0));
    this.readShapes(columns, keys, fieldColumns, members);
    const values = this.takeList(columns[0], count, 0);
    if (columns.some((column) => column.nextKind < column.endOfKinds)) throw this.disagreement();
    return values;
  }

  protected readShapes(columns: Column[], keys: unknown[], fieldColumns: number[], members: number[]): void {
    const { input } = this;
    const columnAt = (index: number): Column => entryAt(input, columns, index, "the table of columns");
    const nextMembers = slicer(members);
    this.table = this.headers.map((header) => {
      const own = nextMembers(widthOf(header));
      if (header % 2 === 0) return { columns: own.map(columnAt), isList: header === 0, keys: undefined };
      this.limits.checkMap(own.length);
      const parts = own.map((field) => columnAt(entryAt(input, fieldColumns, field, "the table of fields")));
      return { columns: parts, isList: false, keys: this.keyListOf(own.map((field) => keys[field])) };
    });
  }

  protected readColumn(column: Column): Column {
    const { nextKind: start, endOfKinds: end } = column;
    const kinds = this.readPart("kinds", end - start);
    let [lists, numbers, strings, items] = [0, 0, 0, 0];
    for (let index = 0; index < kinds.length; index++) {
      const kind = kinds[index];
      this.kinds[start + index] = kind;
      if (kind === Kind.String) strings++;
      else if (kind === Kind.Item) items++;
      else if (kind !== (kind & 7)) {
        if (entryAt(this.input, this.headers, kind - Kind.Shape, "the table of shapes") === 0) lists++;
      } else if (kind >= Kind.Date) numbers++;
    }
    column.hasOnlyNumbers = numbers === kinds.length && countOf(Kind.Number, kinds) === numbers;
    column.lengths = this.readPart("lengths", lists);
    this.unlisted -= this.sumOf(column.lengths);
    if (this.unlisted < 0) throw this.disagreement();
    column.numbers = this.readPart("numbers", numbers);
    column.places = this.readPart("repeats", strings);
    column.prefixes = this.readPart("prefixes", countOf(0, column.places));
    while (column.items.length < items) column.items.push(this.readScalar());
    column.items.reverse();
    return column;
  }

  private readScalar(): unknown {
    const head = this.input.peek();
    if (head >> 5 < Item.Array || head >> 5 === Item.Other) return this.readItem(0);
    throw this.input.unexpected(this.input.readU8(), "an item that is no container");
  }

  protected readText(columns: Column[]): void {
    const nextPieces = slicer(readPieces(this, this.sumOf(columns.map(({ prefixes }) => prefixes.length))));
    for (const column of columns) {
      const distinct = addPrefixes(this, nextPieces(column.prefixes.length), column.prefixes);
      column.strings = repeated(this.input, column.places, distinct);
    }
  }

  private sumOf(counts: number[]): number {
    let sum = 0;
    for (let index = 0; index < counts.length; index++) {
      if (counts[index] < 0 || !Number.isInteger(counts[index])) throw this.disagreement();
      sum += counts[index];
    }
    return sum;
  }

  private disagreement(): Error {
    return this.input.error("invalid", "the counts of the columns disagree");
  }

  takeValue(column: Column, depth: number): unknown {
    if (column.nextKind >= column.endOfKinds) throw this.disagreement();
    const kind = this.kinds[column.nextKind++];
    if (kind === Kind.String) return column.strings[column.nextString++];
    if (kind === Kind.Number) return column.numbers[column.nextNumber++];
    return kind < Kind.Date ? CONSTANTS[kind] : this.takeOther(column, kind, depth);
  }

  private takeOther(column: Column, kind: number, depth: number): unknown {
    if (kind < Kind.Shape)
      return kind === Kind.Item ? column.items.pop() : this.typed(kind, column.numbers[column.nextNumber++]);
    // The keys are taken before there is a table.
    const { columns, isList, keys } = entryAt(this.input, this.table, kind - Kind.Shape, "the table of shapes");
    this.limits.checkDepth(depth);
    if (keys === undefined) {
      const length = isList ? column.lengths[column.nextLength++] : columns.length;
      this.limits.checkArray(length);
      return isList ? this.takeList(columns[0], length | 0, depth + 1) : this.takeTuple(columns, depth + 1);
    }
    const { shape } = keys;
    if (this.mayCompile) {
      if (shape.recordBuilder !== undefined) return shape.recordBuilder(this, depth + 1, columns);
      if (++shape.recordCount % COMPILE_AFTER === 0 && shape.looseKeys === undefined) {
        shape.recordBuilder = compiledMaker(shape.keys() as string[], "r,d,c", (index) => `r.takeValue(c[${index}],d)`);
      }
    }
    return this.shapes.build(shape, this.takeEach(columns, depth + 1));
  }

  private takeList(column: Column, length: number, depth: number): unknown[] {
    if (length > column.endOfKinds - column.nextKind) throw this.disagreement();
    if (column.hasOnlyNumbers) {
      column.nextKind += length;
      column.nextNumber += length;
      return column.numbers.slice(column.nextNumber - length, column.nextNumber);
    }
    const items = newArray(length);
    for (let index = 0; index < length; index++) items[index] = this.takeValue(column, depth);
    return items;
  }

  /** Pairs of numbers are common as coordinates, and a literal holds them unboxed. */
  private takeTuple(columns: Column[], depth: number): unknown[] {
    const first = columns[0];
    const second = columns[columns.length - 1];
    if (columns.length !== 2 || !first.hasOnlyNumbers || !second.hasOnlyNumbers) return this.takeEach(columns, depth);
    if (first.nextKind++ >= first.endOfKinds || second.nextKind++ >= second.endOfKinds) throw this.disagreement();
    return [first.numbers[first.nextNumber++], second.numbers[second.nextNumber++]];
  }

  private takeEach(columns: Column[], depth: number): unknown[] {
    const values = newArray(columns.length);
    for (let index = 0; index < columns.length; index++) values[index] = this.takeValue(columns[index], depth);
    return values;
  }
}

/** How many members a shape with this header has. */
function widthOf(header: number): number {
  return header === 0 ? 1 : Math.floor(header / 2);
}

/** Gives a function that takes the next few of the items. */
function slicer<Item>(items: Item[]): (count: number) => Item[] {
  let end = 0;
  return (count) => {
    end += count;
    return items.slice(end - count, end);
  };
}
