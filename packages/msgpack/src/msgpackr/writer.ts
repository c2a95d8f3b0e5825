/// <reference types="node" />
import { Float } from "@binjson/core";
import {
  bytesToWrite,
  type Fields,
  kindOf,
  Refusal,
  typeName,
  unsupported,
  type WriteShape,
} from "@binjson/core/internal";
import { signedType } from "../dialects/adapting.ts";
import type { WriteDialect } from "../dialects/dialect.ts";
import type { Writer } from "../encoder.ts";
import { ExtData } from "../extensions/ext-data.ts";
import { type NumberSpelling, writeSize } from "../items/numbers.ts";
import { writeUndefined } from "../records/writer.ts";
import { IS_LITTLE_ENDIAN, Tag, TIMESTAMP_TYPE } from "../tags.ts";
import { partsOf, Type, viewCode } from "./built-ins.ts";
import { type AnyExtension, extensionFor } from "./extensions.ts";
import type { Settings } from "./options.ts";
import { WrittenObjects } from "./references.ts";
import { fractionSpelling, tryBigInt, writeDate } from "./scalars.ts";

/** Writes values of every class as msgpackr does. */
export class PackrDialect implements WriteDialect {
  readonly hasWideObjects: boolean;
  readonly notesOffsets: boolean;
  readonly spellNumber: NumberSpelling | undefined;
  private readonly writer: Writer;
  private readonly settings: Settings;
  private readonly references: WrittenObjects | undefined;
  /** Whether `writeObject` may do more with a plain object than the writer would. */
  private readonly reshapesObjects: boolean;

  constructor(writer: Writer, settings: Settings) {
    const { isRecord, useRecords, skipValues, coercibleKeyAsNumber } = settings;
    this.writer = writer;
    this.settings = settings;
    this.references = settings.structuredClone ? new WrittenObjects() : undefined;
    this.notesOffsets = this.references !== undefined;
    this.hasWideObjects = !(settings.variableMapSize || coercibleKeyAsNumber || skipValues);
    this.reshapesObjects = isRecord
      ? typeof isRecord === "function"
      : Boolean(useRecords || coercibleKeyAsNumber || skipValues);
    this.spellNumber = fractionSpelling(settings);
  }

  complete(): void {
    this.references?.insertIds(this.writer.output);
  }

  finish(): void {
    this.references?.clear();
  }

  /** An extension may claim a subclass of Array, which the recursion takes for plain. */
  claims(value: object): boolean {
    return this.notesOffsets || (Array.isArray(value) ? value.constructor !== Array : this.reshapesObjects);
  }

  /** Nothing is ever left out, so all is decided when the value is written. */
  resolve(value: unknown): unknown {
    return value;
  }

  write(value: unknown, depth: number, parent: WriteShape): boolean {
    const { writer, settings, references } = this;
    // After a conflict in the store, the message starts again.
    if (depth === 0) references?.clear();
    if (typeof value === "bigint") this.writeBigInt(value, depth, parent);
    else if (value === undefined && settings.encodeUndefinedAsNil) writer.output.writeU8(Tag.Nil);
    else if (value === undefined) writeUndefined(writer.output);
    else if (Object(value) !== value) return false;
    else if (!references?.point(writer.output, value as object)) this.writeInstance(value as object, depth, parent);
    return true;
  }

  private writeBigInt(value: bigint, depth: number, parent: WriteShape): void {
    if (tryBigInt(this.writer, value, this.settings)) return;
    const { toJSON } = Object(value);
    const substitute = this.settings.useToJSON !== false && typeof toJSON === "function" ? toJSON.call(value) : value;
    if (substitute === value) throw new Refusal("range", "a bigint past 64 bits", "pass useBigIntExtension: true");
    this.writeInstead(Object(value), substitute, depth, parent);
  }

  private writeInstance(value: object, depth: number, parent: WriteShape): void {
    const isPlain = value.constructor === Object || value.constructor === Array || value.constructor === Map;
    const extension = isPlain ? undefined : extensionFor(value);
    if (extension) this.writeCustom(value, extension, depth, parent);
    else this.writeInstead(value, this.substituteFor(value), depth, parent);
  }

  private substituteFor(value: object): unknown {
    const { useToJSON, writeFunction, onInvalidDate, mapAsEmptyObject, setAsEmptyObject } = this.settings;
    const kind = kindOf(value);
    if (kind === "date") return onInvalidDate && isInvalid(value as Date) ? onInvalidDate() : value;
    if (kind === "bytes" || kind === "view" || value instanceof Float) return value;
    const { toJSON } = value as Fields;
    if (useToJSON !== false && typeof toJSON === "function") return toJSON.call(value);
    if (kind === "code") return writeFunction?.(value as never);
    if (mapAsEmptyObject && kind === "map" && (value as Map<unknown, unknown>).size > 0) return new Map();
    return setAsEmptyObject && typeName(value) === "Set" ? {} : value;
  }

  private writeCustom(value: object, extension: AnyExtension, depth: number, parent: WriteShape): void {
    const { type = 0, pack, write } = extension;
    const { owner } = this.settings;
    if (!write) {
      const bytes = bytesToWrite(pack?.call(owner, value));
      if (!bytes) throw new Refusal("unsupported", `extension ${type}`, "return bytes from its pack");
      this.writer.writeOwnType(new ExtData(signedType(type), bytes));
      return;
    }
    if (type) this.writeMark(type, 0);
    this.references?.seal(value, type !== 0);
    const written = write.call(owner, value);
    if (written === value && !Array.isArray(value)) this.writeObject(value as Fields, depth, parent);
    else this.writeInstead(value, written, depth, parent);
    this.references?.seal(value, false);
  }

  /** A substitute counts as a level, which stops an endless chain of them. */
  private writeInstead(value: object, substitute: unknown, depth: number, parent: WriteShape): void {
    if (substitute === value) {
      this.writeBuiltIn(value, depth, parent);
      return;
    }
    this.writer.nesting.enter(value, depth);
    this.writer.writeResolved(substitute, depth + 1, parent);
  }

  private writeBuiltIn(value: object, depth: number, parent: WriteShape): void {
    const kind = kindOf(value);
    const parts = kind === "opaque" || kind === "regexp" || value instanceof Error ? partsOf(value) : undefined;
    if (parts) {
      this.requireMoreTypes(value);
      this.writeMark(parts[0], 0);
      this.references?.seal(value, parts[0] === Type.Error);
      this.writeInstead(value, parts[1], depth, parent);
      this.references?.seal(value, false);
    } else if (kind === "date") {
      if (isInvalid(value as Date)) this.writeMark(TIMESTAMP_TYPE, 0xff);
      else writeDate(this.writer, Date.prototype.getTime.call(value), this.settings);
    } else if (kind === "view") {
      if (!this.writeView(value as ArrayBufferView)) throw unsupported(value);
    } else if (kind === "object" && !this.writer.isOwnType(value)) this.writeObject(value as Fields, depth, parent);
    else {
      const keepsClass = kind === "bytes" && this.settings.moreTypes && !isBinary(value);
      if (!keepsClass || !this.writeView(value as Uint8Array)) this.writer.writeResolved(value, depth, parent, true);
    }
  }

  private writeView(view: ArrayBufferView): boolean {
    const code = viewCode(view);
    if (code < 0) return false;
    this.requireMoreTypes(view);
    const bytes = bytesToWrite(view) as Uint8Array;
    writeSize(this.writer.output, Tag.Ext8, bytes.length + 1);
    this.writer.output.writeTagged8(Type.View, code);
    this.writer.output.writeBytes(bytes);
    return true;
  }

  /** Without the option, msgpackr writes something that comes back as an array or as bytes. */
  private requireMoreTypes(value: object): void {
    if (this.settings.moreTypes) return;
    throw new Refusal("unsupported", `this ${typeName(value)}`, "convert it or use a Packr with moreTypes: true");
  }

  private writeMark(type: number, byte: number): void {
    this.writer.output.writeTagged16(Tag.FixExt1, (type << 8) | byte, IS_LITTLE_ENDIAN);
  }

  private writeObject(object: Fields, depth: number, parent: WriteShape): void {
    const { writer } = this;
    const { isRecord, useRecords, skipValues, coercibleKeyAsNumber } = this.settings;
    const keys = Object.keys(object);
    const asRecord = typeof isRecord === "function" ? isRecord(object as never) : isRecord;
    const kept = skipValues && !asRecord ? keys.filter((key) => !skipValues.includes(object[key])) : keys;
    if (asRecord || !(useRecords || coercibleKeyAsNumber)) writer.writeObject(object, kept, depth, parent);
    else {
      writer.nesting.enter(object, depth);
      const entries = kept.map((key) => [coercibleKeyAsNumber ? numberIfExact(key) : key, object[key]] as const);
      writer.writeMap(new Map(entries), depth + 1, parent, this.hasWideObjects);
    }
  }
}

function isInvalid(date: Date): boolean {
  return Number.isNaN(date.getTime());
}

/** Whether the value is of the class that binary items are read as. */
function isBinary(value: object): boolean {
  return typeof Buffer === "function" ? Buffer.isBuffer(value) : value instanceof Uint8Array;
}

/** A key such as "01" or "" would come back as another. */
function numberIfExact(key: string): string | number {
  return key !== "NaN" && String(Number(key)) === key ? Number(key) : key;
}
