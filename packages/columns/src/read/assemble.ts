import { compiledMaker } from "@binjson/core/internal";
import { newArray } from "@binjson/core/internal/loops";
import type { DecodeOptions } from "../options.ts";
import { CONSTANTS, Kind } from "../tags.ts";
import type { Column, KnownShape, Shape } from "./column.ts";
import { readCount } from "./sequences.ts";
import { ColumnUnpacker } from "./unpack.ts";

/** Compiling costs as much as building a few dozen objects without. */
const COMPILE_AFTER = 16;
const MAX_COMPILED_KEYS = 128;
const MAX_NAME_LENGTH = 2048;
const MAX_KNOWN = 2048;
const knownShapes = /* @__PURE__ */ new Map<string, KnownShape>();

function recall(keys: string[]): KnownShape {
  const name = keys.length <= MAX_COMPILED_KEYS && keys.every(({ length }) => length < 64) && JSON.stringify(keys);
  if (!name || name.length > MAX_NAME_LENGTH) return { uses: Number.NaN };
  const known = knownShapes.get(name) ?? { uses: 0 };
  if (knownShapes.size === MAX_KNOWN) knownShapes.clear();
  knownShapes.set(name, known);
  return known;
}

/** Builds the values of a block, by taking from the columns that their shapes name. */
export abstract class ColumnReader extends ColumnUnpacker {
  private readonly mayCompile: boolean;

  constructor(options: DecodeOptions) {
    super(options);
    this.mayCompile = options.compile !== false && !this.keep;
  }

  protected readColumns(size: number): unknown[] {
    const count = readCount(this.input);
    const columns = this.unpack(size);
    const values = this.takeList(columns[0], count, 0);
    if (count === 0 || columns.some(({ size, nextKind }) => nextKind < size)) throw this.disagreement();
    return values;
  }

  takeValue(column: Column, depth: number): unknown {
    if (column.nextKind >= column.size) throw this.disagreement();
    const kind = column.kinds[column.nextKind++ & column.kindMask] | 0;
    if (kind === Kind.String) {
      const place = column.repeats[column.nextString++] | 0;
      return this.pieces[column.firstPiece + (place === 0 ? column.piecesTaken++ : place - 1)];
    }
    if (kind === Kind.Number) return column.numbers[column.nextNumber++];
    return kind < Kind.Date ? CONSTANTS[kind] : this.takeOther(column, kind, depth);
  }

  private takeOther(column: Column, kind: number, depth: number): unknown {
    if (kind === Kind.Item) return column.items.pop();
    if (kind < Kind.Shape) return this.typed(kind, column.numbers[column.nextNumber++]);
    // The keys are taken before there is a table.
    const shape = this.table[kind - Kind.Shape];
    if (shape === undefined) throw this.disagreement();
    const { columns, keys, builder } = shape;
    this.limits.checkDepth(depth);
    if (builder) return builder(this, columns, depth + 1);
    if (keys) return this.takeObject(shape, keys, depth + 1);
    const length = shape.isList ? column.lengths[column.nextLength++] | 0 : columns.length;
    this.limits.checkArray(length);
    return shape.isList ? this.takeList(columns[0], length, depth + 1) : this.takeTuple(columns, depth + 1);
  }

  private takeObject(shape: Shape, keys: string[], depth: number): unknown {
    if (this.mayCompile) {
      shape.known ??= recall(keys);
      const { known } = shape;
      if (++known.uses % COMPILE_AFTER === 0)
        known.builder ??= compiledMaker(keys, "r,c,d", (index) => `r.takeValue(c[${index}],d)`);
      shape.builder = known.builder;
      if (shape.builder) return shape.builder(this, shape.columns, depth);
    }
    return this.build(keys, this.takeEach(shape.columns, depth));
  }

  private takeList(column: Column, length: number, depth: number): unknown[] {
    if (length > column.size - column.nextKind) throw this.disagreement();
    if (column.hasOnlyNumbers && length > 0) return takeNumbers(column, length);
    const items = newArray(length);
    for (let index = 0; index < length; index++) items[index] = this.takeValue(column, depth);
    return items;
  }

  /** Pairs of numbers are common as coordinates, and a literal holds them unboxed. */
  private takeTuple(columns: Column[], depth: number): unknown[] {
    const first = columns[0];
    const second = columns[columns.length - 1];
    if (columns.length !== 2 || !first.hasOnlyNumbers || !second.hasOnlyNumbers) return this.takeEach(columns, depth);
    if (first.nextKind++ >= first.size || second.nextKind++ >= second.size) throw this.disagreement();
    return [first.numbers[first.nextNumber++], second.numbers[second.nextNumber++]];
  }

  private takeEach(columns: Column[], depth: number): unknown[] {
    const values = newArray(columns.length);
    for (let index = 0; index < columns.length; index++) values[index] = this.takeValue(columns[index], depth);
    return values;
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
