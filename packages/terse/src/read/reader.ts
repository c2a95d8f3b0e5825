import {
  compiledMaker,
  type EntryKeeper,
  isInteger,
  KEEP_ENTRIES,
  type KeepsEntries,
  objectFrom,
} from "@binjson/core/internal";
import { newArray } from "@binjson/core/internal/loops";
import { NO_TABLE } from "../coder/tables.ts";
import { placesUnder, placeUnder } from "../model/layout.ts";
import type { Choice, Place, Shape } from "../model/places.ts";
import type { DecodeOptions } from "../options.ts";
import { ESCAPE, ITEM_WEIGHT, Kind, MAX_RANGE, Part, Plain, SIGNATURE, SINGLETONS } from "../tags.ts";
import { echoOf, spellGroups } from "../templates.ts";
import { readHeader } from "./header.ts";
import { Models } from "./models.ts";
import { ScalarReader } from "./scalars.ts";

const COMPILE_AFTER = 8;
const MAX_COMPILED_KEYS = 255;
const MAX_COMPILED_LENGTH = 8192;

/** Reads a message by walking the places of its model. */
export class Reader extends ScalarReader {
  private readonly models: Models;
  private readonly keep: EntryKeeper | undefined;
  private readonly compiles: boolean;

  /** The lists of keys that the message has spelled. */
  private keyLists: string[][] | undefined = undefined;

  constructor(options: DecodeOptions & KeepsEntries) {
    super(options);
    this.models = new Models(options.model);
    this.keep = options[KEEP_ENTRIES];
    this.compiles = options.compile !== false && this.keep === undefined;
  }

  readMessage(): unknown {
    const { input } = this;
    const start = input.offset;
    const { id, size } = readHeader(input);
    const layout = this.models.find(id, input, start);
    if (size > input.end - input.offset) throw input.truncationError();
    this.layout = layout;
    this.past.fit(layout.cellCount);
    this.allow(input.offset - start + size);
    this.coder.begin(layout.tables, size);
    const value = this.readValue(layout.root, 0);
    this.coder.finish();
    return value;
  }

  protected override likelyCause(): string | undefined {
    const { bytes, origin, end } = this.input;
    const isModel = origin === 0 && end > SIGNATURE.length && SIGNATURE.every((byte, at) => bytes[at] === byte);
    return isModel ? "the input is a model file, so open it with Model.from" : super.likelyCause();
  }

  override finish(): void {
    super.finish();
    this.past.clear();
    this.keyLists = undefined;
  }

  readValue(place: Place, depth: number): unknown {
    const symbol = this.readSymbol(place);
    if (symbol === ESCAPE) return this.readPlain(place, depth);
    const choice = place.choices[symbol - 1];
    switch (choice.kind) {
      case Kind.Constant:
        return this.accept(choice.value, place);
      case Kind.Copy:
        return this.readCopy(choice.source as Place, place);
      case Kind.Range:
        return this.readRange(choice, place);
      case Kind.Template:
        return this.readTemplate(choice, place, depth);
      case Kind.Code:
        return this.readCode(choice, place);
      case Kind.Text:
        return this.readText(choice.start, place);
      case Kind.Array:
        return this.readArray(choice.base + this.coder.readUniform(choice.count), place, depth);
      case Kind.Shape:
        return this.readShape(choice.shape as Shape, (choice.shape as Shape).places, depth);
      default:
        return this.readFields(
          this.readKeys(choice.base + this.coder.readUniform(choice.count), place, depth),
          place,
          depth,
        );
    }
  }

  protected readSymbol(place: Place): number {
    const { coder, past } = this;
    const { marks } = past;
    const { guided } = place;
    const mark = marks[place.guide.cell];
    const isStray = place === past.stray;
    const symbol =
      isStray && coder.readSymbol(this.layout.strayTable) === 0
        ? ESCAPE
        : coder.readGuided(mark < guided.length ? guided[mark] : NO_TABLE, place.table);
    if (symbol === ESCAPE ? place.index > 0 : isStray) past.stray = symbol === ESCAPE ? place : undefined;
    marks[place.cell] = symbol + 1;
    return symbol;
  }

  protected readPlainKind(): Plain {
    return this.coder.readSymbol(this.layout.plainTable);
  }

  private readPlain(place: Place, depth: number): unknown {
    const { coder, layout } = this;
    const plain = this.readPlainKind();
    switch (plain) {
      case Plain.Array:
        return this.readArray(coder.readCount(layout.countTable), place, depth);
      case Plain.Object:
        return this.readFields(this.readKeys(coder.readCount(layout.countTable), place, depth), place, depth);
      case Plain.SameKeys: {
        const keys = this.pick(this.keyLists ?? []);
        this.enterObject(keys.length, depth);
        for (const key of keys) this.spend(key.length);
        return this.readFields(keys, place, depth);
      }
      case Plain.KnownShape: {
        const shape = this.pick(layout.shapes);
        return this.readShape(shape, placesUnder(place, shape), depth);
      }
      default:
        return plain < Plain.Small ? SINGLETONS[plain] : this.readPlainScalar(plain, place);
    }
  }

  private pick<Item>(items: readonly Item[]): Item {
    if (items.length === 0) throw this.coder.invalid("expected spelled keys but found a reference to none");
    return items[this.coder.readUniform(items.length)];
  }

  private accept(value: unknown, place: Place): unknown {
    if (typeof value === "string") return this.acceptString(value, place);
    if (typeof value === "number" && place.cell !== 0) this.memory[place.cell] = value;
    return value;
  }

  private readCopy(source: Place, place: Place): unknown {
    const value = this.memory[source.cell];
    if (value === undefined) throw this.coder.invalid("a copy has no value to repeat");
    return this.accept(value, place);
  }

  protected readTemplate({ parts, value: end }: Choice, place: Place, depth: number): string {
    this.spend(ITEM_WEIGHT * parts.length);
    let text = "";
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      let piece = part.kind === Part.Echo ? echoOf(part.place, this.memory) : this.readPiece(part.place, depth);
      if (part.kind === Part.Number) {
        const isCount = typeof piece === "number" && piece >= 0 && piece <= MAX_RANGE && isInteger(piece);
        piece = isCount ? spellGroups(part.groups, piece as number) : undefined;
      }
      if (typeof piece !== "string") throw this.coder.invalid("a part of a template has no value of its type");
      text += part.before + piece;
    }
    return this.acceptString(text + end, place);
  }

  /** Reads a key or a slot. What an option makes of a bigint or a whole float must not pass for a string or a number. */
  private readPiece(place: Place, depth: number): unknown {
    const before = this.typedCount;
    const value = this.readValue(place, depth);
    return this.typedCount === before ? value : undefined;
  }

  protected readArray(length: number, { items }: Place, depth: number): unknown[] {
    this.limits.checkDepth(depth);
    this.limits.checkArray(length);
    this.spend(ITEM_WEIGHT * length);
    const array = newArray(length);
    const last = items.length - 1;
    for (let index = 0; index < length; index++) array[index] = this.readValue(items[Math.min(index, last)], depth + 1);
    return array;
  }

  private enterObject(count: number, depth: number): void {
    this.limits.checkDepth(depth);
    this.limits.checkMap(count);
    this.spend(2 * ITEM_WEIGHT * count);
  }

  private readShape(shape: Shape, places: Place[], depth: number): unknown {
    const { keys } = shape;
    this.enterObject(keys.length, depth);
    this.spend(shape.keysLength);
    if (3 * shape.keysLength > this.limits.maxStrLength) for (const key of keys) this.checkLength(key);
    if (this.compiles) {
      if (shape.read !== undefined) return shape.read(this, places, depth + 1);
      if (++shape.uses >= COMPILE_AFTER) compile(shape);
    }
    return this.readValuesAt(keys, places, depth);
  }

  protected readKeys(count: number, place: Place, depth: number): string[] {
    this.enterObject(count, depth);
    const keys: string[] = [];
    while (keys.length < count) {
      const key = this.readPiece(place.keys, depth + 1);
      if (typeof key !== "string" && !(key instanceof Uint8Array)) throw this.coder.invalid("a key is not a string");
      keys.push(this.text.require(key));
    }
    this.keyLists ??= [];
    if (count > 0) this.keyLists.push(keys);
    return keys;
  }

  private readFields(keys: string[], place: Place, depth: number): unknown {
    return this.readValuesAt(
      keys,
      keys.map((key) => placeUnder(this.layout, place, key)),
      depth,
    );
  }

  protected readValuesAt(keys: string[], places: Place[], depth: number): unknown {
    const values = newArray(keys.length);
    for (let index = 0; index < keys.length; index++) values[index] = this.readValue(places[index], depth + 1);
    return this.keep?.(keys, values) ?? objectFrom(keys, values);
  }
}

function compile(shape: Shape): void {
  shape.uses = 0;
  if (shape.keys.length > MAX_COMPILED_KEYS || shape.keysLength > MAX_COMPILED_LENGTH) return;
  shape.read = compiledMaker(shape.keys, "reader,places,depth", (index) => `reader.readValue(places[${index}],depth)`);
}
