import type { BytesLike } from "@binjson/core";
import { asBytes } from "@binjson/core/internal";
import type { DecodeOptions } from "../options.ts";
import type { Bytes } from "../queue/buffers.ts";
import { QueueBuffer } from "../queue/queue-buffer.ts";
import { isQueue, type Queue } from "../queue/queues.ts";
import { Tag } from "../tags.ts";
import { type Kind, layoutOf, type TypeOptions, Untagged } from "./layout.ts";
import { TypedReader } from "./typed-reader.ts";
import type { ItemOptions, LengthOptions, MapOptions, RecordOptions } from "./types.ts";

/** A number, or its digits if it takes five bytes or more. With the option `int64`, what that says. */
type ReadInteger = number | string | bigint;

/** What `Decoder` and `Block` share. Each `skip…` method returns how many bytes then lie before the queue's head. */
export class ReadMethods {
  declare private _input: Queue;
  declare private _reader: TypedReader;

  protected _startReading(source: Queue | BytesLike | undefined, options: DecodeOptions): void {
    this._reader = new TypedReader(options);
    this.readFrom(source ?? new QueueBuffer(0));
  }

  /** Reads from this queue from now on. Plain bytes get a queue of their own. */
  readFrom(source: Queue | BytesLike): Queue {
    if (!isQueue(source) && !asBytes(source)) throw new TypeError("binbone reads from a QueueBuffer or from bytes");
    this._input = isQueue(source) ? source : new QueueBuffer(source);
    return this._input;
  }

  readByte(): number {
    return this._read(Tag.Byte) as number;
  }

  skipByte(): number {
    return this._skip(Tag.Byte);
  }

  readBoolean(): boolean {
    return this._read(Tag.Boolean) as boolean;
  }

  skipBoolean(): number {
    return this._skip(Tag.Boolean);
  }

  readBool(): boolean {
    return this.readBoolean();
  }

  skipBool(): number {
    return this.skipBoolean();
  }

  readUInt(options?: LengthOptions): ReadInteger {
    return this._read(Tag.UInt, options) as ReadInteger;
  }

  skipUInt(options?: LengthOptions): number {
    return this._skip(Tag.UInt, options);
  }

  readLength(options?: LengthOptions): ReadInteger {
    return this.readUInt(options);
  }

  skipLength(options?: LengthOptions): number {
    return this.skipUInt(options);
  }

  readSign(options?: LengthOptions): ReadInteger {
    return this.readUInt(options);
  }

  skipSign(options?: LengthOptions): number {
    return this.skipUInt(options);
  }

  readInt(options?: LengthOptions): ReadInteger {
    return this._read(Tag.Int, options) as ReadInteger;
  }

  skipInt(options?: LengthOptions): number {
    return this._skip(Tag.Int, options);
  }

  readLong(options?: LengthOptions): ReadInteger {
    return this.readInt(options);
  }

  skipLong(options?: LengthOptions): number {
    return this.skipInt(options);
  }

  readFloat(): number {
    return this._read(Tag.Float) as number;
  }

  skipFloat(): number {
    return this._skip(Tag.Float);
  }

  readDouble(): number {
    return this._read(Tag.Double) as number;
  }

  skipDouble(): number {
    return this._skip(Tag.Double);
  }

  readBytes(options?: LengthOptions): Bytes {
    return this._read(Tag.Bytes, options) as Bytes;
  }

  skipBytes(options?: LengthOptions): number {
    return this._skip(Tag.Bytes, options);
  }

  readString(options?: LengthOptions): string {
    return this._read(Tag.String, options) as string;
  }

  skipString(options?: LengthOptions): number {
    return this._skip(Tag.String, options);
  }

  readMap(options: MapOptions): Map<unknown, unknown> {
    return this._read(Untagged.Map, options) as Map<unknown, unknown>;
  }

  skipMap(options: MapOptions): number {
    return this._skip(Untagged.Map, options);
  }

  readArray(options?: ItemOptions): unknown[] {
    return this._read(Tag.Array, options) as unknown[];
  }

  skipArray(options?: ItemOptions): number {
    return this._skip(Tag.Array, options);
  }

  readObject(options?: ItemOptions): Record<string, unknown> {
    return this._read(Tag.Object, options) as Record<string, unknown>;
  }

  skipObject(options?: ItemOptions): number {
    return this._skip(Tag.Object, options);
  }

  readRecord(options: RecordOptions): Record<string, unknown> {
    return this._read(Untagged.Record, options) as Record<string, unknown>;
  }

  skipRecord(options: RecordOptions): number {
    return this._skip(Untagged.Record, options);
  }

  private _read(kind: Kind, options?: TypeOptions): unknown {
    return this._reader.readFrom(this._input, layoutOf(kind, options));
  }

  private _skip(kind: Kind, options?: TypeOptions): number {
    return this._reader.skipIn(this._input, layoutOf(kind, options));
  }
}
