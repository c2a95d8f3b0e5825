import { BaseDecoder, BaseEncoder } from "@binjson/core/internal";
import { Writer } from "../encoder.ts";
import { Cursor } from "../lowlevel/cursor.ts";
import { Mismatch, type Part } from "./part.ts";
import type { StructOptions } from "./schema.ts";

export class PartEncoder extends BaseEncoder {
  constructor({ write }: Part, options: StructOptions) {
    super(
      options,
      () => new Writer(options),
      (writer, value) => write(writer as Writer, value, 0),
    );
  }
}

export class PartDecoder extends BaseDecoder {
  constructor({ read }: Part, options: StructOptions) {
    function readRoot(cursor: Cursor): unknown {
      try {
        return read(cursor, 0);
      } catch (error) {
        throw error instanceof Mismatch ? error.toError(cursor.input) : error;
      }
    }
    super(() => new Cursor(options, readRoot));
  }
}
