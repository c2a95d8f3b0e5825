import type { DecodeError } from "@binjson/core";
import { decodeBytes, detached, type Input, readVarintLength, unzigzag } from "@binjson/core/internal";
import { ContextBuilder } from "../coder/contexts.ts";
import { POWERS_OF_TEN } from "../coder/range.ts";
import { NO_TABLE, TableBuilder } from "../coder/tables.ts";
import {
  COUNT_CLASSES,
  Constant,
  ESCAPE,
  Kind,
  MAX_DIGITS,
  MAX_PARTS,
  MAX_PLACES,
  MAX_RANGE,
  MAX_SLACK,
  MAX_SYMBOLS,
  Part,
  RESERVED_IDS,
  SIGNATURE,
  SINGLETONS,
  Token,
  Unit,
  VERSION,
} from "../tags.ts";
import { crc32 } from "./checksum.ts";
import { foundation, type Layout, layoutOf, type TextLayout } from "./layout.ts";
import {
  Alphabet,
  Choice,
  type DigitGroup,
  hasSlots,
  Place,
  Scale,
  Shape,
  type TemplatePart,
  WHOLE,
} from "./places.ts";

/** No place takes fewer bytes in the file. */
const MIN_PLACE_SIZE = 9;
const MAX_GROUPS = 8;
const MAX_CODE_LENGTH = 255;
const MAX_LENGTH = 2 ** 31;

/** Reads a model file, and checks all that the coders rely on. */
export function parseModel(input: Input): Layout {
  for (const expected of SIGNATURE) {
    const byte = input.readU8();
    if (byte !== expected) throw input.unexpected(byte, "the signature of a model file");
  }
  const version = input.readU8();
  if (version !== VERSION) {
    const reason = `the model is of version ${version}, and this release reads version ${VERSION}`;
    throw input.error("invalid", reason, input.offset - 1, "update @binjson/terse");
  }
  const checksum = input.readU32(true);
  if (crc32(input.bytes.subarray(input.offset)) !== checksum) {
    throw input.error("invalid", "the model is damaged or cut short: its checksum is wrong", input.offset - 4);
  }
  return new Parser(input).read(checksum % RESERVED_IDS);
}

class Parser {
  private readonly input: Input;
  private readonly builder = new TableBuilder();
  private strings: string[] = [];
  private readonly alphabets = new Map<string, Alphabet>();
  private readonly places: Place[] = [];
  private readonly slotted = new Map<Place, boolean>();
  private cellCount = 1;
  private scale = WHOLE;

  constructor(input: Input) {
    this.input = input;
  }

  read(id: number): Layout {
    const { input, places } = this;
    const shared = foundation(this.builder);
    this.strings = this.readList(() => this.readUtf8());
    const text: TextLayout = {
      ...this.readContexts(),
      lengths: this.readFullTable(COUNT_CLASSES),
      distances: this.readFullTable(COUNT_CLASSES),
    };
    places.push(shared.blank);
    const count = this.readNumber((input.end - input.offset) / MIN_PLACE_SIZE);
    while (places.length <= count) places.push(new Place(places.length));
    shared.blank.keys = this.readLink();
    for (const place of places.slice(1)) this.readPlace(place, text);
    if (input.offset < input.end) throw this.invalid("more bytes after its last place");
    for (const { choices } of places) for (const choice of choices) this.checkSlots(choice);
    return layoutOf(id, this.builder, shared, text, places, this.cellCount);
  }

  private readUtf8(): string {
    const { input } = this;
    const text = decodeBytes(input, input.take(this.readNumber(input.end)), input.offset);
    if (text === undefined) throw this.invalid("a string that is not UTF-8");
    return detached(text);
  }

  private readContexts(): ReturnType<ContextBuilder["finish"]> {
    const { input } = this;
    // An entry takes two bytes or more.
    const mostEntries = (input.end - input.offset) >> 1;
    const builder = new ContextBuilder(mostEntries, this.readNumber(mostEntries));
    const [picks, weights] = [new Uint16Array(Token.Count), new Uint8Array(Token.Count)];
    for (let isRoot = true; !builder.isComplete; isRoot = false) {
      const { parentSize } = builder;
      const count = 1 + this.readNumber(parentSize - 1);
      if (isRoot && count < parentSize) throw this.invalid("a first context that lacks a token");
      for (let index = 0; index < count; index++) {
        if (index > 0) {
          const least = (picks[index - 1] | 1) + 1;
          picks[index] = least + this.readNumber(2 * parentSize - 1 - least);
        }
        weights[index] = input.readU8();
        if (weights[index] === 0) throw this.invalid("a weight of zero");
      }
      builder.add(picks, weights, count);
    }
    return builder.finish();
  }

  private readPlace(place: Place, text: TextLayout): void {
    const fields = this.readList((): [string, Place] => [this.readString(), this.readLink()]);
    if (fields.length > 0) place.fields = new Map(fields);
    if (fields.length > (place.fields?.size ?? 0)) throw this.invalid("two fields with one key");
    place.keys = this.readLink();
    place.others = this.readLink();
    place.items = this.readList(() => this.readLink());
    if (place.items.length === 0) throw this.invalid("no place for items");
    place.choices = this.readList((index) => this.readChoice(index + 1, fields, text), MAX_SYMBOLS - 1);
    const symbolCount = place.choices.length + 1;
    place.table = this.readFullTable(symbolCount);
    place.guide = this.readWatched() ?? this.places[0];
    place.guided = this.readList(() => this.readPartialTable(symbolCount), place.guide.index > 0 ? MAX_SYMBOLS + 1 : 0);
  }

  private readChoice(symbol: number, fields: [string, Place][], text: TextLayout): Choice {
    const choice = new Choice(this.readNumber(Kind.Object));
    choice.symbol = symbol;
    switch (choice.kind) {
      case Kind.Constant:
        choice.value = this.readConstant();
        break;
      case Kind.Copy:
        choice.source = this.readSource();
        break;
      case Kind.Range:
        choice.scale = this.readScale();
        choice.source = this.readWatched();
        choice.base = this.readSigned();
        choice.step = this.readPositive(MAX_RANGE);
        choice.count = this.readPositive(MAX_RANGE / choice.step);
        break;
      case Kind.Template:
        choice.parts = this.readList(() => this.readPart(), MAX_PARTS);
        choice.value = this.readString();
        break;
      case Kind.Code:
        choice.alphabets = this.readList(() => this.readAlphabet(), MAX_CODE_LENGTH);
        break;
      case Kind.Text:
        choice.start = this.readNumber(text.starts.length - 1);
        break;
      case Kind.Shape:
        choice.shape = this.readShape(fields);
        break;
      default:
        choice.base = this.readNumber(MAX_LENGTH);
        choice.count = this.readPositive(MAX_LENGTH);
    }
    return choice;
  }

  private readConstant(): unknown {
    const type = this.readNumber(Constant.Float);
    if (type === Constant.String) return this.readString();
    if (type === Constant.Integer) return this.readSigned();
    if (type !== Constant.Float) return SINGLETONS[type];
    const value = this.input.readF64(true);
    if (value === 0 || Number.isNaN(value)) throw this.invalid("a float that is zero or not a number");
    return value;
  }

  /** Ranges in a row share an equal scale, so that the encoder converts a number once for all of them. */
  private readScale(): Scale {
    const unit: Unit = this.readNumber(Unit.WholeFloat);
    const code = unit <= Unit.RoundedQuotient ? this.readNumber(MAX_RANGE) : 0;
    const divisor = code <= MAX_PLACES ? POWERS_OF_TEN[code] : code - MAX_PLACES;
    const slack = unit === Unit.Quotient ? this.readNumber(MAX_SLACK) : 0;
    const last = this.scale;
    if (unit !== last.unit || divisor !== last.divisor || slack !== last.slack) {
      this.scale = new Scale(unit, divisor, slack);
    }
    return this.scale;
  }

  private readPart(): TemplatePart {
    const before = this.readString();
    const kind: Part = this.readNumber(Part.Number);
    const place = kind === Part.Echo ? this.readSource() : this.readLink();
    const groups = kind === Part.Number ? this.readList(() => this.readGroup(), MAX_GROUPS) : [];
    if (kind === Part.Number && groups.length === 0) throw this.invalid("a number without digits");
    return { kind, before, place, groups };
  }

  private readGroup(): DigitGroup {
    const before = this.readString();
    const width = this.readNumber(MAX_DIGITS);
    return { before, width, least: this.readNumber(MAX_LENGTH), radix: this.readPositive(MAX_RANGE) };
  }

  private readAlphabet(): Alphabet {
    const letters = this.readString();
    let alphabet = this.alphabets.get(letters);
    if (alphabet) return alphabet;
    if (!/^[^\x80-\uffff]+$/.test(letters) || new Set(letters).size < letters.length) {
      throw this.invalid("an alphabet that is not of distinct ASCII characters");
    }
    alphabet = new Alphabet(letters);
    this.alphabets.set(letters, alphabet);
    return alphabet;
  }

  private readShape(fields: [string, Place][]): Shape {
    const chosen = this.readList(() => fields[this.readNumber(fields.length - 1)]);
    if (new Set(chosen).size < chosen.length) throw this.invalid("a shape with a key twice");
    return new Shape(
      chosen.map(([key]) => key),
      chosen.map(([, place]) => place),
    );
  }

  /** The encoder matches a whole template before it writes a slot, so a slot must not bear on the match. */
  private checkSlots({ parts }: Choice): void {
    for (const { kind, place } of parts) {
      if (kind === Part.Echo) continue;
      if (parts.some((part) => part.kind === Part.Echo && part.place === place)) {
        throw this.invalid("a template that echoes its own slot");
      }
      if (this.hasTemplates(place)) throw this.invalid("slots within a slot");
    }
  }

  private hasTemplates(place: Place): boolean {
    if (!this.slotted.has(place)) this.slotted.set(place, place.choices.some(hasSlots));
    return this.slotted.get(place) as boolean;
  }

  private readFullTable(symbolCount: number): number {
    const { input } = this;
    return this.addTable(input.bytes.subarray(input.take(symbolCount), input.offset));
  }

  private readPartialTable(symbolCount: number): number {
    const count = this.readNumber(symbolCount - 1);
    if (count === 0) return NO_TABLE;
    const symbols = [ESCAPE];
    const weights = [this.input.readU8()];
    for (let index = 0; index < count; index++) {
      symbols.push(symbols[index] + this.readPositive(symbolCount - 1 - symbols[index]));
      weights.push(this.input.readU8());
    }
    return this.addTable(weights, symbols);
  }

  private addTable(weights: Uint8Array | number[], symbols?: number[]): number {
    if (weights.includes(0)) throw this.invalid("a weight of zero");
    return this.builder.add(weights, symbols);
  }

  private readString(): string {
    return this.strings[this.readNumber(this.strings.length - 1)];
  }

  private readLink(): Place {
    return this.places[this.readNumber(this.places.length - 1)];
  }

  /** A link to a place whose past a message must keep, or none. */
  private readWatched(): Place | undefined {
    const place = this.readLink();
    if (place.index === 0) return undefined;
    place.cell ||= this.cellCount++;
    return place;
  }

  private readSource(): Place {
    const place = this.readWatched();
    if (place === undefined) throw this.invalid("a copy of place 0");
    return place;
  }

  private readList<Item>(readItem: (index: number) => Item, most = this.input.end): Item[] {
    const items: Item[] = [];
    for (const count = this.readNumber(most); items.length < count; ) items.push(readItem(items.length));
    return items;
  }

  private readNumber(most: number): number {
    const value = readVarintLength(this.input);
    if (value > most) throw this.invalid("a number that is out of range");
    return value;
  }

  private readPositive(most: number): number {
    return this.readNumber(Math.floor(most) - 1) + 1;
  }

  private readSigned(): number {
    return unzigzag(this.readNumber(2 * MAX_RANGE - 1)) as number;
  }

  private invalid(fault: string): DecodeError {
    return this.input.error("invalid", `the model has ${fault}`);
  }
}
