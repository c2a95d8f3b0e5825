import type { MessageEncoder } from "../base/codec.ts";
import { type BaseDecoder, NEW_READER } from "../decode/base-decoder.ts";
import type { ValueReader } from "../decode/value-reader.ts";
import type { Tokenizer } from "../tokens/token.ts";

/** All that a format supplies, to get its streams, files and `codec` from core. */
export interface Wire<Encode, Decode> {
  readonly name: string;
  createEncoder(options?: Encode): MessageEncoder;
  createDecoder(options?: Decode): BaseDecoder;
  /** Starts from the state that the reader has now, such as its dictionary, and never changes that. */
  createTokenizer(reader: ValueReader): Tokenizer;
}

export function readerFor<Decode>(wire: Wire<never, Decode>, options: Decode | undefined): ValueReader {
  return wire.createDecoder(options)[NEW_READER]();
}
