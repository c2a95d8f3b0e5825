import type { BytesLike, WireItem } from "@binjson/core";
import { Output, readWhole } from "@binjson/core/internal";
import { idText } from "./model/layout.ts";
import type { Choice, Place } from "./model/places.ts";
import type { DecodeOptions } from "./options.ts";
import { readHeader } from "./read/header.ts";
import { Reader } from "./read/reader.ts";
import { BUILT_IN_ID, Kind, type Plain } from "./tags.ts";

/** By kind of choice, and then a range that counts from another value. */
const CHOICE_TYPES = "constant,copy,range,template,code,text,array,known shape,spelled keys,difference";
const DIFFERENCE = 9;
const PLAIN_TYPES =
  "null,false,true,undefined,integer,integer,decimal,float32,float64,date,bigint,binary,string,text,array,keys,keys again,shape from elsewhere,whole float";
let types: string[] | undefined;
const KINDS: WireItem["kind"][] = ["scalar", "string", "binary", "array", "record"];
/** Five floats. */
const NOTE_SIZE = 40;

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
      yield* lister.notes.items();
      throw error;
    }
    yield* lister.notes.items();
  }
}

/** A short message can have a million values, so each is kept as a few numbers until it is asked for. */
class Notes {
  header: WireItem | undefined = undefined;
  /** Where the last item ends. */
  end = 0;
  private readonly numbers = new Output(new Uint8Array(1024));
  private readonly fields: (string | undefined)[] = [];
  /** For a container, its count. */
  private readonly values: unknown[] = [];

  add({ offset, depth, type, field }: OpenItem, kind: WireItem["kind"], bits: number, value: unknown): void {
    const at = this.numbers.claim(NOTE_SIZE);
    for (const [index, number] of [offset, depth, type, KINDS.indexOf(kind), bits].entries()) {
      this.numbers.view.setFloat64(at + 8 * index, number);
    }
    this.fields.push(field);
    this.values.push(value);
  }

  *items(): Generator<WireItem, void, undefined> {
    const { fields, values } = this;
    const numberOf = (row: number, index: number) => this.numbers.view.getFloat64(row * NOTE_SIZE + 8 * index);
    types ??= [...CHOICE_TYPES.split(","), ...PLAIN_TYPES.split(",").map((name) => `unexpected ${name}`)];
    if (this.header) yield this.header;
    for (const [row, field] of fields.entries()) {
      const [offset, depth, type, kindIndex, bits] = [0, 1, 2, 3, 4].map((index) => numberOf(row, index));
      const size = (row + 1 < fields.length ? numberOf(row + 1, 0) : this.end) - offset;
      const item: WireItem = { offset, size, bits, depth, kind: KINDS[kindIndex], type: types[type], isKey: false };
      if (field !== undefined) item.field = field;
      if (item.kind === "array" || item.kind === "record") item.count = values[row] as number;
      else item.value = values[row];
      yield item;
    }
  }
}

interface OpenItem {
  readonly offset: number;
  readonly bitsBefore: number;
  readonly depth: number;
  readonly field: string | undefined;
  /** An index into the types of choices and then of plain values, or -1 before its symbol. */
  type: number;
}

/** Reads a message as the decoder does, and notes what it passes. */
class Lister extends Reader {
  notes = new Notes();
  /** The item whose own bits are being read. Keys and the slots of a template count toward it. */
  private current: OpenItem | undefined = undefined;
  /** The keys of the values that the innermost container has left. */
  private fields: Iterator<string> | undefined = undefined;

  override readMessage(): unknown {
    const { input } = this;
    const offset = input.offset;
    this.notes = new Notes();
    this.current = this.fields = undefined;
    const { id, size: bodySize } = readHeader(input);
    const size = input.offset - offset;
    const type = id === BUILT_IN_ID ? "message of the built-in model" : `message of model ${idText(id)}`;
    this.notes.header = { offset, size, bits: 8 * size, depth: 0, kind: "group", type, isKey: false, bodySize };
    input.offset = offset;
    const value = super.readMessage();
    this.notes.end = input.offset;
    return value;
  }

  override readValue(place: Place, depth: number): unknown {
    if (this.current) return super.readValue(place, depth);
    const { coder, fields } = this;
    const field = fields?.next().value;
    this.current = { offset: coder.offset, bitsBefore: coder.bitsRead, depth: depth + 1, field, type: -1 };
    const value = super.readValue(place, depth);
    this.fields = fields;
    this.closeItem(typeof value === "string" ? "string" : value instanceof Uint8Array ? "binary" : "scalar", value);
    return value;
  }

  /** A container is closed before its items, and so has nothing left to close after them. */
  private closeItem(kind: WireItem["kind"], value: unknown): void {
    const { current, coder, notes } = this;
    if (current === undefined) return;
    notes.add(current, kind, coder.bitsRead - current.bitsBefore, value);
    notes.end = coder.offset;
    this.current = undefined;
  }

  protected override readSymbol(place: Place): number {
    const symbol = super.readSymbol(place);
    const choice: Choice | undefined = place.choices[symbol - 1];
    if (choice) this.noteType(choice.kind === Kind.Range && choice.source ? DIFFERENCE : choice.kind);
    return symbol;
  }

  protected override readPlainKind(): Plain {
    const plain = super.readPlainKind();
    this.noteType(DIFFERENCE + 1 + plain);
    return plain;
  }

  private noteType(type: number): void {
    if (this.current?.type === -1) this.current.type = type;
  }

  protected override readArray(length: number, place: Place, depth: number): unknown[] {
    this.closeItem("array", length);
    this.fields = undefined;
    return super.readArray(length, place, depth);
  }

  protected override readValuesAt(keys: string[], places: Place[], depth: number): unknown {
    this.closeItem("record", keys.length);
    this.fields = keys.values();
    return super.readValuesAt(keys, places, depth);
  }
}
