import {
  isInteger,
  type Output,
  textHeader,
  varintSize,
  writeTaggedVarint,
  writeText,
  writeVarint,
  zigzag,
} from "@binjson/core/internal";
import { placesOf, powerOfTen } from "../decimals.ts";
import { headOf, IS_LITTLE_ENDIAN, Item, Kind, LONG_ARGUMENT, Other } from "../tags.ts";
import { Container, type Draft, type KeyList, type Scalar } from "./draft.ts";
import { TextMap } from "./text-map.ts";

const STRING = /* @__PURE__ */ textHeader(
  [Item.String],
  LONG_ARGUMENT,
  (size) => (size < LONG_ARGUMENT ? 1 : 1 + varintSize(size - LONG_ARGUMENT)),
  (output, size) => writeHead(output, Item.String, size),
);

function writeHead(output: Output, item: Item, argument: number): void {
  if (argument < LONG_ARGUMENT) output.writeU8(headOf(item, argument));
  else writeTaggedVarint(output, headOf(item, LONG_ARGUMENT), argument - LONG_ARGUMENT);
}

function writeNumber(output: Output, value: number): void {
  if (isInteger(value)) {
    writeHead(output, value < 0 ? Item.NegativeInteger : Item.Integer, Math.abs(value));
    return;
  }
  const places = placesOf(value, 0);
  if (places > 0) {
    writeHead(output, Item.Other, Other.Decimal + places);
    writeVarint(output, zigzag(Math.round(value * powerOfTen(places))));
  } else {
    output.writeTaggedF64(headOf(Item.Other, Other.Float64), value, IS_LITTLE_ENDIAN);
  }
}

export function writeScalar(output: Output, value: Scalar): void {
  if (typeof value === "string") {
    writeText(output, value, STRING);
  } else if (typeof value === "bigint") {
    writeTaggedVarint(output, headOf(Item.Other, Other.BigInt), zigzag(value));
  } else {
    writeTaggedVarint(output, headOf(Item.Other, Other.Binary), value.length);
    output.writeBytes(value);
  }
}

/** Writes a draft of one value in the order of its walk, which suits a message too small or varied for columns. */
export function writeItems(output: Output, { size, kinds, numbers, scalars, keyLists }: Draft): void {
  const tables = new Tables(output);
  let nextNumber = 0;
  let nextScalar = 0;
  for (let index = 0; index < size; index++) {
    const kind: Kind | Container = kinds.bytes[index];
    switch (kind) {
      case Kind.Item:
        tables.writeScalar(scalars[nextScalar++]);
        break;
      case Kind.Number:
        writeNumber(output, numbers[nextNumber++]);
        break;
      case Container.Array:
        writeHead(output, Item.Array, numbers[nextNumber++]);
        break;
      case Container.Object:
        tables.writeKeys(keyLists[numbers[nextNumber++]]);
        break;
      case Kind.Date:
      case Kind.WholeFloat:
        writeTaggedVarint(output, headOf(Item.Other, kind), zigzag(numbers[nextNumber++]));
        break;
      default:
        writeHead(output, Item.Other, kind);
    }
  }
}

/** Spells each string and each list of keys once, and refers to it from then on. */
class Tables {
  private readonly output: Output;
  private readonly strings = new TextMap<number>();
  private stringCount = 0;
  private readonly keyLists = new Map<number, number>();

  constructor(output: Output) {
    this.output = output;
  }

  writeScalar(value: Scalar): void {
    if (typeof value === "string") this.writeString(value);
    else writeScalar(this.output, value);
  }

  writeKeys({ id, keys }: KeyList): void {
    const entry = this.keyLists.get(id);
    if (entry !== undefined) {
      writeHead(this.output, Item.KnownObject, entry);
      return;
    }
    this.keyLists.set(id, this.keyLists.size);
    writeHead(this.output, Item.Object, keys.length);
    for (const key of keys) this.writeString(key);
  }

  private writeString(text: string): void {
    const entry = this.strings.get(text);
    if (entry !== undefined) {
      writeHead(this.output, Item.KnownString, entry);
      return;
    }
    this.strings.set(text, this.stringCount++);
    writeText(this.output, text, STRING);
  }
}
