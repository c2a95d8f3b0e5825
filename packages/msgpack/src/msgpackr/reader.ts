import { callUser, type ReadShape, Token, type Tokenizer, type ValueReader } from "@binjson/core/internal";
import type { Reader } from "../decoder.ts";
import type { ReadDialect } from "../dialects/dialect.ts";
import type { Listed } from "../records/tokens.ts";
import { IS_LITTLE_ENDIAN, Tag, TIMESTAMP_TYPE } from "../tags.ts";
import { createTokenizer } from "../tokens.ts";
import { bigIntFrom, fromParts, marksNextValue, Type, viewFrom } from "./built-ins.ts";
import { Bundles, isBundled, skipBundled } from "./bundles.ts";
import { byType } from "./extensions.ts";
import { DECIMAL_ROUND, NEVER, roundFloat32 } from "./float32.ts";
import type { Settings } from "./options.ts";
import { ReadObjects } from "./references.ts";

/** Reads as msgpackr does, which takes records and its own extensions whatever the options say. */
export class UnpackrDialect implements ReadDialect {
  readonly readsRecords = true;
  readonly givesBuffers = true;
  readonly roundFloat32: ReadDialect["roundFloat32"];
  private readonly reader: Reader;
  private readonly settings: Settings;
  private bundles: Bundles | undefined = undefined;
  /** With `freezeData`: what extensions made, which is not ours to freeze. */
  private foreign: Set<unknown> | undefined = undefined;
  private references: ReadObjects | undefined = undefined;

  constructor(reader: Reader, settings: Settings) {
    this.reader = reader;
    this.settings = settings;
    this.roundFloat32 = (settings.useFloat32 ?? NEVER) >= DECIMAL_ROUND ? roundFloat32 : undefined;
    reader.callsUserCode = byType.size > 0;
    reader.text.excuses = (start, end) => hasOnlyHalves(reader, start, end);
  }

  complete(value: unknown): void {
    this.bundles?.stepOverLast();
    if (this.settings.freezeData) freeze(value, this.foreign);
  }

  finish(): void {
    this.settings.lastEnd = this.reader.input.offset;
    this.references = this.bundles = this.foreign = undefined;
    // An extension may be added at any time.
    this.reader.callsUserCode = byType.size > 0;
  }

  readMarked(tag: number, depth: number, parent: ReadShape): { value: unknown } | undefined {
    const { input } = this.reader;
    if (!byType.has(Type.Bundle) && isBundled(input, input.offset - 1)) {
      input.offset--;
      this.bundles ??= new Bundles(this.reader);
      return { value: this.bundles.read() };
    }
    return marksNextValue(tag, input, input.offset) ? { value: this.readAfterMark(tag, depth, parent) } : undefined;
  }

  private readAfterMark(tag: number, depth: number, parent: ReadShape): unknown {
    const { input } = this.reader;
    const type = input.readI8();
    this.reader.limits.checkDepth(depth);
    if (tag === Tag.FixExt4) {
      return this.identified().define(input.readU32(IS_LITTLE_ENDIAN), () => this.reader.readValue(depth + 1, parent));
    }
    input.take(1);
    const custom = byType.get(type);
    // A pointer in the parts' place would have one large array copied again and again.
    if (!custom && input.peek() === Tag.FixExt4) throw input.unexpected(input.readU8(), "an array");
    const stored = this.reader.readValue(depth + 1, parent);
    if (!custom && type === Type.Set && Array.isArray(stored)) this.reader.limits.collisions.checkMap(stored);
    return custom ? this.fromExtension(() => custom.read?.(stored)) : this.wellFormed(type, fromParts(type, stored));
  }

  readPayload(type: number, size: number): unknown {
    const { input } = this.reader;
    const unpack = byType.get(type)?.unpack;
    if (unpack) {
      const bytes = this.reader.readBinary(size) as Buffer;
      return this.fromExtension(() => unpack(bytes));
    }
    if (type === TIMESTAMP_TYPE && size !== 1) return this.reader.readPayload(type, size);
    if (type === Type.Pointer && size === 4) return this.identified().follow(input.readU32(IS_LITTLE_ENDIAN));
    const payload = input.bytes.subarray(input.take(size), input.offset);
    if (type === TIMESTAMP_TYPE) return new Date(Number.NaN);
    if (type === Type.View) return this.wellFormed(type, viewFrom(payload));
    if (type === Type.BigInt) return this.wellFormed(type, bigIntFrom(payload));
    throw input.error("invalid", `extension ${type} is unknown`, input.offset - size - 1, "pass it to addExtension");
  }

  buildMap(keys: unknown[], values: unknown[]): unknown {
    return this.reader.buildMap(this.reader.prefersObjects ? keys.map((key) => this.propertyName(key)) : keys, values);
  }

  private propertyName(key: unknown): string {
    const { references, reader } = this;
    const parts = this.settings.allowArraysInMapKeys && Array.isArray(key) ? key : [key];
    // Through pointers, a few bytes could spell out a large array many times.
    const flat = references?.hasIdOnAny([key, ...parts]) ? [parts] : parts === key ? parts.flat() : parts;
    if (flat.every((part) => Object(part) !== part)) {
      const name = flat.map(String).join();
      reader.limits.collisions.checkKey(name);
      return name;
    }
    throw this.reader.input.error("invalid", "a map's key is an object", undefined, "pass mapsAsObjects: false");
  }

  private fromExtension(read: () => unknown): unknown {
    const value = callUser(this.reader, read);
    if (this.settings.freezeData) this.foreign = (this.foreign ?? new Set()).add(value);
    return value;
  }

  private identified(): ReadObjects {
    if (this.settings.structuredClone === false) {
      throw this.reader.input.error("invalid", "the message has references", undefined, "pass structuredClone: true");
    }
    this.references ??= new ReadObjects(this.reader.input, this.reader.prefersObjects);
    return this.references;
  }

  private wellFormed(type: number, value: unknown): unknown {
    if (value === undefined) throw this.reader.input.error("invalid", `extension ${type} holds no value of its type`);
    return value;
  }
}

/** msgpackr 1 wrote half of a surrogate pair as three bytes that are not UTF-8. Whether the text has no other fault. */
function hasOnlyHalves({ input: { bytes }, text }: ValueReader, start: number, end: number): boolean {
  let from = start;
  for (let at = start; at + 2 < end; at++) {
    if (bytes[at] !== 0xed || bytes[at + 1] >> 5 !== 5 || bytes[at + 2] >> 6 !== 2) continue;
    if (text.decode(from, at) === undefined) return false;
    from = at + 3;
  }
  return text.decode(from, end) !== undefined;
}

function freeze(root: unknown, foreign: Set<unknown> | undefined): void {
  for (const waiting = [root]; waiting.length > 0; ) {
    const value = waiting.pop();
    if (Object.isFrozen(value) || foreign?.has(value)) continue;
    const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
    if (isPlain) for (const item of Object.values(Object.freeze(value as object))) waiting.push(item);
    else if (value instanceof Map || value instanceof Set) {
      Object.freeze(value);
      for (const item of value.values()) waiting.push(item);
    }
  }
}

/** A mark and the value after it are walked as an array of one. */
export function createMarkTokenizer(reader: ValueReader): Tokenizer {
  const tokenize = createTokenizer(reader);
  return (input, parent) => {
    const tag = input.peek();
    const listed = parent?.token.kind === "group" ? (parent.token.context as Listed) : undefined;
    const isAtRecord = listed !== undefined && listed.entries.length === listed.count;
    // Whether an extension may stand for a key shows only once its type has come.
    if (listed && (tag === Tag.FixExt4 || tag === Tag.Ext16)) input.offset = input.take(4);
    if (!isAtRecord && !byType.has(Type.Bundle) && isBundled(input, input.offset)) {
      skipBundled(input);
      // A record's definition counts its keys.
      listed?.entries.push(-1);
      return Token.scalar("bundled string", "");
    }
    if (listed || !marksNextValue(tag, input, input.offset + 1)) return tokenize(input, parent);
    input.take(tag === Tag.FixExt1 ? 3 : 6);
    return Token.array("mark", { count: 1 });
  };
}
