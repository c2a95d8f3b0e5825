import type { Integer } from "../numbers.ts";
import type { EncodeOptions } from "../options.ts";
import type { ByteList, Bytes } from "../queue/buffers.ts";
import { QueueBuffer } from "../queue/queue-buffer.ts";
import { isQueue, type Queue } from "../queue/queues.ts";
import { Tag } from "../tags.ts";
import { type Kind, layoutOf, type TypeOptions, Untagged } from "./layout.ts";
import { TypedWriter } from "./typed-writer.ts";
import type { ItemOptions, LengthOptions, MapOptions, RecordOptions } from "./types.ts";

type Nulls = Pick<EncodeOptions, "nulls">;

/** What `Encoder` and `Block` share. Each `write…` method returns how many bytes it added to the queue. */
export class WriteMethods {
  declare private _output: Queue;
  declare private _writeOptions: EncodeOptions;
  /** Absent during a call, so that a getter that writes gets a writer of its own. */
  declare private _writer: TypedWriter | undefined;

  protected _startWriting(queue: Queue | undefined, options: EncodeOptions): void {
    this._writeOptions = { ...options };
    this._writer = new TypedWriter(options);
    this.writeTo(queue ?? new QueueBuffer());
  }

  /** Sends what is written from now on to this queue. */
  writeTo<Target extends Queue>(queue: Target): Target {
    if (!isQueue(queue)) throw new TypeError("binbone writes to a QueueBuffer");
    this._output = queue;
    return queue;
  }

  /** The bytes that were written and not yet read, as a view. */
  getData(): Bytes {
    return this._output.toBuffer();
  }

  writeByte(value: number | string = 0): number {
    return this._write(Tag.Byte, value);
  }

  /** Writes 1 for any truthy value. */
  writeBoolean(value: unknown = false): number {
    return this._write(Tag.Boolean, value);
  }

  writeBool(value?: unknown): number {
    return this.writeBoolean(value);
  }

  writeUInt(value: Integer = 0, options?: LengthOptions): number {
    return this._write(Tag.UInt, value, options);
  }

  writeLength(value?: Integer, options?: LengthOptions): number {
    return this.writeUInt(value, options);
  }

  writeSign(value?: Integer, options?: LengthOptions): number {
    return this.writeUInt(value, options);
  }

  writeInt(value: Integer = 0, options?: LengthOptions): number {
    return this._write(Tag.Int, value, options);
  }

  writeLong(value?: Integer, options?: LengthOptions): number {
    return this.writeInt(value, options);
  }

  /** Rounds to 32 bits. */
  writeFloat(value = 0): number {
    return this._write(Tag.Float, value);
  }

  writeDouble(value = 0): number {
    return this._write(Tag.Double, value);
  }

  writeBytes(value: ByteList = [], options?: LengthOptions): number {
    return this._write(Tag.Bytes, value, options);
  }

  /** A `length` counts bytes. */
  writeString(value = "", options?: LengthOptions): number {
    return this._write(Tag.String, value, options);
  }

  /** Takes a `Map` or an object. */
  writeMap(value: object = {}, options: MapOptions & Nulls): number {
    return this._write(Untagged.Map, value, options);
  }

  writeArray(value: readonly unknown[] = [], options?: ItemOptions & Nulls): number {
    return this._write(Tag.Array, value, options);
  }

  writeObject(value: object = {}, options?: ItemOptions & Nulls): number {
    return this._write(Tag.Object, value, options);
  }

  /** Writes the values of the fields, and nothing else. */
  writeRecord(value: object, options: RecordOptions & Nulls): number {
    return this._write(Untagged.Record, value, options);
  }

  private _write(kind: Kind, value: unknown, options?: TypeOptions & Nulls): number {
    const layout = layoutOf(kind, options);
    const writer = this._writer ?? new TypedWriter(this._writeOptions);
    this._writer = undefined;
    try {
      return writer.writeTo(this._output, value, layout, options?.nulls ? options : this._writeOptions);
    } finally {
      this._writer = writer;
    }
  }
}
