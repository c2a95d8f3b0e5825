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
import { IS_LITTLE_ENDIAN, Item, Kind, LONG_ARGUMENT, Other } from "../tags.ts";
import { Container, type Draft } from "./draft.ts";

const STRING = /* @__PURE__ */ textHeader(
  [Item.String],
  LONG_ARGUMENT,
  (size) => (size < LONG_ARGUMENT ? 1 : 1 + varintSize(size - LONG_ARGUMENT)),
  (output, size) => writeHead(output, Item.String, size),
);

function writeHead(output: Output, item: Item, argument: number): void {
  if (argument < LONG_ARGUMENT) output.writeU8((item << 5) | argument);
  else writeTaggedVarint(output, (item << 5) | LONG_ARGUMENT, argument - LONG_ARGUMENT);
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
  } else output.writeTaggedF64((Item.Other << 5) | Other.Float64, value, IS_LITTLE_ENDIAN);
}

export function writeOther(output: Output, value: string | bigint | Uint8Array): void {
  if (typeof value === "string") writeText(output, value, STRING);
  else if (typeof value === "bigint") writeTaggedVarint(output, (Item.Other << 5) | Other.BigInt, zigzag(value));
  else {
    writeTaggedVarint(output, (Item.Other << 5) | Other.Binary, value.length);
    output.writeBytes(value);
  }
}

/** Writes a draft of one value in the order of its walk, which suits a message too small or varied for columns. */
export function writeItems(output: Output, { kinds, numbers, others, keyLists }: Draft): void {
  const strings = new Map<unknown, number>();
  const write = (value: string | bigint | Uint8Array): void => {
    const known = strings.get(value);
    if (known !== undefined) writeHead(output, Item.KnownString, known);
    else {
      if (typeof value === "string") strings.set(value, strings.size);
      writeOther(output, value);
    }
  };
  const objects = new Map<number, number>();
  let nextNumber = 0;
  let nextOther = 0;
  for (let at = 0; at < kinds.offset; at++) {
    const kind: number = kinds.bytes[at];
    if (kind === Kind.Item) write(others[nextOther++]);
    else if (kind === Kind.Number) writeNumber(output, numbers[nextNumber++]);
    else if (kind === Container.Array) writeHead(output, Item.Array, numbers[nextNumber++]);
    else if (kind === Container.Object) {
      const { id, keys } = keyLists[numbers[nextNumber++]];
      const known = objects.get(id);
      if (known !== undefined) writeHead(output, Item.KnownObject, known);
      else {
        objects.set(id, objects.size);
        writeHead(output, Item.Object, keys.length);
        keys.forEach(write);
      }
    } else {
      writeHead(output, Item.Other, kind);
      if (kind >= Kind.Date) writeVarint(output, zigzag(numbers[nextNumber++]));
    }
  }
}
