import type { Hook } from "@binjson/core";
import { type Fields, needsNoResolving, plainValues, Refusal, type Shape } from "@binjson/core/internal";
import { Writer } from "../encoder.ts";
import type { EncodeOptions } from "../options.ts";
import { LITTLE_ENDIAN, Tag } from "../tags.ts";
import { IdTable, NO_ID } from "./id-table.ts";
import { ALWAYS_ONE_BYTE_IDS, DEFINITION_TYPE, FIRST_ID, hasStore, isId, UNDEFINED_TYPE } from "./ids.ts";
import { nameOf, StructureStore } from "./store.ts";

/** After this many conflicts, a message defines its new structures itself, which needs no one's consent. */
const MAX_CONFLICTS = 16;

/** What a shape remembers. All encoders share the tree, so the id is a guess that each checks in its own table. */
interface Layout {
  name: string;
  id: number;
}

/** Writes objects as msgpackr's records. */
export class RecordWriter extends Writer {
  private readonly store: StructureStore | undefined;
  private readonly ids: IdTable;
  private readonly keepsKeyOrder: boolean;

  constructor(options: EncodeOptions, first?: Writer) {
    super(options);
    this.store =
      (first as RecordWriter | undefined)?.store ?? (hasStore(options) ? new StructureStore(options) : undefined);
    // A message that a hook encodes is no part of the sequence.
    this.ids = new IdTable(options, this.store, options.sequential === true && first === undefined);
    this.keepsKeyOrder = !options.sortKeys;
  }

  override writeMessage(value: unknown, replacer: Hook | undefined): void {
    const { ids, output } = this;
    const start = output.offset;
    for (let conflicts = 0; ; conflicts++) {
      ids.begin(conflicts < MAX_CONFLICTS);
      super.writeMessage(value, replacer);
      if (ids.save()) return;
      ids.finish(false);
      output.offset = start;
    }
  }

  override finish(succeeded: boolean): void {
    super.finish(succeeded);
    this.ids.finish(succeeded);
  }

  override writeNumber(value: number): void {
    if (isId(value) && (value & 0x7f) === value) this.output.writeTagged8(Tag.Uint8, value);
    else super.writeNumber(value);
  }

  protected override writeUndefined(): void {
    this.output.writeTagged16(Tag.FixExt1, UNDEFINED_TYPE << 8, LITTLE_ENDIAN);
  }

  protected override isReserved(type: number, bytes: Uint8Array): boolean {
    if (type === UNDEFINED_TYPE) return bytes.length === 1 && bytes[0] === 0;
    return type === DEFINITION_TYPE && (bytes.length === 1 || bytes.length === 2);
  }

  protected override writeObject(object: Fields, keys: string[], depth: number, parent: Shape): void {
    this.nesting.enter(object, depth);
    const values = this.keepsKeyOrder
      ? plainValues(object, keys, this.shapes.startFor(parent, keys))
      : keys.map((key) => object[key]);
    if (values.every(needsNoResolving)) {
      this.writeRecord(object, keys, values, depth + 1, parent, false);
    } else {
      const kept = this.resolveFields(object, keys, values);
      this.writeRecord(object, kept.keys, kept.values, depth + 1, parent, true);
    }
  }

  private writeRecord(
    object: Fields,
    keys: string[],
    values: unknown[],
    depth: number,
    parent: Shape,
    isResolved: boolean,
  ): void {
    const { shapes } = this;
    let shape = shapes.startFor(parent, keys);
    for (let index = 0; index < keys.length; index++) shape = shapes.step(shape, keys[index]);
    const layout = shape.note as Layout | undefined;
    const isKnown = layout !== undefined && this.ids.nameAt(layout.id) === layout.name;
    let isMap = false;
    if (isKnown) this.writeId(layout.id);
    else isMap = !this.writeHeader(shape, keys, parent);
    let index = 0;
    try {
      for (shape = shapes.startFor(parent, keys); index < keys.length; index++) {
        const value = values[index];
        shape = shapes.step(shape, keys[index]);
        if (isMap) this.writeString(keys[index]);
        if (typeof value === "string") this.writeString(value);
        else if (typeof value === "number") this.writeNumber(value);
        else if (isResolved) this.writeResolved(value, depth, shape);
        else if (!this.writeValue(value, keys[index], depth, shape)) this.output.writeU8(Tag.Nil);
      }
    } catch (error) {
      throw Refusal.within(error, object, keys[index]);
    }
  }

  /** Writes an id or a definition. If there is no id to be had, it starts a map and gives false. */
  private writeHeader(shape: Shape, keys: string[], parent: Shape): boolean {
    const { ids, output } = this;
    shape.note ??= { name: nameOf(keys), id: 0 } satisfies Layout;
    const layout = shape.note as Layout;
    const known = ids.find(layout.name, keys);
    const id = known === NO_ID ? ids.define(layout.name) : known;
    if (id === NO_ID) {
      this.writeCount(Tag.FixMap, Tag.Map16, keys.length);
      return false;
    }
    // The table's own string compares by identity.
    layout.name = ids.nameAt(id) ?? layout.name;
    layout.id = id;
    if (known === NO_ID) output.writeTagged8(this.takesTwoBytes(id) ? Tag.FixExt2 : Tag.FixExt1, DEFINITION_TYPE);
    this.writeId(id);
    if (known === NO_ID) this.writeKeys(keys, parent);
    return true;
  }

  private writeKeys(keys: string[], parent: Shape): void {
    const { output } = this;
    this.writeCount(Tag.FixArray, Tag.Array16, keys.length);
    let shape = this.shapes.startFor(parent, keys);
    for (const key of keys) shape = this.shapes.writeKey(output, shape, key, this);
  }

  private takesTwoBytes(id: number): boolean {
    return id >= ALWAYS_ONE_BYTE_IDS && this.ids.hasTwoByteIds;
  }

  private writeId(id: number): void {
    if (this.takesTwoBytes(id)) this.output.writeTagged8(FIRST_ID + ALWAYS_ONE_BYTE_IDS + (id & 31), (id >> 5) - 1);
    else this.output.writeU8(FIRST_ID + id);
  }
}
