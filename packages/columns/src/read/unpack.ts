import { Coding, Item, Kind } from "../tags.ts";
import { Column, type Shape } from "./column.ts";
import { ItemReader } from "./items.ts";
import { entryAt, readCount, readSequence } from "./sequences.ts";
import { addPrefixes, readPieces, type Text } from "./text.ts";

/** Reads a block's columns and shapes into memory, and checks their counts before it spends any. */
export abstract class ColumnUnpacker extends ItemReader {
  protected table: Shape[] = [];
  protected pieces: Text[] = [];
  private headers: number[] = [];
  /** How many more values the lists may claim. */
  private unlisted = 0;

  abstract takeValue(column: Column, depth: number): unknown;

  override finish(): void {
    super.finish();
    this.table = [];
    this.pieces = [];
    this.headers = [];
  }

  /** Each sequence passes here, under the name that `inspect` shows. */
  protected readPart(_name: string, count: number): Float64Array {
    return readSequence(this.input, count);
  }

  /** For a body of `size` bytes, whose first count was read. */
  protected unpack(size: number): Column[] {
    const { input } = this;
    const [columnCount, fieldCount, shapeCount] = [0, 0, 0].map(() => readCount(input));
    if (columnCount === 0 || Math.max(columnCount, fieldCount, shapeCount) > size) throw this.disagreement();
    this.headers = Array.from({ length: shapeCount }, () => readCount(input));
    const memberCount = this.headers.reduce((sum, header) => sum + widthOf(header), 0);
    const sizes = this.readPart("sizes", columnCount);
    this.unlisted = this.sumOf(sizes);
    this.limits.claimEmpty(Math.max(0, this.unlisted + memberCount - size));
    const fieldColumns = [...this.readPart("fields", fieldCount)];
    const members = this.readPart("members", memberCount);
    const all = [fieldCount, ...sizes].map((count) => this.readColumn(count));
    this.readText(all);
    const [keys, ...columns] = all;
    this.readShapes(columns, this.asKeys(fieldColumns.map(() => this.takeValue(keys, 0))), fieldColumns, members);
    return columns;
  }

  protected readColumn(count: number): Column {
    const { input } = this;
    const column = new Column();
    const isUniform = count > 0 && input.peek() === Coding.Same;
    const kinds = this.readPart("kinds", isUniform ? 1 : count);
    // By kind, with the lists at `Kind.Shape`.
    const tally = new Array<number>(Kind.Shape + 1).fill(0);
    for (let index = 0, step = isUniform ? count : 1; index < count; index += step) {
      const kind = kinds[index] | 0;
      const isScalar = kind >= 0 && kind <= Kind.Item && kind === kinds[index];
      if (isScalar) tally[kind] += step;
      else if (entryAt(input, this.headers, kinds[index] - Kind.Shape, "shape") === 0) tally[Kind.Shape] += step;
    }
    column.kinds = kinds;
    column.size = count | 0;
    column.kindMask = isUniform ? 0 : -1;
    column.hasOnlyNumbers = tally[Kind.Number] === count;
    column.lengths = this.readPart("lengths", tally[Kind.Shape]);
    this.unlisted -= this.sumOf(column.lengths);
    if (this.unlisted < 0) throw this.disagreement();
    column.numbers = this.readPart("numbers", tally[Kind.Date] + tally[Kind.WholeFloat] + tally[Kind.Number]);
    column.repeats = this.readPart("repeats", tally[Kind.String]);
    column.prefixes = this.readPart("prefixes", this.distinctIn(column.repeats));
    while (column.items.length < tally[Kind.Item]) {
      const type = input.peek() >> 5;
      if (type >= Item.Array && type < Item.Other) throw input.unexpected(input.readU8(), "a scalar");
      column.items.push(this.readItem(0));
    }
    column.items.reverse();
    return column;
  }

  protected readText(columns: Column[]): void {
    let count = 0;
    for (const column of columns) {
      column.firstPiece = count;
      count += column.prefixes.length;
    }
    this.pieces = readPieces(this, count);
    for (const { firstPiece, prefixes } of columns) addPrefixes(this, this.pieces, firstPiece, prefixes);
  }

  protected readShapes(columns: Column[], keys: string[], fieldColumns: number[], members: Float64Array): void {
    const { input } = this;
    let next = 0;
    this.table = this.headers.map((header) => {
      const names: string[] | undefined = header % 2 === 1 ? [] : undefined;
      const parts: Column[] = [];
      while (parts.length < widthOf(header)) {
        const member = members[next++];
        names?.push(entryAt(input, keys, member, "field"));
        parts.push(entryAt(input, columns, names ? fieldColumns[member] : member, "column"));
      }
      if (names) this.limits.checkMap(names.length);
      return { columns: parts, isList: header === 0, keys: names, known: undefined, builder: undefined };
    });
  }

  private distinctIn(repeats: Float64Array): number {
    let count = 0;
    for (let index = 0; index < repeats.length; index++) {
      const place = repeats[index];
      if (place === 0) count++;
      else if (place > count || place >>> 0 !== place) entryAt(this.input, [], place, "string");
    }
    return count;
  }

  private sumOf(counts: Float64Array): number {
    let sum = 0;
    for (let index = 0; index < counts.length; index++) {
      if (counts[index] !== Math.floor(Math.abs(counts[index]))) throw this.disagreement();
      sum += counts[index];
    }
    return sum;
  }

  protected disagreement(): Error {
    return this.input.error("invalid", "the counts of the columns disagree");
  }
}

/** How many members a shape with this header has. */
function widthOf(header: number): number {
  return header === 0 ? 1 : Math.floor(header / 2);
}
