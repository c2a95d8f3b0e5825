// Which values share a column is the encoder's choice alone, so this file can change while the wire stays.
import { noFloats, noValues } from "../numbers.ts";
import { Kind } from "../tags.ts";
import { Container, type Draft } from "./draft.ts";

/** A key that fewer objects have is likelier data than a field's name. */
const MIN_KEY_USES = 8;
/** After this many strings with no repeat, a column is taken for ids, and spared the look-up. */
const UNIQUE_FROM = 1024;
const MAX_TUPLE_LENGTH = 16;

export class Column {
  readonly kinds: number[] = [];
  readonly numbers = noFloats();
  /** The new strings. `repeats` has for each string 0 if it is new, or else its place among them, counted from 1. */
  readonly strings = noValues<string>();
  readonly repeats: number[] = [];
  readonly lengths: number[] = [];
  readonly items: (string | bigint | Uint8Array)[] = [];
  /** The shapes of the arrays in it, by their length. That of a list stands at 0. */
  readonly arrays: (Shape | undefined)[] = [];
  /** For the rare keys of the objects in it. */
  rest: Column | undefined = undefined;
  /** The length of its last array, and how far the lengths have tended to agree. */
  lastLength = 0;
  agreement = 0;
  private readonly places = new Map<unknown, number>();
  readonly id: number;

  constructor(id: number) {
    this.id = id;
  }

  /** A string with a zero byte is an item too, since that byte would end it in the text. */
  addOther(value: string | bigint | Uint8Array): void {
    const { strings, repeats } = this;
    const mayRepeat = strings.length < UNIQUE_FROM || strings.length < repeats.length;
    const known = mayRepeat ? this.places.get(value) : undefined;
    const isText = known !== undefined || (typeof value === "string" && !value.includes("\0"));
    if (isText) repeats.push(known ?? 0);
    else this.items.push(value);
    if (isText && known === undefined) {
      strings.push(value as string);
      if (mayRepeat) this.places.set(value, strings.length);
    }
    this.kinds.push(isText ? Kind.String : Kind.Item);
  }
}

interface Shape {
  kind: number;
  columns: Column[];
}

export interface Arrangement {
  columns: Column[];
  /** Each field's key, and its column. */
  keys: Column;
  fieldColumns: number[];
  /** Each shape's header, and the fields or columns of all shapes. */
  headers: number[];
  members: number[];
}

export function arrange({ kinds: { bytes: kinds }, numbers, others, keyLists, count }: Draft): Arrangement {
  const arrangement: Arrangement = { columns: [], keys: new Column(-1), fieldColumns: [], headers: [], members: [] };
  const { columns, keys, fieldColumns, headers, members } = arrangement;
  const keyUses = new Map<string, number>();
  for (const { keys: list, uses } of keyLists) {
    for (const key of list) keyUses.set(key, (keyUses.get(key) ?? 0) + uses);
  }
  const fields = new Map<string, number>();
  const objects = new Array<Shape | undefined>(keyLists.length);
  let nextKind = 0;
  let nextNumber = 0;
  let nextOther = 0;

  const newColumn = (): Column => columns[columns.push(new Column(columns.length)) - 1];
  const newShape = (header: number, parts: Column[]): Shape => ({
    kind: Kind.Shape + headers.push(header) - 1,
    columns: parts,
  });

  function objectShape(list: string[], parent: Column): Shape {
    const parts = list.map((key) => {
      let field = fields.get(key);
      if (field === undefined) {
        field = fields.size;
        keys.addOther(key);
        fields.set(key, field);
        const isData = (keyUses.get(key) as number) < MIN_KEY_USES;
        if (isData) parent.rest ??= newColumn();
        fieldColumns.push((isData ? (parent.rest as Column) : newColumn()).id);
      }
      members.push(field);
      return columns[fieldColumns[field]];
    });
    return newShape(2 * list.length + 1, parts);
  }

  /** A width of 0 is a list. */
  function arrayShape(width: number): Shape {
    const parts = Array.from({ length: width || 1 }, newColumn);
    for (const { id } of parts) members.push(id);
    return newShape(2 * width, parts);
  }

  /** Coordinates and the rows of a table get a column for each place. */
  function isTuple(length: number, column: Column): boolean {
    if (length < 2 || length > MAX_TUPLE_LENGTH) return false;
    let isMixed = false;
    for (let at = nextKind; at < nextKind + length; at++) {
      if (kinds[at] >= Container.Array) return false;
      isMixed ||= kinds[at] !== kinds[nextKind];
    }
    if (!isMixed && kinds[nextKind] !== Kind.Number) return false;
    column.agreement =
      length === column.lastLength ? Math.min(column.agreement + 1, 16) : Math.max(column.agreement - 4, -16);
    column.lastLength = length;
    return column.agreement > 0;
  }

  function placeArray(length: number, column: Column): void {
    const width = isTuple(length, column) ? length : 0;
    column.arrays[width] ??= arrayShape(width);
    const { kind, columns: parts } = column.arrays[width];
    column.kinds.push(kind);
    if (width === 0) column.lengths.push(length);
    for (let index = 0; index < length; index++) place(parts[width && index]);
  }

  function placeObject(list: number, column: Column): void {
    objects[list] ??= objectShape(keyLists[list].keys, column);
    const { kind, columns: parts } = objects[list];
    column.kinds.push(kind);
    for (let index = 0; index < parts.length; index++) place(parts[index]);
  }

  function place(column: Column): void {
    const kind: number = kinds[nextKind++];
    if (kind === Container.Object) placeObject(numbers[nextNumber++] | 0, column);
    else if (kind === Container.Array) placeArray(numbers[nextNumber++] | 0, column);
    else if (kind === Kind.Item) column.addOther(others[nextOther++]);
    else {
      column.kinds.push(kind);
      if (kind >= Kind.Date) column.numbers.push(numbers[nextNumber++]);
    }
  }

  const root = newColumn();
  for (let left = count; left > 0; left--) place(root);
  return arrangement;
}
