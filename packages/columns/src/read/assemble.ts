import { dateAt, type ValueReader } from "@binjson/core/internal";
import { newArray } from "@binjson/core/internal/loops";
import { CONSTANTS, Kind } from "../tags.ts";
import { builderFor, NEVER_COMPILED, usageOf } from "./builders.ts";
import type { Column } from "./column.ts";
import { countsDisagree } from "./faults.ts";
import type { ItemReader } from "./items.ts";
import { ignoreIrrelevant } from "./relevance.ts";
import { type Branch, picksOf, type Selection, WHOLE } from "./selection.ts";
import type { Shape, ShapeTable } from "./shapes.ts";
import type { Text } from "./text.ts";
import type { Block } from "./unpack.ts";

/** Lets a builder make an object of values that were taken already, which stand in for their columns. */
const TAKEN = { take: (value: unknown) => value };

/**
 * Builds the values of a block from its columns. There are three ways past a value: `take` builds it, `skip` builds
 * nothing, and `pick` builds a selection of it.
 */
export class Assembler {
  private readonly reader: ItemReader;
  private readonly limits: ValueReader["limits"];
  protected readonly block: Block;
  private readonly shapes: ShapeTable;
  private readonly strings: Text[];

  constructor(reader: ItemReader, block: Block) {
    this.reader = reader;
    this.limits = reader.limits;
    this.block = block;
    this.shapes = block.shapes;
    this.strings = block.strings;
  }

  /** Builds a selection of every value, and checks that this uses the columns up. */
  buildAll(selection: Selection): unknown[] {
    const { columns, count } = this.block;
    if (selection !== WHOLE) ignoreIrrelevant(this.block, selection);
    const values =
      selection === WHOLE ? this.takeList(columns[0], count, 0) : this.pickList(columns[0], count, selection, 0);
    this.checkUsedUp();
    return values;
  }

  /** As `buildAll`, but each value is let go once it is tested. */
  positionsWhere(selection: Selection, passes: (value: unknown) => boolean): number[] {
    const { columns, count } = this.block;
    const positions: number[] = [];
    ignoreIrrelevant(this.block, selection);
    this.require(columns[0], count);
    for (let position = 0; position < count; position++) {
      if (passes(this.pick(columns[0], selection, 0))) positions.push(position);
    }
    this.checkUsedUp();
    return positions;
  }

  /** Checks what `buildAll` does. */
  skipAll(): void {
    this.skipList(this.block.columns[0], this.block.count, 0);
    this.checkUsedUp();
  }

  /** Starts again, and builds a selection of the values at these ascending positions. */
  buildAgain(positions: number[], selection: Selection): unknown[] {
    return this.revisit(positions, selection, () => this.pick(this.block.columns[0], selection, 0));
  }

  protected revisit(positions: number[], selection: Selection, visit: () => unknown): unknown[] {
    const { columns } = this.block;
    if (positions.length === 0) return [];
    this.rewind();
    ignoreIrrelevant(this.block, selection);
    let next = 0;
    return positions.map((position) => {
      this.skipMany(columns[0], position - next, 0);
      next = position + 1;
      return visit();
    });
  }

  protected rewind(): void {
    for (const column of this.block.columns) column.rewind();
  }

  take(column: Column, depth: number): unknown {
    const kind = this.takeKind(column);
    if (kind === Kind.String) return this.takeString(column);
    if (kind === Kind.Number) return column.takeNumber();
    return kind < Kind.Shape ? this.takeScalar(column, kind) : this.takeContainer(column, kind, depth);
  }

  private takeString(column: Column): Text {
    return this.stringAt(column, column.takeString());
  }

  protected stringAt(column: Column, position: number): Text {
    return this.strings[position] ?? this.block.lateText?.make(column, position);
  }

  protected takeScalar(column: Column, kind: Kind): unknown {
    switch (kind) {
      case Kind.String:
        return this.takeString(column);
      case Kind.Number:
        return column.takeNumber();
      case Kind.Date:
        return dateAt(this.reader.input, column.takeNumber());
      case Kind.WholeFloat:
        return this.reader.makeWholeFloat(column.takeNumber());
      case Kind.Item:
        return this.block.items[column.takeItem()];
      default:
        return CONSTANTS[kind];
    }
  }

  private takeContainer(column: Column, kind: number, depth: number): unknown {
    const shape = this.enter(kind, depth);
    const { columns, keys, builder } = shape;
    if (builder) return builder(this, columns, depth + 1);
    if (keys) return this.takeObject(shape, keys, depth + 1);
    const length = this.takeLength(column, shape);
    return shape.isList ? this.takeList(columns[0], length, depth + 1) : this.takeTuple(columns, depth + 1);
  }

  private takeObject(shape: Shape, keys: string[], depth: number): unknown {
    shape.usage ??= this.reader.mayCompile(keys) ? usageOf(keys) : NEVER_COMPILED;
    shape.builder = builderFor(shape.usage, keys);
    if (shape.builder) return shape.builder(this, shape.columns, depth);
    return this.reader.makeObject(keys, this.takeEach(shape.columns, depth));
  }

  private takeList(column: Column, length: number, depth: number): unknown[] {
    this.require(column, length);
    if (column.hasOnlyNumbers && length > 0) return takeNumbers(column, length);
    const items = newArray(length);
    for (let index = 0; index < length; index++) items[index] = this.take(column, depth);
    return items;
  }

  private takeTuple(columns: Column[], depth: number): unknown[] {
    const first = columns[0];
    const last = columns[columns.length - 1];
    if (columns.length !== 2 || !first.hasOnlyNumbers || !last.hasOnlyNumbers) return this.takeEach(columns, depth);
    // Pairs of numbers are common as coordinates, and a literal holds them unboxed.
    this.takeKind(first);
    this.takeKind(last);
    return [first.takeNumber(), last.takeNumber()];
  }

  private takeEach(columns: Column[], depth: number): unknown[] {
    const values = newArray(columns.length);
    for (let index = 0; index < columns.length; index++) values[index] = this.take(columns[index], depth);
    return values;
  }

  private skip(column: Column, depth: number): void {
    if (column.isIgnored) return;
    const kind = this.takeKind(column);
    if (kind === Kind.String) column.takeString();
    else if (kind === Kind.Number) column.takeNumber();
    else if (kind < Kind.Shape) this.takeScalar(column, kind);
    else this.skipContainer(column, kind, depth);
  }

  private skipContainer(column: Column, kind: number, depth: number): void {
    const shape = this.enter(kind, depth);
    const { columns } = shape;
    const length = shape.keys ? columns.length : this.takeLength(column, shape);
    if (shape.isList) this.skipList(columns[0], length, depth + 1);
    else for (let index = 0; index < length; index++) this.skip(columns[index], depth + 1);
  }

  private skipList(column: Column, length: number, depth: number): void {
    if (column.isIgnored) return;
    this.require(column, length);
    for (let left = length; left > 0; left--) this.skip(column, depth);
  }

  /** Skips values of one kind at once. Each column then stands where it would, whatever the order of the steps. */
  private skipMany(column: Column, count: number, depth: number): void {
    const { kinds, onlyKind, isIgnored } = column;
    if (isIgnored || count === 0) return;
    const shape = kinds === undefined && onlyKind >= Kind.Shape ? this.enter(onlyKind, depth) : undefined;
    if (!shape?.keys && !(kinds === undefined && (onlyKind === Kind.Number || onlyKind === Kind.String))) {
      this.skipList(column, count, depth);
      return;
    }
    this.require(column, count);
    column.nextKind += count;
    if (shape) for (const inner of shape.columns) this.skipMany(inner, count, depth + 1);
    else if (onlyKind === Kind.Number) column.nextNumber += count;
    else for (let left = count; left > 0; left--) column.takeString();
  }

  private pick(column: Column, selection: Selection, depth: number): unknown {
    if (selection === WHOLE) return this.take(column, depth);
    const kind = this.takeKind(column);
    if (kind < Kind.Shape) return this.takeScalar(column, kind);
    const shape = this.enter(kind, depth);
    if (shape.keys) return this.pickObject(shape, shape.keys, selection, depth + 1);
    const length = this.takeLength(column, shape);
    if (shape.isList) return this.pickList(shape.columns[0], length, selection, depth + 1);
    return shape.columns.map((inner) => this.pick(inner, selection, depth + 1));
  }

  private pickObject(shape: Shape, keys: string[], selection: Branch, depth: number): unknown {
    if (shape.picks?.selection !== selection) shape.picks = picksOf(selection, keys);
    const { columns, picks } = shape;
    const values = newArray(picks.keys.length);
    for (let index = 0, kept = 0; index < columns.length; index++) {
      const inner = picks.inner[index];
      if (inner === undefined) this.skip(columns[index], depth);
      else values[kept++] = this.pick(columns[index], inner, depth);
    }
    picks.usage ??= this.reader.mayCompile(picks.keys) ? usageOf(picks.keys) : NEVER_COMPILED;
    const builder = picks.usage.builder ?? builderFor(picks.usage, picks.keys);
    return builder ? builder(TAKEN, values as Column[], depth) : this.reader.makeObject(picks.keys, values);
  }

  private pickList(column: Column, length: number, selection: Branch, depth: number): unknown[] {
    this.require(column, length);
    const items = newArray(length);
    for (let index = 0; index < length; index++) items[index] = this.pick(column, selection, depth);
    return items;
  }

  protected takeKind(column: Column): number {
    this.require(column, 1);
    return column.takeKind();
  }

  protected enter(kind: number, depth: number): Shape {
    this.limits.checkDepth(depth);
    return this.shapes.get(kind - Kind.Shape);
  }

  /** Of an array. */
  protected takeLength(column: Column, shape: Shape): number {
    const length = shape.isList ? column.takeLength() : shape.columns.length;
    this.limits.checkArray(length);
    return length;
  }

  private require(column: Column, count: number): void {
    if (count > column.remaining) throw countsDisagree(this.reader.input);
  }

  protected checkUsedUp(): void {
    const hasLeftovers = this.block.columns.some(({ remaining, isIgnored }) => remaining > 0 && !isIgnored);
    if (hasLeftovers) throw countsDisagree(this.reader.input);
  }
}

/** In a loop of their own, numbers are not boxed. */
function takeNumbers(column: Column, length: number): number[] {
  const { numbers, nextNumber } = column;
  const items = new Array<number>(length);
  for (let index = 0; index < length; index++) items[index] = numbers[nextNumber + index];
  column.nextKind += length;
  column.nextNumber += length;
  return items;
}
