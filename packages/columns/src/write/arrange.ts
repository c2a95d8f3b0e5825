// Which values share a column is the encoder's choice alone, so this file can change while the wire stays.
import { Kind, LIST_HEADER, objectHeader, tupleHeader } from "../tags.ts";
import { Column } from "./column.ts";
import { Container, type Draft, type KeyList, type Scalar } from "./draft.ts";
import { TextMap } from "./text-map.ts";

/** A key that fewer objects have is likelier data than a field's name. */
const MIN_KEY_USES = 8;
const MAX_TUPLE_LENGTH = 16;
/** Each array as long as the one before it adds 1 to a column's agreement, up to this, and any other takes some away. */
const MAX_AGREEMENT = 16;
const DISAGREEMENT_COST = 4;

/** A column, with what was decided for the containers in it. */
class NumberedColumn extends Column {
  readonly id: number;
  list: Shape | undefined = undefined;
  /** By their length. */
  readonly tuples: (Shape | undefined)[] = [];
  /** Where the values under the rare keys of its objects go. */
  rareFields: NumberedColumn | undefined = undefined;
  /** The length of its last array of scalars, and how far such lengths have tended to agree. */
  lastLength = 0;
  agreement = 0;

  constructor(id: number) {
    super();
    this.id = id;
  }
}

interface Shape {
  readonly kind: number;
  readonly columns: NumberedColumn[];
}

/** The parts of a block of columns, ready to be spelled. It walks a draft, and puts each value into a column. */
export class Arrangement {
  readonly columns: NumberedColumn[] = [];
  /** Each field's key, and its column. */
  readonly keys = new Column();
  readonly fieldColumns: number[] = [];
  /** Each shape's header, and the fields or columns of all shapes. */
  readonly headers: number[] = [];
  readonly members: number[] = [];

  private readonly kinds: Uint8Array;
  private readonly numbers: number[];
  private readonly scalars: Scalar[];
  private readonly keyLists: KeyList[];
  private nextKind = 0;
  private nextNumber = 0;
  private nextScalar = 0;

  private readonly keyUses = new TextMap<number>();
  private readonly fields = new TextMap<number>();
  /** By the id of their keys. */
  private readonly objectShapes: (Shape | undefined)[];

  constructor({ count, kinds, numbers, scalars, keyLists }: Draft) {
    this.kinds = kinds.bytes;
    this.numbers = numbers;
    this.scalars = scalars;
    this.keyLists = keyLists;
    this.objectShapes = new Array(keyLists.length);
    for (const { keys, uses } of keyLists) {
      for (const key of keys) this.keyUses.set(key, (this.keyUses.get(key) ?? 0) + uses);
    }
    const root = this.newColumn();
    for (let left = count; left > 0; left--) this.place(root);
  }

  private newColumn(): NumberedColumn {
    const column = new NumberedColumn(this.columns.length);
    this.columns.push(column);
    return column;
  }

  /** Puts the draft's next value into this column, and what it holds into others. */
  private place(column: NumberedColumn): void {
    const kind: number = this.kinds[this.nextKind++];
    // With `| 0`, V8 holds a count from the list of floats as an integer.
    if (kind === Container.Object) this.placeObject(this.numbers[this.nextNumber++] | 0, column);
    else if (kind === Container.Array) this.placeArray(this.numbers[this.nextNumber++] | 0, column);
    else if (kind === Kind.Item) column.addScalar(this.scalars[this.nextScalar++]);
    else {
      column.kinds.push(kind);
      if (kind >= Kind.Date) column.numbers.push(this.numbers[this.nextNumber++]);
    }
  }

  private placeObject(keyListId: number, column: NumberedColumn): void {
    this.objectShapes[keyListId] ??= this.objectShape(this.keyLists[keyListId].keys, column);
    this.placeMembers(this.objectShapes[keyListId], column);
  }

  private placeArray(length: number, column: NumberedColumn): void {
    if (this.isTuple(length, column)) {
      column.tuples[length] ??= this.arrayShape(tupleHeader(length), length);
      this.placeMembers(column.tuples[length], column);
      return;
    }
    column.list ??= this.arrayShape(LIST_HEADER, 1);
    column.kinds.push(column.list.kind);
    column.lengths.push(length);
    const items = column.list.columns[0];
    for (let left = length; left > 0; left--) this.place(items);
  }

  private placeMembers({ kind, columns }: Shape, column: NumberedColumn): void {
    column.kinds.push(kind);
    for (let index = 0; index < columns.length; index++) this.place(columns[index]);
  }

  /** Coordinates and the rows of a table get a column for each place, once their length keeps repeating. */
  private isTuple(length: number, column: NumberedColumn): boolean {
    if (length < 2 || length > MAX_TUPLE_LENGTH || !this.areNumbersOrMixedScalars(length)) return false;
    column.agreement =
      length === column.lastLength
        ? Math.min(column.agreement + 1, MAX_AGREEMENT)
        : Math.max(column.agreement - DISAGREEMENT_COST, -MAX_AGREEMENT);
    column.lastLength = length;
    return column.agreement > 0;
  }

  /** Looks at the next `count` values. */
  private areNumbersOrMixedScalars(count: number): boolean {
    const { kinds, nextKind: first } = this;
    let isMixed = false;
    for (let at = first; at < first + count; at++) {
      if (kinds[at] >= Container.Array) return false;
      isMixed ||= kinds[at] !== kinds[first];
    }
    return isMixed || kinds[first] === Kind.Number;
  }

  private objectShape(keys: string[], parent: NumberedColumn): Shape {
    const columns = keys.map((key) => {
      const field = this.fields.get(key) ?? this.newField(key, parent);
      this.members.push(field);
      return this.columns[this.fieldColumns[field]];
    });
    return this.newShape(objectHeader(keys.length), columns);
  }

  private newField(key: string, parent: NumberedColumn): number {
    const field = this.fieldColumns.length;
    this.fields.set(key, field);
    this.keys.addScalar(key);
    this.fieldColumns.push(this.columnFor(key, parent).id);
    return field;
  }

  private columnFor(key: string, parent: NumberedColumn): NumberedColumn {
    if ((this.keyUses.get(key) as number) >= MIN_KEY_USES) return this.newColumn();
    parent.rareFields ??= this.newColumn();
    return parent.rareFields;
  }

  private arrayShape(header: number, width: number): Shape {
    const columns = Array.from({ length: width }, () => this.newColumn());
    for (const { id } of columns) this.members.push(id);
    return this.newShape(header, columns);
  }

  private newShape(header: number, columns: NumberedColumn[]): Shape {
    const kind = Kind.Shape + this.headers.length;
    this.headers.push(header);
    return { kind, columns };
  }
}
