import type { BytesLike } from "@binjson/core";
import { type Any, BaseDecoder } from "@binjson/core/internal";
import { Reader } from "../decoder.ts";
import { skipNoOps } from "../headers.ts";
import type { DecodeOptions, NumberHandling } from "../options.ts";

/** The original's options for reading. */
export interface UbjsonDecoderOptions {
  /** Default `"error"`. */
  int64Handling: NumberHandling;
  /** Default `"error"`. */
  highPrecisionNumberHandling: NumberHandling;
  /** Default false, which reads even `[$U#` as a plain array. */
  useTypedArrays: boolean;
}

export type CompatDecodeOptions = Partial<UbjsonDecoderOptions> & Omit<DecodeOptions, "int64">;

/** The original's decoder, with its defaults. */
export class UbjsonDecoder {
  readonly #decoder: BaseDecoder;

  constructor(options: CompatDecodeOptions = {}) {
    this.#decoder = new CompatDecoder({
      ...options,
      int64Handling: options.int64Handling ?? "error",
      highPrecisionNumberHandling: options.highPrecisionNumberHandling ?? "error",
      useTypedArrays: Boolean(options.useTypedArrays),
    });
  }

  /** Reads the first value, and ignores what follows it. */
  decode<Value = Any>(buffer: BytesLike): Value {
    return this.#decoder.decode(buffer) as Value;
  }
}

class CompatDecoder extends BaseDecoder {
  constructor(options: DecodeOptions) {
    super(() => new CompatReader(options));
  }
}

class CompatReader extends Reader {
  /** The original leaves `undefined` in the place of what it skips. */
  protected override dropsSkipped = false;

  /** A message of no-ops alone is how the original writes `undefined`. */
  override readMessage(): unknown {
    const { input } = this;
    skipNoOps(input);
    return input.end > 0 && input.offset === input.end ? undefined : super.readMessage();
  }

  override skipPadding(): void {
    this.input.offset = this.input.end;
  }
}
