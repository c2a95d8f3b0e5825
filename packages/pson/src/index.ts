import { decode, encode } from "./codec.ts";
import { Decoder } from "./decoder.ts";
import { Encoder } from "./encoder.ts";
import { exclude, include } from "./exclusions.ts";
import { ProgressivePair, StaticPair } from "./pairs.ts";

export { DecodeError, EncodeError } from "@binjson/core";
export { codec, decode, decodeFirst, decodeMulti, encode } from "./codec.ts";
export { Decoder } from "./decoder.ts";
export { Encoder } from "./encoder.ts";
export { exclude, include } from "./exclusions.ts";
export type { ByteBufferLike } from "./foreign-types.ts";
export type { DecodeOptions, EncodeOptions } from "./options.ts";
export { type Pair, type PairOptions, ProgressivePair, type SavedDictionary, StaticPair } from "./pairs.ts";
export { DecodeStream, decodeArrayStream, decodeStream, EncodeStream, StreamDecoder } from "./streams.ts";
export { type TrainOptions, trainDictionary } from "./train.ts";

/** For `import PSON from`, which is how ES modules load the original CommonJS packages. */
export default { Decoder, decode, Encoder, encode, exclude, include, ProgressivePair, StaticPair };
