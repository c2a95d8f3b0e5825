import { compiledMaker } from "@binjson/core/internal";
import { newArray } from "@binjson/core/internal/loops";
import type { DecodeOptions } from "../options.ts";
import { CONSTANTS, Kind } from "../tags.ts";
import type { Column, Shape } from "./column.ts";
import { readCount } from "./sequences.ts";
import { ColumnUnpacker } from "./unpack.ts";

/** Finding or compiling a builder costs as much as building a few objects without one. */
const COMPILE_AFTER = 8;
const MAX_COMPILED_CHARACTERS = 4096;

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
    if (count === 0 || columns.some(({ kinds, nextKind }) => nextKind < kinds.length)) throw this.disagreement();
    return values;
  }

  takeValue(column: Column, depth: number): unknown {
    if (column.nextKind >= column.kinds.length) throw this.disagreement();
    const kind = column.kinds[column.nextKind++] | 0;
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
    if (
      ++shape.uses === COMPILE_AFTER &&
      this.mayCompile &&
      keys.reduce((sum, key) => sum + key.length + 8, 0) < MAX_COMPILED_CHARACTERS
    ) {
      shape.builder = compiledMaker(keys, "r,c,d", (index) => `r.takeValue(c[${index}],d)`);
    }
    return this.build(keys, this.takeEach(shape.columns, depth));
  }

  private takeList(column: Column, length: number, depth: number): unknown[] {
    if (length > column.kinds.length - column.nextKind) throw this.disagreement();
    const items = newArray(length);
    for (let index = 0; index < length; index++) items[index] = this.takeValue(column, depth);
    return items;
  }

  /** Pairs of numbers are common as coordinates, and a literal holds them unboxed. */
  private takeTuple(columns: Column[], depth: number): unknown[] {
    const first = columns[0];
    const second = columns[columns.length - 1];
    if (columns.length !== 2 || !first.hasOnlyNumbers || !second.hasOnlyNumbers) return this.takeEach(columns, depth);
    if (first.nextKind++ >= first.kinds.length || second.nextKind++ >= second.kinds.length) throw this.disagreement();
    return [first.numbers[first.nextNumber++], second.numbers[second.nextNumber++]];
  }

  private takeEach(columns: Column[], depth: number): unknown[] {
    const values = newArray(columns.length);
    for (let index = 0; index < columns.length; index++) values[index] = this.takeValue(columns[index], depth);
    return values;
  }
}
