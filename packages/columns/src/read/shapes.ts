import { isObjectHeader, LIST_HEADER, widthOf } from "../tags.ts";
import type { Builder, Usage } from "./builders.ts";
import type { Column } from "./column.ts";
import { entryAt, noSuchEntry } from "./faults.ts";
import type { ItemReader } from "./items.ts";
import type { Picks } from "./selection.ts";

/** A shape costs a hundred times the byte that declares it, so later ones are made anew for each value. */
const MAX_KEPT_SHAPES = 65_536;

/** Says which columns the contents of an array or an object are taken from. */
export class Shape {
  /** One for each field of an object or each place of a tuple, or the one of a list's items. */
  readonly columns: Column[];
  /** Only an object has them. */
  readonly keys: string[] | undefined;
  readonly isList: boolean;
  usage: Usage | undefined = undefined;
  builder: Builder | undefined = undefined;
  /** What the last selection wanted of it. */
  picks: Picks | undefined = undefined;
  /** What a printer made of the keys. */
  printedKeys: unknown = undefined;

  constructor(columns: Column[], keys: string[] | undefined, isList: boolean) {
    this.columns = columns;
    this.keys = keys;
    this.isList = isList;
  }
}

/** The shapes as a block declares them. */
export interface ShapeDeclarations {
  readonly headers: Float64Array;
  /** Those of all shapes in turn: a field for an object, and a column for an array. */
  readonly members: Float64Array;
  /** For each field. */
  readonly keys: string[];
  readonly fieldColumns: Float64Array;
}

/** Checks all shapes of a block, and makes each only when a value has it. */
export class ShapeTable {
  readonly declared: ShapeDeclarations;
  private readonly columns: Column[];
  /** Where each shape's members start, and where the last one's end. */
  private readonly starts: number[] = [0];
  private readonly kept: (Shape | undefined)[];

  constructor(reader: ItemReader, declared: ShapeDeclarations, columns: Column[]) {
    this.declared = declared;
    this.columns = columns;
    this.kept = new Array(Math.min(declared.headers.length, MAX_KEPT_SHAPES)).fill(undefined);
    for (let id = 0; id < declared.headers.length; id++) {
      this.starts.push(this.starts[id] + widthOf(declared.headers[id]));
      this.check(reader, id);
    }
  }

  get(id: number): Shape {
    return this.kept[id] ?? this.make(id);
  }

  /** The number of the column that a shape's member names. */
  columnOf(id: number, place: number): number {
    const { headers, members, fieldColumns } = this.declared;
    const member = members[this.starts[id] + place];
    return isObjectHeader(headers[id]) ? fieldColumns[member] : member;
  }

  /** The key of an object's member. */
  keyOf(id: number, place: number): string {
    const { members, keys } = this.declared;
    return keys[members[this.starts[id] + place]];
  }

  private check({ input, limits }: ItemReader, id: number): void {
    const { headers, members, keys } = this.declared;
    const isObject = isObjectHeader(headers[id]);
    const width = widthOf(headers[id]);
    for (let place = 0; place < width; place++) {
      if (isObject) entryAt(input, keys, members[this.starts[id] + place], "field");
      const column = this.columnOf(id, place);
      if (this.columns[column] === undefined) throw noSuchEntry(input, "column", column);
    }
    if (isObject) limits.checkMap(width);
  }

  private make(id: number): Shape {
    const { headers } = this.declared;
    const width = widthOf(headers[id]);
    const columns = new Array<Column>(width);
    const keys = isObjectHeader(headers[id]) ? new Array<string>(width) : undefined;
    for (let place = 0; place < width; place++) {
      columns[place] = this.columns[this.columnOf(id, place)];
      if (keys) keys[place] = this.keyOf(id, place);
    }
    const shape = new Shape(columns, keys, headers[id] === LIST_HEADER);
    if (id < MAX_KEPT_SHAPES) this.kept[id] = shape;
    return shape;
  }
}
