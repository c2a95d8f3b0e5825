import type { StreamOptions } from "@binjson/core";
import {
  callUser,
  compiledMaker,
  DEFAULT_MAX_BUFFER_SIZE,
  type Input,
  limitOption,
  type ReadShape,
  shapeOf,
  type ValueReader,
} from "@binjson/core/internal";
import type { ReadDialect } from "../dialects/dialect.ts";
import { isStringTag } from "../items/strings.ts";
import type { DecodeOptions } from "../options.ts";
import { Tag } from "../tags.ts";
import {
  Definitions,
  lookAtFixExt,
  readDefinitionHeader,
  type Slots,
  type Structure,
  slotOfTwoByteId,
  TWO_BYTES,
  twoByteId,
} from "./definitions.ts";
import { ALWAYS_ONE_BYTE_IDS, FIRST_ID, hasStore } from "./ids.ts";
import { StructureStore } from "./store.ts";

/** The bytes of the largest definition that is compiled. */
const MAX_COMPILED_SIZE = 4096;

/** Each compiled reader runs slowly until the engine has optimized it, so only a common record gains by one. */
const COMPILE_AFTER = 500;

/** What records need of the format's reader. */
interface Reader extends ValueReader {
  readonly dialect: ReadDialect | undefined;
  readItems(array: unknown[], count: number, depth: number, parent: ReadShape): unknown[];
  readKey(shape: ReadShape, depth: number): ReadShape;
  buildMap(keys: unknown[], values: unknown[]): unknown;
}

/** Reads msgpackr's records. */
export class RecordReader {
  /** Those of the message that is being read. */
  definitions: Definitions;
  private readonly reader: Reader;
  private readonly input: Input;
  private readonly lasting: Definitions;
  private readonly store: StructureStore | undefined;
  private readonly shared: (Structure | undefined)[] = [];
  private readonly sequential: boolean;
  private readonly hasMapHooks: boolean;
  private readonly compiles: boolean;
  private readonly maxHeldSize: number;

  constructor(reader: Reader, options: DecodeOptions & StreamOptions, earlier?: RecordReader) {
    this.reader = reader;
    this.input = reader.input;
    this.sequential = options.sequential === true;
    this.store = earlier?.store ?? (hasStore(options) ? new StructureStore(options) : undefined);
    this.definitions = this.lasting = earlier && this.sequential ? earlier.lasting : new Definitions();
    this.hasMapHooks = Boolean(options.mapKeyConverter || options.pairsHook);
    this.compiles = options.compile !== false && !this.hasMapHooks && !this.reader.shapes.keep;
    this.maxHeldSize = limitOption("maxBufferSize", options.maxBufferSize, DEFAULT_MAX_BUFFER_SIZE);
  }

  begin(): void {
    // A message that a hook decodes is no part of the sequence.
    if (this.lasting.isInUse) this.definitions = new Definitions();
    this.definitions.isInUse = true;
  }

  finish(succeeded: boolean): void {
    this.definitions.finish(succeeded);
    this.definitions = this.lasting;
  }

  close(): void {
    if (!this.sequential) this.lasting.clear();
  }

  readById(tag: number, depth: number): unknown {
    const structure = this.structureOf(tag, this.definitions.slots);
    return structure === undefined ? tag : this.readRecord(structure, depth);
  }

  /** For a tag that was just read: the record that it defines or `undefined`, if it starts either. */
  readFixExt(tag: number, depth: number, parent: ReadShape): { value: unknown } | undefined {
    if (tag !== Tag.FixExt1 && tag !== Tag.FixExt2) return undefined;
    const { input } = this;
    input.offset--;
    const kind = lookAtFixExt(input);
    if (kind === "definition") return { value: this.readRecord(this.readDefinition(depth, parent), depth) };
    if (kind === "undefined") return { value: undefined };
    input.offset++;
    return undefined;
  }

  private readRecord({ shape, count, mayCompile }: Structure, depth: number): unknown {
    const { reader } = this;
    reader.limits.enterMap(count, depth);
    if (mayCompile) {
      if (shape.recordBuilder !== undefined) return shape.recordBuilder(reader, depth + 1, shape);
      if (++shape.recordCount % COMPILE_AFTER === 0) {
        shape.recordBuilder = compiledMaker(shape.keys() as string[], "r,d,s", () => "r.readValue(d,s)");
      }
    }
    const values = reader.readItems(new Array(count), count, depth + 1, shape);
    return this.hasMapHooks ? reader.buildMap(shape.keys(), values) : reader.shapes.build(shape, values);
  }

  /** For an id whose first byte was just read. Where no id is expected, an unknown one is the integer of plain MessagePack. */
  structureOf<Defined>(tag: number, slots: Slots<Defined>): Defined | Structure | undefined {
    const low = tag - FIRST_ID;
    return slots[low] ?? (low < ALWAYS_ONE_BYTE_IDS ? this.shared[low] : undefined) ?? this.readRareId(slots, low);
  }

  private readRareId<Defined>(slots: Slots<Defined>, low: number): Defined | Structure | undefined {
    const { input } = this;
    const start = input.offset - 1;
    const isTwoBytes = low >= ALWAYS_ONE_BYTE_IDS && (slots[low] === TWO_BYTES || this.store !== undefined);
    if (!isTwoBytes && !this.store && !this.sequential) return undefined;
    const id = isTwoBytes ? twoByteId(low, input.readU8()) : low;
    const structure = (isTwoBytes ? slots[slotOfTwoByteId(id)] : undefined) ?? this.shared[id] ?? this.loadShared(id);
    if (structure) return structure;
    throw input.error("invalid", `record ${id} is not defined`, start, "give the structures that it was written with");
  }

  private loadShared(id: number): Structure | undefined {
    const { store } = this;
    const keys = store && (store.known[id] ?? callUser(this.reader, () => store.load())[id]);
    if (keys) this.shared[id] = this.structure(shapeOf(this.reader.shapes, keys), keys.length, 0);
    return this.shared[id];
  }

  private readDefinition(depth: number, parent: ReadShape): Structure {
    const { input, definitions } = this;
    const start = input.offset;
    const { low, slot, count } = readDefinitionHeader(input);
    this.reader.limits.enterMap(count, depth);
    let shape = this.reader.shapes.start(parent, count);
    for (let index = 0; index < count; index++) shape = shape.predict(input) ?? this.readFieldName(shape, depth);
    const structure = this.structure(shape, count, input.offset - start);
    definitions.define(low, slot, structure);
    if (definitions.size <= this.maxHeldSize) return structure;
    throw input.exceeded("maxBufferSize", `record definitions take more than ${this.maxHeldSize} bytes`, start);
  }

  private structure(shape: ReadShape, count: number, size: number): Structure {
    return { shape, count, size, mayCompile: this.compiles && size <= MAX_COMPILED_SIZE };
  }

  private readFieldName(shape: ReadShape, depth: number): ReadShape {
    // msgpackr may bundle a key as it does any string, which only its dialect reads.
    if (!this.reader.dialect) this.expectKey();
    const next = this.reader.readKey(shape, depth);
    if (next.looseKeys) this.reader.text.require(next.looseKeys[next.looseKeys.length - 1] as string);
    return next;
  }

  expectKey(): void {
    const { input } = this;
    if (!isStringTag(input.peek())) throw input.unexpected(input.readU8(), "a record's key");
  }
}
