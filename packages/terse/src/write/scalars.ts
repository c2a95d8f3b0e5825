import { Float } from "@binjson/core";
import { isInteger, ValueWriter, writeUtf8 } from "@binjson/core/internal";
import { bitLength, POWERS_OF_TEN, POWERS_OF_TWO } from "../coder/range.ts";
import type { RangeEncoder } from "../coder/range-encoder.ts";
import { NO_TABLE } from "../coder/tables.ts";
import type { Layout } from "../model/layout.ts";
import { Past } from "../model/past.ts";
import type { Choice, Place } from "../model/places.ts";
import {
  bitsOfFloat32,
  highWordOf,
  lowWordOf,
  memoryOf,
  nearestIn,
  originOf,
  placesOf,
  restCount,
  restOf,
} from "../numbers.ts";
import type { EncodeOptions } from "../options.ts";
import {
  BINARY_WEIGHT,
  BIT_LENGTHS,
  ESCAPE,
  FORMAT,
  ITEM_WEIGHT,
  Kind,
  LEAST_SMALL,
  MAX_PLACES,
  Part,
  Plain,
  SINGLETONS,
  SMALL_COUNT,
  Unit,
  WORD,
} from "../tags.ts";
import { chooseForNumber, chooseForString, chooseRange, menuOf } from "./choose.ts";
import type { Slots } from "./patterns.ts";
import type { Workspace } from "./workspace.ts";

/** Engines differ in the bits of their NaN. */
const NAN_BITS = 0x7fc00000;
/** Up to this, a decimal is shorter than a float of 32 bits. */
const SHORT_DECIMAL = 1 << 21;

/** An unexpected integer takes about as many bits more than its own as this number has. */
const PLAIN_CASES = 1 << 14;
/** What the kind and the size class of a raw string take. */
const RAW_BITS = 6;

/** A model's widest ranges spell a small integer in far more bits than it takes as a plain value. */
function isFarTooWide({ count, scale }: Choice, value: number): boolean {
  return count * restCount(scale) > PLAIN_CASES * (1 + Math.abs(value)) && isInteger(value);
}

/** Writes the values that hold no others. */
export abstract class ScalarWriter extends ValueWriter<Place> {
  protected override keepsUndefined = true;
  protected readonly layout: Layout;
  /** Set for the time of each message. */
  protected workspace: Workspace = undefined as never;
  protected coder: RangeEncoder = undefined as never;
  protected readonly past = new Past();
  private readonly marks: Uint16Array;
  private readonly memory = this.past.memory;
  /** What the reader will count against its limit. */
  protected weight = 0;
  /** Where the rare value stands that core is about to hand back. */
  protected place: Place;
  private readonly slots: Slots = [""];

  constructor(options: EncodeOptions, layout: Layout) {
    super(FORMAT, options);
    this.layout = layout;
    this.place = layout.root;
    this.past.fit(layout.cellCount);
    this.marks = this.past.marks;
  }

  private guidedTable({ guide, guided }: Place): number {
    const mark = this.marks[guide.cell];
    return mark < guided.length ? guided[mark] : NO_TABLE;
  }

  protected writeSymbol(place: Place, symbol: number): void {
    const { coder, past } = this;
    const isStray = place === past.stray;
    if (isStray) coder.writeSymbol(this.layout.strayTable, symbol === ESCAPE ? 0 : 1);
    if (!isStray || symbol !== ESCAPE) coder.writeGuided(this.guidedTable(place), place.table, symbol);
    if (symbol === ESCAPE ? place.index > 0 : isStray) past.stray = symbol === ESCAPE ? place : undefined;
    this.marks[place.cell] = symbol + 1;
  }

  protected writePlain(place: Place, plain: Plain): void {
    this.writeSymbol(place, ESCAPE);
    this.coder.writeSymbol(this.layout.plainTable, plain);
  }

  /** `index` is that in `SINGLETONS`. */
  protected writeSingleton(index: number, place: Place): void {
    const symbol = menuOf(place).singletons[index];
    if (symbol === ESCAPE) this.writePlain(place, index);
    else this.writeSymbol(place, symbol);
  }

  protected writeStringAt(text: string, place: Place): void {
    const choice = chooseForString(menuOf(place), text, this.memory, this.slots);
    if (choice === undefined || choice.kind === Kind.Text) this.spell(text, choice, place);
    else {
      this.writeSymbol(place, choice.symbol);
      if (choice.kind === Kind.Template) this.writeSlots(choice);
      else if (choice.kind === Kind.Code) this.writeCode(choice, text);
    }
    this.weight += text.length;
    if (place.cell !== 0) this.memory[place.cell] = text;
  }

  private writeSlots({ parts }: Choice): void {
    this.weight += ITEM_WEIGHT * parts.length;
    for (let index = 0; index < parts.length; index++) {
      const { kind, place } = parts[index];
      if (kind === Part.Word) this.writeStringAt(this.slots[index] as string, place);
      else if (kind === Part.Number) this.writeNumberAt(this.slots[index] as number, place);
    }
  }

  private writeCode({ alphabets }: Choice, text: string): void {
    for (let index = 0; index < alphabets.length; index++) {
      const { ranks, letters } = alphabets[index];
      this.coder.writeUniform(ranks[text.charCodeAt(index)] - 1, letters.length);
    }
  }

  /** Writes tokens, and takes them back if the plain bytes are shorter. */
  private spell(text: string, choice: Choice | undefined, place: Place): void {
    const { coder, marks, workspace } = this;
    const { history } = workspace;
    const start = history.offset;
    const byteCount = writeUtf8(history, text);
    const { size, low, range } = coder;
    const mark = marks[place.cell];
    const { stray } = this.past;
    const guided = this.guidedTable(place);
    const before = coder.bitsWritten;
    if (choice) this.writeSymbol(place, choice.symbol);
    else this.writePlain(place, Plain.Text);
    workspace.writeTokens(this.layout, choice ? choice.start : 0, start);
    const excess = coder.bitsWritten - before - 8 * byteCount - RAW_BITS - Math.max(0, bitLength(byteCount) - 2);
    if (excess <= 0 || (place !== stray && excess <= coder.escapeBits(guided) + coder.escapeBits(place.table))) return;
    coder.rewind(size, low, range);
    marks[place.cell] = mark;
    this.past.stray = stray;
    this.writePlain(place, Plain.Raw);
    coder.writeCount(this.layout.countTable, byteCount);
    coder.writeBytes(history.bytes, start, history.offset);
  }

  protected writeNumberAt(value: number, place: Place): void {
    const isOdd = Number.isNaN(value) || Object.is(value, -0);
    const choice = isOdd ? undefined : chooseForNumber(menuOf(place), value, this.memory);
    if (isOdd) this.writeFloat32(value, place);
    else if (choice === undefined || isFarTooWide(choice, value)) this.writePlainNumber(value, place);
    else if (choice.kind === Kind.Range) this.writeRange(choice, value, place);
    else this.writeSymbol(place, choice.symbol);
    if (place.cell !== 0) this.memory[place.cell] = value;
  }

  private writeRange(range: Choice, value: number, place: Place): void {
    this.writeSymbol(place, range.symbol);
    const { scale } = range;
    const integer = nearestIn(scale, value);
    this.coder.writeUniform((integer - originOf(range, this.memory) - range.base) / range.step, range.count);
    if (restCount(scale) > 1) this.coder.writeUniform(restOf(scale, integer, value), restCount(scale));
  }

  private writePlainNumber(value: number, place: Place): void {
    const { coder } = this;
    if (isInteger(value)) {
      const isSmall = value >= LEAST_SMALL && value < LEAST_SMALL + SMALL_COUNT;
      this.writePlain(place, isSmall ? Plain.Small : Plain.Integer);
      if (isSmall) coder.writeUniform(value - LEAST_SMALL, SMALL_COUNT);
      else this.writeInteger(value);
      return;
    }
    const places = placesOf(value);
    const digits = places > 0 ? Math.floor(value * POWERS_OF_TEN[places] + 0.5) : 0;
    const isFloat32 = Math.fround(value) === value;
    if (places > 0 && (!isFloat32 || Math.abs(digits) < SHORT_DECIMAL)) {
      this.writePlain(place, Plain.Decimal);
      coder.writeUniform(places - 1, MAX_PLACES);
      this.writeInteger(digits);
    } else if (isFloat32) this.writeFloat32(value, place);
    else {
      this.writePlain(place, Plain.Float64);
      coder.writeUniform(highWordOf(value), WORD);
      coder.writeUniform(lowWordOf(value), WORD);
    }
  }

  private writeFloat32(value: number, place: Place): void {
    this.writePlain(place, Plain.Float32);
    this.coder.writeUniform(Number.isNaN(value) ? NAN_BITS : bitsOfFloat32(value), WORD);
  }

  private writeInteger(value: number): void {
    const { coder } = this;
    const length = bitLength(Math.abs(value));
    coder.writeUniform(length, BIT_LENGTHS);
    if (length === 0) return;
    coder.writeUniform(Math.abs(value) - POWERS_OF_TWO[length - 1], POWERS_OF_TWO[length - 1]);
    coder.writeUniform(value < 0 ? 1 : 0, 2);
  }

  writeString(text: string): void {
    this.writeStringAt(text, this.place);
  }

  writeNumber(value: number): void {
    this.writeNumberAt(value, this.place);
  }

  protected override writeUndefined(): void {
    this.writeSingleton(SINGLETONS.indexOf(undefined), this.place);
  }

  protected override writeDate(milliseconds: number): void {
    this.writeTyped(milliseconds, Unit.Date, Plain.Date);
  }

  override isOwnType(value: object): boolean {
    return value instanceof Float;
  }

  protected override writeOwnType({ value }: Float): void {
    if (isInteger(value)) this.writeTyped(value, Unit.WholeFloat, Plain.WholeFloat);
    else this.writeNumber(value);
  }

  /** For an integer that is read back as an object. */
  private writeTyped(integer: number, unit: Unit, plain: Plain): void {
    const { place, memory } = this;
    const range = chooseRange(menuOf(place), integer, unit, memory);
    if (range) this.writeRange(range, integer, place);
    else {
      this.writePlain(place, plain);
      this.writeInteger(integer);
    }
    this.weight += ITEM_WEIGHT;
    if (place.cell !== 0) memory[place.cell] = integer;
  }

  protected writeBigInt(value: bigint): void {
    const { place, memory } = this;
    const kept = memoryOf(value);
    const range = typeof kept === "number" ? chooseRange(menuOf(place), kept, Unit.BigInt, memory) : undefined;
    if (range) this.writeRange(range, kept as number, place);
    else this.writePlainBigInt(value);
    if (place.cell !== 0) memory[place.cell] = kept;
  }

  private writePlainBigInt(value: bigint): void {
    const { coder } = this;
    const digits = (value < 0n ? -value : value).toString(16);
    this.writePlain(this.place, Plain.BigInt);
    coder.writeCount(this.layout.countTable, Math.ceil(digits.length / 2));
    for (const digit of digits.length % 2 ? `0${digits}` : digits) coder.writeUniform(Number.parseInt(digit, 16), 16);
    coder.writeUniform(value < 0n ? 1 : 0, 2);
  }

  protected writeBinary(bytes: Uint8Array): void {
    this.writePlain(this.place, Plain.Binary);
    this.coder.writeCount(this.layout.countTable, bytes.length);
    this.coder.writeBytes(bytes, 0, bytes.length);
    this.weight += BINARY_WEIGHT;
  }
}
