import { decode, encode } from "./codec.ts";
import { Decoder } from "./decoder.ts";
import { Encoder } from "./encoder.ts";
import { exclude, include } from "./exclusions.ts";
import { ProgressivePair, StaticPair } from "./pairs.ts";

/** The original's exports, for code that imports it as one object. */
export default { Decoder, decode, Encoder, encode, exclude, include, ProgressivePair, StaticPair };
