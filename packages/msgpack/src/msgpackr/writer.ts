/// <reference types="node" />
import type { Hook } from "@binjson/core";
import { asBytes, type Fields, kindOf, Refusal, type Shape, typeName } from "@binjson/core/internal";
import { signedType } from "../adapting.ts";
import type { Writer } from "../encoder.ts";
import { ExtData } from "../extension.ts";
import { LITTLE_ENDIAN, Tag, TIMESTAMP_TYPE } from "../tags.ts";
import { partsOf, Type, viewCode } from "./built-ins.ts";
import { type AnyExtension, extensionFor } from "./extensions.ts";
import type { Settings } from "./options.ts";
import { WrittenObjects } from "./references.ts";

/** Writes objects of every class as msgpackr does. */
export function withObjects(Base: typeof Writer): typeof Writer {
  return class ObjectWriter extends Base {
    private readonly settings: Settings;
    private readonly references: WrittenObjects | undefined;
    private readonly hasWideHeaders: boolean;
    private isAtWideHeader = false;

    constructor(settings: Settings, first?: Writer) {
      super(settings, first);
      this.settings = settings;
      this.references = settings.structuredClone ? new WrittenObjects() : undefined;
      this.hasWideHeaders = !(settings.variableMapSize || settings.coercibleKeyAsNumber || settings.skipValues);
    }

    override writeMessage(value: unknown, replacer: Hook | undefined): void {
      super.writeMessage(value, replacer);
      this.references?.insertIds(this.output);
    }

    override finish(succeeded: boolean): void {
      super.finish(succeeded);
      this.references?.clear();
      this.isAtWideHeader = false;
    }

    protected override writeValue(value: unknown, key: string | number, depth: number, parent: Shape): boolean {
      // An extension may claim a subclass of Array, which the recursion would take for plain.
      const isRare = this.references
        ? typeof value === "object" && value !== null
        : Array.isArray(value) && value.constructor !== Array;
      return isRare ? this.writeRare(value, key, depth, parent) : super.writeValue(value, key, depth, parent);
    }

    /** Nothing is ever left out, so all is decided when the value is written. */
    override resolve(value: unknown): unknown {
      return value;
    }

    protected override writeResolved(value: unknown, depth: number, parent: Shape): void {
      // After a conflict in the store, the message starts again.
      if (depth === 0) this.references?.clear();
      if (Object(value) !== value) super.writeResolved(value, depth, parent);
      else if (!this.references?.point(this.output, value as object))
        this.writeInstance(value as object, depth, parent);
    }

    private writeInstance(value: object, depth: number, parent: Shape): void {
      const isPlain = value.constructor === Object || value.constructor === Array || value.constructor === Map;
      const extension = isPlain ? undefined : extensionFor(value);
      if (extension) this.writeCustom(value, extension, depth, parent);
      else this.writeInstead(value, this.substituteFor(value), depth, parent);
    }

    private substituteFor(value: object): unknown {
      const { useToJSON, writeFunction, onInvalidDate, mapAsEmptyObject, setAsEmptyObject } = this.settings;
      const kind = kindOf(value);
      if (kind === "date") return onInvalidDate && isInvalid(value as Date) ? onInvalidDate() : value;
      if (kind === "bytes" || kind === "view") return value;
      const { toJSON } = value as Fields;
      if (useToJSON !== false && typeof toJSON === "function") return toJSON.call(value);
      if (kind === "code") return writeFunction?.(value as never);
      if (mapAsEmptyObject && kind === "map" && (value as Map<unknown, unknown>).size > 0) return new Map();
      return setAsEmptyObject && typeName(value) === "Set" ? {} : value;
    }

    private writeCustom(value: object, extension: AnyExtension, depth: number, parent: Shape): void {
      const { type = 0, pack, write } = extension;
      const { owner } = this.settings;
      if (!write) {
        const bytes = asBytes(pack?.call(owner, value));
        if (!bytes) throw new Refusal("unsupported", `extension ${type}`, "return bytes from its pack");
        this.writeOwnType(new ExtData(signedType(type), bytes));
        return;
      }
      if (type) this.writeMark(type, 0);
      this.references?.seal(value, type !== 0);
      const written = write.call(owner, value);
      if (written === value && !Array.isArray(value))
        this.writeObject(value as Fields, Object.keys(value), depth, parent);
      else this.writeInstead(value, written, depth, parent);
      this.references?.seal(value, false);
    }

    /** A substitute counts as a level, which stops an endless chain of them. */
    private writeInstead(value: object, substitute: unknown, depth: number, parent: Shape): void {
      if (substitute === value) {
        this.writeBuiltIn(value, depth, parent);
        return;
      }
      this.nesting.enter(value, depth);
      this.writeResolved(substitute, depth + 1, parent);
    }

    private writeBuiltIn(value: object, depth: number, parent: Shape): void {
      const kind = kindOf(value);
      const parts = kind === "opaque" || kind === "regexp" || value instanceof Error ? partsOf(value) : undefined;
      if (parts) {
        this.requireMoreTypes(value);
        this.writeMark(parts[0], 0);
        this.references?.seal(value, parts[0] === Type.Error);
        this.writeInstead(value, parts[1], depth, parent);
        this.references?.seal(value, false);
      } else if (kind === "date" && isInvalid(value as Date)) this.writeMark(TIMESTAMP_TYPE, 0xff);
      else {
        const keepsClass = kind === "bytes" && this.settings.moreTypes && !isBinary(value);
        if (!keepsClass || !this.writeView(value as Uint8Array)) super.writeResolved(value, depth, parent);
      }
    }

    protected override writeView(view: ArrayBufferView): boolean {
      const code = viewCode(view);
      if (code < 0) return false;
      this.requireMoreTypes(view);
      const bytes = asBytes(view) as Uint8Array;
      this.writeSize(Tag.Ext8, bytes.length + 1);
      this.output.writeTagged8(Type.View, code);
      this.output.writeBytes(bytes);
      return true;
    }

    /** Without the option, msgpackr writes something that comes back as an array or as bytes. */
    private requireMoreTypes(value: object): void {
      if (this.settings.moreTypes) return;
      throw new Refusal("unsupported", `this ${typeName(value)}`, "convert it or use a Packr with moreTypes: true");
    }

    private writeMark(type: number, byte: number): void {
      this.output.writeTagged16(Tag.FixExt1, (type << 8) | byte, LITTLE_ENDIAN);
    }

    protected override writeObject(object: Fields, keys: string[], depth: number, parent: Shape): void {
      const { isRecord, useRecords, skipValues, coercibleKeyAsNumber } = this.settings;
      if (typeof isRecord === "function" ? isRecord(object as never) : isRecord) {
        super.writeObject(object, keys, depth, parent);
        return;
      }
      const kept = skipValues ? keys.filter((key) => !skipValues.includes(object[key])) : keys;
      this.isAtWideHeader = this.hasWideHeaders;
      if (useRecords || coercibleKeyAsNumber) {
        this.nesting.enter(object, depth);
        const entries = kept.map((key) => [coercibleKeyAsNumber ? numberIfExact(key) : key, object[key]] as const);
        this.writeMap(new Map(entries), depth + 1, parent);
      } else super.writeObject(object, kept, depth, parent);
    }

    override writeCount(fixTag: Tag, tag16: Tag, count: number): void {
      if (this.isAtWideHeader && count < 0x10) this.output.writeTagged16(tag16, count, LITTLE_ENDIAN);
      else super.writeCount(fixTag, tag16, count);
      this.isAtWideHeader = false;
    }
  } as typeof Writer;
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
