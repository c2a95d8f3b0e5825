import { Float, KEEP_FLOATS, type KeepsFloats } from "../base/float.ts";
import { type Fields, kindOf } from "../base/kinds.ts";
import {
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_KEY_COLLISIONS,
  DEFAULT_MAX_MAP_LENGTH,
  type EncodeOptions,
  type Hook,
  limitOption,
  raisedLimit,
} from "../base/options.ts";
import { Refusal, unsupported } from "../base/refusal.ts";
import { bytesToWrite } from "../bytes/as-bytes.ts";
import type { Output } from "../bytes/output.ts";
import { KeyCollisions } from "../shapes/key-collisions.ts";
import { checkDistinct, collidingKeys, isKnownWellFormed, tooManyKeys } from "./distinct-keys.ts";
import { Nesting } from "./nesting.ts";
import { applyReplacer, OMITTED } from "./replacer.ts";

/**
 * The rare-value path: all that an encoder does beyond strings, numbers, booleans, null, arrays and plain objects.
 * The recursion over those is in `loops/`. A format adds a method for each type that its wire has natively.
 *
 * Measure before moving code in front of a hot loop. If that code is deoptimized, V8 may never optimize it again,
 * because the loop's own optimized code takes over before the function is counted as hot.
 */
export abstract class ValueWriter<Parent = unknown> {
  readonly format: { readonly name: string };
  readonly nesting: Nesting;
  /** Set for the time of each message. */
  output: Output = undefined as never;
  /** Each value is passed what its key leads to, and the root is passed `top`. */
  abstract readonly shapes: { readonly top: Parent };
  /** Whether a property that is `undefined` goes to `writeUndefined`, instead of being left out. */
  protected keepsUndefined = false;
  protected readonly keepsFloats: boolean;
  private readonly maxMapLength: number;
  private readonly collisions: KeyCollisions;
  /** A map keeps one stand-in object through a message, so that a cycle through it is seen. */
  private mapFields: Map<object, Fields> | undefined = undefined;

  constructor(format: { readonly name: string }, options: EncodeOptions & KeepsFloats) {
    this.format = format;
    this.keepsFloats = options[KEEP_FLOATS] === true;
    this.maxMapLength = raisedLimit(options.maxMapLength, DEFAULT_MAX_MAP_LENGTH);
    this.collisions = new KeyCollisions(
      raisedLimit(options.maxKeyCollisions, DEFAULT_MAX_KEY_COLLISIONS),
      collidingKeys,
    );
    this.nesting = new Nesting(limitOption("maxDepth", options.maxDepth, DEFAULT_MAX_DEPTH));
  }

  /** It returns false, having written nothing, for a value that is left out. */
  abstract writeValue(value: unknown, key: string | number, depth: number, parent: Parent): boolean;
  abstract writeString(text: string): void;
  abstract writeNumber(value: number): void;
  protected abstract writeArray(array: unknown[], depth: number, parent: Parent): void;
  protected abstract writeObject(object: Fields, keys: string[], depth: number, parent: Parent): void;
  protected abstract writeBigInt(value: bigint): void;
  protected abstract writeBinary(bytes: Uint8Array): void;

  protected writeUndefined?(): void;
  protected writeDate?(milliseconds: number): void;
  protected writeRegExp?(value: RegExp): void;
  /** For a format that writes a `Float` as its plain number, unless `KEEP_FLOATS` is set. */
  protected writeKeptFloat?(float: Float): void;
  /** For a format whose keys need not be strings. */
  protected writeMap?(map: Map<unknown, unknown>, depth: number, parent: Parent): void;
  /** Returns false for a kind of view that the format cannot hold. */
  protected writeView?(view: ArrayBufferView, depth: number): boolean;
  /** Writes an object for which `isOwnType` holds. */
  protected writeOwnType?(value: object): void;

  /** Sees each resolved value first, and returns true if it wrote it. */
  protected writeSpecial?(value: unknown, depth: number, parent: Parent): boolean;

  /** Whether the object is of a class that this format defines or accepts. */
  isOwnType(_value: object): boolean {
    return false;
  }

  /** Whether the object is written as one item, whatever its properties and its `toJSON`. */
  isLeaf(value: object): boolean {
    return this.isOwnType(value) || this.isKeptFloat(value);
  }

  private isKeptFloat(value: unknown): value is Float {
    return this.keepsFloats && this.writeKeptFloat !== undefined && value instanceof Float;
  }

  /** Whether `writeBigInt` would take the value. */
  protected holdsBigInt(_value: bigint): boolean {
    return true;
  }

  /** Refuses an object's keys if they would not all be read back. Those of a shape in the tree need no check. */
  checkKeys(keys: readonly string[]): void {
    if (!keys.every(isKnownWellFormed)) checkDistinct(keys);
    this.checkKeyLimits(keys);
  }

  /** Refuses keys, given as they would be read, that a decoder would refuse. */
  checkKeyLimits(keys: readonly unknown[]): void {
    if (keys.length > this.maxMapLength) throw tooManyKeys();
    this.collisions.checkMap(keys);
  }

  /** Writes a whole message, or refuses a value that would leave it empty. */
  writeMessage(value: unknown, replacer: Hook | undefined): void {
    this.writeAt(value, replacer, 0);
  }

  /** Like `writeMessage`, inside `depth` containers that the caller has opened. */
  writeAt(value: unknown, replacer: Hook | undefined, depth: number): void {
    const { top } = this.shapes;
    if (replacer === undefined && this.writeValue(value, "", depth, top)) return;
    const replaced = replacer === undefined ? OMITTED : applyReplacer(value, replacer, this);
    if (replaced !== OMITTED) this.writeResolved(replaced, depth, top);
    else if (value === undefined && this.writeUndefined) this.writeResolved(value, depth, top);
    else throw new Refusal("unsupported", "undefined, a function or a symbol as a whole message", "pass null instead");
  }

  /** Runs before each message. */
  begin(): void {}

  /** Runs after each message, to drop what it left behind. */
  finish(_succeeded: boolean): void {
    this.nesting.release();
    this.collisions.endMessage();
    this.mapFields = undefined;
  }

  /** Applies `toJSON` and JSON's other rules, where the format has no type of its own. May give `OMITTED`. */
  resolve(value: unknown, key: string | number, _depth?: number): unknown {
    if (typeof value !== "object" && typeof value !== "function" && typeof value !== "bigint") {
      return typeof value === "symbol" || (value === undefined && !this.keepsUndefined) ? OMITTED : value;
    }
    if (value === null) return null;
    const { toJSON } = value as { toJSON?: unknown };
    if (typeof toJSON !== "function" || this.isNative(value)) return typeof value === "function" ? OMITTED : value;
    const result: unknown = toJSON.call(value, String(key));
    return result === undefined || kindOf(result) === "code" ? OMITTED : result;
  }

  private isNative(value: object | bigint): boolean {
    if (typeof value === "bigint") return this.holdsBigInt(value);
    const kind = kindOf(value);
    return kind === "bytes" || (kind === "date" && this.writeDate !== undefined) || this.isLeaf(value);
  }

  /** Writes nothing for `OMITTED`. With `asItIs`, `writeSpecial` is not asked. */
  writeResolved(value: unknown, depth: number, parent: Parent, asItIs = false): void {
    if (value === OMITTED || (!asItIs && this.writeSpecial?.(value, depth, parent))) return;
    const kind = kindOf(value);
    if (kind === "object") {
      if (this.isOwnType(value as object)) this.writeOwnType?.(value as object);
      else if (this.isKeptFloat(value)) this.writeKeptFloat?.(value);
      else this.writeObject(value as Fields, Object.keys(value as Fields), depth, parent);
    } else if (kind === "array") this.writeArray(value as unknown[], depth, parent);
    else if (kind === "scalar") this.writeValue(value, "", depth, parent);
    else if (kind === "bigint") this.writeBigInt(value as bigint);
    else if (kind === "bytes") this.writeBinary(bytesToWrite(value) as Uint8Array);
    else if (kind === "map" && this.writeMap) this.writeMap(value as Map<unknown, unknown>, depth, parent);
    else if (kind === "map") {
      const { fields, keys } = this.standInFor(value as Map<unknown, unknown>);
      this.writeObject(fields, keys, depth, parent);
    } else if (kind === "boxed") this.writeBoxed(value as object, depth, parent);
    else if (kind === "date") this.writeAnyDate(value as Date, depth, parent);
    else if (kind === "undefined" && this.writeUndefined) this.writeUndefined();
    else if (kind === "regexp" && this.writeRegExp) this.writeRegExp(value as RegExp);
    else if (kind !== "view" || !bytesToWrite(value) || !this.writeView?.(value as ArrayBufferView, depth))
      throw unsupported(value);
  }

  private writeBoxed(box: object, depth: number, parent: Parent): void {
    const value: unknown = box.valueOf();
    if (Object(value) === value) throw unsupported(box);
    this.writeResolved(value, depth, parent);
  }

  private writeAnyDate(date: Date, depth: number, parent: Parent): void {
    const milliseconds = Date.prototype.getTime.call(date);
    if (!this.writeDate) this.writeValue(Date.prototype.toJSON.call(date), "", depth, parent);
    else if (Number.isNaN(milliseconds)) throw new Refusal("range", "an invalid Date", "replace it with null");
    else this.writeDate(milliseconds);
  }

  /** For formats whose keys are strings. It returns before the values are written, to spare the call stack. */
  private standInFor(map: Map<unknown, unknown>): { fields: Fields; keys: string[] } {
    if (map.size > DEFAULT_MAX_MAP_LENGTH)
      throw new Refusal("range", "a Map with more keys than an object holds", "split it");
    this.mapFields ??= new Map();
    const fields: Fields = this.mapFields.get(map) ?? Object.create(Object.create(null));
    this.mapFields.set(map, fields);
    const keys: string[] = [];
    for (const [key, value] of map) {
      if (typeof key !== "string") {
        throw new Refusal("unsupported", "a Map with a key that is not a string", "convert it or pass a replacer");
      }
      // Inherited, so that `plainValues` looks each up: an object would list index-like keys in another order.
      Object.getPrototypeOf(fields)[key] = value;
      keys.push(key);
    }
    return { fields, keys };
  }
}

/** Writes a bigint, bytes or a date as the format's own type, which no hook may change. */
export function writeNative(writer: ValueWriter, value: unknown): void {
  writer.writeResolved(value, 0, writer.shapes.top);
}
