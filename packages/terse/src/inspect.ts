import type { BytesLike, WireItem } from "@binjson/core";
import { readWhole } from "@binjson/core/internal";
import { idText } from "./model/layout.ts";
import type { Choice, Place } from "./model/places.ts";
import type { DecodeOptions } from "./options.ts";
import { readHeader } from "./read/header.ts";
import { Reader } from "./read/reader.ts";
import { BUILT_IN_ID, Kind, type Plain } from "./tags.ts";

const CHOICE_TYPES = "constant,copy,range,template,code,text,array,known shape,spelled keys".split(",");
const PLAIN_TYPES = [
  ..."null,false,true,undefined,integer,integer,decimal,float32,float64,date,bigint,binary".split(","),
  ..."string,text,array,keys,keys again,shape from elsewhere,whole float".split(","),
];

/**
 * Lists each message's header, and then its values with the bits that each took. A container's bits are those of its
 * length or its keys. At a fault it throws, after all before it.
 */
export function* inspect(bytes: BytesLike, options: DecodeOptions = {}): Generator<WireItem, void, undefined> {
  const lister = new Lister({ ...options, reviver: undefined, compile: false });
  const { input } = lister;
  input.open(bytes);
  while (input.offset < input.end) {
    try {
      readWhole(lister);
    } catch (error) {
      yield* lister.listed.filter(({ bits }) => bits !== undefined);
      throw error;
    }
    yield* lister.listed;
  }
}

/** Reads a message as the decoder does, and notes what it passes. */
class Lister extends Reader {
  listed: WireItem[] = [];
  /** The item whose own bits are being read. Keys and the slots of a template count toward it. */
  private current: WireItem | undefined = undefined;
  private bitsBefore = 0;
  /** The keys of the values that the innermost container has left. */
  private fields: Iterator<string> | undefined = undefined;

  override readMessage(): unknown {
    const { input } = this;
    const offset = input.offset;
    this.listed = [];
    this.current = this.fields = undefined;
    const { id, size: bodySize } = readHeader(input);
    const size = input.offset - offset;
    const type = id === BUILT_IN_ID ? "message of the built-in model" : `message of model ${idText(id)}`;
    this.listed.push({ offset, size, depth: 0, kind: "group", type, isKey: false, bodySize, bits: 8 * size });
    input.offset = offset;
    const value = super.readMessage();
    const last = this.listed[this.listed.length - 1];
    last.size = input.offset - last.offset;
    return value;
  }

  override readValue(place: Place, depth: number): unknown {
    if (this.current) return super.readValue(place, depth);
    const { offset, bitsRead } = this.coder;
    const item: WireItem = { offset, size: 0, depth: depth + 1, kind: "scalar", type: "", isKey: false };
    const field = this.fields?.next().value;
    if (field !== undefined) item.field = field;
    this.listed.push(item);
    this.current = item;
    this.bitsBefore = bitsRead;
    const { fields } = this;
    const value = super.readValue(place, depth);
    this.fields = fields;
    if (this.current === item) {
      this.closeItem({
        kind: typeof value === "string" ? "string" : value instanceof Uint8Array ? "binary" : "scalar",
        value,
      });
    }
    return value;
  }

  private closeItem(details: Partial<WireItem>): void {
    const item = this.current as WireItem;
    const { offset, bitsRead } = this.coder;
    Object.assign(item, details, { size: offset - item.offset, bits: bitsRead - this.bitsBefore });
    this.current = undefined;
  }

  protected override readSymbol(place: Place): number {
    const symbol = super.readSymbol(place);
    const choice: Choice | undefined = place.choices[symbol - 1];
    if (choice) this.name(choice.kind === Kind.Range && choice.source ? "difference" : CHOICE_TYPES[choice.kind]);
    return symbol;
  }

  protected override readPlainKind(): Plain {
    const plain = super.readPlainKind();
    this.name(`unexpected ${PLAIN_TYPES[plain]}`);
    return plain;
  }

  private name(type: string): void {
    if (this.current) this.current.type ||= type;
  }

  protected override readArray(length: number, place: Place, depth: number): unknown[] {
    if (this.current) this.closeItem({ kind: "array", count: length });
    this.fields = undefined;
    return super.readArray(length, place, depth);
  }

  protected override readValuesAt(keys: string[], places: Place[], depth: number): unknown {
    if (this.current) this.closeItem({ kind: "record", count: keys.length });
    this.fields = keys.values();
    return super.readValuesAt(keys, places, depth);
  }
}
