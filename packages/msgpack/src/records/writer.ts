import type { Output, WriteShape } from "@binjson/core/internal";
import type { LoopWriter, RecordSpelling } from "@binjson/core/internal/loops";
import { writeCount } from "../items/numbers.ts";
import type { EncodeOptions } from "../options.ts";
import { IS_LITTLE_ENDIAN, Tag } from "../tags.ts";
import { IdTable, NO_ID } from "./id-table.ts";
import { ALWAYS_ONE_BYTE_IDS, DEFINITION_TYPE, FIRST_ID, hasStore, UNDEFINED_TYPE } from "./ids.ts";
import { nameOf, StructureStore } from "./store.ts";

/** After this many conflicts, a message defines its new structures itself, which needs no one's consent. */
const MAX_CONFLICTS = 16;

/** Spells the start of an object as msgpackr's records do. */
export class RecordWriter implements RecordSpelling {
  private readonly writer: LoopWriter;
  private readonly store: StructureStore | undefined;
  private readonly ids: IdTable;
  private conflicts = 0;

  constructor(writer: LoopWriter, options: EncodeOptions, first?: RecordWriter) {
    this.writer = writer;
    this.store = first?.store ?? (hasStore(options) ? new StructureStore(options) : undefined);
    // A message that a hook encodes is no part of the sequence.
    this.ids = new IdTable(options, this.store, options.sequential === true && first === undefined);
  }

  begin(): void {
    this.conflicts = 0;
    this.ids.begin(true);
  }

  /** Stores the message's new shared structures. After a conflict, the message must be written again. */
  mustRetry(): boolean {
    const { ids } = this;
    if (ids.save()) return false;
    ids.finish(false);
    ids.begin(++this.conflicts < MAX_CONFLICTS);
    return true;
  }

  finish(succeeded: boolean): void {
    this.ids.finish(succeeded);
  }

  openRecord(shape: WriteShape, keys: string[], parent: WriteShape): boolean {
    const { layoutId, layoutName } = shape;
    if (layoutName === undefined || this.ids.nameAt(layoutId) !== layoutName)
      return !this.writeHeader(shape, keys, parent);
    this.writeId(layoutId);
    return false;
  }

  /** Writes an id or a definition. If there is no id to be had, it starts a map and gives false. */
  private writeHeader(shape: WriteShape, keys: string[], parent: WriteShape): boolean {
    const { ids } = this;
    const { output } = this.writer;
    const name = shape.layoutName ?? nameOf(keys);
    const known = ids.find(name, keys);
    const id = known === NO_ID ? ids.define(name) : known;
    if (id === NO_ID) {
      writeCount(output, Tag.FixMap, Tag.Map16, keys.length);
      return false;
    }
    // The table's own string compares by identity.
    shape.layoutName = ids.nameAt(id) ?? name;
    shape.layoutId = id;
    if (known === NO_ID) output.writeTagged8(this.takesTwoBytes(id) ? Tag.FixExt2 : Tag.FixExt1, DEFINITION_TYPE);
    this.writeId(id);
    if (known === NO_ID) this.writeKeys(keys, parent);
    return true;
  }

  private writeKeys(keys: string[], parent: WriteShape): void {
    const { writer } = this;
    writeCount(writer.output, Tag.FixArray, Tag.Array16, keys.length);
    let shape = writer.shapes.startFor(parent, keys);
    for (const key of keys) shape = writer.writeKey(shape, key);
  }

  private takesTwoBytes(id: number): boolean {
    return id >= ALWAYS_ONE_BYTE_IDS && this.ids.hasTwoByteIds;
  }

  private writeId(id: number): void {
    const { output } = this.writer;
    if (this.takesTwoBytes(id)) output.writeTagged8(FIRST_ID + ALWAYS_ONE_BYTE_IDS + (id & 31), (id >> 5) - 1);
    else output.writeU8(FIRST_ID + id);
  }
}

export function writeUndefined(output: Output): void {
  output.writeTagged16(Tag.FixExt1, UNDEFINED_TYPE << 8, IS_LITTLE_ENDIAN);
}

/** Whether this extension would mean something else under its shortest header. */
export function isReserved(type: number, bytes: Uint8Array): boolean {
  if (type === UNDEFINED_TYPE) return bytes.length === 1 && bytes[0] === 0;
  return type === DEFINITION_TYPE && (bytes.length === 1 || bytes.length === 2);
}
