import { type BytesLike, DecodeError, type Hook } from "@binjson/core";
import { applyReviver, asBytes, BaseDecoder, hookOption, Run } from "@binjson/core/internal";
import type { DecodeOptions } from "./options.ts";
import { BlockReader } from "./read/block.ts";

/** Reads blocks, with its options fixed. */
export class Decoder extends BaseDecoder {
  constructor(options: DecodeOptions = {}) {
    const reviver = hookOption("reviver", options.reviver);
    const readerOptions = { ...options, reviver: reviver && forRunsToo(reviver) };
    super(() => new BlockReader(readerOptions));
  }

  /** Reads exactly one value. A run of several is refused as `trailing`. */
  override decode(bytes: BytesLike): unknown {
    let message: unknown;
    try {
      message = super.decode(bytes);
    } catch (error) {
      throw withoutRun(error, bytes);
    }
    return onlyValue(message, bytes);
  }

  override *decodeMulti(bytes: BytesLike): Generator<unknown, void, undefined> {
    for (const message of super.decodeMulti(bytes)) {
      if (!(message instanceof Run)) yield message;
      // A value that was given is let go, so that the next block can have its memory.
      else for (const waiting = message.values.reverse(); waiting.length > 0; ) yield waiting.pop();
    }
  }
}

/**
 * The value of a block, or `undefined` if `where` left none.
 * @param rest the bytes that follow the block
 */
export function onlyValue(message: unknown, bytes: BytesLike, rest?: Uint8Array): unknown {
  if (!(message instanceof Run)) return message;
  if (message.values.length === 0) return undefined;
  throw severalValues(message, bytes, rest);
}

/** A `trailing` error holds the first message, which for the caller must be a value. */
function withoutRun(error: unknown, bytes: BytesLike): unknown {
  if (!(error instanceof DecodeError && error.value instanceof Run)) return error;
  if (error.value.values.length > 0) return severalValues(error.value, bytes, error.rest);
  return Object.assign(error, { value: undefined });
}

function severalValues({ values }: Run, bytes: BytesLike, rest: Uint8Array = new Uint8Array(0)): DecodeError {
  const offset = (asBytes(bytes) as Uint8Array).length - rest.length;
  const reason = `a run of ${values.length} values ends`;
  const message = `columns: ${reason} at byte ${offset}; use decodeMulti to read it all`;
  return new DecodeError("trailing", message, offset, { reason, value: values[0], rest });
}

/** Each value of a run is a root for the reviver. */
function forRunsToo(reviver: Hook): Hook {
  return function (key, value) {
    if (!(value instanceof Run)) return reviver.call(this, key, value);
    return new Run(value.values.map((each) => applyReviver(each, reviver)));
  };
}
