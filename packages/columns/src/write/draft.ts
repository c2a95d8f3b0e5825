import { Float } from "@binjson/core";
import { type Fields, isInteger, type Output, type WriteShape } from "@binjson/core/internal";
import { LoopWriter, type RecordSpelling, writeRecord } from "@binjson/core/internal/loops";
import { Kind } from "../tags.ts";

/** What a draft has in place of a shape. */
export enum Container {
  Array = 9,
  Object,
}

let serial = 0;

/** Values in the order of a walk, with every hook and rule applied. Only then can a layout be chosen for them. */
export class Draft {
  /** A byte for each value. */
  readonly kinds: Output;
  /** Each number and date, each array's length, and each object's place in `keyLists`. */
  readonly numbers: number[] = [];
  /** Each string, bigint and binary item. */
  readonly others: (string | bigint | Uint8Array)[] = [];
  readonly keyLists: string[][] = [];
  /** How many objects have each list of keys. */
  readonly uses: number[] = [];
  /** How many values stand at the root. */
  count = 0;
  /** The characters and bytes in `others` and `keyLists`. */
  textSize = 0;
  serial = ++serial;
  readonly places = new Map<string, number>();

  constructor(kinds: Output) {
    this.kinds = kinds;
  }

  /** The shape remembers its place in this draft, which spares the look-up. */
  placeOf(shape: WriteShape, keys: string[]): number {
    if (shape.layoutSerial !== this.serial) {
      const name = JSON.stringify(keys);
      shape.layoutSerial = this.serial;
      shape.layoutId = this.places.get(name) ?? this.keyLists.length;
      if (shape.layoutId === this.keyLists.length) {
        this.places.set(name, shape.layoutId);
        this.keyLists.push(keys);
        this.uses.push(0);
        this.textSize += name.length;
      }
    }
    this.uses[shape.layoutId]++;
    return shape.layoutId;
  }
}

/** Gives a function that takes back all that is added to the draft from now on. */
export function checkpoint(draft: Draft): () => void {
  const { kinds, numbers, others, keyLists, uses, places, textSize } = draft;
  const [kindCount, numberCount, otherCount, listCount] = [kinds.offset, numbers.length, others.length, uses.length];
  return () => {
    for (const keys of keyLists.splice(listCount)) places.delete(JSON.stringify(keys));
    [kinds.offset, numbers.length, others.length, uses.length] = [kindCount, numberCount, otherCount, listCount];
    draft.textSize = textSize;
    // Shapes may remember the places that were just given up.
    draft.serial = ++serial;
  };
}

/** Adds values to a draft. Its output must be the draft's kinds. */
export class Drafter extends LoopWriter implements RecordSpelling {
  draft: Draft = undefined as never;
  protected override keepsUndefined = true;

  private addNumber(kind: number, number: number): void {
    this.output.writeU8(kind);
    this.draft.numbers.push(number);
  }

  private addOther(kind: Kind, value: string | bigint | Uint8Array, size: number): void {
    this.output.writeU8(kind);
    this.draft.others.push(value);
    this.draft.textSize += size;
  }

  writeString(text: string): void {
    this.addOther(Kind.String, text, text.length);
  }

  writeNumber(value: number): void {
    this.addNumber(Kind.Number, value);
  }

  protected writeBoolean(value: boolean): void {
    this.output.writeU8(value ? Kind.True : Kind.False);
  }

  protected writeNull(): void {
    this.output.writeU8(Kind.Null);
  }

  protected override writeUndefined(): void {
    this.output.writeU8(Kind.Undefined);
  }

  protected override writeDate(milliseconds: number): void {
    this.addNumber(Kind.Date, milliseconds);
  }

  protected writeBigInt(value: bigint): void {
    this.addOther(Kind.Item, value, value.toString(16).length);
  }

  /** A copy, since the caller may reuse the bytes before the block is written. */
  protected writeBinary(bytes: Uint8Array): void {
    this.addOther(Kind.Item, new Uint8Array(bytes), bytes.length);
  }

  override isOwnType(value: object): boolean {
    return value instanceof Float;
  }

  protected override writeOwnType({ value }: Float): void {
    this.addNumber(isInteger(value) ? Kind.WholeFloat : Kind.Number, value);
  }

  protected openArray(count: number): void {
    this.addNumber(Container.Array, count);
  }

  override writeObject(object: Fields, keys: string[], depth: number, parent: WriteShape): void {
    writeRecord(this, this, object, keys, depth, parent);
  }

  openRecord(shape: WriteShape, keys: string[]): boolean {
    this.addNumber(Container.Object, this.draft.placeOf(shape, keys));
    return false;
  }

  // Every object is a record, so no key or count is ever spelled in place.
  spellKey(): void {}
  protected openObject(): void {}
}
