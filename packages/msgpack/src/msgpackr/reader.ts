import { asBuffer, type Shape, Token, type Tokenizer, type ValueReader } from "@binjson/core/internal";
import type { Reader } from "../decoder.ts";
import { RecordReader } from "../records/reader.ts";
import { LITTLE_ENDIAN, Tag, TIMESTAMP_TYPE } from "../tags.ts";
import { createTokenizer } from "../tokens.ts";
import { bigIntFrom, fromParts, marksNextValue, Type, viewFrom } from "./built-ins.ts";
import { byType } from "./extensions.ts";
import { DECIMAL_ROUND, NEVER, roundFloat32 } from "./float32.ts";
import type { Settings } from "./options.ts";
import { ReadObjects } from "./references.ts";

/** Reads as msgpackr does, which takes records and its own extensions whatever the options say. */
export class MsgpackrReader extends RecordReader {
  private readonly settings: Settings;
  private references: ReadObjects | undefined = undefined;

  constructor(settings: Settings, first?: Reader) {
    super(settings, first);
    this.settings = settings;
    this.callsUserCode = byType.size > 0;
  }

  override finish(succeeded: boolean): void {
    super.finish(succeeded);
    this.settings.lastEnd = this.input.offset;
    this.references = undefined;
    // An extension may be added at any time.
    this.callsUserCode = byType.size > 0;
  }

  protected override readUncommon(tag: number, depth: number, parent: Shape): unknown {
    if (marksNextValue(tag, this.input, this.input.offset)) return this.readMarked(tag, depth, parent);
    const value = super.readUncommon(tag, depth, parent);
    const isRounded = tag === Tag.Float32 && (this.settings.useFloat32 ?? NEVER) >= DECIMAL_ROUND;
    return isRounded ? roundFloat32(value as number) : value;
  }

  private readMarked(tag: number, depth: number, parent: Shape): unknown {
    const { input } = this;
    const type = input.readI8();
    this.limits.checkDepth(depth);
    if (tag === Tag.FixExt4) {
      return this.identified().define(input.readU32(LITTLE_ENDIAN), () => this.readValue(depth + 1, parent));
    }
    input.take(1);
    const custom = byType.get(type);
    const stored = this.readValue(depth + 1, parent);
    return custom ? this.callUser(() => custom.read?.(stored)) : this.wellFormed(type, fromParts(type, stored));
  }

  protected override readPayload(type: number, size: number): unknown {
    const { input } = this;
    const unpack = byType.get(type)?.unpack;
    if (unpack) {
      const bytes = this.readBinary(size);
      return this.callUser(() => unpack(bytes));
    }
    if (type === TIMESTAMP_TYPE && size !== 1) return super.readPayload(type, size);
    if (type === Type.Pointer && size === 4) return this.identified().follow(input.readU32(LITTLE_ENDIAN));
    const payload = input.bytes.subarray(input.take(size), input.offset);
    if (type === TIMESTAMP_TYPE) return new Date(Number.NaN);
    if (type === Type.View) return this.wellFormed(type, viewFrom(payload));
    if (type === Type.BigInt) return this.wellFormed(type, bigIntFrom(payload));
    const advice = type === Type.Bundle ? "write it without bundleStrings" : "pass it to addExtension";
    throw input.error("invalid", `extension ${type} is unknown`, input.offset - size - 1, advice);
  }

  protected override readBinary(size: number): Buffer {
    return asBuffer(super.readBinary(size));
  }

  protected override buildMap(keys: unknown[], values: unknown[]): unknown {
    return super.buildMap(this.prefersObjects ? keys.map((key) => this.propertyName(key)) : keys, values);
  }

  private propertyName(key: unknown): string {
    const parts = this.settings.allowArraysInMapKeys && Array.isArray(key) ? key.flat() : [key];
    if (parts.every((part) => Object(part) !== part)) return parts.map(String).join();
    throw this.input.error("invalid", "a map's key is an object", undefined, "pass mapsAsObjects: false");
  }

  private identified(): ReadObjects {
    if (this.settings.structuredClone === false) {
      throw this.input.error("invalid", "the message has references", undefined, "pass structuredClone: true");
    }
    this.references ??= new ReadObjects(this.input, this.prefersObjects);
    return this.references;
  }

  private wellFormed(type: number, value: unknown): unknown {
    if (value === undefined) throw this.input.error("invalid", `extension ${type} holds no value of its type`);
    return value;
  }
}

/** A mark and the value after it are walked as an array of one. */
export function createMarkTokenizer(reader: ValueReader): Tokenizer {
  const tokenize = createTokenizer(reader);
  return (input, parent) => {
    const tag = input.peek();
    if (parent?.token.kind === "group" || !marksNextValue(tag, input, input.offset + 1)) return tokenize(input, parent);
    input.take(tag === Tag.FixExt1 ? 3 : 6);
    return Token.array("mark", { count: 1 });
  };
}
