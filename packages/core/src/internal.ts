// The machinery that the binjson packages share. It is no public API, and may change in any release:
// each package depends on exactly its own version of core.

export { recognizeCopies } from "./base/copies.ts";
export { isStackOverflow } from "./base/errors.ts";
export { KEEP_FLOATS } from "./base/float.ts";
export { type Fields, isPlainArray, isPlainObject, kindOf, typeName } from "./base/kinds.ts";
export {
  choiceOption,
  DEFAULT_MAX_BUFFER_SIZE,
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_KEY_COLLISIONS,
  DEFAULT_MAX_MAP_LENGTH,
  hookOption,
  limitOption,
  MAX_HASHED_LENGTH,
  raisedLimit,
} from "./base/options.ts";
export type { Any } from "./base/original-types.ts";
export { formatPath, keyText } from "./base/path.ts";
export { bigintOutOfRange, Refusal, unsupported } from "./base/refusal.ts";
export { asBytes, bytesToWrite, viewOf } from "./bytes/as-bytes.ts";
export { findZero } from "./bytes/find-zero.ts";
export { countFloats, readFloats, TAGGED_FLOAT_SIZE } from "./bytes/float-runs.ts";
export { Input } from "./bytes/input.ts";
export { read64, write64, writeTagged64 } from "./bytes/int64.ts";
export { fitsInt64, fitsUint64, isInt32, isInteger, narrow, unzigzag, zigzag } from "./bytes/integers.ts";
export { LengthPrefixes } from "./bytes/length-prefixes.ts";
export { asBuffer, bufferClass, type NodeBuffer } from "./bytes/node-buffer.ts";
export { Output } from "./bytes/output.ts";
export { borrowScratch, returnScratch } from "./bytes/output-pool.ts";
export { readVarint, readVarintLength, varintSize, writeTaggedVarint, writeVarint } from "./bytes/varint.ts";
export { BaseDecoder } from "./decode/base-decoder.ts";
export { decodeFirstWith, decodeMultiWith, decodeWith } from "./decode/entry-points.ts";
export { DEFAULT_MAX_EMPTY_ITEMS } from "./decode/limits.ts";
export { readWhole } from "./decode/message.ts";
export { applyReviver } from "./decode/reviver.ts";
export { Run } from "./decode/run.ts";
export { PRINT_RUNS, type PrintsRuns, type RunPrinter } from "./decode/run-printer.ts";
export { TextReader } from "./decode/text-reader.ts";
export { callUser, dateAt, ValueReader } from "./decode/value-reader.ts";
export { BaseEncoder, encodeWith } from "./encode/base-encoder.ts";
export { alikeKeys, checkDistinct, hasLoneSurrogate, REPEATED_KEYS, wellFormed } from "./encode/distinct-keys.ts";
export { Nesting } from "./encode/nesting.ts";
export { applyReplacer, OMITTED } from "./encode/replacer.ts";
export { Rows } from "./encode/rows.ts";
export { ValueWriter, writeNative } from "./encode/value-writer.ts";
export { compiledMaker } from "./shapes/builders.ts";
export { Format } from "./shapes/format.ts";
export { generate, literalKey, storeSource, stringLiteral } from "./shapes/generate.ts";
export { KeyCollisions } from "./shapes/key-collisions.ts";
export { hasOwn, isArrayIndex, isAssignable, objectFrom, setOwn, withHashedIndexes } from "./shapes/objects.ts";
export {
  type EntryKeeper,
  KEEP_ENTRIES,
  type KeepsEntries,
  type ReadShape,
  ReadTree,
  shapeOf,
} from "./shapes/read-shapes.ts";
export { MAX_KEYS } from "./shapes/tree.ts";
export { type WriteShape, WriteTree } from "./shapes/write-shapes.ts";
export { type DecodeAsync, decodeArrayStreamWith, decodeStreamWith } from "./stream/async-values.ts";
export { codecWith, wireOf } from "./stream/codec-with.ts";
export { decodeAsyncWith } from "./stream/single-value.ts";
export { Splitter, UNFINISHED } from "./stream/splitter.ts";
export { BaseStreamDecoder } from "./stream/stream-decoder.ts";
export {
  type DecodeStreamClass,
  decodeStreamClassWith,
  type EncodeStreamClass,
  encodeStreamClassWith,
} from "./stream/web-streams.ts";
export type { Wire } from "./stream/wire.ts";
export { decodeBytes, MAX_TEXT_SIZE } from "./text/decode-utf8.ts";
export { detached } from "./text/detached.ts";
export { writeText, writeUtf8 } from "./text/encode-utf8.ts";
export { bytesOfLatin1, readLatin1 } from "./text/latin1.ts";
export { BYTE_STRINGS, SPELL_RAW_TEXT, type WritesByteStrings } from "./text/raw-text.ts";
export { TextBatch } from "./text/text-batch.ts";
export { type TextHeader, textHeader, varintHeader } from "./text/text-header.ts";
export { textOfUtf8, utf8Of } from "./text/utf8.ts";
export { type NumberType, numberToken } from "./tokens/numbers.ts";
export { type Container, isAtKey, isDelimited, Token, type Tokenizer, UNTIL_ZERO } from "./tokens/token.ts";
