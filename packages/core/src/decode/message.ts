import { type DecodeError, isStackOverflow } from "../base/errors.ts";
import type { Input } from "../bytes/input.ts";
import { applyReviver } from "./reviver.ts";
import type { ValueReader } from "./value-reader.ts";

/** The array at a stream's root, with what its header says of its items. */
interface OuterArray {
  readonly token: { readonly context?: unknown };
}

/**
 * Reads and revives one message, or with `outer` one item of that array. With `alone`, nothing may follow it.
 * If it fails, the reader's state is as it was.
 */
export function readWhole(reader: ValueReader, outer?: OuterArray, alone = false): unknown {
  const { input, reviver } = reader;
  let succeeded = false;
  try {
    let value = readValue(reader, outer);
    if (reviver) value = applyReviver(value, reviver);
    if (alone && input.offset < input.end) {
      reader.skipPadding();
      if (input.offset < input.end) throw trailing(input, value);
    }
    succeeded = true;
    return value;
  } catch (error) {
    throw isStackOverflow(error) ? input.error("depth", "nesting deeper than the call stack") : error;
  } finally {
    reader.limits.collisions.endMessage();
    reader.finish(succeeded);
  }
}

function readValue(reader: ValueReader, outer: OuterArray | undefined): unknown {
  reader.limits.beginMessage();
  try {
    return outer ? reader.readArrayItem?.(outer.token.context) : reader.readMessage();
  } catch (error) {
    // Engines cap the size of a Map, an array or a bigint, and an input can be large enough to reach that.
    if (!(error instanceof RangeError) || isStackOverflow(error) || error === reader.userError) throw error;
    throw reader.input.error("limit", `an item is larger than JavaScript allows (${error.message})`);
  }
}

function trailing(input: Input, value: unknown): DecodeError {
  const { offset, end } = input;
  const details = { value, rest: input.sourceView(offset, end) };
  return input.error("trailing", "more input follows the value", offset, "use decodeMulti to read it all", details);
}
