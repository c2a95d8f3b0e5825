// The Node-only part of `internal.ts`, and no public API either.

export { compressionOfName, isDamage, packed, unpacked } from "./node/archive/archive.ts";
export { type Compression, RUN_SIZE } from "./node/archive/framing.ts";
export { type ByteOrigin, Lookahead } from "./node/archive/lookahead.ts";
export { runtimeZstd } from "./node/archive/runtime-zstd.ts";
export type { ZstdEngine, ZstdStream } from "./node/archive/zstd.ts";
export type { NodeEntry } from "./node/entry.ts";
export { nodeEntryWith } from "./node/entry.ts";
export type { FileOptions, Values } from "./node/file-options.ts";
export { originOf } from "./node/file-origin.ts";
export { PacedTransform } from "./node/paced-transform.ts";
export { replaceFile } from "./node/replace-file.ts";
export { type PlainForm, storedCompression } from "./node/stored-compression.ts";
export type { NodeStreamOptions } from "./node/streams.ts";
export { wireOf } from "./stream/codec-with.ts";
