import type * as core from "@binjson/core";
import type { Pair } from "./pairs.ts";

/** Both sides of a connection must agree on these. */
export interface DictionaryOptions {
  /** Strings that are written as their index. The array is never changed, and is indexed only once if it is frozen. Default: none. */
  dictionary?: readonly string[];
  /** Add each new key to the dictionary, and keep it for later messages. Default false. */
  progressive?: boolean;
  /** The most entries that a dictionary grows to. After that, new keys are spelled out. Default 131,072. */
  maxDictionarySize?: number;
  /** The most characters that a dictionary grows to. Default 16,777,216. */
  maxDictionaryChars?: number;
}

interface PairOption {
  /** Use and update this pair's dictionaries, in place of the dictionary options. Its other options serve as defaults. */
  pair?: Pair;
}

export interface EncodeOptions extends core.EncodeOptions, DictionaryOptions, PairOption {}

export interface DecodeOptions extends core.DecodeOptions, DictionaryOptions, PairOption {}
